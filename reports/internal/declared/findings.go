package declared

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"reprise/internal/manifest/layout"
	"reprise/internal/render/words"
	"reprise/internal/stats"
	"reprise/reports/internal/dataset"
	"reprise/reports/internal/verdict"
)

// findings sums up the table in plain sentences.
func (b *tableBuilder) findings() []string {
	if len(b.Scorecard) == 0 {
		findings := b.leaders()
		if declared := b.data.Layout; len(findings) > 0 && declared != nil && len(declared.Tables) > 1 {
			findings[0] = words.Sentences(b.title, findings[0])
		}
		return findings
	}
	findings := []string{fmt.Sprintf("%s. Verdicts: %s.", strings.TrimSuffix(b.title, "."), verdict.Tally(b.Scorecard))}
	for _, c := range b.Columns {
		if b.runAsPublished(c) {
			findings = append(findings, b.evaluationsFinding(c), b.bestFinding(c))
		}
	}
	var quoted []string
	for _, r := range b.Scorecard {
		switch {
		case r.Verdict != verdict.Refuted || b.whyRefuted(r) == designRefutedNote:
		case b.runAsPublished(b.column(r.Column)):
			findings = append(findings, fmt.Sprintf("The %s printed for %s is refuted. %s", statisticName(r), b.subject(r), b.whyRefuted(r)))
		case !slices.Contains(quoted, r.Column):
			quoted = append(quoted, r.Column)
		}
	}
	if len(quoted) > 0 {
		findings = append(findings, fmt.Sprintf("Some of what is printed for %s is refuted by computation alone; the table says why.", words.List(quoted)))
	}
	return slices.DeleteFunc(findings, func(s string) bool { return s == "" })
}

// runAsPublished reports whether we run a column's algorithm, and did not have to reconstruct it.
func (b *tableBuilder) runAsPublished(c layout.Column) bool {
	return !c.Quoted && b.data.Reconstructed(c.Label) == ""
}

// evaluationsFinding compares a whole column of evaluations with the published one.
func (b *tableBuilder) evaluationsFinding(c layout.Column) string {
	var ratios []float64
	var failing []string
	for _, problem := range b.Problems {
		place := layout.Place{Problem: problem, Column: c.Label, Statistic: layout.Evaluations}
		entry, cell := b.withRatio(place), b.cell(c, problem)
		if !entry.Given() || !dataset.Defined(cell, layout.Evaluations) {
			continue
		}
		if ratio := b.verdicts[place].Measured / entry.Value; ratio > 0 && !math.IsInf(ratio, 0) {
			ratios = append(ratios, ratio)
		}
		if sample := dataset.Take(cell.Runs, layout.Success, false); (!entry.Ratio.Given() || entry.Ratio.Value == 1) && sample.FewerThan(c.Runs, c.Runs) {
			failing = append(failing, fmt.Sprintf("%s (%s)", problem, share(sample.Share())))
		}
	}
	var parts []string
	if len(ratios) > 0 {
		parts = append(parts, fmt.Sprintf("%s needs %.2f times the published evaluations (the geometric mean over %s)", c.Label, stats.GeometricMean(ratios), words.Count(len(ratios), "problem")))
	}
	if len(failing) > 0 {
		parts = append(parts, fmt.Sprintf("%s is printed as always succeeding, but does so significantly less often on %s", c.Label, words.List(failing)))
	}
	return words.Sentences(parts...)
}

// bestFinding sets our best beside the published one, in a table of one problem.
func (b *tableBuilder) bestFinding(c layout.Column) string {
	place := layout.Place{Problem: b.Problems[0], Column: c.Label, Statistic: layout.Best}
	entry, published := b.Published[place]
	if measured := b.verdicts[place].Measured; published && len(b.Problems) == 1 && !math.IsNaN(measured) {
		return fmt.Sprintf("On %s, our best for %s is %s against the published %s.", place.Problem, c.Label, verdict.Like(measured, entry.Printed), entry.Text)
	}
	return ""
}

// leaders says which algorithm has the best of the table's leading statistic most often.
func (b *tableBuilder) leaders() []string {
	s, what := layout.Evaluations, "the fewest evaluations to success"
	if !b.has(s) {
		s, what = layout.Mean, "the best mean value"
	}
	stopped := slices.ContainsFunc(b.cells(), (*dataset.RunSet).StopsOnSuccess)
	if !b.has(s) || s == layout.Mean && stopped {
		return nil
	}
	if len(b.Columns) == 1 {
		return b.soleAlgorithmFinding(s)
	}
	wins := make([]int, len(b.Columns))
	for _, problem := range b.Problems {
		for i, cell := range b.lines(problem)[slices.Index(b.Statistics, s)].measured {
			if cell.Winner {
				wins[i]++
			}
		}
	}
	var leading []string
	for i, c := range b.Columns {
		if wins[i] == slices.Max(wins) {
			leading = append(leading, c.Label)
		}
	}
	if slices.Max(wins) == 0 {
		return nil
	}
	where := fmt.Sprintf("%d of %s, ties included", slices.Max(wins), words.Count(len(b.Problems), "problem"))
	if len(b.Problems) == 1 {
		where = b.Problems[0]
	}
	return []string{fmt.Sprintf("%s %s %s on %s.", words.List(leading), words.Agree(len(leading), "has", "each have"), what, where)}
}

// soleAlgorithmFinding stands in for the leaders where one algorithm has no rival.
func (b *tableBuilder) soleAlgorithmFinding(s layout.Statistic) []string {
	cells := b.cells()
	if s != layout.Evaluations {
		if len(cells) != 1 || math.IsNaN(dataset.Of(cells[0], layout.Best, b.Columns[0])) {
			return nil
		}
		return []string{fmt.Sprintf("The best value of %s on %s is %.8g.", b.Columns[0].Label, b.Problems[0], dataset.Of(cells[0], layout.Best, b.Columns[0]))}
	}
	successes, runs := 0, 0
	for _, c := range cells {
		successes += c.Successes()
		runs += len(c.Runs)
	}
	return []string{fmt.Sprintf("%s succeeded in %d of %s.", b.Columns[0].Label, successes, words.Count(runs, "run"))}
}
