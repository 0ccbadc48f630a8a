package comparison

import (
	"fmt"
	"slices"

	"reprise/internal/render/words"
	"reprise/internal/stats"
	"reprise/reports/internal/dataset"
)

// Warnings says what limits the comparison: too few runs or problems, unequal budgets, missing cells, and runs
// without a value. The tables repeat those that bear on them.
func (c *Comparison) Warnings() []string {
	if len(c.algorithms) < 2 {
		return nil
	}
	return appendNew(c.sampleWarnings(), c.acrossWarnings()...)
}

// reconstructedNote names what is not built from a full description by its authors.
func (c *Comparison) reconstructedNote() []string {
	if len(c.reconstructed) == 0 {
		return nil
	}
	return []string{"Reconstructed, so results may differ from the original's (see reprise describe): " + words.ListAll(c.reconstructed) + "."}
}

// problemsWhere lists the problems that meet a condition.
func (c *Comparison) problemsWhere(condition func(*problem) bool) string {
	var titles []string
	for _, p := range c.problems {
		if condition(p) {
			titles = append(titles, p.Title)
		}
	}
	if len(titles) > 1 && len(titles) == len(c.problems) {
		return "every problem"
	}
	return words.List(titles)
}

// sampleWarnings are about the tests on each problem.
func (c *Comparison) sampleWarnings() (warnings []string) {
	tooFew := "Too few runs on %s: no difference could be significant after Holm's correction, so a tie there does not mean alike. Add seeds."
	if c.oneRunEach {
		tooFew = "Too few runs on %s: one value of each algorithm allows tests only across problems."
	}
	if c.untested {
		warnings = append(warnings, fmt.Sprintf("There are no tests on single problems, as they would be more than %d.", mostTests))
	}
	for _, check := range []struct {
		applies func(*problem) bool
		message string
	}{
		{c.tooFewRuns, tooFew},
		{(*problem).hasSummary, "Only a summary of some algorithms' runs is given on %s. Those are ranked, but tested only across problems."},
		{(*problem).mixedStatistics, "Different statistics stand against each other on %s, such as a mean and a best value."},
		{c.smallAndTied, "On %s some samples are small and have ties, so their p-values are approximate."},
		{(*problem).unequalRuns, "The algorithms have unequal numbers of runs on %s."},
		{(*problem).unequalTolerances, "Unequal tolerances on %s: success does not mean the same for every algorithm."},
	} {
		if problems := c.problemsWhere(check.applies); problems != "" {
			warnings = append(warnings, fmt.Sprintf(check.message, problems))
		}
	}
	if i := slices.IndexFunc(c.problems, (*problem).unequalBudgets); i >= 0 {
		least, most := c.problems[i].budgetRange()
		warnings = append(warnings, fmt.Sprintf("Unequal budgets on %s, so final values are not like for like: on %s, %s had %d evaluations and %s had %d.",
			c.problemsWhere((*problem).unequalBudgets), c.problems[i].Title, least.Algorithm.Label, least.evaluationsGiven, most.Algorithm.Label, most.evaluationsGiven))
	}
	var missing []string
	for _, p := range c.problems {
		for a, cell := range p.cells {
			if cell == nil {
				missing = append(missing, c.algorithms[a]+" on "+p.Title)
			}
		}
	}
	if len(missing) > 0 {
		warnings = append(warnings, fmt.Sprintf("Missing %s: no runs of %s.", words.Agree(len(missing), "cell", "cells"), words.List(missing)))
	}
	for _, class := range []dataset.Class{dataset.Infeasible, dataset.Failed} {
		if n := c.total(func(c *sample) int { return c.count[class] }); n > 0 {
			warnings = append(warnings, fmt.Sprintf("%s of %d %s ranked last, not dropped.",
				words.Count(n, class.String()+" run"), c.total(runs), words.Agree(n, "is", "are")))
		}
	}
	return warnings
}

func (c *Comparison) tooFewRuns(p *problem) bool {
	return len(p.pairs) > 0 && !slices.ContainsFunc(p.pairs, func(pr *pair) bool {
		return pr.value.outcome() != alike || !c.alpha.outOfReach(pr.value.SmallestP, len(p.pairs))
	})
}

func (c *Comparison) smallAndTied(p *problem) bool {
	return !c.tooFewRuns(p) && slices.ContainsFunc(p.pairs, func(pr *pair) bool { return slices.Contains(pr.value.Warnings, stats.SmallAndTied) })
}

// anyPair reports whether some two cells of the problem meet a condition.
func (p *problem) anyPair(condition func(a, b *sample) bool) bool {
	return slices.ContainsFunc(p.pairs, func(pr *pair) bool { return condition(p.cells[pr.a], p.cells[pr.b]) })
}

func (p *problem) unequalRuns() bool {
	return p.anyPair(func(a, b *sample) bool { return len(a.scores) != len(b.scores) })
}

// unequalBudgets allows a twentieth, as budgets in iterations seldom come out the same.
func (p *problem) unequalBudgets() bool {
	least, most := p.budgetRange()
	return least != nil && most.evaluationsGiven-least.evaluationsGiven > most.evaluationsGiven/20
}

// budgetRange gives the cells with the fewest and the most evaluations, or nil if none tells.
func (p *problem) budgetRange() (least, most *sample) {
	for _, c := range p.cells {
		if c == nil || c.evaluationsGiven == 0 {
			continue
		}
		if least == nil || c.evaluationsGiven < least.evaluationsGiven {
			least = c
		}
		if most == nil || c.evaluationsGiven > most.evaluationsGiven {
			most = c
		}
	}
	return least, most
}

func (p *problem) unequalTolerances() bool {
	return p.anyPair(func(a, b *sample) bool {
		return a.Budget.Tolerance != nil && b.Budget.Tolerance != nil && *a.Budget.Tolerance != *b.Budget.Tolerance
	})
}

// problemsNeeded is the least number of problems on which a sign test could be significant: with n
// differences, its p cannot go below 2/2ⁿ.
func (c *Comparison) problemsNeeded() int {
	needed := 1
	for smallestP := 1.0; c.alpha.outOfReach(smallestP, len(c.across.pairs)); smallestP /= 2 {
		needed++
	}
	return needed
}

// acrossWarnings are about the tests across problems.
func (c *Comparison) acrossWarnings() (warnings []string) {
	if incomplete := c.problemsWhere(func(p *problem) bool { return slices.Contains(p.cells, nil) }); incomplete != "" && len(c.problems) > 1 {
		warnings = append(warnings, "The tests across problems leave out "+incomplete+", where some algorithm has no runs.")
	}
	if !c.ranked() {
		return warnings
	}
	f := c.across.friedman
	for _, warning := range slices.Concat(f.Warnings, f.ImanDavenport.Warnings) {
		warnings = append(warnings, "Across problems: "+warning+".")
	}
	if needed := c.problemsNeeded(); f.N < needed {
		warnings = append(warnings, fmt.Sprintf("Too few problems: %d algorithms need %d to differ significantly, and there are %d.",
			len(c.algorithms), needed, f.N))
	}
	return warnings
}
