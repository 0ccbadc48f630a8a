package dataset

import (
	"math"
	"slices"

	"reprise/internal/manifest/layout"
	"reprise/results"
)

// WithoutReadings returns the dataset as tables and plots see it: the runs under other
// readings are not among its columns and cells, though [Dataset.Find] still has them.
func (d *Dataset) WithoutReadings() *Dataset {
	if d.Layout == nil || len(d.Layout.Readings) == 0 {
		return d
	}
	ours := *d
	ours.Algorithms = slices.DeleteFunc(slices.Clone(d.Algorithms), func(a *Algorithm) bool { return d.Layout.IsReading(a.Label) })
	ours.Cells = slices.DeleteFunc(slices.Clone(d.Cells), func(c *RunSet) bool { return !slices.Contains(ours.Algorithms, c.Algorithm) })
	return &ours
}

// Paper returns what the manifest says of its paper, if anything.
func (d *Dataset) Paper() layout.Paper {
	if d.Layout == nil {
		return layout.Paper{}
	}
	return d.Layout.Paper
}

// UntilReached returns the cell as if each run had ended on reaching a printed value. A run that
// never does is not feasible there. A trace keeps the last of the improvements that lie within
// 3% of each other in evaluations, so a count is up to 3% too high.
func (c *RunSet) UntilReached(printed layout.Printed) (*RunSet, error) {
	sign := c.Problem.Sign(layout.Best)
	target := max(sign*printed.Low(), sign*printed.High())
	until := *c
	until.Runs = nil
	err := c.Each(c.Runs, func(seed uint64, o *results.Outcome) error {
		run := NewRun(seed, o)
		i := slices.IndexFunc(o.Trace.Improvements, func(step results.Improvement) bool { return sign*step.Value <= target })
		run.Feasible = i >= 0
		if run.Feasible {
			run.EvaluationsToBest = o.Trace.Improvements[i].Evaluation
		}
		until.Runs = append(until.Runs, run)
		return nil
	})
	return &until, err
}

// Paths returns each traced run's values at the positions of a curve that [Trace] made. A value
// is NaN where the run does not count towards the curve's mean.
func Paths(c *RunSet, q Quantity, positions []float64) (paths [][]float64, err error) {
	traces, err := c.traces(q)
	scale := 1.0
	if q.Scaled {
		scale = math.Sqrt(float64(c.Problem.Dim))
	}
	for _, t := range traces {
		path := make([]float64, len(positions))
		for i, x := range positions {
			path[i] = t.at(x) / scale
			if q.Kind != layout.Convergence && x > t.end {
				path[i] = math.NaN()
			}
		}
		paths = append(paths, path)
	}
	return paths, err
}
