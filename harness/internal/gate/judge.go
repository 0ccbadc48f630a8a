package gate

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"reprise/harness/internal/baseline"
	"reprise/internal/manifest"
	"reprise/internal/stats"
)

// A Verdict is what the gate says of a cell or of one test.
type Verdict string

// The verdicts.
const (
	Regressed Verdict = "regressed"
	Improved  Verdict = "improved"
	Changed   Verdict = "changed" // with no evidence of harm
	New       Verdict = "new"     // not in the baseline
	Identical Verdict = "identical"
)

// verdicts is the order of a report.
var verdicts = []Verdict{Regressed, Improved, Changed, New, Identical}

// A Result is the gate's answer for an experiment.
type Result struct {
	Experiment *manifest.Experiment
	// Cells are in the experiment's order.
	Cells []*Judgement
	// Family counts the tests that p-values are corrected for.
	Family   int
	Warnings []string
	// Exact makes any changed cell fail.
	Exact bool
}

// A Judgement is the answer for one algorithm on one problem.
type Judgement struct {
	*manifest.Cell
	Verdict Verdict
	Tests   []*Test
	// Failures describes the runs that failed, if any did.
	Failures string
	// Params lists the parameters that changed.
	Params []string
	// Of the Runs made now, the baseline has the seeds of Shared, and Differing of
	// those are not as they were. Divergence is the earliest place where one of them differs.
	Runs, Shared, Differing int
	Divergence              *Divergence
}

// A Divergence is the span of evaluations in which a run leaves the baseline's.
type Divergence struct {
	Seed     uint64
	From, To int
}

// Check runs an experiment and judges it against the baseline in a file. A baseline
// that does not fit is an error before any run is made.
func Check(ctx context.Context, e *manifest.Experiment, path string, options Options) (*Result, error) {
	old, err := baseline.Read(path)
	if err != nil {
		return nil, err
	}
	now, err := emptyBaseline(ctx, e)
	if err != nil {
		return nil, err
	}
	if _, err := match(old, now); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	if err := fillRuns(ctx, now, e, options); err != nil {
		return nil, err
	}
	return Judge(e, old, now)
}

// Judge compares the runs that Collect made of an experiment with older ones.
func Judge(e *manifest.Experiment, old, now *baseline.Baseline) (*Result, error) {
	matched, err := match(old, now)
	if err != nil {
		return nil, err
	}
	r := &Result{Experiment: e}
	var changed []*comparison
	for i, after := range now.Cells {
		c := &Judgement{Cell: e.Cells[i], Verdict: New, Runs: len(after.Runs), Failures: describeFailures(after.Runs)}
		r.Cells = append(r.Cells, c)
		before := matched[i]
		if before == nil {
			continue
		}
		c.Verdict = Identical
		c.Params = changedParams(before.Params, after.Params)
		c.findDivergence(before.Runs, after.Runs)
		if c.Differing > 0 || c.Shared < c.Runs {
			both := &comparison{e.Gate, c.Cell, before.Runs, after.Runs}
			changed = append(changed, both)
			c.Verdict = Changed
			c.Tests = both.tests()
		}
	}
	r.correctByHolm()
	for _, c := range r.Cells {
		c.conclude()
	}
	r.warn(old, changed)
	return r, nil
}

func (c *Judgement) findDivergence(old, now []baseline.Run) {
	for i := range now {
		j, shared := slices.BinarySearchFunc(old, now[i].Seed, func(r baseline.Run, seed uint64) int { return cmp.Compare(r.Seed, seed) })
		if !shared {
			continue
		}
		c.Shared++
		if old[j] == now[i] {
			continue
		}
		c.Differing++
		from, to := baseline.Divergence(&old[j], &now[i])
		if c.Divergence == nil || to < c.Divergence.To {
			c.Divergence = &Divergence{now[i].Seed, from, to}
		}
	}
}

// correctByHolm applies Holm's method over the grid and gives each test its verdict. A test
// that no split of its runs could make significant cannot raise a false alarm either,
// and is left out of the family.
func (r *Result) correctByHolm() {
	rule := r.Experiment.Gate
	var family []*Test
	var p []float64
	for _, c := range r.Cells {
		for _, t := range c.Tests {
			t.Holm, t.Verdict = 1, Changed
			if t.smallestP < rule.Alpha {
				family = append(family, t)
				p = append(p, t.P)
			}
		}
	}
	r.Family = len(family)
	for i, holm := range stats.Holm(p) {
		t := family[i]
		t.Holm = holm
		switch {
		case holm >= rule.Alpha || !t.matters(rule):
		case t.Worse:
			t.Verdict = Regressed
		default:
			t.Verdict = Improved
		}
	}
}

// conclude gives a changed cell its verdict. Harm on one measure is not offset by a
// gain on another, and a crash needs no statistics.
func (c *Judgement) conclude() {
	switch {
	case c.Verdict != Changed:
	case c.Failures != "" || c.has(Regressed):
		c.Verdict = Regressed
	case c.has(Improved):
		c.Verdict = Improved
	}
}

func (c *Judgement) has(v Verdict) bool {
	return slices.ContainsFunc(c.Tests, func(t *Test) bool { return t.Verdict == v })
}

// Fails reports whether a cell fails the gate.
func (r *Result) Fails(c *Judgement) bool {
	return c.Verdict == Regressed || c.Failures != "" || r.Exact && c.Verdict != Identical && c.Verdict != New
}

// Failing returns the cells that fail the gate.
func (r *Result) Failing() []*Judgement {
	return slices.DeleteFunc(slices.Clone(r.Cells), func(c *Judgement) bool { return !r.Fails(c) })
}

// Count returns the number of cells with a verdict.
func (r *Result) Count(v Verdict) (n int) {
	for _, c := range r.Cells {
		if c.Verdict == v {
			n++
		}
	}
	return n
}
