package table

import (
	"cmp"
	"encoding/csv"
	"io"
	"math"
	"strconv"
	"strings"
)

// GuardCSV keeps a spreadsheet from taking a field for a formula, by putting an
// apostrophe before one that starts with =, +, -, @, a tab or a return. A plain
// number is left alone. [UnguardCSV] undoes it exactly.
func GuardCSV(field string) string {
	if looksLikeFormula(field) {
		return "'" + field
	}
	return field
}

// UnguardCSV returns the text that [GuardCSV] was given.
func UnguardCSV(field string) string {
	if rest, ok := strings.CutPrefix(field, "'"); ok && looksLikeFormula(rest) {
		return rest
	}
	return field
}

// looksLikeFormula looks past apostrophes, so that a label which only looks guarded
// comes back as typed, and past spaces, which some spreadsheets trim.
func looksLikeFormula(field string) bool {
	bare := strings.TrimLeft(field, "' ")
	return bare != "" && strings.IndexByte("=+-@\t\r", bare[0]) >= 0 && !isNumber(bare)
}

func writeCSV(w io.Writer, tables []Table) error {
	var records [][]string
	if len(tables) == 1 {
		records = wideRecords(tables[0])
	} else {
		records = longRecords(tables)
	}
	for _, record := range records {
		for i, field := range record {
			record[i] = GuardCSV(field)
		}
	}
	return csv.NewWriter(w).WriteAll(records)
}

// A flatColumn is a column of a CSV file or a sheet, with one thing in each cell.
type flatColumn struct {
	header string
	cell   func(Row) Cell
}

// flatColumns gives asides and verdicts columns of their own, so that a column of
// numbers holds nothing else.
func (t Table) flatColumns() (columns []flatColumn) {
	add := func(header string, cell func(Row) Cell) { columns = append(columns, flatColumn{header, cell}) }
	if t.hasRowGroups() {
		add("group", func(r Row) Cell { return Str(r.Group) })
	}
	for j, column := range t.Columns {
		add(column.Name(), func(r Row) Cell { return r.Cells[j] })
		if t.anyInColumn(j, func(c Cell) bool { return c.Aside != "" }) {
			add(column.Name()+" "+cmp.Or(column.Aside, "aside"), func(r Row) Cell { return Cell{Text: r.Cells[j].Aside, Value: r.Cells[j].AsideValue} })
		}
		if t.anyInColumn(j, func(c Cell) bool { return c.Verdict != "" }) {
			add(column.Name()+" verdict", func(r Row) Cell { return Str(r.Cells[j].Verdict) })
		}
	}
	if t.Mark != "" {
		add("mark", func(Row) Cell { return Str(t.Mark) })
	}
	return columns
}

// wideRecords keeps the table's shape.
func wideRecords(t Table) [][]string {
	records := make([][]string, 1+len(t.Rows))
	for _, column := range t.flatColumns() {
		records[0] = append(records[0], column.header)
		for i, row := range t.Rows {
			records[i+1] = append(records[i+1], column.cell(row).csvField())
		}
	}
	return records
}

// longRecords gives a line to each cell, which lets tables of different shapes
// share one header. A row is named by its labels and numbered from 1.
func longRecords(tables []Table) [][]string {
	records := [][]string{{"table", "line", "group", "row", "column", "text", "value", "aside", "verdict", "winner"}}
	for _, t := range tables {
		labels := t.labelColumns()
		for i, row := range t.Rows {
			for j, c := range row.Cells {
				if j < labels && len(row.Cells) > 1 {
					continue
				}
				records = append(records, []string{
					cmp.Or(t.ID, t.Title), strconv.Itoa(i + 1), row.Group, row.label(labels), t.Columns[j].Name(),
					c.Text, c.exactText(), c.Aside, c.Verdict, strconv.FormatBool(c.Winner),
				})
			}
		}
	}
	return records
}

// csvField returns the unrounded value if the cell shows a number or a percentage,
// nothing if the number is missing, and otherwise the text.
func (c Cell) csvField() string {
	switch {
	case c.Text == Missing:
		return ""
	case c.showsValue():
		return c.exactText()
	}
	return c.Text
}

// showsValue reports whether the text is the cell's value, rounded, and not words about it.
func (c Cell) showsValue() bool {
	digits := strings.TrimSuffix(strings.ReplaceAll(c.Text, ",", ""), "%")
	return c.Value != nil && finite(*c.Value) && isNumber(strings.TrimPrefix(digits, below))
}

// exactText returns the shortest text that reads back as the cell's finite value.
func (c Cell) exactText() string {
	if c.Value == nil || !finite(*c.Value) {
		return ""
	}
	if size := math.Abs(*c.Value); size >= 1 && size < 1e15 {
		return strconv.FormatFloat(*c.Value, 'f', -1, 64)
	}
	return strconv.FormatFloat(*c.Value, 'g', -1, 64)
}
