package declared

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"reprise/internal/manifest/layout"
	"reprise/internal/render/words"
	"reprise/reports/internal/dataset"
	"reprise/reports/internal/verdict"
)

var meanings = map[layout.Statistic]string{
	layout.Analyses: "Analyses: mean evaluations until a run found its best point",
	layout.ERT:      "ERT is the expected running time: the evaluations of all runs over the number of successes",
	layout.Cost:     "Cost per success is the expected running time (ERT): the evaluations of all runs over the number of successes",
	layout.Spent:    "Spent: mean evaluations of all runs",
}

// cells returns every cell of the table that has runs.
func (b *tableBuilder) cells() (cells []*dataset.RunSet) {
	for _, problem := range b.Problems {
		for _, column := range b.Columns {
			if c := b.cell(column, problem); c != nil {
				cells = append(cells, c)
			}
		}
	}
	return cells
}

func (b *tableBuilder) has(statistics ...layout.Statistic) bool {
	return slices.ContainsFunc(b.Statistics, func(s layout.Statistic) bool { return slices.Contains(statistics, s) })
}

// caption says what the cells mean.
func (b *tableBuilder) caption() string {
	parts := []string{b.Caption, b.runsSentence()}
	if b.has(layout.Evaluations) {
		parts = append(parts, "Mean evaluations of the successful runs, with the success ratio in brackets")
	}
	if b.has(layout.Evaluations, layout.ERT, layout.Cost) {
		parts = append(parts, b.countSentence())
	}
	cells := b.cells()
	if b.has(layout.Best, layout.Mean, layout.Median, layout.Worst, layout.SD) {
		if slices.ContainsFunc(cells, func(c *dataset.RunSet) bool { return c.Problem.Constrained }) {
			parts = append(parts, "Values are of the strictly feasible runs")
		}
		if slices.ContainsFunc(cells, (*dataset.RunSet).StopsOnSuccess) {
			parts = append(parts, "Runs stop at their first success, so values within the tolerance rank no algorithm")
		}
	}
	for _, s := range b.Statistics {
		parts = append(parts, b.meaning(s))
	}
	return words.Sentences(parts...)
}

func (b *tableBuilder) runsSentence() string {
	fewest, most := math.MaxInt, 0
	for _, c := range b.cells() {
		fewest, most = min(fewest, len(c.Runs)), max(most, len(c.Runs))
	}
	sentence := words.Count(most, "run") + " each"
	switch {
	case most == 0:
		sentence = "No runs of ours"
	case fewest < most:
		sentence = fmt.Sprintf("From %d to %s", fewest, sentence)
	}
	if len(b.Problems) > 1 && len(b.Columns) == 1 {
		sentence += ", of " + b.columnLabel(b.Columns[0])
	}
	if len(b.Problems) == 1 {
		sentence += " on " + problemLabel(b.data.Problem(b.Problems[0]))
	}
	return sentence
}

func (b *tableBuilder) countSentence() string {
	var toStop []string
	for _, c := range b.Columns {
		if c.ToStop && !c.Quoted {
			toStop = append(toStop, c.Label)
		}
	}
	switch len(toStop) {
	case 0:
		return "Evaluations are counted to the first success"
	case len(b.Columns):
		return "Evaluations are counted to each run's stop"
	}
	return "Evaluations are counted to the first success, but to the stop for " + words.List(toStop)
}

// notes has the manifest's own notes, then the terms of the verdicts, then what is reconstructed.
func (b *tableBuilder) notes() []string {
	var own, counts, reconstructed words.Gathered
	for _, c := range b.Columns {
		own.Add(c.Label, words.Sentences(c.Note, c.Unsure, b.data.Paper().Open[c.Label]))
		if c.Quoted {
			continue
		}
		counts.Add(c.Label, b.countNote(c))
		reconstructed.Add(c.Label, b.data.Reconstructed(c.Label))
	}
	for _, title := range b.Problems {
		reconstructed.Add(title, words.Sentences(b.data.Problem(title).Reconstructed, b.data.Paper().Recalled[title]))
	}
	terms := counts.Lines("%s: %s")
	if len(terms) == 1 {
		terms = counts.Lines("%[2]s")
	}
	if b.Published != nil {
		terms = []string{words.Sentences(append(terms, b.marginNote())...)}
	}
	return slices.Concat(b.Notes, own.Lines("%s: %s"), terms, b.refutations(), reconstructed.Lines(reconstructedNote))
}

func (b *tableBuilder) countNote(c layout.Column) string {
	if c.Runs == 0 {
		return ""
	}
	note := "The paper made " + words.Count(c.Runs, "run")
	if c.RunsAssumed {
		note = "The paper does not say how many runs it made; we assume " + fmt.Sprint(c.Runs)
	}
	if b.has(layout.Best, layout.Worst) {
		note += fmt.Sprintf(", and our best and worst are over our first %d", c.Runs)
	}
	return note + "."
}

func (b *tableBuilder) marginNote() string {
	var margins words.Gathered
	for _, s := range b.Statistics {
		if margin, ok := b.Margins[s]; ok {
			margins.Add(string(s), fmt.Sprintf("%.10g", 1+margin))
		}
	}
	lines := margins.Lines("%[2]s for %[1]s")
	if len(lines) == 1 {
		lines = margins.Lines("%[2]s")
	}
	note := "Reproduced is inside our 95% prediction interval; close is a ratio, either way, of up to " + strings.Join(lines, ", ")
	if b.Negligible > 0 {
		note += fmt.Sprintf(", or a difference of up to %g", b.Negligible)
	}
	return note
}

// refutations says why each refuted number is. Designs have their own table.
func (b *tableBuilder) refutations() []string {
	var reasons words.Gathered
	ratios := false
	for _, r := range b.Scorecard {
		switch {
		case r.Verdict != verdict.Refuted || r.Statistic == designStatistic:
		case r.Statistic == string(layout.Success) && !b.has(layout.Success):
			ratios = true
		default:
			reasons.Add(b.subject(r), b.whyRefuted(r))
		}
	}
	notes := reasons.Lines("Refuted for %s: %s")
	if ratios {
		notes = append(notes, impossibleMark+" This success ratio is refuted: no number of successes in the paper's number of runs gives it.")
	}
	return notes
}
