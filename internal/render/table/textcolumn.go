package table

import (
	"strings"

	"reprise/internal/render/words"
)

const (
	gutter = "  "
	// minProseWidth is the narrowest that a column of words is wrapped to.
	minProseWidth = 24
)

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

// lines returns the lines that a cell takes in the column.
func (c textColumn) lines(cell Cell, s Screen) []string {
	body, mark, aside, verdict := textParts(cell)
	bodyTone := cell.Tone
	if verdict != "" {
		bodyTone = Plain
	}
	if c.align == Right {
		return []string{words.Padding(body, c.body) + s.paint(body+mark, bodyTone, cell.Winner) + words.Padding(mark, c.mark) +
			aside + words.Padding(aside, c.aside) + s.Paint(verdict, cell.Tone) + words.Padding(verdict, c.verdict)}
	}
	text := body + mark + aside + verdict
	if body == "" {
		text, bodyTone = strings.TrimSpace(aside+verdict), cell.Tone
	}
	lines := words.Wrap(text, c.total)
	for i, line := range lines {
		lines[i] = s.paint(line, bodyTone, cell.Winner)
	}
	return lines
}

// measureColumn finds the widths of column j, with words wrapped at wrapAt.
func measureColumn(t Table, j, wrapAt int) textColumn {
	c := textColumn{align: t.Columns[j].Align, total: wrapAt}
	cellWidth := 0
	if c.align == Right {
		for _, row := range t.Rows {
			body, mark, aside, verdict := textParts(row.Cells[j])
			c.body = max(c.body, words.Width(body))
			c.mark = max(c.mark, words.Width(mark))
			c.aside = max(c.aside, words.Width(aside))
			c.verdict = max(c.verdict, words.Width(verdict))
		}
		cellWidth = c.body + c.mark + c.aside + c.verdict
	} else {
		for _, row := range t.Rows {
			cellWidth = max(cellWidth, widest(c.lines(row.Cells[j], Screen{})))
		}
	}
	headerWidth := widest(words.Wrap(t.Columns[j].Header, max(cellWidth, wrapAt)))
	// tablewriter leaves out a column of width 0, and the gutter after it.
	c.total = max(cellWidth, headerWidth, 1)
	return c
}

// fitColumns measures all columns, wrapping words as little as lets the table fit.
func fitColumns(t Table, limit int) []textColumn {
	columns := make([]textColumn, len(t.Columns))
	for wrapAt := limit; ; wrapAt = max(minProseWidth, wrapAt-4) {
		for j := range columns {
			columns[j] = measureColumn(t, j, wrapAt)
		}
		widenForGroups(t, columns)
		if gridWidth(columns) <= limit || wrapAt <= minProseWidth {
			return columns
		}
	}
}

// widenForGroups makes room for each group's name above its columns.
func widenForGroups(t Table, columns []textColumn) {
	for _, s := range t.Spans() {
		spanned := columns[s.First : s.First+s.Count]
		spanned[0].total += max(0, words.Width(words.OneLine(s.Group))-gridWidth(spanned))
	}
}

// gridWidth is the width of the columns with the gutters between them.
func gridWidth(columns []textColumn) int {
	total := -len(gutter)
	for _, c := range columns {
		total += c.total + len(gutter)
	}
	return total
}

func widest(lines []string) int {
	most := 0
	for _, line := range lines {
		most = max(most, words.Width(line))
	}
	return most
}
