package gate

import (
	"context"
	"math"
	"slices"

	"reprise/algorithms"
	"reprise/internal/manifest"
	"reprise/numeric"
	"reprise/problems"
	"reprise/results"
)

// The points of a probe are part of the baseline's format.
const (
	probePoints = 2
	probeSeed   = 1
	// probeSlack lets a problem's code be rearranged, which changes its rounding.
	probeSlack = 1e-9
)

// A prober evaluates points that depend on the bounds alone.
type prober struct{}

// Minimize steps through each range by 62/101 of it, which avoids centre and bounds.
func (prober) Minimize(run *algorithms.Run) {
	x, step := make([]float64, run.Dim()), 0
	for range probePoints {
		for i := range x {
			step = step%100 + 1
			x[i] = numeric.Lerp(run.Lower[i], run.Upper[i], float64(step*62%101)/101)
		}
		run.Evaluate(x)
	}
}

// probe returns a problem's objective and violation at the prober's points. A command
// has no probe: its files are in its definition, and its answers may be slow or noisy.
func probe(ctx context.Context, p *manifest.Problem) (values []float64, err error) {
	if p.IsCommand() {
		return nil, nil
	}
	if err := p.CheckData(); err != nil {
		return nil, err
	}
	_, err = algorithms.Solve(ctx, algorithms.Job{
		Name: "probe", Algorithm: prober{}, Problem: p.Problem, Seed: probeSeed, Budget: results.Budget{Evaluations: probePoints},
		Observe: func(_ []float64, value problems.Value) { values = append(values, value.Objective, value.Violation) },
	})
	return values, err
}

func sameProbe(a, b []float64) bool {
	return slices.EqualFunc(a, b, func(x, y float64) bool {
		return x == y || math.IsNaN(x) && math.IsNaN(y) || math.Abs(x-y) <= probeSlack*min(math.Abs(x), math.Abs(y))
	})
}
