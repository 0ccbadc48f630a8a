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
	var parts []Table
	for _, columns := range t.splitColumns(t.printWidths(), pageWidth) {
		parts = append(parts, t.withColumns(columns))
	}
	return parts
}

// printWidths gives the characters that each column takes in print.
func (t Table) printWidths() []int {
	widths := make([]int, len(t.Columns))
	for j := range widths {
		widths[j] = min(measureColumn(t, j, proseWidth).total, 2*proseWidth)
	}
	return widths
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
	return joinNonEmpty(" / ", texts...)
}

// splitColumns cuts a wide table into parts of about equal width and at most
// limit characters. Each repeats the row labels, and a group of columns stays
// together if it can. It returns the columns of each part.
func (t Table) splitColumns(widths []int, limit int) [][]int {
	labels := t.labelColumns()
	widthOf := func(from, to int) (total int) {
		for _, w := range widths[from:to] {
			total += w + len(gutter)
		}
		return total
	}
	labelWidth := widthOf(0, labels)
	// groupEnd returns the end of the columns from first on that stay together.
	groupEnd := func(first int) int {
		group := t.Columns[first].Group
		end := first + 1
		for group != "" && end < len(widths) && t.Columns[end].Group == group && labelWidth+widthOf(first, end+1) <= limit {
			end++
		}
		return end
	}
	// pack fills each part with as many groups as have room beside the labels.
	pack := func(room int) [][]int {
		var parts [][]int
		part, used := sequence(0, labels), 0
		for first := labels; first < len(widths); {
			end := groupEnd(first)
			if used > 0 && used+widthOf(first, end) > room {
				parts = append(parts, part)
				part, used = sequence(0, labels), 0
			}
			part = append(part, sequence(first, end)...)
			used += widthOf(first, end)
			first = end
		}
		return append(parts, part)
	}
	// The least room that needs no further part gives the most even parts.
	room := limit + len(gutter) - labelWidth
	count := len(pack(room))
	for count > 1 && room > 0 && len(pack(room-1)) == count {
		room--
	}
	return pack(room)
}

// withColumns returns the table with only the given columns.
func (t Table) withColumns(columns []int) Table {
	t.Columns = itemsAt(t.Columns, columns)
	t.Rows = slices.Clone(t.Rows)
	for i := range t.Rows {
		t.Rows[i].Cells = itemsAt(t.Rows[i].Cells, columns)
	}
	return t
}

// WithoutEmptyColumns returns the table with only the columns that have some text in their cells.
func (t Table) WithoutEmptyColumns() Table {
	t = t.Normalized()
	return t.withColumns(slices.DeleteFunc(sequence(0, len(t.Columns)), func(j int) bool {
		return !t.anyInColumn(j, func(c Cell) bool { return c.Figure() != "" || c.Verdict != "" })
	}))
}

func itemsAt[T any](items []T, indices []int) []T {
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
