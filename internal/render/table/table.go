// Package table holds the one table model behind every report, and renders it
// as text, Markdown, CSV, LaTeX and JSON.
//
// All strings in the model are plain text. Each renderer escapes them for its
// own format, so callers never do.
package table

import (
	"slices"
	"strings"
)

// Table is a grid of cells with everything that is printed around it.
type Table struct {
	ID       string // short and stable, such as "table2"; names files and anchors
	Title    string
	Caption  string // what the cells mean
	Columns  []Column
	Rows     []Row
	Notes    []string
	Warnings []string
	// Mark is a warning from the title, such as "quick run". CSV has no title, so it
	// gets a last column with this text.
	Mark string
	// Dense asks LaTeX for a page of a two-column paper: small type, across both columns if need be.
	Dense bool
}

// Column is the heading of one column. Row labels stand in ordinary columns.
type Column struct {
	Header string
	Group  string // neighbours with the same group share a header above their own
	Align  Align
	Aside  string // what the asides are, such as "SD", where they get a column of their own
}

// Align places text within a column.
type Align int

// Auto sets a column flush right if most of its cells hold a number.
const (
	Auto Align = iota
	Left
	Right
)

// Row is one line of cells. A short row is padded with empty cells.
type Row struct {
	Group   string // neighbours with the same group stand under one heading
	Cells   []Cell
	Summary bool // a total or mean rank: ruled off, and left in place by sorting
}

// Cell is one entry, displayed as "Text (Aside) Verdict".
type Cell struct {
	Text    string
	Value   *float64 // the unrounded number, for CSV, JSON and sorting
	Aside   string   // a second figure, such as a success ratio, without brackets
	Verdict string   // a word or sign that judges the cell: "reproduced", "+"
	Tone    Tone     // colours the verdict, or the text if there is no verdict
	Winner  bool
	// AsideValue is the unrounded number of the aside, if it is one.
	AsideValue *float64
}

// Tone is the colour of a cell on the page and on a terminal. The cell must be clear without it.
type Tone string

// The tones.
const (
	Plain   Tone = ""
	Good    Tone = "good"
	Caution Tone = "caution"
	Bad     Tone = "bad"
	Muted   Tone = "muted"
)

// Columns makes ungrouped columns from their headers.
func Columns(headers ...string) []Column {
	columns := make([]Column, len(headers))
	for i, h := range headers {
		columns[i].Header = h
	}
	return columns
}

// Add appends an ungrouped row.
func (t *Table) Add(cells ...Cell) { t.Rows = append(t.Rows, Row{Cells: cells}) }

// AddIn appends a row to the given group.
func (t *Table) AddIn(group string, cells ...Cell) {
	t.Rows = append(t.Rows, Row{Group: group, Cells: cells})
}

// Figure returns the text of the cell with its aside, without the verdict.
func (c Cell) Figure() string {
	if c.Aside == "" {
		return c.Text
	}
	return joinNonEmpty(" ", c.Text, "("+c.Aside+")")
}

// Name returns the column's group and header as one phrase.
func (c Column) Name() string { return joinNonEmpty(" ", c.Group, c.Header) }

// Normalized returns a copy of t in which every row has one cell per column
// and every column is aligned left or right.
func (t Table) Normalized() Table {
	width := len(t.Columns)
	for _, row := range t.Rows {
		width = max(width, len(row.Cells))
	}
	t.Columns = padded(t.Columns, width)
	t.Rows = slices.Clone(t.Rows)
	for i := range t.Rows {
		t.Rows[i].Cells = padded(t.Rows[i].Cells, width)
	}
	for j := range t.Columns {
		if t.Columns[j].Align == Auto {
			t.Columns[j].Align = t.automaticAlign(j)
		}
	}
	return t
}

func (t Table) automaticAlign(column int) Align {
	numbers, texts := 0, 0
	for _, row := range t.Rows {
		cell := row.Cells[column]
		switch {
		case cell.Value != nil || isNumber(cell.Text):
			numbers++
		case cell.Text != "" && cell.Text != Missing:
			texts++
		}
	}
	if numbers > 0 && numbers >= texts {
		return Right
	}
	return Left
}

// Span is a run of neighbouring columns with the same group.
type Span struct {
	Group        string
	First, Count int
}

// Spans returns the upper header line, or nil if no column has a group.
// A column without a group is a span of its own.
func (t Table) Spans() []Span {
	if !slices.ContainsFunc(t.Columns, func(c Column) bool { return c.Group != "" }) {
		return nil
	}
	var spans []Span
	for j, c := range t.Columns {
		if j > 0 && c.Group != "" && c.Group == t.Columns[j-1].Group {
			spans[len(spans)-1].Count++
			continue
		}
		spans = append(spans, Span{Group: c.Group, First: j, Count: 1})
	}
	return spans
}

// Blocks splits the rows wherever the group changes or summary rows begin or end.
func (t Table) Blocks() [][]Row {
	var blocks [][]Row
	start := 0
	for i := 1; i <= len(t.Rows); i++ {
		if i == len(t.Rows) || t.Rows[i].Group != t.Rows[start].Group || t.Rows[i].Summary != t.Rows[start].Summary {
			blocks = append(blocks, t.Rows[start:i])
			start = i
		}
	}
	return blocks
}

func (t Table) hasRowGroups() bool {
	return slices.ContainsFunc(t.Rows, func(r Row) bool { return r.Group != "" })
}

// anyInColumn reports whether some cell in a column of a normalized table passes the test.
func (t Table) anyInColumn(column int, test func(Cell) bool) bool {
	return slices.ContainsFunc(t.Rows, func(r Row) bool { return test(r.Cells[column]) })
}

// padded returns a copy of items, filled up to length with zero values.
func padded[T any](items []T, length int) []T {
	out := make([]T, length)
	copy(out, items)
	return out
}

func joinNonEmpty(separator string, parts ...string) string {
	return strings.Join(slices.DeleteFunc(slices.Clone(parts), func(s string) bool { return s == "" }), separator)
}
