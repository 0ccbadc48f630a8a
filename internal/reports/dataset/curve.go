package dataset

import (
	"math"
	"slices"
	"sort"

	"reprise/internal/manifest/layout"
	"reprise/internal/stats"
	"reprise/results"
)

// MostTraced is how many of a cell's runs a curve uses.
const MostTraced = 200

// mostPoints keeps each of 500 iterations, as traces do.
const mostPoints = 512

// A Quantity is something that changes in the course of a run.
type Quantity struct {
	// Kind is Convergence, Diversity or Series.
	Kind   layout.PlotKind
	Series string
	// ByEvaluations follows it over evaluations, and not iterations.
	ByEvaluations bool
	// Scaled divides it by the square root of the dimension.
	Scaled bool
}

// A Curve is a quantity's course over many runs. Low and High are the quartiles.
type Curve struct{ X, Mean, Median, Low, High []float64 }

// A path is a quantity's course in one run: y[i] holds from x[i], and the run ends at end.
type path struct {
	x, y []float64
	end  float64
}

// Trace returns a quantity's curve in a cell, which may be nil. It is empty if the runs do not record it.
func Trace(c *Cell, q Quantity) (Curve, error) {
	if c == nil || !c.HasOutcomes() {
		return Curve{}, nil
	}
	var paths []path
	recorded := false
	err := c.Each(c.Runs[:min(len(c.Runs), MostTraced)], func(_ uint64, o *results.Outcome) error {
		if !o.Failed() {
			p := q.follow(o)
			paths, recorded = append(paths, p), recorded || slices.ContainsFunc(p.y, func(y float64) bool { return !math.IsNaN(y) })
		}
		return nil
	})
	if err != nil || !recorded {
		return Curve{}, err
	}
	return q.gather(paths, positions(paths, c.Budget.StopOnSuccess), c.Problem), nil
}

func (q Quantity) follow(o *results.Outcome) (p path) {
	if q.Kind == layout.Convergence && q.ByEvaluations {
		for _, step := range o.Trace.Improvements {
			p.x, p.y = append(p.x, float64(step.Evaluation)), append(p.y, step.Value)
		}
		p.end = float64(o.Evaluations)
		return p
	}
	series := slices.IndexFunc(o.Trace.Series, func(s results.Series) bool { return s.Name == q.Series })
	for i, g := range o.Trace.Generations {
		y := g.Diversity
		switch {
		case q.Kind == layout.Convergence:
			y = g.Best
		case q.Kind == layout.Series && series < 0:
			y = math.NaN()
		case q.Kind == layout.Series:
			y = o.Trace.Series[series].Values[i]
		}
		p.end = float64(g.Iteration)
		if q.ByEvaluations {
			p.end = float64(g.Evaluations)
		}
		p.x, p.y = append(p.x, p.end), append(p.y, y)
	}
	// A run may end inside an iteration, at its success or its budget.
	if q.Kind == layout.Convergence && o.Feasible && len(p.y) > 0 && p.y[len(p.y)-1] != o.Best {
		p.end++
		p.x, p.y = append(p.x, p.end), append(p.y, o.Best)
	}
	return p
}

func (p path) at(x float64) float64 {
	n := sort.Search(len(p.x), func(i int) bool { return p.x[i] > x })
	if n == 0 {
		return math.NaN()
	}
	return p.y[n-1]
}

// gather summarises the paths. A run's best value outlasts it, and ranks worst before
// the run is feasible; anything else counts only while at least half the runs have it.
func (q Quantity) gather(paths []path, places []float64, problem *Problem) (curve Curve) {
	scale := 1.0
	if q.Scaled {
		scale = math.Sqrt(float64(problem.Dim))
	}
	values := make([]float64, 0, len(paths))
	for _, x := range places {
		values = values[:0]
		for _, p := range paths {
			switch y := p.at(x); {
			case q.Kind == layout.Convergence && math.IsNaN(y):
				values = append(values, Sign(problem, layout.Best)*math.Inf(1))
			case q.Kind == layout.Convergence || x <= p.end && !math.IsNaN(y):
				values = append(values, y/scale)
			}
		}
		if 2*len(values) >= len(paths) {
			s := stats.Describe(values)
			curve.X, curve.Mean, curve.Median = append(curve.X, x), append(curve.Mean, s.Mean), append(curve.Median, s.Median)
			curve.Low, curve.High = append(curve.Low, s.Q1), append(curve.High, s.Q3)
		}
	}
	return curve
}

// positions returns every place where a path has a value, or evenly spaced ones if those are too
// many. Where runs stop on success, the last fifth to end do not stretch the axis.
func positions(paths []path, stopOnSuccess bool) (all []float64) {
	var ends []float64
	for _, p := range paths {
		all, ends = append(append(all, p.x...), p.end), append(ends, p.end)
	}
	if stopOnSuccess {
		slices.Sort(ends)
		all = slices.DeleteFunc(all, func(x float64) bool { return x > ends[len(ends)*4/5] })
	}
	slices.Sort(all)
	all = slices.Compact(all)
	if len(all) <= mostPoints {
		return all
	}
	first, last := all[0], all[len(all)-1]
	all = all[:mostPoints]
	for i := range all {
		all[i] = first + math.Round((last-first)*float64(i)/(mostPoints-1))
	}
	return all
}
