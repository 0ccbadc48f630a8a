package tabular

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"reprise/reports/internal/resultfile/sheet"
	"reprise/reports/internal/resultfile/vocabulary"
)

// A trend counts the steps of some series of values by their direction.
type trend struct{ down, up, level int }

func (d *trend) add(values []float64) {
	previous := math.NaN()
	for _, value := range values {
		switch {
		case math.IsNaN(value):
			continue
		case value < previous:
			d.down++
		case value > previous:
			d.up++
		case value == previous:
			d.level++
		}
		previous = value
	}
}

// isLog reports whether the values get better and never worse, as the best so far does.
func (d trend) isLog(maximize bool) bool {
	if maximize {
		return d.up > 0 && d.down == 0
	}
	return d.down > 0 && d.up == 0
}

func (t *table) trendOf(series [][]sheet.Row, columns []*column) (d trend) {
	for _, rows := range series {
		for _, c := range columns {
			d.add(t.numbers(rows, c))
		}
		if d.up > 0 && d.down > 0 {
			break
		}
	}
	return d
}

func (t *table) improves(rows []sheet.Row, columns []*column) bool {
	return t.trendOf([][]sheet.Row{rows}, columns).isLog(t.options.Maximize)
}

func (t *table) improvesAcross() bool {
	var d trend
	for _, r := range t.rows {
		d.add(t.rowNumbers(r))
	}
	return d.isLog(t.options.Maximize)
}

func (t *table) rowNumbers(r sheet.Row) []float64 {
	values := make([]float64, len(t.values))
	for i, c := range t.values {
		values[i] = t.number(r, c)
	}
	return values
}

// keepLastColumn reduces columns of iterations to the last that each row reached.
func (t *table) keepLastColumn() error {
	numbers := map[*column]int{}
	for _, c := range t.values {
		_, numbers[c] = vocabulary.Numbered(c.subject)
	}
	if repeats(collect(t.values, func(c *column) string { return c.subject })) {
		return t.Errorf(t.headerLine, "several columns are of the same iteration; choose one with --columns value=COLUMN")
	}
	if all(t.values, func(c *column) bool { return !isNumbered(vocabulary.Unknown)(c.subject) }) {
		slices.SortStableFunc(t.values, func(a, b *column) int { return numbers[a] - numbers[b] })
	}
	last := t.values[len(t.values)-1]
	for i := range t.rows {
		for _, c := range slices.Backward(t.values) {
			if text := t.rows[i].Cell(c.index); !sheet.Blank(text) {
				t.rows[i].Set(last.index, text)
				break
			}
		}
	}
	t.say("the last of %d iterations in each row", len(t.values))
	last.subject = ""
	t.values, t.across = []*column{last}, vocabulary.Unknown
	return nil
}

// keepLastIterations reduces a convergence log to the last row of each run. A column called "iteration" may also
// number the runs, or say how long each took, so the values must bear the name out.
func (t *table) keepLastIterations() error {
	steps := slices.Concat(t.with(vocabulary.Iteration), t.with(vocabulary.Evaluations))
	runs := t.with(vocabulary.Run)
	groups := t.groupBy(append(t.cellColumns(), runs...))
	told := t.options.rows == vocabulary.Iteration
	switch {
	case len(groups) == len(t.rows):
		return nil
	case len(steps) == 0 && told:
		t.keepLastRows(groups, "row")
		return nil
	case len(steps) == 0:
		return t.checkUnmarkedLog(groups)
	case t.options.rows == vocabulary.Run && !steps[0].given:
		return nil
	}
	step := steps[0]
	series, inOrder := t.seriesOf(groups, step)
	start := series[0][0].Cell(step.index)
	lengthy := filter(series, func(rows []sheet.Row) bool { return len(rows) > 1 })
	aligned := len(lengthy) == len(series) && all(series, func(rows []sheet.Row) bool { return rows[0].Cell(step.index) == start })
	direction := t.trendOf(series, t.values)
	isLog := direction.isLog(t.options.Maximize)
	// A few budgets, each with its own setting, are no log.
	hasRival := len(t.rows) <= 5*len(series) && slices.ContainsFunc(t.unexplained(), func(c *column) bool {
		return c != step && c.role != vocabulary.Evaluations && c.fractions == 0 && len(distinct(cellsOf(series[0], c))) > 1
	})
	numbersRuns := len(runs) > 0 && len(series) == len(groups)
	switch {
	case told, step.given, (aligned || numbersRuns) && !hasRival && (isLog || numbersRuns && direction.up+direction.down == 0):
		t.keepLastRows(series, step.title())
	case aligned && (len(series) > 1 || inOrder), numbersRuns, isLog && inOrder && len(t.rows) >= 3*len(series):
		last := t.chooseColumns("a log: compare the last of each run", vocabulary.Iteration, step)
		if direction.isLog(true) && !t.options.Maximize && !t.options.Minimize {
			last.Flags = append(last.Flags, "--maximize")
		}
		return t.ask(fmt.Sprintf("%s may count the steps of a run, or tell runs apart", step.title()),
			last, t.chooseColumns("each row is a run", vocabulary.Run, append(runs, step)...))
	}
	return nil
}

// checkUnmarkedLog notices a log that has no column of iterations. Runs may be sorted too, but seldom stall.
func (t *table) checkUnmarkedLog(groups [][]sheet.Row) error {
	if t.options.rows != vocabulary.Unknown || !all(groups, func(rows []sheet.Row) bool { return len(rows) >= 8 }) {
		return nil
	}
	const doubt = "the values only ever get better from row to row, as in a convergence log"
	direction := t.trendOf(groups, t.values)
	switch {
	case !direction.isLog(t.options.Maximize):
	case direction.level > 0 || !t.has(vocabulary.Problem):
		return t.ask(doubt, chooseRows(vocabulary.Iteration), chooseRows(vocabulary.Run))
	default:
		t.warn(t.headerLine, "%s, but the rows count as runs; if they are not, add --rows iterations", doubt)
	}
	return nil
}

// seriesOf orders each group by its steps. Where steps repeat, a new series starts whenever the count does.
func (t *table) seriesOf(groups [][]sheet.Row, step *column) (series [][]sheet.Row, inOrder bool) {
	at := func(r sheet.Row) float64 {
		value, ok := t.decimal.Count(r.Cell(step.index))
		if !ok {
			_, value = vocabulary.Numbered(r.Cell(step.index))
		}
		return float64(value)
	}
	byStep := func(a, b sheet.Row) int { return cmp.Compare(at(a), at(b)) }
	inOrder = true
	for _, rows := range groups {
		if !repeats(cellsOf(rows, step)) && !slices.IsSortedFunc(rows, byStep) {
			inOrder = false
			slices.SortFunc(rows, byStep)
		}
		start := 0
		for i := 1; i <= len(rows); i++ {
			if i == len(rows) || byStep(rows[i-1], rows[i]) >= 0 {
				series = append(series, rows[start:i])
				start = i
			}
		}
	}
	return series, inOrder
}

// keepLastRows keeps the last row of each series. A column that ends early keeps its own last value.
func (t *table) keepLastRows(series [][]sheet.Row, step string) {
	t.say("the last %s of each run, from %d rows", step, len(t.rows))
	t.rows = nil
	for _, rows := range series {
		last := rows[len(rows)-1]
		for _, c := range t.values {
			for i := len(rows) - 2; i >= 0 && sheet.Blank(last.Cell(c.index)); i-- {
				last.Set(c.index, rows[i].Cell(c.index))
			}
		}
		t.rows = append(t.rows, last)
	}
	t.isLog = true
}
