package stats

import "math"

// Pearson is the correlation r of paired samples. It is NaN unless they are finite, of one length, and both vary.
func Pearson(x, y []float64) float64 {
	dx, dy := Describe(x), Describe(y)
	if len(y) != len(x) || !(dx.SD > 0 && dy.SD > 0) {
		return math.NaN()
	}
	var products float64
	for i := range x {
		products += float64((x[i] - dx.Mean) / dx.SD * ((y[i] - dy.Mean) / dy.SD))
	}
	return min(max(products/float64(len(x)-1), -1), 1)
}
