// Package words puts counts and lists into the sentences of a report.
package words

import (
	"fmt"
	"strings"
)

// mostListed is the longest list that is spelt out.
const mostListed = 8

// Count returns "1 run" or "3 runs".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// List returns "a, b and c", and counts the end of a long list.
func List(items []string) string {
	switch n := len(items); {
	case n < 2:
		return strings.Join(items, "")
	case n > mostListed:
		return fmt.Sprintf("%s and %d more", strings.Join(items[:mostListed-1], ", "), n-mostListed+1)
	default:
		return strings.Join(items[:n-1], ", ") + " and " + items[n-1]
	}
}

// A Gathered collects subjects under the remark that they share, in the order of arrival.
type Gathered struct {
	remarks  []string
	subjects map[string][]string
}

// Add files a subject under a remark, unless that is empty.
func (g *Gathered) Add(subject, remark string) {
	if remark == "" {
		return
	}
	if g.subjects == nil {
		g.subjects = map[string][]string{}
	}
	if g.subjects[remark] == nil {
		g.remarks = append(g.remarks, remark)
	}
	g.subjects[remark] = append(g.subjects[remark], subject)
}

// Lines formats each remark after the list of its subjects.
func (g *Gathered) Lines(format string) (lines []string) {
	for _, remark := range g.remarks {
		lines = append(lines, fmt.Sprintf(format, List(g.subjects[remark]), remark))
	}
	return lines
}
