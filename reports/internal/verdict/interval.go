package verdict

import (
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/stat/distuv"

	"reprise/internal/stats"
)

// tail is the chance on each side of a 95% interval.
const tail = 0.025

const (
	resamples = 2000
	// mostResampled caps the size of a resample that stands for our own runs. Beyond
	// it the interval is a little wider than it need be.
	mostResampled = 1000
)

// An interval is where a statistic of n more runs falls 95 times in 100. The functions
// that make one take our values in rising order, as if minimised.
type interval struct{ low, high float64 }

// meanInterval is the bootstrap-t prediction interval. Each resample draws our runs anew
// as well as the paper's, so our own sampling error is in it, and so is skewness.
func meanInterval(x []float64, n int, floor float64) interval {
	mean, sd := stats.Mean(x), stats.SD(x)
	if x[0] == x[len(x)-1] {
		return interval{x[0], x[0]}
	}
	t := bootstrap(x, n, func(ours, theirs moments) float64 { return (theirs.mean - ours.mean) / ours.sd })
	// A mean lies between best and worst. That bounds it where a few outliers make t wild.
	return interval{
		max(mean+t.low*sd, orderInterval(x, 1, n, floor).low),
		min(mean+t.high*sd, orderInterval(x, n, n, floor).high),
	}
}

// sdInterval is the wider, on each side, of two intervals for the ratio of two SDs: the
// normal one of its logarithm, which allows for kurtosis, and the bootstrap's.
func sdInterval(x []float64, n int) interval {
	sd, median, size := stats.SD(x), stats.Median(x), float64(len(x))
	if x[0] == x[len(x)-1] {
		return interval{0, 0}
	}
	// A skewed sample seldom shows how long its tail is. So the moments are taken about the
	// median, and the kurtosis is at least that of a lognormal distribution as skewed.
	var skewness, kurtosis float64
	for _, value := range x {
		z := (value - median) / sd * math.Sqrt(size/(size-1))
		skewness, kurtosis = skewness+z*z*z/size, kurtosis+z*z*z*z/size
	}
	kurtosis = max(kurtosis, 3+2*skewness*skewness)
	variance := func(m float64) float64 { return (kurtosis - (m-3)/m) / (m - 1) }
	t := distuv.StudentsT{Sigma: 1, Nu: size - 1}.Quantile(1 - tail)
	factor := math.Exp(t * math.Sqrt(variance(size)+variance(float64(n))) / 2)
	ratio := bootstrap(x, n, func(ours, theirs moments) float64 { return theirs.sd / ours.sd })
	// No SD exceeds that of values piled at the two extremes.
	widest := (orderInterval(x, n, n, math.NaN()).high - orderInterval(x, 1, n, math.NaN()).low) / math.Sqrt2
	return interval{sd * min(1/factor, ratio.low), min(sd*max(factor, ratio.high), widest)}
}

type moments struct{ mean, sd float64 }

// bootstrap returns the middle 95% of a pivot over resamples of our size and the paper's.
func bootstrap(x []float64, n int, pivot func(ours, theirs moments) float64) interval {
	random := rand.NewPCG(1, 2)
	pick := func() float64 { return x[stats.Pick(random, len(x))] }
	draw := func(size int) moments {
		first, sum, squares := pick(), 0.0, 0.0
		for range size - 1 {
			offset := pick() - first // so that the squares do not cancel
			sum, squares = sum+offset, squares+float64(offset*offset)
		}
		return moments{first + sum/float64(size), math.Sqrt((squares - sum*sum/float64(size)) / float64(size-1))}
	}
	pivots := make([]float64, resamples)
	for i := range pivots {
		pivots[i] = pivot(draw(min(len(x), mostResampled)), draw(n))
		if math.IsNaN(pivots[i]) {
			pivots[i] = 0 // both resamples are one value over and over
		}
	}
	slices.Sort(pivots)
	return interval{pivots[tail*resamples-1], pivots[(1-tail)*resamples]}
}

// orderInterval is for the j-th smallest of n more runs. Its ends are values of ours,
// chosen by rank alone, wherever our runs reach far enough. floor is the optimum, or NaN.
func orderInterval(x []float64, j, n int, floor float64) interval {
	return orderIntervalAt(tail, x, j, n, floor)
}

// orderIntervalAt has a chance of its own on each side.
func orderIntervalAt(chance float64, x []float64, j, n int, floor float64) interval {
	size := len(x)
	var i interval
	if k := rankBelow(chance, size, j, n); k > 0 {
		i.low = x[k-1]
	} else {
		i.low = lowEnd(chance, x, n, floor)
	}
	if k := rankBelow(chance, size, n+1-j, n); k > 0 {
		i.high = x[size-k]
	} else {
		i.high = highEnd(chance, x, n)
	}
	return i
}

// negated returns the negatives of rising values, in rising order.
func negated(x []float64) []float64 {
	y := make([]float64, len(x))
	for i, value := range x {
		y[len(x)-1-i] = -value
	}
	return y
}

// rankBelow returns the greatest k such that the j-th smallest of n new values falls below
// the k-th smallest of ours with at most that chance, or 0. All orders are equally
// likely, so the number m of ours below it has a negative hypergeometric distribution.
func rankBelow(chance float64, size, j, n int) int {
	total := 0.0
	for m := range size {
		total += math.Exp(logChoose(m+j-1, m) + logChoose(size-m+n-j, size-m) - logChoose(size+n, n))
		if total > chance*(1+1e-9) {
			return m
		}
	}
	return size
}

func logChoose(n, k int) float64 {
	logFactorial := func(m int) float64 {
		value, _ := math.Lgamma(float64(m + 1))
		return value
	}
	return logFactorial(n) - logFactorial(k) - logFactorial(n-k)
}

// lowEnd bounds the least of n new values where ranks cannot: with fewer than 39n runs of
// our own, it is below them all more often than 2.5%. Errors that span decades have an
// exponential tail in their logarithm.
func lowEnd(chance float64, x []float64, n int, floor float64) float64 {
	switch {
	case x[0] <= floor:
		return x[0]
	case math.IsNaN(floor):
		return extend(chance, x, n, func(v float64) float64 { return v })
	}
	return min(x[0], floor+math.Exp(extend(chance, x, n, func(v float64) float64 { return math.Log(v - floor) })))
}

// highEnd is lowEnd for the greatest. Poor runs have a long tail, so it works in the
// logarithm of the distance from an origin as far below our best as our mean is above it.
func highEnd(chance float64, x []float64, n int) float64 {
	origin := x[0] - (stats.Mean(x) - x[0])
	if origin >= x[0] {
		return x[len(x)-1]
	}
	return max(x[len(x)-1], origin+math.Exp(-extend(chance, negated(x), n, func(v float64) float64 { return -math.Log(-v - origin) })))
}

// extend takes the tail of our k lowest values to be exponential on a rising scale. A new value
// then falls t mean spacings below the (k+1)-th with the chance (k+1)/(size+1) · (1 + t/k)^−k.
// It returns the point, on that scale, which one of n passes with at most that chance.
func extend(chance float64, x []float64, n int, scale func(float64) float64) float64 {
	k := min(len(x)-1, 1+int(math.Sqrt(float64(len(x)))))
	threshold, spacing := scale(x[k]), 0.0
	for _, value := range x[:k] {
		spacing += (threshold - scale(value)) / float64(k)
	}
	t := float64(k) * (math.Pow(float64(n*(k+1))/(float64(len(x)+1)*chance), 1/float64(k)) - 1)
	return min(scale(x[0]), threshold-float64(t*spacing))
}

// shareInterval holds the shares of n more runs that Fisher's test does not tell from ours.
func shareInterval(counted, runs, n int) interval {
	plausible := func(k int, side stats.Alternative) bool { return stats.Fisher(k, n, counted, runs, side).P > tail }
	low := int(math.Round(float64(counted) / float64(runs) * float64(n)))
	high := low
	for low > 0 && plausible(low-1, stats.Less) {
		low--
	}
	for high < n && plausible(high+1, stats.Greater) {
		high++
	}
	return interval{float64(low) / float64(n), float64(high) / float64(n)}
}
