package table

import (
	"slices"
	"strings"

	"reprise/internal/render/words"
)

const winnerMark = "*"

// Fits reports whether the screen has room for all of a table's columns side by side.
func (s Screen) Fits(t Table) bool { return gridWidth(fitColumns(t.Normalized(), s.Width)) <= s.Width }

// Text sets a table with rules as in a paper. To fit the screen it wraps
// prose first, and then continues the columns in a further part.
func (s Screen) Text(t Table) string {
	t = t.Normalized()
	limit := s.Width
	var b strings.Builder
	paragraph := func(text string) {
		if text != "" {
			b.WriteString(words.Paragraph("", "", text, limit))
		}
	}
	paragraph(t.Title)
	paragraph(t.Caption)
	if len(t.Columns) > 0 {
		columns := fitColumns(t, limit)
		for k, part := range t.splitColumns(widthsOf(columns), limit) {
			if k > 0 {
				b.WriteString("\n(continued)\n")
			}
			s.writeGrid(&b, t.withColumns(part), itemsAt(columns, part))
		}
	}
	if t.hasWinner() && !strings.Contains(t.Caption, winnerMark+" best") {
		paragraph(winnerMark + " best")
	}
	for _, note := range t.Notes {
		paragraph(note)
	}
	for _, warning := range t.Warnings {
		paragraph("Warning: " + warning)
	}
	return trimLineEnds(b.String())
}

func (t Table) hasWinner() bool {
	return slices.ContainsFunc(t.Rows, func(r Row) bool {
		return slices.ContainsFunc(r.Cells, func(c Cell) bool { return c.Winner })
	})
}

func trimLineEnds(text string) string {
	var b strings.Builder
	b.Grow(len(text))
	for line := range strings.Lines(text) {
		b.WriteString(strings.TrimRight(line, " \n"))
		b.WriteByte('\n')
	}
	return b.String()
}
