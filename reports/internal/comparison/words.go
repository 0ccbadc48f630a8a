package comparison

import (
	"fmt"
)

// labels gives the names of algorithms.
func (c *Comparison) labels(algorithms []int) []string {
	labels := make([]string, len(algorithms))
	for i, a := range algorithms {
		labels[i] = c.algorithms[a]
	}
	return labels
}

// numbered gives the ID and title of one of several parts of a long table or figure.
func numbered(id, title string, index, parts int) (string, string) {
	if parts == 1 {
		return id, title
	}
	return fmt.Sprintf("%s-%d", id, index+1), fmt.Sprintf("%s (%d of %d)", title, index+1, parts)
}
