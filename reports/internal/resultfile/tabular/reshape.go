package tabular

import (
	"slices"

	"reprise/reports/internal/resultfile/sheet"
)

// stackHalves undoes the folding of a long table into two halves, side by side under the same header.
func (t *table) stackHalves(header *sheet.Row) {
	half := len(header.Cells) / 2
	right := len(header.Cells) - half
	isFolded := half > 1 && slices.Equal(header.Cells[:half], header.Cells[right:]) && !repeats(header.Cells[:half]) &&
		all(t.rows, func(r sheet.Row) bool { return half == right || r.Cell(half) == "" })
	if !isFolded || !slices.ContainsFunc(t.rows, func(r sheet.Row) bool { return sheet.IsWord(r.Cell(right)) }) {
		return
	}
	var lefts, rights []sheet.Row
	for _, r := range t.rows {
		left := sheet.Row{Line: r.Line, Cells: slices.Clone(r.Cells[:min(half, len(r.Cells))]), Width: min(half, r.Width)}
		if left.Filled() > 0 {
			lefts = append(lefts, left)
		}
		if len(r.Cells) > right {
			rights = append(rights, sheet.Row{Line: r.Line, Cells: r.Cells[right:], Width: r.Width - right})
		}
	}
	t.rows = slices.Concat(lefts, rights)
	header.Cells, header.Width = header.Cells[:half], half
	t.say("the right half continues the left")
}

// joinContinuations undoes the cutting of a wide table into parts, each with the same rows and further algorithms.
func (t *table) joinContinuations(header *sheet.Row) {
	isHeader := func(r sheet.Row) bool {
		return r.Cells[0] == header.Cells[0] && r.Count(sheet.IsNumber) == 0 && r.Count(sheet.IsWord) > 1
	}
	height := slices.IndexFunc(t.rows, isHeader)
	if height < 1 || (len(t.rows)+1)%(height+1) != 0 {
		return
	}
	labels := slices.IndexFunc(t.rows[0].Cells, sheet.IsNumber)
	joined := append([]sheet.Row{*header}, t.rows[:height]...)
	for i := range joined {
		joined[i].Cells = slices.Clone(joined[i].Cells)
	}
	for part := range slices.Chunk(t.rows[height:], height+1) {
		if labels < 1 || !isHeader(part[0]) || !joinPart(joined, part, labels) {
			return
		}
	}
	*header, t.rows = joined[0], joined[1:]
	t.say("the later parts continue the columns of the first")
}

// joinPart adds the new columns of a part to a table. It fails if one that both have, such as the labels, differs.
func joinPart(joined, part []sheet.Row, labels int) bool {
	for from, name := range part[0].Cells {
		to := slices.Index(joined[0].Cells, name)
		isNew := to < 0 && from >= labels
		switch {
		case from < labels:
			to = from
		case isNew:
			to = len(joined[0].Cells)
		}
		for i, r := range part {
			if isNew {
				joined[i].Set(to, r.Cell(from))
			}
			if joined[i].Cell(to) != r.Cell(from) || len(r.Cells) > len(part[0].Cells) {
				return false
			}
		}
	}
	return true
}
