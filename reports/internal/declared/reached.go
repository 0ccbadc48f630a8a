package declared

import (
	"fmt"

	"reprise/internal/manifest/layout"
	"reprise/internal/render/words"
	"reprise/reports/internal/dataset"
)

// countUntilPrinted counts again the analyses of the columns that ask for it.
func (b *tableBuilder) countUntilPrinted() error {
	b.reached = map[*dataset.RunSet]*dataset.RunSet{}
	for _, problem := range b.Problems {
		for _, column := range b.Columns {
			cell := b.cell(column, problem)
			if cell == nil || !column.ToPrinted || !b.has(layout.Analyses) {
				continue
			}
			best := b.printedBest(problem, column.Label)
			if !best.Given() {
				return fmt.Errorf("table %q counts %s to its printed best on %s, but no table publishes one", b.ID, column.Label, problem)
			}
			until, err := cell.UntilReached(best)
			if err != nil {
				return err
			}
			b.reached[cell] = until
		}
	}
	return nil
}

// printedBest looks in this table, and then in the others.
func (b *tableBuilder) printedBest(problem, column string) layout.Printed {
	best := b.Best(problem, column)
	for _, t := range b.data.Layout.Tables {
		if !best.Given() {
			best = t.Best(problem, column)
		}
	}
	return best
}

// cellFor returns the runs from which a column's statistic is made.
func (b *tableBuilder) cellFor(column layout.Column, problem string, s layout.Statistic) *dataset.RunSet {
	cell := b.cell(column, problem)
	if s == layout.Analyses && b.reached[cell] != nil {
		return b.reached[cell]
	}
	return cell
}

// meaning explains a statistic that needs it.
func (b *tableBuilder) meaning(s layout.Statistic) string {
	if s != layout.Analyses || len(b.reached) == 0 {
		return meanings[s]
	}
	meaning := "Analyses: mean evaluations until the printed best is reached, over the runs that reach it; each count is up to 3% too high"
	var others []string
	for _, c := range b.Columns {
		if !c.ToPrinted && !c.Quoted {
			others = append(others, c.Label)
		}
	}
	if others != nil {
		meaning += ". For " + words.List(others) + " they are counted to each run's own best"
	}
	return meaning
}
