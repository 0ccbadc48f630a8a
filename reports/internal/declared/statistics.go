package declared

import (
	"fmt"
	"math"
	"slices"

	"reprise/internal/manifest/layout"
	"reprise/internal/render/table"
	"reprise/reports/internal/dataset"
	"reprise/reports/internal/verdict"
)

var headers = map[layout.Statistic]string{
	layout.Evaluations: "Evaluations", layout.Success: "Success", layout.Best: "Best", layout.Mean: "Mean", layout.Median: "Median",
	layout.Worst: "Worst", layout.SD: "SD", layout.Analyses: "Analyses", layout.Cost: "Cost per success", layout.Spent: "Spent",
	layout.ERT: "ERT", layout.Feasible: "Feasible", layout.Failed: "Failed",
}

// A line is one statistic on one problem, for every column.
type line struct{ published, measured []table.Cell }

// statistics makes the table itself.
func (b *tableBuilder) statistics() table.Table {
	t := table.Table{ID: b.ID, Title: b.title, Caption: b.caption(), Notes: b.notes()}
	if len(b.Problems) == 1 || len(b.Columns) == 1 && len(b.Statistics) > 1 {
		b.byStatistic(&t)
	} else {
		b.byProblem(&t)
	}
	return t
}

// byProblem has a row for each problem and statistic, and a column or two for each algorithm.
func (b *tableBuilder) byProblem(t *table.Table) {
	several := len(b.Statistics) > 1
	t.Columns = table.Columns("Problem")
	if several {
		t.Columns = append(t.Columns, table.Column{Header: "Statistic"})
	}
	printed := make([]bool, len(b.Columns))
	for i, c := range b.Columns {
		printed[i] = c.Quoted || b.anyPublished(func(p layout.Place) bool { return p.Column == c.Label })
		t.Columns = append(t.Columns, b.headings(b.columnLabel(c), printed[i], !c.Quoted)...)
	}
	for _, problem := range b.Problems {
		for k, l := range b.lines(problem) {
			cells := []table.Cell{table.Str(problemLabel(b.data.Problem(problem)))}
			if several {
				cells = append(cells, table.Str(headers[b.Statistics[k]]))
			}
			for i, c := range b.Columns {
				cells = l.appendPair(cells, i, printed[i], !c.Quoted)
			}
			t.Add(cells...)
		}
	}
}

// byStatistic has a column or two for each statistic, and a row for each algorithm on
// the one problem, or for each problem of the one algorithm.
func (b *tableBuilder) byStatistic(t *table.Table) {
	t.Columns = table.Columns("Algorithm")
	if len(b.Problems) > 1 {
		t.Columns = table.Columns("Problem")
	}
	run := slices.ContainsFunc(b.Columns, func(c layout.Column) bool { return !c.Quoted })
	printed := make([]bool, len(b.Statistics))
	for k, s := range b.Statistics {
		printed[k] = b.anyPublished(func(p layout.Place) bool { return p.Statistic == s })
		t.Columns = append(t.Columns, b.headings(headers[s], printed[k], run)...)
	}
	for _, problem := range b.Problems {
		lines := b.lines(problem)
		for i, c := range b.Columns {
			cells := []table.Cell{table.Str(b.columnLabel(c))}
			if len(b.Problems) > 1 {
				cells[0].Text = problemLabel(b.data.Problem(problem))
			}
			for k, l := range lines {
				cells = l.appendPair(cells, i, printed[k], run)
			}
			t.Add(cells...)
		}
	}
}

func (b *tableBuilder) anyPublished(where func(layout.Place) bool) bool {
	for place := range b.Published {
		if where(place) {
			return true
		}
	}
	return false
}

// headings heads a published column, a measured one or both.
func (b *tableBuilder) headings(name string, published, measured bool) (columns []table.Column) {
	if b.Published == nil {
		return []table.Column{{Header: name, Align: table.Right}}
	}
	if published {
		columns = append(columns, table.Column{Group: name, Header: "published", Align: table.Right})
	}
	if measured {
		columns = append(columns, table.Column{Group: name, Header: "measured", Align: table.Right})
	}
	return columns
}

func (l line) appendPair(cells []table.Cell, column int, published, measured bool) []table.Cell {
	if published {
		cells = append(cells, l.published[column])
	}
	if measured {
		cells = append(cells, l.measured[column])
	}
	return cells
}

const (
	reconstructedMark = "†"
	reconstructedNote = reconstructedMark + " %s, reconstructed: %s"
	impossibleMark    = "‡" // a success ratio that the run count cannot give
)

func (b *tableBuilder) columnLabel(c layout.Column) string {
	if !c.Quoted && b.data.Reconstructed(c.Label) != "" {
		return c.Label + reconstructedMark
	}
	return c.Label
}

func problemLabel(p *dataset.Problem) string {
	if p.Reconstructed != "" {
		return p.Title + reconstructedMark
	}
	return p.Title
}

// lines returns a line for each statistic. The values of one problem share their digits.
func (b *tableBuilder) lines(problem string) []line {
	numbers := make([][]float64, len(b.Statistics))
	var values []float64
	for k, s := range b.Statistics {
		for _, c := range b.Columns {
			numbers[k] = append(numbers[k], dataset.Of(b.cellFor(c, problem, s), s, c))
			if entry, ok := b.Published[layout.Place{Problem: problem, Column: c.Label, Statistic: s}]; ok && dataset.IsValue(s) {
				values = append(values, entry.Value)
			}
		}
		if dataset.IsValue(s) {
			values = append(values, numbers[k]...)
		}
	}
	digits := digitsFor(values)
	lines := make([]line, len(b.Statistics))
	for k, s := range b.Statistics {
		lines[k] = b.line(problem, s, numbers[k], digits)
	}
	return lines
}

// digitsFor returns enough significant digits to show two of the gap between the two
// nearest values that ten digits can tell apart, from four to seven.
func digitsFor(values []float64) int {
	const fewest, most = 4, 7
	values = slices.Sorted(slices.Values(values))
	digits := fewest
	for i := 1; i < len(values); i++ {
		if gap := (values[i] - values[i-1]) / max(math.Abs(values[i]), math.Abs(values[i-1])); gap > 1e-10 && values[i] != 0 && math.Abs(values[i]) >= 1e-3 {
			digits = max(digits, 2-int(math.Floor(math.Log10(gap))))
		}
	}
	return min(digits, most)
}

func (b *tableBuilder) line(problem string, s layout.Statistic, numbers []float64, digits int) line {
	l := line{make([]table.Cell, len(b.Columns)), make([]table.Cell, len(b.Columns))}
	samples := make([]dataset.Sample, len(b.Columns))
	for i, c := range b.Columns {
		place := layout.Place{Problem: problem, Column: c.Label, Statistic: s}
		if cell := b.cellFor(c, problem, s); dataset.Defined(cell, s) {
			samples[i] = dataset.Take(dataset.Runs(cell, s, c), s, c.ToStop)
			l.measured[i] = b.measuredCell(cell, s, samples[i], numbers[i], digits)
		} else if !c.Quoted {
			l.measured[i] = table.Str(table.Missing)
		}
		entry, published := b.Published[place]
		l.published[i] = table.Str(table.Missing)
		if !published {
			continue
		}
		l.published[i] = table.Cell{Text: entry.Text, Value: &entry.Value, Aside: entry.Ratio.Text}
		judged, v := &l.measured[i], b.verdicts[place].Verdict
		if c.Quoted || v == verdict.Refuted {
			judged = &l.published[i]
		}
		judged.Verdict, judged.Tone = string(v), v.Tone()
		place.Statistic = layout.Success
		if entry.Ratio.Given() && b.verdicts[place].Verdict == verdict.Refuted {
			l.published[i].Aside += impossibleMark
		}
	}
	if s != layout.Feasible && s != layout.Failed && s != layout.Spent && s != layout.Analyses {
		markWinner(l.measured, samples, s, b.data.Problem(problem))
	}
	return l
}

func (b *tableBuilder) measuredCell(c *dataset.RunSet, s layout.Statistic, sample dataset.Sample, value float64, digits int) table.Cell {
	if !dataset.IsValue(s) {
		digits = 4
	}
	if b.Digits > 0 {
		digits = b.Digits
	}
	cell := table.Float(value, digits)
	counted := fmt.Sprintf("%d of %d", len(sample.Values), sample.Runs)
	switch s {
	case layout.Success:
		cell.Text = share(value)
	case layout.Feasible, layout.Failed:
		cell.Text = counted
	case layout.Evaluations:
		cell.Text, cell.Aside = table.Fixed(value, 0), share(sample.Share())
	case layout.ERT, layout.Cost, layout.Spent, layout.Analyses:
		cell.Text = table.Fixed(value, 0)
		if s == layout.Analyses && len(sample.Values) < sample.Runs && len(b.reached) > 0 {
			cell.Aside = counted
		}
	default:
		if best := dataset.BestRun(c.Problem, c.Runs); s == layout.Best && best != nil && !best.Feasible {
			cell.Aside = counted + " feasible; least violation " + table.Sig(best.Violation, 3)
		} else if len(sample.Values) < sample.Runs && !slices.Contains(b.Statistics, layout.Feasible) {
			cell.Aside = counted
		}
	}
	return cell
}

// share has two decimals, or as many as keep it from reading as all or none.
func share(value float64) string {
	decimals := 2
	for edge := min(value, 1-value); edge > 0 && edge <= math.Pow10(-decimals)/2*(1+1e-9); {
		decimals++
	}
	return table.Fixed(value, decimals)
}

// markWinner marks the best of the cells. A statistic that leaves runs out cannot win
// if it covers far fewer, or significantly fewer, than another does.
func markWinner(cells []table.Cell, samples []dataset.Sample, s layout.Statistic, p *dataset.Problem) {
	const leastShare = 0.8
	var fullest dataset.Sample
	withRuns := 0
	for _, sample := range samples {
		if sample.Runs > 0 {
			withRuns++
			if fullest.Runs == 0 || sample.Share() > fullest.Share() {
				fullest = sample
			}
		}
	}
	if withRuns < 2 {
		return
	}
	eligible := slices.Clone(cells)
	for i, sample := range samples {
		if s != layout.Best && s != layout.Success && (sample.Share() < leastShare*fullest.Share() || sample.FewerThan(len(fullest.Values), fullest.Runs)) {
			eligible[i].Value = nil
		}
	}
	table.MarkBest(eligible, p.Sign(s) < 0)
	for i := range cells {
		cells[i].Winner = eligible[i].Winner
	}
}
