package stats

import "math"

// Summary describes a sample. What the sample is too small to give is NaN.
type Summary struct {
	N                        int
	Min, Q1, Median, Q3, Max float64
	Mean                     float64
	SD                       float64 // with n - 1 in the denominator
}

// Describe summarises x.
func Describe(x []float64) Summary {
	s := sorted(x)
	mean, sd := moments(s)
	return Summary{
		N:   len(s),
		Min: SortedQuantile(s, 0), Q1: SortedQuantile(s, 0.25), Median: SortedQuantile(s, 0.5), Q3: SortedQuantile(s, 0.75), Max: SortedQuantile(s, 1),
		Mean: mean, SD: sd,
	}
}

// Mean is the arithmetic mean. It does not depend on the order of x.
func Mean(x []float64) float64 { return Describe(x).Mean }

// Sum adds the values in their order.
func Sum(x []float64) (total float64) {
	for _, v := range x {
		total += v
	}
	return total
}

// GeometricMean is NaN if a value is negative.
func GeometricMean(x []float64) float64 {
	logs := 0.0
	for _, v := range x {
		logs += math.Log(v)
	}
	return math.Exp(logs / float64(len(x)))
}

// RoundingAllowance is how far the rounding of an objective can take its value beyond its optimum.
func RoundingAllowance(optimum float64) float64 { return 1e-11 * max(1, math.Abs(optimum)) }

// SD is the sample standard deviation, NaN for fewer than two values.
func SD(x []float64) float64 { return Describe(x).SD }

// Median is the middle value, or the mean of the middle two.
func Median(x []float64) float64 { return SortedQuantile(sorted(x), 0.5) }

// SortedQuantile interpolates linearly between ascending values, as NumPy and R (type 7) do by default.
func SortedQuantile(ascending []float64, q float64) float64 {
	if len(ascending) == 0 || !(q >= 0 && q <= 1) {
		return math.NaN()
	}
	whole, part := math.Modf(float64(q * float64(len(ascending)-1)))
	low := ascending[int(whole)]
	if part == 0 || low == ascending[int(whole)+1] {
		return low
	}
	return float64((1-part)*low) + float64(part*ascending[int(whole)+1])
}

// moments gives the mean and standard deviation. It works on values scaled by a power of two, because
// optimisers reach errors such as 1e-200, whose squares underflow.
func moments(ascending []float64) (mean, sd float64) {
	n := len(ascending)
	if n == 0 {
		return math.NaN(), math.NaN()
	}
	low, high := ascending[0], ascending[n-1]
	switch {
	case n == 1:
		return low, math.NaN()
	case math.IsInf(low, 0) || math.IsInf(high, 0):
		return low + high, math.NaN()
	case low == high:
		return low, 0
	}
	_, exponent := math.Frexp(max(-low, high))
	var sum float64
	for _, v := range ascending {
		sum += math.Ldexp(v, -exponent)
	}
	mean = sum / float64(n)
	var residue, squares float64 // the second pass also corrects the first one's rounding
	for _, v := range ascending {
		d := math.Ldexp(v, -exponent) - mean
		residue += d
		squares += float64(d * d)
	}
	variance := max(squares-residue*residue/float64(n), 0) / float64(n-1)
	return math.Ldexp(mean+residue/float64(n), exponent), math.Ldexp(math.Sqrt(variance), exponent)
}
