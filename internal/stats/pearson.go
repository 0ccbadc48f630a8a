package stats

import "gonum.org/v1/gonum/mathext"

// Pearson gives the correlation r of paired samples as its statistic, with the two-sided p-value of r = 0.
// Where r is undefined it is reported as 0, with a warning.
func Pearson(x, y []float64) Test {
	n := len(x)
	test := Test{P: 1, Method: "Pearson's correlation", N: n}
	dx, dy := Describe(x), Describe(y)
	if len(y) != n || !(dx.SD > 0 && dy.SD > 0) {
		test.warn("a correlation needs two finite samples of one length that both vary")
		return test
	}
	var products float64
	for i := range x {
		products += float64((x[i] - dx.Mean) / dx.SD * ((y[i] - dy.Mean) / dy.SD))
	}
	r := min(max(products/float64(n-1), -1), 1)
	test.Statistic = r
	if n == 2 {
		test.warn("two points always lie on a line")
		return test
	}
	test.P = probability(mathext.RegIncBeta(float64(n-2)/2, 0.5, (1-r)*(1+r)))
	return test
}
