package problems

import (
	"math"

	"reprise/numeric"
	"reprise/param"
)

func init() {
	register(Definition{
		Name: "tubular-column", Dim: 2,
		Summary: "Cost of a tubular column, in two versions",
		Source:  "The form as in the Python package enoppy; the constants are from memory",
		Notes: []string{
			"Minimise 9.82·d·t + 2d, for a tube of mean diameter d and thickness t; the optimum is 26.53132788. " +
				"Version 9.8 has that factor, and 26.49949689 at the same point.",
			"The limits are yield P/(π·d·t·σ) ≤ 1 and buckling 8PL²/(π³·E·d·t·(d² + t²)) ≤ 1, with P = 2500, σ = 500, E = 0.85e6 and L = 250. " +
				"enoppy has the factor 9.8 and other constants (2300, 450, 0.65e6, 300), so it is neither version.",
			agreedOptimum,
		},
		New: newTubularColumn,
	})
}

func newTubularColumn(_ int, p *param.Set) (*Problem, error) {
	factor := 9.82
	optimum := Optimum{Value: 26.53132788013384, X: []float64{5.451156234254858, 0.2919654771436807}}
	if p.Choice("version", "9.82", []string{"9.82", "9.8"}, "the factor of d·t in the cost") == "9.8" {
		factor, optimum.Value = 9.8, 26.49949689151546
	}
	cost := func(x []float64) float64 { return float64(factor*x[0]*x[1]) + float64(2*x[0]) }
	variables := []Variable{{Name: "d", Min: 2, Max: 14}, {Name: "t", Min: 0.2, Max: 0.8}}
	return designProblem(variables, optimum, cost, tubularColumnConstraints), nil
}

func tubularColumnConstraints(dst, x []float64) []float64 {
	const load, yield, modulus, length = 2500, 500, 0.85e6, 250
	d, t := x[0], x[1]
	stress := load / (math.Pi * d * t)
	bucklingStress := math.Pi * math.Pi * modulus * (numeric.Square(d) + numeric.Square(t)) / (8 * length * length)
	return append(dst, stress/yield-1, stress/bucklingStress-1)
}
