package problems

import (
	"math"

	"reprise/numeric"
	"reprise/param"
)

func init() {
	register(Definition{
		Name: "three-bar-truss", Dim: 2,
		Summary: "Volume of a symmetric truss of three bars",
		Source:  "As printed by " + mfoPaper,
		Notes: []string{
			"Minimise 100·(2√2·a + b), where a is the area of each outer bar and b that of the middle one.",
			"With s = √2·a² + 2ab, the limits on stress are (√2·a + b)/s ≤ 1, b/s ≤ 1 and 1/(a + √2·b) ≤ 1. " +
				"The load and the allowable stress are both 2, and cancel. a = 0 divides by zero, and is infeasible.",
			"The optimum is 100·(√2 + √6/2), at a = (3 + √3)/6 and b = 1/√6.",
		},
		New: newThreeBarTruss,
	})
}

func newThreeBarTruss(int, *param.Set) (*Problem, error) {
	variables := []Variable{{Name: "a", Min: 0, Max: 1}, {Name: "b", Min: 0, Max: 1}}
	optimum := Optimum{Value: 263.8958433764684, X: []float64{0.7886751346, 0.408248290449218}}
	return designProblem(variables, optimum, threeBarVolume, threeBarConstraints), nil
}

func threeBarVolume(x []float64) float64 { return 100 * numeric.MulAdd(2*math.Sqrt2, x[0], x[1]) }

func threeBarConstraints(dst, x []float64) []float64 {
	a, b := x[0], x[1]
	s := float64(math.Sqrt2*a*a) + float64(2*a*b)
	return append(dst, numeric.MulAdd(math.Sqrt2, a, b)/s-1, b/s-1, 1/numeric.MulAdd(math.Sqrt2, b, a)-1)
}
