package comparison

import (
	"fmt"
	"math"
	"slices"

	"reprise/internal/render/words"
	"reprise/reports/internal/dataset"
)

func (c *Comparison) standardTitle() string {
	what := "value"
	if len(c.withOptimum()) > 0 {
		what = "error"
	}
	cells := c.samples()
	hasSD := slices.ContainsFunc(cells, func(c *sample) bool { return len(c.Runs) > 1 || c.Summary != nil && !math.IsNaN(c.Summary.SD) })
	equalRuns := !slices.ContainsFunc(cells, func(c *sample) bool { return len(c.Runs) != len(cells[0].Runs) })
	switch {
	case c.hasSummary() && !hasSD:
		return fmt.Sprintf("Final %ss: the %s", what, c.statistic())
	case c.hasSummary():
		return fmt.Sprintf("Final %ss: the %s (SD)", what, c.statistic())
	case c.oneRunEach:
		return fmt.Sprintf("Final %ss", what)
	case equalRuns:
		return fmt.Sprintf("Mean %s (SD) of %d runs", what, len(cells[0].Runs))
	}
	return fmt.Sprintf("Mean %s (SD)", what)
}

func (c *Comparison) standardCaption() string {
	if len(c.algorithms) < 2 {
		return ""
	}
	control := c.algorithms[c.control]
	if !c.tested() {
		return fmt.Sprintf("The best of each row is marked. W/T/L counts the rows on which an algorithm is better than, equal to and worse than %s, with no test.", control)
	}
	return fmt.Sprintf("The best of each row is marked. +, − and ≈: significantly better than, significantly worse than, and not significantly different from %s "+
		"(two-sided Wilcoxon rank-sum test at %s, with Holm's correction over all pairs on the problem).", control, c.alpha)
}

// standardNotes say what a reader needs in order not to misread the numbers.
func (c *Comparison) standardNotes() (notes []string) {
	values := slices.DeleteFunc(slices.Clone(c.problems), func(p *problem) bool { return p.Optimum != nil })
	if len(values) > 0 && len(values) < len(c.problems) {
		notes = append(notes, "No optimum is known for "+c.problemsWhere(func(p *problem) bool { return p.Optimum == nil })+
			", so the objective is shown"+direction(values)+".")
	} else if slices.ContainsFunc(values, func(p *problem) bool { return p.Maximize }) {
		notes = append(notes, "The objective is shown"+direction(values)+".")
	}
	if slices.ContainsFunc(c.samples(), (*sample).zeroesErrors) {
		notes = append(notes, "An error within a tolerance of 1e-8 or finer counts as 0.")
	} else if c.total(successes) > 0 && len(c.algorithms) > 1 {
		notes = append(notes, "Runs within the tolerance of the optimum tie, whatever their errors.")
	}
	var partial []string
	for _, p := range c.problems {
		for a, cell := range p.cells {
			if cell != nil && failedOrInfeasible(cell) > 0 && cell.count[dataset.Feasible] > 0 {
				partial = append(partial, fmt.Sprintf("%s on %s (%s)", c.algorithms[a], p.Title, cell.withoutValueNote()))
			}
		}
	}
	if len(partial) > 0 {
		notes = append(notes, partialMark+" Of the feasible runs only, and ranked behind any cell with a larger share of them: "+words.List(partial)+".")
	}
	return notes
}
