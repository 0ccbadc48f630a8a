package bbob

import (
	"math"

	"reprise/numeric"
)

const (
	schwefelBest = 4.2096874637 // of f20, before its scaling by 2
	mu0          = 2.5          // of f24: the better funnel's centre, likewise
)

// minimizer returns x_opt of function 1 to Count. Only f9 and f19 need a rotation for it.
func (in instance) minimizer(function int) []float64 {
	x := in.xopt()
	switch function {
	case 4:
		for i := 0; i < in.dim; i += 2 {
			x[i] = math.Abs(x[i])
		}
	case 5:
		x = withSigns(Bound, x)
	case 8:
		numeric.Scale(x, 0.75, x)
	case 9, 19:
		clear(x)
		for _, row := range in.q() {
			numeric.AddScaled(x, x, 0.5/in.valleyScale(), row)
		}
	case 12:
		x = in.second().xopt()
	case 20:
		coins := uniform(in.dim, in.seed)
		numeric.AddConst(coins, -0.5, coins)
		x = withSigns(schwefelBest/2, coins)
	case 21:
		numeric.Scale(x, 0.8, manyPeaks.centres(in, 1))
	case 22:
		numeric.Scale(x, 0.8, fewPeaks.centres(in, 1))
	case 24:
		x = withSigns(mu0/2, normal(in.dim, in.seed))
	}
	return x
}
