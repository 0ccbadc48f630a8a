package table

import (
	"slices"
	"strings"

	"github.com/olekukonko/tablewriter"
	"github.com/olekukonko/tablewriter/renderer"
	"github.com/olekukonko/tablewriter/tw"

	"reprise/internal/render/words"
)

const ruleStroke = "─"

// paperStyle has horizontal rules only.
var paperStyle = tw.Rendition{
	Borders: tw.BorderNone,
	Symbols: tw.NewSymbolCustom("paper").WithColumn(gutter).WithRow(ruleStroke).WithCenter(ruleStroke + ruleStroke),
}

// A textGrid draws with tablewriter's terminal renderer. It calls the renderer
// line by line, since a tablewriter.Table has one header row and rules either
// all rows or none.
type textGrid struct {
	renderer tw.Renderer
	widths   tw.Mapper[int, int]
	aligns   []tw.Align
}

func newTextGrid(b *strings.Builder) *textGrid {
	// The table only sets the renderer up. It turns off the debug log, which is
	// costly even if unread, and measures as words.Width does in any locale.
	setup := tablewriter.NewTable(b,
		tablewriter.WithRenderer(renderer.NewBlueprint(paperStyle)),
		tablewriter.WithEastAsian(tw.Off),
	)
	g := &textGrid{renderer: setup.Renderer(), widths: tw.NewMapper[int, int]()}
	_ = g.renderer.Start(b) // only keeps the writer
	return g
}

func (g *textGrid) addColumn(width int, align tw.Align) {
	g.widths.Set(len(g.aligns), width)
	g.aligns = append(g.aligns, align)
}

func (g *textGrid) rule() {
	g.renderer.Line(tw.Formatting{Level: tw.LevelBody, Row: tw.RowContext{Widths: g.widths}})
}

// row sets the lines of each column's cell side by side.
func (g *textGrid) row(linesOf func(column int) []string) {
	cells := make([][]string, len(g.aligns))
	height := 0
	for j := range cells {
		cells[j] = linesOf(j)
		height = max(height, len(cells[j]))
	}
	line := make(map[int]tw.CellContext, len(cells))
	for i := range height {
		for j, lines := range cells {
			cell := tw.CellContext{Align: g.aligns[j]}
			if i < len(lines) {
				cell.Data = lines[i]
			}
			line[j] = cell
		}
		g.renderer.Row(nil, tw.Formatting{Row: tw.RowContext{Widths: g.widths, Current: line}})
	}
}

// writeGrid writes the headers and rows of a table, or of one part of it. Rules
// above and below set it off from a title or notes.
func (s Screen) writeGrid(b *strings.Builder, t Table, columns []textColumn) {
	widenForGroups(t, columns) // a part may hold only some of a group's columns
	grid := newTextGrid(b)
	for _, c := range columns {
		grid.addColumn(c.total, c.align.inTablewriter())
	}
	framed := t.Title != "" || t.Caption != "" || len(t.Notes)+len(t.Warnings) > 0
	if framed {
		grid.rule()
	}
	writeGroupHeaders(b, t.Spans(), columns)
	if slices.ContainsFunc(t.Columns, func(c Column) bool { return c.Header != "" }) {
		grid.row(func(j int) []string { return words.Wrap(t.Columns[j].Header, columns[j].total) })
		grid.rule()
	}
	for k, block := range t.Blocks() {
		if k > 0 {
			grid.rule()
		}
		if block[0].Group != "" {
			b.WriteString(words.OneLine(block[0].Group) + "\n")
		}
		for _, row := range block {
			grid.row(func(j int) []string { return columns[j].lines(row.Cells[j], s) })
		}
	}
	if framed && len(t.Rows) > 0 {
		grid.rule()
	}
}

// writeGroupHeaders centres each group's name over a rule as wide as its columns.
func writeGroupHeaders(b *strings.Builder, spans []Span, columns []textColumn) {
	grid := newTextGrid(b)
	for _, s := range spans {
		grid.addColumn(gridWidth(columns[s.First:s.First+s.Count]), tw.AlignCenter)
	}
	grid.row(func(k int) []string {
		if spans[k].Group == "" {
			return nil
		}
		return []string{words.OneLine(spans[k].Group), strings.Repeat(ruleStroke, grid.widths.Get(k))}
	})
}

func (a Align) inTablewriter() tw.Align {
	if a == Right {
		return tw.AlignRight
	}
	return tw.AlignLeft
}
