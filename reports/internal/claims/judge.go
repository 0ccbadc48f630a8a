package claims

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"reprise/internal/manifest/layout"
	"reprise/internal/render/table"
	"reprise/internal/render/words"
	"reprise/reports/internal/verdict"
)

// A trial is one case of a claim under one reading.
type trial struct {
	*evaluator
	name string
	// Judgement is what the evidence says, before any doubt about what it rests on.
	verdict.Judgement
	// holds is 1 if the test holds as measured, 0 if it fails and NaN if that is not known.
	holds float64
	// reworded says that the test is another one, so its numbers are no part of the range.
	reworded bool
}

// try tests one case. The evidence must support it, or reject it; otherwise it is open.
func (b *builder) try(name string, test *layout.Term, reading layout.Reading) trial {
	e := newEvaluator(b.data, b.memory, reading)
	t := trial{evaluator: e, name: name, Judgement: verdict.Plain(verdict.Inconclusive, "")}
	t.holds = e.truth(test, &t.Judgement)
	e.noting = false
	if math.IsNaN(t.holds) {
		e.doubts = append(e.doubts, "The runs do not give what the test needs")
		return t
	}
	settled := func(seeds float64) bool {
		s := toRefute
		if t.holds == 1 {
			s = toSupport
		}
		s.seeds = seeds
		sure, possible := e.boundTruth(test, s)
		return t.holds == 1 && sure || t.holds == 0 && !possible
	}
	switch {
	case !settled(1):
		t.Note = e.whyOpen(t.holds == 1, settled)
	case t.holds == 1:
		t.Verdict = verdict.Reproduced
	default:
		t.Verdict = verdict.Refuted
	}
	t.Note = words.Sentences(e.intervalSentence(test), t.Note)
	return t
}

// whyOpen says about how many seeds would settle a test, if its measured values stay as they are.
func (e *evaluator) whyOpen(holds bool, settled func(seeds float64) bool) string {
	if e.seeds == 0 {
		return "The test fails by less than the rounding of what is printed"
	}
	lead := "The test fails, but the evidence does not reject the claim"
	if holds {
		lead = "The test holds, but that could be chance"
	}
	for _, multiple := range []float64{1.5, 2, 3, 5, 10, 20, 50, 100} {
		if settled(multiple) {
			return fmt.Sprintf("%s; about %.0f seeds would settle it", lead, math.Ceil(multiple*float64(e.seeds)))
		}
	}
	return lead + "; we cannot say how many seeds would settle it"
}

// intervalSentence gives the interval of the first measured side, if that is one number.
func (e *evaluator) intervalSentence(test *layout.Term) string {
	for !test.Compares() {
		test = test.Args[0]
	}
	s := e.bound(test.Args[0], standard{chance: middleTail, seeds: 1})
	low, high := s.low.number(), s.high.number()
	if !(low < high) || math.IsInf(high-low, 0) {
		return ""
	}
	from, to := apart(low, high)
	return fmt.Sprintf("Its 95%% interval is %s to %s", from, to)
}

// tryAll tests a case under our reading, then under each other one that changes what it measures.
func (b *builder) tryAll(c layout.Case) []trial {
	ours := b.try(layout.OurReading, c.Test, layout.Reading{})
	trials := []trial{ours}
	if b.data.Layout != nil {
		for _, reading := range b.data.Layout.Readings {
			if ours.changedBy(reading) {
				trials = append(trials, b.try(reading.Label, c.Test, reading))
			}
		}
	}
	for _, wording := range c.Wordings {
		t := b.try(wording.Label, wording.Test, layout.Reading{})
		t.reworded = true
		trials = append(trials, t)
	}
	return trials
}

// changedBy reports whether a reading changes some of the runs that were measured, and covers all their problems.
func (e *evaluator) changedBy(reading layout.Reading) (changed bool) {
	for _, c := range e.measured {
		if slices.Contains(reading.Algorithms, c.Algorithm.Label) {
			if !slices.Contains(reading.Problems, c.Problem.Title) {
				return false
			}
			changed = true
		}
	}
	return changed
}

// decide gives one case its verdict. Our reading decides, but cannot refute alone.
func (b *builder) decide(claim layout.Claim, trials []trial) (j verdict.Judgement, guesses []string) {
	ours := trials[0]
	j = ours.Judgement
	guesses = b.guesses(claim, ours)
	var notes []string
	switch {
	case j.Verdict != verdict.Refuted:
	case slices.ContainsFunc(trials, func(t trial) bool { return t.Verdict != verdict.Refuted }):
		notes = []string{"It fails under our reading, but is not rejected under all"}
	case len(guesses) > 0:
		notes = append([]string{"The test fails, but that is no finding"}, guesses...)
	case ours.seeds > 0 && b.data.Revision != nil && b.data.Revision.Quick:
		notes = []string{"A quick run has too few seeds to refute it"}
	}
	if notes != nil {
		j.Verdict = verdict.Inconclusive
	}
	j.Note = words.Sentences(slices.Concat([]string{testSentence(claim), "Measured: " + ours.measurement(), j.Note, rangeSentence(claim, trials)}, notes, ours.doubts)...)
	return j, guesses
}

// guesses lists those of ours on which a failure of the test could rest.
func (b *builder) guesses(claim layout.Claim, ours trial) (guesses []string) {
	paper := b.data.Paper()
	add := func(guess string) {
		if guess != "" && !slices.Contains(guesses, guess) {
			guesses = append(guesses, guess)
		}
	}
	add(claim.Unsure)
	for _, c := range ours.measured {
		label := c.Algorithm.Label
		if c.Algorithm.Reconstructed != "" {
			add("It rests on a reconstruction of " + label)
		}
		// An extension is a statement on our own runs, and charges no author.
		if !claim.Extension {
			add(paper.Open[label])
		}
	}
	for _, p := range ours.problems {
		if verdict.Recalled(paper, p) {
			add("The data of " + p.Title + " are reconstructed")
			add(paper.Recalled[p.Title])
		}
	}
	return guesses
}

// basis says what a verdict on the trial rests on.
func (b *builder) basis(claim layout.Claim, ours trial) (basis []verdict.Basis) {
	paper := b.data.Paper()
	for _, c := range ours.measured {
		basis = append(basis, verdict.BasisOf(paper, c.Algorithm, c.Problem)...)
	}
	for _, p := range ours.problems {
		basis = append(basis, verdict.BasisOf(paper, nil, p)...)
	}
	if claim.Afterwards {
		basis = append(basis, verdict.MarkedAfterwards)
	}
	slices.Sort(basis)
	return slices.Compact(basis)
}

func (e *evaluator) measurement() string { return strings.Join(e.shown, "; ") }

// agreement counts the readings under which the test comes out as under ours.
func agreement(trials []trial) (r verdict.Readings) {
	if len(trials) == 1 {
		return r
	}
	for _, t := range trials {
		if t.holds == trials[0].holds {
			r.Agreeing++
		}
	}
	r.All = len(trials)
	return r
}

// rangeSentence says how far the measured side moves with the reading, and under how many the test holds.
func rangeSentence(claim layout.Claim, trials []trial) string {
	if len(trials) == 1 {
		return ""
	}
	var values []float64
	held := 0
	for _, t := range trials {
		if t.holds == 1 {
			held++
		}
		if !t.reworded && !math.IsNaN(t.Measured) {
			values = append(values, t.Measured)
		}
	}
	if len(values) < 2 {
		return fmt.Sprintf("The test holds under %d of %d readings", held, len(trials))
	}
	extent, to := apart(slices.Min(values), slices.Max(values))
	if extent != to {
		extent += " to " + to
	}
	phrase := "The measured side is " + extent
	switch {
	case claim.Phrase != "":
		phrase = strings.Replace(claim.Phrase, layout.PhraseGap, extent, 1)
	case trials[0].compared > 1:
		phrase = fmt.Sprintf("The comparison holds for %s of %d", extent, trials[0].compared)
	}
	return fmt.Sprintf("%s under %d readings; the test holds under %d of %d", phrase, len(values), held, len(trials))
}

// readingsTable starts the table that has a row for each trial of the cases with several.
func readingsTable(declared *layout.Layout) table.Table {
	t := table.Table{
		ID: "claims-readings", Title: "Claims under each reading", Columns: table.Columns("Claim", "Case", "Reading", "Measured", "Evidence"),
		Caption: "A claim is refuted only if it is rejected under every reading.",
	}
	if declared != nil {
		for _, r := range declared.Readings {
			if r.Note != "" {
				t.Notes = append(t.Notes, r.Label+": "+r.Note)
			}
		}
	}
	return t
}

func (t trial) evidence() table.Cell {
	switch t.Verdict {
	case verdict.Reproduced:
		return table.Cell{Text: "supports it", Tone: table.Good}
	case verdict.Refuted:
		return table.Cell{Text: "rejects it", Tone: table.Bad}
	}
	return table.Cell{Text: "open", Tone: table.Muted}
}
