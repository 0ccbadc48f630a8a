package table

import "slices"

// The room on a page of a two-column paper, in the type of a dense table.
const (
	columnWidth = 72  // characters across one column
	spreadWidth = 160 // characters across both
	denseLines  = 60  // rows on a page, apart from the summary
)

func (t Table) printWidth() (total int) {
	for _, width := range t.printWidths() {
		total += width + len(gutter)
	}
	return total
}

// denseParts cuts a dense table into pages. Where the asides would make it too wide,
// each goes under its number. The summary rows stay with the last rows.
func (t Table) denseParts() (parts []Table) {
	stacked, rowsOnPage := t.printWidth() > spreadWidth, denseLines
	measured := t
	if stacked {
		measured, rowsOnPage = t.Stacked(), denseLines/2
	}
	rows := slices.IndexFunc(t.Rows, func(r Row) bool { return r.Summary })
	if rows < 0 {
		rows = len(t.Rows)
	}
	pages := max(1, (rows+rowsOnPage-1)/rowsOnPage)
	for _, columns := range t.splitColumns(measured.printWidths(), spreadWidth) {
		whole := t.withColumns(columns)
		for page := range pages {
			part, end := whole, (page+1)*rows/pages
			if page == pages-1 {
				end = len(whole.Rows)
			}
			part.Rows = whole.Rows[page*rows/pages : end]
			if stacked {
				part = part.Stacked()
			}
			parts = append(parts, part)
		}
	}
	return parts
}

// Stacked moves the asides of each row to a row below it.
func (t Table) Stacked() Table {
	var rows []Row
	for _, row := range t.Rows {
		above, beneath := row, row
		above.Cells, beneath.Cells = slices.Clone(row.Cells), make([]Cell, len(row.Cells))
		for j, c := range row.Cells {
			if c.Aside != "" {
				above.Cells[j].Aside, beneath.Cells[j].Text = "", "("+c.Aside+")"
			}
		}
		rows = append(rows, above)
		if slices.ContainsFunc(row.Cells, func(c Cell) bool { return c.Aside != "" }) {
			rows = append(rows, beneath)
		}
	}
	t.Rows = rows
	return t
}
