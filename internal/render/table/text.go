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
	gutter     = "  "
	winnerMark = "*"
	// minProseWidth is the narrowest that a column of words is wrapped to.
	minProseWidth = 24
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
// tablewriter's grid has no rule under a group of columns, so only its
// measuring is used here.
func text(t Table, limit int) string {
	var lines []string
	paragraph := func(s string) {
		if s != "" {
			lines = append(lines, words.Wrap(s, limit)...)
		}
	}
	paragraph(t.Title)
	paragraph(t.Caption)
	if len(t.Columns) > 0 {
		columns := fitText(t, limit)
		for k, part := range t.splitColumns(widthsOf(columns), limit) {
			if k > 0 {
				lines = append(lines, "", "(continued)")
			}
			lines = append(lines, textGrid(t.pick(part), picked(columns, part))...)
		}
	}
	if slices.ContainsFunc(sequence(0, len(t.Columns)), func(j int) bool { return t.anyIn(j, isWinner) }) {
		paragraph(winnerMark + " best")
	}
	for _, note := range t.Notes {
		paragraph(note)
	}
	for _, warning := range t.Warnings {
		paragraph("Warning: " + warning)
	}
	var b strings.Builder
	for _, line := range lines {
		b.WriteString(strings.TrimRight(line, " ") + "\n")
	}
	return b.String()
}

func isWinner(c Cell) bool { return c.Winner }

// textColumn holds the widths within one column. In a column of numbers the
// marks, asides and verdicts each line up to the right of the digits.
type textColumn struct {
	align                      Align
	total                      int
	body, mark, aside, verdict int
}

func widthsOf(columns []textColumn) []int {
	widths := make([]int, len(columns))
	for j, c := range columns {
		widths[j] = c.total
	}
	return widths
}

// textParts returns the cell's text, mark, aside and verdict with their spacing.
func textParts(c Cell) (body, mark, aside, verdict string) {
	if c.Winner {
		mark = winnerMark
	}
	if c.Aside != "" {
		aside = " (" + words.OneLine(c.Aside) + ")"
	}
	if c.Verdict != "" {
		verdict = " " + words.OneLine(c.Verdict)
	}
	return words.OneLine(c.Text), mark, aside, verdict
}

// lines sets a cell within the column.
func (c textColumn) lines(cell Cell) []string {
	body, mark, aside, verdict := textParts(cell)
	if c.align == Right {
		return []string{pad(body, c.body, Right) + pad(mark, c.mark, Left) + pad(aside, c.aside, Left) + pad(verdict, c.verdict, Left)}
	}
	if body == "" {
		return words.Wrap(strings.TrimSpace(aside+verdict), c.total)
	}
	return words.Wrap(body+mark+aside+verdict, c.total)
}

// measure finds the widths of a column, with words wrapped at wrapAt.
func measure(t Table, j, wrapAt int) textColumn {
	c := textColumn{align: t.Columns[j].Align}
	for _, row := range t.Rows {
		body, mark, aside, verdict := textParts(row.Cells[j])
		c.body, c.mark = max(c.body, words.Width(body)), max(c.mark, words.Width(mark))
		c.aside, c.verdict = max(c.aside, words.Width(aside)), max(c.verdict, words.Width(verdict))
	}
	total := 0
	c.total = wrapAt
	for _, row := range t.Rows {
		total = max(total, widest(c.lines(row.Cells[j])))
	}
	c.total = max(total, widest(words.Wrap(t.Columns[j].Header, max(total, wrapAt))))
	return c
}

// fitText measures all columns, wrapping words as little as lets the table fit.
func fitText(t Table, limit int) []textColumn {
	columns := make([]textColumn, len(t.Columns))
	for wrapAt := limit; ; wrapAt = max(minProseWidth, wrapAt-4) {
		for j := range columns {
			columns[j] = measure(t, j, wrapAt)
		}
		for _, s := range t.Spans() {
			spanned := columns[s.First : s.First+s.Count]
			spanned[0].total += max(0, words.Width(words.OneLine(s.Group))-lineWidth(spanned))
		}
		if lineWidth(columns) <= limit || wrapAt <= minProseWidth {
			return columns
		}
	}
}

func lineWidth(columns []textColumn) int {
	total := -len(gutter)
	for _, c := range columns {
		total += c.total + len(gutter)
	}
	return total
}

func textGrid(t Table, columns []textColumn) []string {
	rule := strings.Repeat("─", lineWidth(columns))
	framed := t.Title != "" || t.Caption != "" || len(t.Notes)+len(t.Warnings) > 0
	var lines []string
	if framed {
		lines = append(lines, rule)
	}
	lines = append(lines, textSpans(t, columns)...)
	if slices.ContainsFunc(t.Columns, func(c Column) bool { return c.Header != "" }) {
		lines = append(lines, textRow(columns, func(j int) []string { return words.Wrap(t.Columns[j].Header, columns[j].total) })...)
		lines = append(lines, rule)
	}
	for k, block := range t.Blocks() {
		if k > 0 {
			lines = append(lines, rule)
		}
		if block[0].Group != "" {
			lines = append(lines, words.OneLine(block[0].Group))
		}
		for _, row := range block {
			lines = append(lines, textRow(columns, func(j int) []string { return columns[j].lines(row.Cells[j]) })...)
		}
	}
	if framed && len(t.Rows) > 0 {
		lines = append(lines, rule)
	}
	return lines
}

// textSpans centres each group's name over a rule as wide as its columns.
func textSpans(t Table, columns []textColumn) []string {
	var names, rules []string
	for _, s := range t.Spans() {
		name, room, stroke := words.OneLine(s.Group), lineWidth(columns[s.First:s.First+s.Count]), "─"
		if name == "" {
			stroke = " "
		}
		names = append(names, pad(pad(name, (room+words.Width(name))/2, Right), room, Left))
		rules = append(rules, strings.Repeat(stroke, room))
	}
	if names == nil {
		return nil
	}
	return []string{strings.Join(names, gutter), strings.Join(rules, gutter)}
}

// textRow sets the lines of each cell side by side.
func textRow(columns []textColumn, cell func(j int) []string) []string {
	cells, height := make([][]string, len(columns)), 0
	for j := range columns {
		cells[j] = cell(j)
		height = max(height, len(cells[j]))
	}
	lines, fields := make([]string, height), make([]string, len(columns))
	for i := range lines {
		for j, c := range columns {
			fields[j] = pad(padded(cells[j], height)[i], c.total, c.align)
		}
		lines[i] = strings.Join(fields, gutter)
	}
	return lines
}

func pad(s string, to int, align Align) string {
	fill := strings.Repeat(" ", max(0, to-words.Width(s)))
	if align == Right {
		return fill + s
	}
	return s + fill
}

func widest(lines []string) int {
	most := 0
	for _, line := range lines {
		most = max(most, words.Width(line))
	}
	return most
}
