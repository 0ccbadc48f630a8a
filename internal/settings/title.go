package settings

import "fmt"

// A Row is a problem as tables list it: one label may stand for several dimensions.
type Row struct {
	Label string
	Dim   int
}

// Titles names each row: by its label, with the dimension added where the label has
// more than one.
func Titles(rows []Row) []string {
	uses := map[string]int{}
	for _, row := range rows {
		uses[row.Label]++
	}
	titles := make([]string, len(rows))
	for i, row := range rows {
		titles[i] = row.Label
		if uses[row.Label] > 1 {
			titles[i] = fmt.Sprintf("%s (D=%d)", row.Label, row.Dim)
		}
	}
	return titles
}
