package tabular

import (
	"fmt"
	"slices"
	"strings"

	"reprise/internal/input/suggest"
	"reprise/internal/render/words"
	"reprise/reports/internal/resultfile/sheet"
	"reprise/reports/internal/resultfile/vocabulary"
)

// sectionName is the name of the column that is made from the headings inside a table.
const sectionName = "section"

// takeBody leaves out comments and notes, turns the headings inside the table into a column, and checks that
// the rows fit the header.
func (t *table) takeBody() error {
	width, before := len(t.columns), len(t.rows)
	t.rows = slices.DeleteFunc(t.rows, func(r sheet.Row) bool {
		isComment := strings.HasPrefix(r.Cells[0], "#") && r.Width < width && (t.Delimiter != 0 || r.Filled() == 1)
		return isComment || r.Filled() == 1 && len(r.Cells[0]) > 3 && strings.Trim(r.Cells[0], "-=_+") == ""
	})
	if len(t.rows) < before {
		t.leftOut = append(t.leftOut, words.Count(before-len(t.rows), "line")+" of comments or rules")
	}
	for len(t.rows) > 0 && t.isNote(t.rows[len(t.rows)-1]) {
		last := t.rows[len(t.rows)-1]
		t.warn(last.Line, "left out %s, which is not a row of results", quote(textOf(last)))
		t.rows = t.rows[:len(t.rows)-1]
	}
	var sections []string
	heading, hasHeadings := "", false
	if len(t.titles) > 0 {
		heading = t.titles[len(t.titles)-1]
	}
	kept := t.rows[:0]
	for _, r := range t.rows {
		if t.isHeading(r) {
			heading, hasHeadings = r.Cells[len(r.Cells)-1], true
			continue
		}
		if t.Delimiter == ' ' && len(r.Cells) < width && vocabulary.SumsUp(r.Cells[0]) {
			r.Cells = slices.Insert(r.Cells, 0, make([]string, width-len(r.Cells))...) // its label is on the row above
			r.Width = width
		}
		err := t.checkWidth(r)
		if err != nil {
			return err
		}
		kept = append(kept, r)
		sections = append(sections, heading)
	}
	t.rows = kept
	t.survey(t.columns...)
	if hasHeadings {
		t.section = t.addLabels(sectionName, func(row int) string { return sections[row] })
	}
	return t.checkNotEmpty()
}

func (t *table) checkNotEmpty() error {
	if len(t.rows) == 0 {
		return t.Errorf(t.headerLine, "there are no results below the header")
	}
	return nil
}

// isHeading reports whether a row is a single phrase. One of several lines is more likely a quote left open.
func (t *table) isHeading(r sheet.Row) bool {
	last := r.Cells[len(r.Cells)-1]
	return !t.Headed && r.Filled() == 1 && sheet.IsWord(last) && !strings.Contains(last, "\n") && len(r.Cells) < len(t.columns)
}

// isNote reports whether a row under the table is a remark, which a delimiter may have cut into pieces.
func (t *table) isNote(r sheet.Row) bool {
	if t.Headed || strings.Contains(r.Cells[len(r.Cells)-1], "\n") {
		return false
	}
	start := vocabulary.Key(r.Cells[0])
	isRemark := strings.Count(r.Cells[0], " ") >= 3 && r.Width != len(t.columns) || strings.HasPrefix(start, "note") || strings.HasPrefix(start, "source")
	isSentence := t.Delimiter == ' ' && len(r.Cells) > len(t.columns)
	return t.isHeading(r) || r.Filled() == 1 && r.Width < len(t.columns) && t.Delimiter != 0 || (isRemark || isSentence) && r.Count(sheet.IsNumber) == 0
}

func (t *table) checkWidth(r sheet.Row) error {
	columns := len(t.columns)
	switch {
	case len(r.Cells) > columns && t.Delimiter == ',':
		return t.Errorf(r.Line, "%d cells under a header of %d; a label or number with a comma in it needs quotes", len(r.Cells), columns)
	case len(r.Cells) > columns && t.Delimiter == 0:
		return t.Errorf(r.Line, "column %d has a value but no name", len(r.Cells))
	case len(r.Cells) > columns || r.Width < columns && t.Delimiter != 0 && !vocabulary.SumsUp(r.Cells[0]):
		return t.Errorf(r.Line, "%d cells under a header of %d; is a quote left open, or the row cut short?", r.Width, columns)
	}
	return nil
}

// fillMergedCells repeats a label that is written only in the first row of its group. A label that is missing here
// and there is a fault, and stays missing.
func (t *table) fillMergedCells() error {
	end := slices.IndexFunc(t.columns, func(c *column) bool {
		return c.numbers > 0 && !c.isText() && (c.role == vocabulary.Unknown && c.words == 0 || c.role == vocabulary.Value)
	})
	for _, c := range t.columns[:max(end-1, 0)] {
		t.raiseCentredLabels(c)
		var gaps []int
		isMerged := t.rows[0].Cell(c.index) != ""
		for i := 1; i < len(t.rows) && isMerged; i++ {
			text := t.rows[i].Cell(c.index)
			isMerged = text == "" || text != t.rows[i-1].Cell(c.index)
			if text == "" && strings.Trim(keyOf(t.rows[i], t.columns[c.index+1:end]), "\x00") != "" {
				gaps = append(gaps, i)
			}
		}
		if !isMerged || 5*len(gaps) < 2*len(t.rows)-4 || len(gaps) < 2 && len(t.rows) > 2 || c.role > vocabulary.Run && c.role < vocabulary.Setting {
			continue
		}
		for _, i := range gaps {
			t.rows[i].Set(c.index, t.rows[i-1].Cell(c.index))
		}
		if len(gaps) > 0 {
			t.say("an empty %s continues the one above", c.title())
		}
	}
	return nil
}

// raiseCentredLabels moves each label to the top of its group, where a page had it in the middle. The groups are
// alike, and the next column shows where each starts.
func (t *table) raiseCentredLabels(c *column) {
	offset := slices.IndexFunc(t.rows, func(r sheet.Row) bool { return r.Cell(c.index) != "" })
	inner := cellsOf(t.rows, t.columns[c.index+1])
	size := 1 + slices.Index(inner[1:], inner[0])
	if offset < 1 || offset >= size {
		return
	}
	for i, r := range t.rows {
		if inner[i] != inner[i%size] || (r.Cell(c.index) != "") != (i%size == offset) {
			return
		}
	}
	for i := offset; i < len(t.rows); i += size {
		t.rows[i-offset].Set(c.index, t.rows[i].Cell(c.index))
		t.rows[i].Set(c.index, "")
	}
}

// keepChosenRows applies --where. Several values for one column are alternatives.
func (t *table) keepChosenRows() error {
	wanted, unwanted := map[int][]string{}, map[int][]string{}
	for _, w := range t.options.conditions {
		found := resolve(t.Columns, w.column)
		if len(found) != 1 {
			continue
		}
		c := t.columns[found[0]]
		labels := distinct(cellsOf(t.rows, c))
		matching := filter(labels, func(label string) bool { return label == w.value })
		if len(matching) == 0 {
			matching = filter(labels, func(label string) bool { return sameLabel(label, w.value) })
		}
		switch {
		case len(matching) == 0 && !t.options.Several:
			return fmt.Errorf("%s: --where: no row has %q in the column %s%s", t.Name, w.value, c.title(), suggest.Hint(w.value, labels))
		case w.negated:
			unwanted[c.index] = append(unwanted[c.index], matching...)
		default:
			wanted[c.index] = append(wanted[c.index], matching...)
		}
	}
	before := len(t.rows)
	for index, labels := range wanted {
		t.rows = slices.DeleteFunc(t.rows, func(r sheet.Row) bool { return !slices.Contains(labels, r.Cell(index)) })
		if t.columns[index].role == vocabulary.Unknown && !t.columns[index].isText() {
			t.columns[index].role = vocabulary.Setting
		}
	}
	for index, labels := range unwanted {
		t.rows = slices.DeleteFunc(t.rows, func(r sheet.Row) bool { return slices.Contains(labels, r.Cell(index)) })
	}
	if len(t.rows) == 0 {
		return fmt.Errorf("%s: --where leaves no rows", t.Name)
	}
	if len(t.rows) < before {
		t.leftOut = append(t.leftOut, words.Count(before-len(t.rows), "row")+" by --where")
	}
	return nil
}

func sameLabel(a, b string) bool {
	x, isNumber := sheet.Point.Parse(a)
	y, alsoNumber := sheet.Point.Parse(b)
	return strings.EqualFold(a, b) || isNumber && alsoNumber && x == y
}

// dropSummaryRows leaves out the rows of ranks, totals, means over all problems and the like.
func (t *table) dropSummaryRows() error {
	labelled := filter(t.columns, func(c *column) bool {
		isLabel := c.role >= vocabulary.Algorithm && c.role <= vocabulary.Iteration || c.role == vocabulary.Experiment || c.role == vocabulary.Index
		return !c.isText() && c.index < 2 && c.role != vocabulary.Statistic || isLabel || c.index == 0 && c.role == vocabulary.Unknown
	})
	run, problem := t.first(vocabulary.Run), t.first(vocabulary.Problem)
	known := map[string]bool{}
	sumsUp := func(label string) bool {
		if strings.Trim(label, "0123456789.,e+-") == "" {
			return false
		}
		if _, seen := known[label]; !seen {
			known[label] = vocabulary.SumsUp(label)
		}
		return known[label]
	}
	isProblem := t.problemsWithRuns(sumsUp)
	var dropped []string
	line := 0
	t.rows = slices.DeleteFunc(t.rows, func(r sheet.Row) bool {
		if run != nil && r.Cell(run.index) != "" && !sumsUp(r.Cell(run.index)) {
			return false
		}
		at := slices.IndexFunc(labelled, func(c *column) bool {
			mayBeAName := c != problem && c.isText() && problem != nil && sheet.IsWord(r.Cell(problem.index)) && vocabulary.Key(r.Cell(c.index)) == "best"
			return sumsUp(r.Cell(c.index)) && !mayBeAName && (c != problem || !isProblem[r.Cell(c.index)])
		})
		switch {
		case at >= 0:
			dropped = append(dropped, quote(r.Cell(labelled[at].index)))
		case problem != nil && slices.Contains([]string{"+", "-", "−", "–", "=", "≈", "~"}, r.Cell(problem.index)):
			dropped = append(dropped, quote(r.Cell(problem.index)))
		case slices.ContainsFunc(r.Cells, isTally) && r.Count(sheet.IsNumber) == 0, r.Cells[0] == "" && r.Count(isBracketed) == r.Filled():
			dropped = append(dropped, quote(textOf(r)))
		default:
			return false
		}
		if line == 0 {
			line = r.Line
		}
		return true
	})
	if len(dropped) > 0 {
		t.warn(line, "left out %s that %s up the others: %s", words.Count(len(dropped), "row"), words.Agree(len(dropped), "sums", "sum"), words.ListAll(distinct(dropped)))
	}
	t.survey(t.columns...)
	return t.checkNotEmpty()
}

// problemsWithRuns finds the problems of a long table that are only named like a summary, as "time" or "sum". A summary
// has one row for an algorithm, and stands beside means rather than under "best".
func (t *table) problemsWithRuns(sumsUp func(string) bool) map[string]bool {
	problem, values := t.first(vocabulary.Problem), t.with(vocabulary.Value)
	if problem == nil || !t.has(vocabulary.Algorithm) || len(values) == 0 || !slices.ContainsFunc(t.labels(problem), sumsUp) {
		return nil
	}
	found := map[string]bool{}
	for _, rows := range t.groupBy(t.cellColumns()) {
		label := rows[0].Cell(problem.index)
		areRuns := len(rows) > 1 || len(values) == 1 && vocabulary.Key(values[0].name) == "best"
		found[label] = found[label] || areRuns && !vocabulary.PlainlySumsUp(label) && (len(rows) > 1 || !vocabulary.IsRanking(label))
	}
	return found
}

// isTally reports whether a cell counts wins, ties and losses, as "12/3/5".
func isTally(text string) bool {
	return strings.Count(text, "/") == 2 && strings.Trim(text, "0123456789/ ") == ""
}

// isBracketed reports whether a cell is a deviation under its mean.
func isBracketed(text string) bool {
	return strings.IndexAny(text, "(±") == 0 && sheet.IsNumber(strings.Trim(text, "()± "))
}
