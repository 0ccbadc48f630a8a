package dataset

import (
	"math"
	"slices"

	"reprise/internal/manifest/layout"
	"reprise/internal/stats"
	"reprise/numeric"
)

// mostPoints keeps each of 500 iterations, as traces do.
const mostPoints = 512

// A Quantity is something that changes during a run.
type Quantity struct {
	// Kind is Convergence, Diversity or Series.
	Kind   layout.PlotKind
	Series string
	// ByEvaluations follows it over evaluations, and not iterations.
	ByEvaluations bool
	// Scaled divides it by the square root of the dimension.
	Scaled bool
	// LogPoints, if not 0, asks for up to so many points, evenly spaced on a logarithmic axis.
	LogPoints int
}

// A Curve is a quantity over many runs. Low and High are the quartiles. A best value
// is infinite, on the worse side, where too few runs have a feasible one.
type Curve struct{ X, Mean, Median, Low, High []float64 }

// Trace returns a quantity's curve in a cell, which may be nil. It is empty if the runs do not record it.
func Trace(c *RunSet, q Quantity) (Curve, error) {
	traces, err := c.traces(q)
	recorded := func(t runTrace) bool { return slices.ContainsFunc(t.y, func(y float64) bool { return !math.IsNaN(y) }) }
	if err != nil || !slices.ContainsFunc(traces, recorded) {
		return Curve{}, err
	}
	return q.summarise(traces, q.positions(traces, c.Budget.StopOnSuccess), c.Problem), nil
}

// summarise makes the curve. A run's best value outlasts it, and ranks worst before the run is
// feasible. A failed run ranks worst throughout, but is left out of the mean, as in tables.
// Any other quantity counts only while at least half the runs that did not fail have it.
func (q Quantity) summarise(traces []runTrace, positions []float64, problem *Problem) (curve Curve) {
	scale := 1.0
	if q.Scaled {
		scale = math.Sqrt(float64(problem.Dim))
	}
	worst := problem.Sign(layout.Best) * math.Inf(1)
	finished := withoutFailed(traces)
	failures := slices.Repeat([]float64{worst}, len(traces)-len(finished))
	values := make([]float64, 0, len(traces))
	for _, x := range positions {
		values = values[:0]
		for _, t := range finished {
			switch y := t.at(x); {
			case q.Kind == layout.Convergence && math.IsNaN(y):
				values = append(values, worst)
			case q.Kind == layout.Convergence || x <= t.end && !math.IsNaN(y):
				values = append(values, y/scale)
			}
		}
		if 2*len(values) < len(finished) {
			continue
		}
		summary := stats.Describe(values)
		curve.X = append(curve.X, x)
		curve.Mean = append(curve.Mean, summary.Mean)
		if q.Kind == layout.Convergence && len(failures) > 0 {
			summary = stats.Describe(append(values, failures...))
		}
		curve.Median = append(curve.Median, summary.Median)
		curve.Low = append(curve.Low, summary.Q1)
		curve.High = append(curve.High, summary.Q3)
	}
	return curve
}

func withoutFailed(traces []runTrace) []runTrace {
	return slices.DeleteFunc(slices.Clone(traces), func(t runTrace) bool { return t.failed })
}

// positions returns every place where a run has a value, or evenly spaced ones if those are too
// many. Where runs stop on success, the last fifth to end do not stretch a linear axis.
func (q Quantity) positions(traces []runTrace, stopOnSuccess bool) (all []float64) {
	var ends []float64
	for _, t := range withoutFailed(traces) {
		all = append(append(all, t.x...), t.end)
		ends = append(ends, t.end)
	}
	slices.Sort(ends)
	if q.LogPoints > 0 {
		return LogSpaced(ends[len(ends)-1], q.LogPoints)
	}
	if stopOnSuccess {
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

// LogSpaced gives whole numbers from 1 to the last, evenly spaced on a logarithmic axis.
func LogSpaced(last float64, points int) []float64 {
	spaced := make([]float64, points)
	for i := range spaced {
		spaced[i] = math.Round(numeric.Pow(last, float64(i)/float64(points-1)))
	}
	return slices.Compact(spaced)
}

// Errors measures a curve of best values from the problem's optimum, in place.
func (c *Curve) Errors(p *Problem) {
	for _, values := range [][]float64{c.Mean, c.Median, c.Low, c.High} {
		for i, value := range values {
			values[i] = p.Error(value)
		}
	}
	if p.Maximize {
		c.Low, c.High = c.High, c.Low
	}
}
