package problems

import (
	"reprise/numeric"
	"reprise/param"
)

func init() {
	register(Definition{
		Name: "cantilever", Dim: 5,
		Summary: "Weight of a cantilever of five hollow squares, in two versions",
		Source:  "As in the Python package enoppy, checked on the designs in " + mfoPaper + "; the factor 0.06224 is from memory",
		Notes: []string{
			"Minimise 0.0624·Σ xᵢ over the sides of the squares, with the deflection Σ kᵢ/xᵢ³ ≤ 1 and k = (61, 37, 19, 7, 1).",
			"With S = Σ kᵢ^(1/4), the optimum is 0.0624·S^(4/3) = 1.33995636, at xᵢ = kᵢ^(1/4)·S^(1/3). " +
				"Version 0.06224 has that factor, and 1.33652058 at the same point.",
			"MFO prints 0.6224 and k₂ = 27, but its design fits 0.0624 and 37.",
		},
		New: newCantilever,
	})
}

func newCantilever(_ int, p *param.Set) (*Problem, error) {
	factor := 0.0624
	optimum := Optimum{Value: 1.3399563605990747, X: []float64{6.016015894985243, 5.30917386, 4.49432957, 3.50147497, 2.15266533}}
	if p.Choice("version", "0.0624", []string{"0.0624", "0.06224"}, "the factor of the weight") == "0.06224" {
		factor, optimum.Value = 0.06224, 1.336520575059077
	}
	weight := func(x []float64) float64 { return factor * numeric.Sum(x) }
	return designProblem(Box(5, 0.01, 100), optimum, weight, cantileverConstraints), nil
}

func cantileverConstraints(dst, x []float64) []float64 {
	deflection := 0.0
	for i, k := range [...]float64{61, 37, 19, 7, 1} {
		deflection += k / numeric.PowInt(x[i], 3)
	}
	return append(dst, deflection-1)
}
