package declared

import (
	"cmp"
	"fmt"
	"slices"

	"reprise/internal/manifest/layout"
	"reprise/internal/render/table"
	"reprise/internal/render/words"
	"reprise/reports/internal/verdict"
)

// designStatistic is what the scorecard calls a printed design.
const designStatistic = verdict.Design

const designRefutedNote = "Its own design is refuted."

// judge gives each published number a verdict and a row of the scorecard.
func (b *tableBuilder) judge() {
	if b.Published != nil {
		for _, problem := range b.Problems {
			for _, column := range b.Columns {
				b.judgeColumn(problem, column)
			}
		}
	}
	for _, a := range b.audits {
		b.score(layout.Place{Problem: b.Problems[0], Column: a.column, Statistic: designStatistic}, a.printed.Text, a.Judgement)
	}
	b.attribute()
}

func (b *tableBuilder) judgeColumn(problem string, column layout.Column) {
	faults := verdict.Contradictions(b.data.Paper(), b.Table, column, b.data.Problem(problem))
	for _, a := range b.audits {
		if a.column == column.Label && a.Verdict == verdict.Refuted {
			faults[layout.Best] = words.Sentences(faults[layout.Best], designRefutedNote)
		}
	}
	for _, statistic := range b.Statistics {
		place := layout.Place{Problem: problem, Column: column.Label, Statistic: statistic}
		entry, published := b.Published[place]
		if !published {
			continue
		}
		j := verdict.Judge(verdict.Case{Paper: b.data.Paper(), Table: b.Table, Column: column, Statistic: statistic, Published: b.withRatio(place), Cell: b.cellFor(column, problem, statistic)})
		if fault := faults[statistic]; fault != "" {
			b.faults[place] = fault
			if j.Verdict != verdict.Quoted {
				fault = words.Sentences(fault, "Against our runs alone it would be "+string(j.Verdict), j.Note)
			}
			j.Verdict, j.Note = verdict.Refuted, fault
		}
		b.score(place, entry.String(), j)
		// An impossible ratio in brackets is no reason to leave the mean before it unjudged.
		if fault := faults[layout.Success]; fault != "" && entry.Ratio.Given() && !slices.Contains(b.Statistics, layout.Success) {
			place.Statistic = layout.Success
			b.score(place, entry.Ratio.Text, verdict.Plain(verdict.Refuted, fault))
		}
	}
}

// withRatio returns a published entry. A mean of evaluations comes with its success ratio,
// whether the paper prints that in brackets or on a line of its own.
func (b *tableBuilder) withRatio(place layout.Place) layout.Entry {
	entry := b.Published[place]
	if place.Statistic == layout.Evaluations && !entry.Ratio.Given() {
		place.Statistic = layout.Success
		entry.Ratio = b.Published[place].Printed
	}
	return entry
}

func (b *tableBuilder) score(place layout.Place, published string, j verdict.Judgement) {
	b.verdicts[place] = j
	b.Scorecard = append(b.Scorecard, verdict.Row{
		Item: b.ID, Row: place.Problem, Column: place.Column, Statistic: string(place.Statistic), Published: published,
		Measured: j.Measured, Low: j.Low, High: j.High, Verdict: j.Verdict, Note: j.Note,
	})
}

func (b *tableBuilder) verdictTable() table.Table {
	t := table.Table{
		ID: b.ID + "-verdicts", Title: b.title + ": verdicts",
		Caption: "Low and high bound the 95% prediction interval of each statistic over the paper's number of runs, or a design's objective over its rounding.",
		Columns: table.Columns("Problem", "Algorithm", "Statistic", "Published", "Measured", "Low", "High", "Verdict", "Note"),
	}
	for _, r := range b.Scorecard {
		if r.Verdict == verdict.Quoted {
			continue
		}
		digits := digitsFor([]float64{r.Low, r.High})
		t.Add(table.Str(r.Row), table.Str(r.Column), table.Str(r.Statistic), table.Str(r.Published),
			table.Float(r.Measured, digits), table.Float(r.Low, digits), table.Float(r.High, digits), r.Verdict.Cell(), table.Str(r.Note))
	}
	return t
}

// whyRefuted returns why a row of the scorecard is refuted, without what our runs say of it.
func (b *tableBuilder) whyRefuted(r verdict.Row) string {
	return cmp.Or(b.faults[layout.Place{Problem: r.Row, Column: r.Column, Statistic: layout.Statistic(r.Statistic)}], r.Note)
}

// subject names a row of the scorecard within its table.
func (b *tableBuilder) subject(r verdict.Row) string {
	if len(b.Problems) == 1 {
		return r.Column
	}
	return fmt.Sprintf("%s on %s", r.Column, r.Row)
}
