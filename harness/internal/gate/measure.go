package gate

import (
	"math"
	"slices"

	"reprise/harness/internal/baseline"
	"reprise/internal/manifest"
	"reprise/internal/stats"
)

// A Measure is one thing that the runs of a cell are judged by.
type Measure string

// The measures.
const (
	Feasibility Measure = "feasibility"
	Violation   Measure = "violation"
	Success     Measure = "success"
	Evaluations Measure = "evaluations_to_success"
	Value       Measure = "value"
)

// A Test compares a cell's runs with the baseline's on one measure.
type Test struct {
	Measure Measure
	// Statistic says what Before and After are: a ratio, a median or a mean.
	Statistic     string
	Before, After float64
	// Worse is the direction of the evidence, and Effect the size of the change in that
	// direction. P is two-sided, and Holm is P corrected over the grid.
	Worse           bool
	Effect, P, Holm float64
	Verdict         Verdict
	// smallestP is the least P that any split of the pooled runs would give.
	smallestP float64
}

func (t *Test) matters(rule manifest.Gate) bool { return t.Effect > 0 && t.Effect >= rule.MinEffect }

// A comparison is a cell's runs then and now.
type comparison struct {
	manifest.Gate
	cell     *manifest.Cell
	old, now []baseline.Run
}

// tests returns a test for each measure in which the runs are not all alike.
func (c *comparison) tests() []*Test {
	tests := []*Test{
		c.ratio(Feasibility, (*baseline.Run).Feasible),
		c.violations(),
		c.ratio(Success, (*baseline.Run).Success),
		c.amounts(Evaluations, 0, func(r *baseline.Run) (float64, bool) { return float64(r.ToSuccess), r.Success() }),
		c.values(),
	}
	return slices.DeleteFunc(tests, func(t *Test) bool { return t == nil })
}

func count(runs []baseline.Run, holds func(*baseline.Run) bool) (n int) {
	for i := range runs {
		if holds(&runs[i]) {
			n++
		}
	}
	return n
}

// ratio tests the share of runs of which something holds, by Fisher's exact test.
func (c *comparison) ratio(measure Measure, holds func(*baseline.Run) bool) *Test {
	m, n := len(c.old), len(c.now)
	before, after := count(c.old, holds), count(c.now, holds)
	total := before + after
	if total == 0 || total == m+n {
		return nil
	}
	p := func(after int) float64 {
		return min(1, 2*stats.Fisher(after, n, total-after, m, stats.Less).P, 2*stats.Fisher(after, n, total-after, m, stats.Greater).P)
	}
	return &Test{
		Measure: measure, Statistic: "ratio", Before: float64(before) / float64(m), After: float64(after) / float64(n),
		Worse: after*m < before*n, Effect: math.Abs(float64(after*m-before*n)) / float64(m*n),
		P: p(after), smallestP: min(p(max(0, total-m)), p(min(total, n))),
	}
}

// violations adds to feasibility only where both sides have infeasible runs.
func (c *comparison) violations() *Test {
	if count(c.old, (*baseline.Run).Feasible) == len(c.old) || count(c.now, (*baseline.Run).Feasible) == len(c.now) {
		return nil
	}
	return c.amounts(Violation, c.Resolution, func(r *baseline.Run) (float64, bool) {
		return min(r.Violation, math.MaxFloat32), r.Failure == "" // an infinite violation still counts
	})
}

// values tests the final values of the feasible runs, as errors from the optimum or,
// without one, from the best value on either side. So no constant added to the
// objective changes an effect. Successful runs tie, at an error of 0.
func (c *comparison) values() *Test {
	problem := c.cell.Problem.Settings
	sign, origin := 1.0, math.Inf(1)
	if problem.Maximize {
		sign = -1
	}
	if problem.Optimum != nil {
		origin = sign * *problem.Optimum
	}
	for _, r := range slices.Concat(c.old, c.now) {
		if r.Feasible() && !r.Success() {
			origin = min(origin, sign*r.Best)
		}
	}
	t := c.amounts(Value, c.Resolution*max(1, math.Abs(origin)), func(r *baseline.Run) (float64, bool) {
		if r.Success() {
			return 0, true
		}
		return float64(sign*r.Best) - origin, r.Feasible()
	})
	if t != nil {
		t.Before, t.After = sign*(origin+t.Before), sign*(origin+t.After)
	}
	return t
}

// belowResolution reports whether the resolution hides all that the runs could differ in:
// success is not defined, and every value is as good as zero.
func (c *comparison) belowResolution() bool {
	tiny := func(r *baseline.Run) bool { return r.Feasible() && !r.Success() && math.Abs(r.Best) <= c.Resolution }
	return count(c.old, tiny) == len(c.old) && count(c.now, tiny) == len(c.now)
}
