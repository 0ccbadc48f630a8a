package stats

import (
	"math"

	"gonum.org/v1/gonum/mathext"
)

// Sign is the exact two-sided sign test of paired observations, ties left out. Its statistic is the number
// of wins. It asks only who won each pair, so no pair's scale can change it.
func Sign(wins, losses int) Test {
	n, fewer := wins+losses, min(wins, losses)
	test := Test{Statistic: float64(wins), P: 1, SmallestP: 1, Method: "sign test, exact", N: n}
	if n > 0 {
		test.P = probability(2 * mathext.RegIncBeta(float64(n-fewer), float64(fewer+1), 0.5))
		test.SmallestP = probability(math.Ldexp(2, -n))
	}
	return test
}
