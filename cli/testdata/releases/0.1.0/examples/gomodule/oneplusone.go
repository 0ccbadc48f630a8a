package main

import (
	"reprise/algorithms"
	"reprise/numeric"
	"reprise/param"
)

func init() {
	algorithms.Register(algorithms.Definition{
		Name:    "one-plus-one",
		Summary: "The (1+1) evolution strategy with the one-fifth success rule",
		Notes:   []string{"A child that leaves the box is clamped to it."},
		New: func(p *param.Set) algorithms.Algorithm {
			return onePlusOne{
				sigma:  p.Float("sigma", 0.2, 1e-12, 1, "the first step size, as a share of each range"),
				growth: p.Float("growth", 1.5, 1, 10, "the factor on the step size after a success"),
			}
		},
	})
}

// onePlusOne holds only parameters, because runs share it.
type onePlusOne struct{ sigma, growth float64 }

// Minimize keeps one parent, and replaces it with any child that is no worse.
func (a onePlusOne) Minimize(run *algorithms.Run) {
	family := run.RandomPopulation(1)
	parent, child := &family[0], algorithms.Member{X: make([]float64, run.Dim())}
	width, step := make([]float64, run.Dim()), make([]float64, run.Dim())
	numeric.Sub(width, run.Upper, run.Lower)

	// Four failures undo one success, so the step size holds when a fifth succeed.
	sigma, shrinkage := a.sigma, numeric.Pow(a.growth, -0.25)
	for run.Next(family) {
		run.Rand.FillNormal(step)
		numeric.AddProduct(child.X, parent.X, sigma, width, step) // parent + σ·width·step
		run.Clamp(child.X)
		run.Score(&child)
		if child.F <= parent.F {
			parent.Set(&child)
			sigma = min(sigma*a.growth, 1)
		} else {
			sigma *= shrinkage
		}
		run.Record("sigma", sigma)
	}
}
