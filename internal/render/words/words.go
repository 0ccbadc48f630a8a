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

// A Gathered groups subjects by remark, so that a remark which holds for several
// is made once: "GEN and CSS: reconstructed". It keeps the order of [Gathered.Add].
type Gathered struct {
	remarks  []string
	subjects map[string][]string
}

// Add records a remark about a subject. An empty remark is ignored.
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

// Lines returns a line for each remark. The format takes the list of subjects, then the remark.
func (g *Gathered) Lines(format string) (lines []string) {
	for _, remark := range g.remarks {
		lines = append(lines, fmt.Sprintf(format, List(g.subjects[remark]), remark))
	}
	return lines
}
