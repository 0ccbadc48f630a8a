package comparison

import (
	"fmt"
	"math"
	"slices"

	"reprise/internal/render/document"
	"reprise/internal/render/table"
	"reprise/internal/stats"
	"reprise/reports/internal/dataset"
)

// resamplingSeed is the same for every cell, so that the same runs give the same figures under any label.
const resamplingSeed = 1

func (c *Comparison) intervalsSection() document.Section {
	if c.oneRunEach && (len(c.algorithms) > 1 || c.hasSummary()) {
		return document.Section{}
	}
	t := table.Table{
		ID: "intervals", Title: "Final values with 95% confidence intervals",
		Caption: "The best value of each run" + c.direction() + ". The intervals are percentile bootstrap intervals: for the median over " +
			"all possible resamples, for the mean over 2,000.",
		Columns: slices.Concat(table.Columns("Algorithm", "Runs", "Feasible", "Best", "Worst"), estimate("Median"), estimate("Mean"), table.Columns("SD")),
	}
	if c.total(failedOrInfeasible) > 0 {
		t.Notes = append(t.Notes, "The median counts failed and infeasible runs as the worst. The other figures cover the feasible runs only.")
	}
	for _, p := range c.problems {
		for a, cell := range p.cells {
			if cell == nil || cell.Summary != nil {
				continue
			}
			finite := cell.values[:cell.count[dataset.Feasible]]
			summary, mean, middle := stats.Describe(finite), stats.MeanInterval(finite, resamplingSeed), stats.MedianInterval(cell.values)
			row := []table.Cell{
				table.Str(c.algorithms[a]), table.Int(len(cell.values)), table.Int(len(finite)),
				table.Float(p.raw(summary.Min), digits), table.Float(p.raw(summary.Max), digits), p.quantileCell(cell, middle.Value),
			}
			row = append(append(row, p.limits(middle)...), table.Float(p.raw(mean.Value), digits))
			t.AddIn(p.Title, append(append(row, p.limits(mean)...), table.Float(summary.SD, digits))...)
			t.Warnings = appendNew(t.Warnings, middle.Warnings...)
		}
	}
	return document.Section{Title: "Final values", Tables: []table.Table{t}, Detail: len(c.algorithms) > 1}
}

func estimate(name string) []table.Column {
	return []table.Column{{Group: name, Header: "value"}, {Group: name, Header: "low"}, {Group: name, Header: "high"}}
}

// limits shows an interval in the problem's own direction. A limit that falls on a run without a value is missing.
func (p *problem) limits(interval stats.Interval) (cells []table.Cell) {
	for _, limit := range []float64{interval.Low, interval.High} {
		if math.IsInf(limit, 1) {
			limit = math.NaN()
		}
		cells = append(cells, table.Float(p.raw(limit), digits))
	}
	if p.Maximize {
		slices.Reverse(cells)
	}
	return cells
}

func appendNew(items []string, more ...string) []string {
	for _, item := range more {
		if !slices.Contains(items, item) {
			items = append(items, item)
		}
	}
	return items
}

// mostPairs is the number of rows beyond which a table of pairs keeps to those with the control.
const mostPairs = 1000

// listedPairs says which of so many pairs a table lists, with a note if that is not all.
func (c *Comparison) listedPairs(all int) (listed func(algorithmPair) bool, notes []string) {
	if all > mostPairs {
		notes = []string{fmt.Sprintf("Of %d pairs, only those with %s are listed; reprise compare --format json gives all.", all, c.algorithms[c.control])}
	}
	return func(pr algorithmPair) bool { return all <= mostPairs || pr.a == c.control || pr.b == c.control }, notes
}

func (c *Comparison) pairsSection() document.Section {
	t := table.Table{
		ID: "pairs", Title: "Mann-Whitney tests",
		Caption: "Two-sided tests of the final values: exact where a sample has at most 8 runs and none tie, otherwise normal with corrections " +
			"for ties and continuity. Holm's family is all pairs on the problem. A12 is the chance that a run of A ends on a larger value than " +
			"one of B" + c.direction() + ". The effect is small, medium and large from 0.06, 0.14 and 0.21 away from 0.5.",
		Columns:  table.Columns("A", "B", "U", "p", "p (Holm)", "A12", "Effect", "Better"),
		Warnings: c.sampleWarnings(),
	}
	all := 0
	for _, p := range c.problems {
		all += len(p.pairs)
	}
	listed, notes := c.listedPairs(all)
	t.Notes = notes
	for _, p := range c.problems {
		for _, pr := range p.pairs {
			if !listed(pr.algorithmPair) {
				continue
			}
			u, a12 := p.u(pr), p.a12(pr)
			t.AddIn(p.Title, table.Str(c.algorithms[pr.a]), table.Str(c.algorithms[pr.b]), table.Num(u, table.Fixed(u, 1)),
				c.alpha.pCell(pr.value.P), c.alpha.pCell(pr.value.holm), table.Num(a12, table.Fixed(a12, 2)), table.Str(effect(a12)),
				table.Str(c.winner(pr.a, pr.b, pr.value)))
		}
	}
	if all == 0 || c.oneRunEach {
		return document.Section{}
	}
	return document.Section{Title: "Pairs on each problem", Tables: []table.Table{t}, Detail: true}
}

// effect names the size of A12 by Vargha and Delaney's customary limits.
func effect(a12 float64) string {
	switch larger := max(a12, 1-a12); {
	case larger >= 0.71:
		return "large"
	case larger >= 0.64:
		return "medium"
	case larger >= 0.56:
		return "small"
	}
	return "negligible"
}
