package main

import (
	"reprise/numeric"
	"reprise/param"
	"reprise/problems"
)

func init() {
	problems.Register(problems.Definition{
		Name:    "stepped-cantilever",
		Summary: "The lightest stepped cantilever whose tip deflects no more than a limit",
		Notes: []string{"Each of n equal segments is a thin square tube of side x, counted from the tip. " +
			"Minimise 0.0624·Σ x, where the deflection Σ (k³ − (k − 1)³) / x³ is at most the limit."},
		DefaultDim: 5,
		New: func(dim int, p *param.Set) (*problems.Problem, error) {
			beam := newCantilever(dim, p.Float("limit", 1, 0.01, 100, "the deflection allowed at the tip"))
			return &problems.Problem{
				Variables:   problems.Box(dim, 0.1, 20*float64(dim)),
				Constrained: true,
				Optimum:     beam.optimum(),
				Start:       func(*problems.Env) (problems.Objective, error) { return beam.evaluate, nil },
			}, nil
		},
	})
}

const weightPerSide = 0.0624

type cantilever struct {
	limit       float64
	flexibility []float64 // by segment: its share of the deflection, at a side of 1
}

func newCantilever(segments int, limit float64) cantilever {
	beam := cantilever{limit, make([]float64, segments)}
	for i := range segments {
		beam.flexibility[i] = float64(3*i*(i+1) + 1)
	}
	return beam
}

func (c cantilever) evaluate(sides []float64) problems.Value {
	deflection := 0.0
	for i, side := range sides {
		deflection += c.flexibility[i] / numeric.PowInt(side, 3)
	}
	value := problems.Value{Objective: weightPerSide * numeric.Sum(sides)}
	value.Constrain(deflection/c.limit - 1)
	return value
}

// optimum follows from Lagrange's condition: each side is in proportion to the fourth
// root of its flexibility, and the deflection is at its limit.
func (c cantilever) optimum() *problems.Optimum {
	sides := make([]float64, len(c.flexibility))
	for i, flexibility := range c.flexibility {
		sides[i] = numeric.Pow(flexibility, 0.25)
	}
	numeric.Scale(sides, numeric.Pow(numeric.Sum(sides)/c.limit, 1.0/3), sides)
	return &problems.Optimum{Value: weightPerSide * numeric.Sum(sides), X: sides}
}
