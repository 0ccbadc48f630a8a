package stats

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"
	"sort"
)

const (
	resamples = 2000
	// largeSample is the size beyond which a mean's bootstrap distribution is taken as normal.
	largeSample = 2000
	normal975   = 1.959963984540054
)

// Interval is an estimate with its 95% confidence interval. Low and High are NaN for fewer than two values.
type Interval struct {
	Value, Low, High float64
	Method           string
	N                int
	Warnings         []string
}

func newInterval(value float64, method string, n int) Interval {
	interval := Interval{Value: value, Low: math.NaN(), High: math.NaN(), Method: method, N: n}
	if n < 10 {
		interval.Warnings = []string{"with fewer than 10 runs a bootstrap interval is too narrow"}
	}
	return interval
}

// Bootstrap is the percentile interval of a statistic over 2,000 resamples. It depends on the seed and the values
// of x, not on their order. The statistic may reorder its argument but must not keep it.
func Bootstrap(x []float64, statistic func([]float64) float64, seed uint64) Interval {
	x = sorted(x)
	resample := slices.Clone(x)
	interval := newInterval(statistic(resample), "percentile bootstrap", len(x))
	if len(x) < 2 {
		return interval
	}
	random := rand.NewPCG(seed, 0)
	estimates := make([]float64, resamples)
	for r := range estimates {
		for i := range resample {
			resample[i] = x[Pick(random, len(x))]
		}
		estimates[r] = statistic(resample)
	}
	estimates = sorted(estimates)
	interval.Low, interval.High = SortedQuantile(estimates, Alpha/2), SortedQuantile(estimates, 1-Alpha/2)
	return interval
}

// MeanInterval is Bootstrap for the mean. Beyond 2,000 values it is the normal interval to which that tends.
func MeanInterval(x []float64, seed uint64) Interval {
	x = sorted(x)
	mean, sd := moments(x)
	if sd == 0 || len(x) > largeSample && !math.IsNaN(sd) {
		interval := newInterval(mean, "normal approximation", len(x))
		half := normal975 * sd / math.Sqrt(float64(len(x)))
		interval.Low, interval.High = mean-half, mean+half
		return interval
	}
	interval := Bootstrap(x, func(s []float64) float64 { return Sum(s) / float64(len(s)) }, seed)
	interval.Value = mean
	return interval
}

// MedianInterval is the percentile bootstrap interval of the median over all possible resamples, so it needs no
// seed. In a sample of even size the lower middle value sets the lower limit, and the upper one the upper.
func MedianInterval(x []float64) Interval {
	x = sorted(x)
	n := len(x)
	interval := newInterval(SortedQuantile(x, 0.5), "exact percentile bootstrap", n)
	if n < 2 {
		return interval
	}
	// A resample's middle is at most x[i] if half of its draws are, and their number is binomial.
	low := sort.Search(n-1, func(i int) bool {
		odds := float64(i+1) / float64(n-i-1)
		weights := unimodalWeights(n+1, func(k int) float64 { return odds * float64(n-k) / float64(k+1) })
		return Sum(weights[(n+1)/2:])/Sum(weights) >= Alpha/2
	})
	interval.Low, interval.High = x[low], x[n-1-low]
	return interval
}

// Pick draws an index below n. Its bias, under n/2⁶⁴, is of no consequence.
func Pick(random *rand.PCG, n int) int {
	index, _ := bits.Mul64(random.Uint64(), uint64(n))
	return int(index)
}
