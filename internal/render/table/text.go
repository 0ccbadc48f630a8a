package table

import (
	"io"
	"math"
	"os"
	"slices"
	"strings"

	"golang.org/x/term"

	"reprise/internal/render/words"
)

const (
	winnerMark = "*"
	// unlimited is the line width of files and pipes, where a row stays on one line.
	unlimited = math.MaxInt32
)

// LineWidth returns the width of the terminal behind w, or a width that no
// line reaches if there is none.
func LineWidth(w io.Writer) int {
	if file, ok := w.(*os.File); ok {
		if columns, _, err := term.GetSize(int(file.Fd())); err == nil && columns >= 40 {
			return columns
		}
	}
	return unlimited
}

// text sets a table with rules as in a paper. To fit within limit it wraps
// prose first, and then continues the columns in a further part.
func text(t Table, limit int) string {
	var b strings.Builder
	paragraph := func(s string) {
		if s != "" {
			b.WriteString(words.Paragraph("", "", s, limit))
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
			writeGrid(&b, t.withColumns(part), itemsAt(columns, part))
		}
	}
	if t.hasWinner() {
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
