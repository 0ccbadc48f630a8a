package comparison

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"reprise/internal/manifest/layout"
	"reprise/internal/render/document"
	"reprise/internal/render/table"
	"reprise/internal/render/words"
	"reprise/internal/stats"
)

const (
	biasID = "bias"
	// errorFloor is the error below which runs count as equal: it is COCO's finest target.
	errorFloor = 1e-8
	// biasLimit is the ratio above which an algorithm is flagged.
	biasLimit = 10
	// fewRuns is the number of runs below which the table warns of chance.
	fewRuns = 10
)

// bias sets each shifted problem against the same one unshifted.
type bias struct {
	twins []twins
	rows  []biasRow
}

type twins struct{ plain, shifted *problem }

type biasRow struct {
	algorithm int
	ratios    []float64      // by twins; NaN where a cell is missing or has a run without a value
	overall   stats.Interval // their geometric mean
}

func (r biasRow) flagged() bool { return r.overall.Value > biasLimit }

// beyondChance is false where a few unlucky runs may account for the ratio, as a mean of errors is at their mercy.
func (r biasRow) beyondChance() bool { return r.overall.Low > 1 }

func measureBias(algorithms int, problems []*problem) (b bias) {
	plain := map[string]*problem{}
	for _, p := range slices.Backward(problems) {
		plain[p.Key()] = p
	}
	for _, p := range problems {
		unshifted := p.Problem.Problem
		unshifted.Shift = 0
		if twin := plain[unshifted.Key()]; p.Shift > 0 && p.Optimum != nil && twin != nil {
			b.twins = append(b.twins, twins{twin, p})
		}
	}
	if len(b.twins) == 0 {
		return b
	}
	for a := range algorithms {
		if !slices.ContainsFunc(b.twins, func(t twins) bool { return t.shifted.cells[a] != nil }) {
			continue // a sparse grid may give an algorithm no shifted problem
		}
		row := biasRow{algorithm: a}
		var shifted, plain [][]float64
		for _, t := range b.twins {
			after, before := t.shifted.errors(a), t.plain.errors(a)
			row.ratios = append(row.ratios, stats.Mean(after)/stats.Mean(before))
			if after != nil && before != nil {
				shifted = append(shifted, after)
				plain = append(plain, before)
			}
		}
		row.overall = stats.MeanRatios(shifted, plain, resamplingSeed)
		b.rows = append(b.rows, row)
	}
	return b
}

// errors floors each run's error. Runs that stop at a tolerance tell no finer errors apart, so that is a floor too.
// It gives nil unless every run has a value.
func (p *problem) errors(algorithm int) []float64 {
	c := p.cells[algorithm]
	if c == nil || failedOrInfeasible(c) > 0 {
		return nil
	}
	errors := make([]float64, len(c.values))
	for i, value := range c.values {
		errors[i] = max(p.Error(p.raw(value)), errorFloor, c.stopsAt())
	}
	return errors
}

func (c *Comparison) biasSection() document.Section {
	if len(c.bias.rows) == 0 {
		return document.Section{}
	}
	t := table.Table{
		ID: biasID, Title: "Bias toward the unshifted optimum",
		Caption: "Mean final error with the optimum shifted, over that with the optimum in its usual place; each run's error counts as at least 1e-8. " +
			"A geometric mean above 10 is flagged as biased: the algorithm owes much of its result to where the optimum lies. " +
			"A question mark says that the 95% bootstrap interval, from low to high, does not rule out 1.",
		Columns: table.Columns("Algorithm"),
	}
	for _, twins := range c.bias.twins {
		t.Columns = append(t.Columns, table.Column{Header: c.bias.name(twins)})
	}
	t.Columns = append(t.Columns, estimate("Geometric mean")...)
	for _, row := range c.bias.rows {
		cells := []table.Cell{table.Str(c.algorithms[row.algorithm])}
		for _, ratio := range append(slices.Clone(row.ratios), row.overall.Value) {
			cell := table.Float(ratio, 3)
			if ratio > biasLimit {
				cell.Tone = table.Caution
			}
			cells = append(cells, cell)
		}
		if last := &cells[len(cells)-1]; row.flagged() && row.beyondChance() {
			last.Verdict, last.Tone = "biased", table.Bad
		} else if row.flagged() {
			last.Verdict = "biased?"
		}
		cells = append(cells, table.Float(row.overall.Low, 3), table.Float(row.overall.High, 3))
		if slices.ContainsFunc(row.ratios, math.IsNaN) {
			t.Warnings = appendNew(t.Warnings, "A problem with missing, failed or infeasible runs has no ratio, and is left out of that algorithm's geometric mean.")
		}
		t.Add(cells...)
	}
	t.Notes = []string{"The ratio measures sensitivity, not quality: it is near 1 for an algorithm that solves both problems, and for one that solves neither."}
	t.Notes = append(t.Notes, c.reconstructedNote()...)
	if c.total(func(c *sample) int { return max(fewRuns-len(c.Runs), 0) }) > 0 {
		t.Warnings = append(t.Warnings, fmt.Sprintf("With fewer than %d runs, one unlucky run can move a ratio by powers of ten.", fewRuns))
	}
	return document.Section{Title: "Bias", Tables: []table.Table{t}}
}

// name is the title of the unshifted problem, unless that has several shifted twins.
func (b bias) name(t twins) string {
	if slices.ContainsFunc(b.twins, func(other twins) bool { return other.plain == t.plain && other != t }) {
		return t.shifted.Title
	}
	return strings.TrimPrefix(t.plain.Title, layout.BiasTestPrefix)
}

func (c *Comparison) biasFindings() (findings []string) {
	var biased, doubtful []string
	measured := 0
	for _, row := range c.bias.rows {
		if !math.IsNaN(row.overall.Value) {
			measured++
		}
		entry := fmt.Sprintf("%s (%s times)", c.algorithms[row.algorithm], table.Sig(row.overall.Value, 2))
		switch {
		case row.flagged() && row.beyondChance():
			biased = append(biased, entry)
		case row.flagged():
			doubtful = append(doubtful, entry)
		}
	}
	if len(biased) > 0 {
		findings = append(findings, fmt.Sprintf("Shifting the optimum raises the error more than tenfold for %d of %s: %s. Results on unshifted problems overstate %s.",
			len(biased), words.Count(measured, "algorithm"), words.ListAll(biased), words.Agree(len(biased), "it", "them")))
	}
	if len(doubtful) > 0 {
		findings = append(findings, fmt.Sprintf("The ratio of shifted to unshifted error is above 10 for %s, but these runs do not rule out chance.", words.ListAll(doubtful)))
	}
	if measured > 0 && len(findings) == 0 {
		return []string{"No algorithm's error grows more than tenfold, in the geometric mean over the problems, when the optimum is shifted."}
	}
	return findings
}
