package dataset

import (
	"math"
	"slices"
	"sort"

	"reprise/internal/manifest/layout"
	"reprise/internal/stats"
	"reprise/results"
)

// MostTraced is how many of a cell's runs are read for its curves and its running times to targets.
const MostTraced = 1000

// A runTrace is a quantity in one run: y[i] holds from x[i], and the run ends at end.
// That of a failed run has no values.
type runTrace struct {
	x, y   []float64
	end    float64
	failed bool
}

// traces reads a quantity from the store. A cell that is nil, or from another tool's file, has none.
func (c *RunSet) traces(q Quantity) (traces []runTrace, err error) {
	if c == nil || !c.HasOutcomes() {
		return nil, nil
	}
	err = c.Each(c.Runs[:min(len(c.Runs), MostTraced)], func(_ uint64, o *results.Outcome) error {
		t := q.follow(o)
		if o.Failed() {
			t = runTrace{end: t.end, failed: true}
		}
		traces = append(traces, t)
		return nil
	})
	return traces, err
}

func (q Quantity) follow(o *results.Outcome) (t runTrace) {
	if q.Kind == layout.Convergence && q.ByEvaluations {
		for _, step := range o.Trace.Improvements {
			t.add(float64(step.Evaluation), step.Value)
		}
		t.end = float64(o.Evaluations)
		return t
	}
	series := slices.IndexFunc(o.Trace.Series, func(s results.Series) bool { return s.Name == q.Series })
	for i, g := range o.Trace.Generations {
		x, y := g.Iteration, g.Diversity
		if q.ByEvaluations {
			x = g.Evaluations
		}
		switch {
		case q.Kind == layout.Convergence:
			y = g.Best
		case q.Kind == layout.Series && series < 0:
			y = math.NaN()
		case q.Kind == layout.Series:
			y = o.Trace.Series[series].Values[i]
		}
		t.add(float64(x), y)
	}
	// A run may end inside an iteration, at its success or its budget.
	if q.Kind == layout.Convergence && o.Feasible && len(t.y) > 0 && t.y[len(t.y)-1] != o.Best {
		t.add(t.end+1, o.Best)
	}
	return t
}

func (t *runTrace) add(x, y float64) {
	t.x = append(t.x, x)
	t.y = append(t.y, y)
	t.end = x
}

// at is NaN before the first value.
func (t runTrace) at(x float64) float64 {
	n := sort.Search(len(t.x), func(i int) bool { return t.x[i] > x })
	if n == 0 {
		return math.NaN()
	}
	return t.y[n-1]
}

// Attempts returns, for each target, every traced run's try at an error no larger.
// It is nil if the cell, which may be nil, has no traces.
func (c *RunSet) Attempts(targets []float64) ([][]stats.Attempt, error) {
	traces, err := c.traces(Quantity{Kind: layout.Convergence, ByEvaluations: true})
	if err != nil || len(traces) == 0 {
		return nil, err
	}
	attempts := make([][]stats.Attempt, len(targets))
	for k, target := range targets {
		for _, t := range traces {
			attempt := stats.Attempt{Evaluations: t.end}
			if i := sort.Search(len(t.y), func(i int) bool { return c.Problem.Error(t.y[i]) <= target }); i < len(t.y) {
				attempt = stats.Attempt{Evaluations: t.x[i], Hit: true}
			}
			attempts[k] = append(attempts[k], attempt)
		}
	}
	return attempts, nil
}
