package table

import (
	"slices"
)

const (
	// maxLabelColumns bounds the columns that are repeated in each part of a split table.
	maxLabelColumns = 3
	pageWidth       = 125 // characters across a printed page; a narrower page scales them down
	proseWidth      = 36  // longer cells are printed as paragraphs
)

// PageWide returns a normalized table as parts that each fit across a printed page.
func (t Table) PageWide() []Table {
	widths := make([]int, len(t.Columns))
	for j := range widths {
		widths[j] = min(measureColumn(t, j, proseWidth).total, 2*proseWidth)
	}
	var parts []Table
	for _, columns := range t.splitColumns(widths, pageWidth) {
		parts = append(parts, t.pick(columns))
	}
	return parts
}

// labelColumns counts the leading columns that it takes to tell the rows apart.
func (t Table) labelColumns() int {
	for n := 1; n <= maxLabelColumns && n < len(t.Columns) && t.Columns[n-1].Group == ""; n++ {
		seen := make(map[[2]string]bool, len(t.Rows))
		for _, row := range t.Rows {
			seen[[2]string{row.Group, row.label(n)}] = true
		}
		if len(seen) == len(t.Rows) {
			return n
		}
	}
	return min(1, len(t.Columns))
}

// label joins the row's first cells.
func (r Row) label(columns int) string {
	texts := make([]string, columns)
	for j := range texts {
		texts[j] = r.Cells[j].Text
	}
	return join(" / ", texts...)
}

// splitColumns cuts a wide table into parts of about equal width and at most
// limit characters. Each repeats the row labels, and a group of columns stays
// together if it can. It returns the columns of each part.
func (t Table) splitColumns(widths []int, limit int) [][]int {
	labels := t.labelColumns()
	measure := func(from, to int) (total int) {
		for _, w := range widths[from:to] {
			total += w + len(gutter)
		}
		return total
	}
	pack := func(room int) [][]int {
		parts, used := [][]int{sequence(0, labels)}, 0
		for j := labels; j < len(widths); {
			end := j + 1
			for end < len(widths) && t.Columns[j].Group != "" && t.Columns[end].Group == t.Columns[j].Group &&
				measure(0, labels)+measure(j, end+1) <= limit {
				end++
			}
			if used > 0 && used+measure(j, end) > room {
				parts, used = append(parts, sequence(0, labels)), 0
			}
			parts[len(parts)-1] = append(parts[len(parts)-1], sequence(j, end)...)
			used, j = used+measure(j, end), end
		}
		return parts
	}
	room := limit + len(gutter) - measure(0, labels)
	parts := pack(room)
	for len(parts) > 1 && room > 0 && len(pack(room-1)) == len(parts) {
		room--
	}
	return pack(room)
}

// pick returns the table with only the given columns.
func (t Table) pick(columns []int) Table {
	t.Columns = picked(t.Columns, columns)
	t.Rows = slices.Clone(t.Rows)
	for i := range t.Rows {
		t.Rows[i].Cells = picked(t.Rows[i].Cells, columns)
	}
	return t
}

func picked[T any](items []T, indices []int) []T {
	out := make([]T, len(indices))
	for k, i := range indices {
		out[k] = items[i]
	}
	return out
}

func sequence(from, to int) []int {
	var out []int
	for i := from; i < to; i++ {
		out = append(out, i)
	}
	return out
}
