// Package words puts counts and lists into sentences, and wraps sentences into lines.
package words

import (
	"fmt"
	"strings"
)

// mostListed is the most items that [List] names.
const mostListed = 8

// Count returns "1 run" or "3 runs".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// List is [ListAll] cut short: a long list ends in "and 9 more".
func List(items []string) string {
	if len(items) <= mostListed {
		return ListAll(items)
	}
	shown := items[:mostListed-1]
	return fmt.Sprintf("%s and %d more", strings.Join(shown, ", "), len(items)-len(shown))
}

// ListAll returns "a, b and c", however many items there are.
func ListAll(items []string) string {
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	last := len(items) - 1
	return strings.Join(items[:last], ", ") + " and " + items[last]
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
