package stats

import (
	"math"
	"math/rand/v2"

	"reprise/numeric"
)

// MeanRatios is the geometric mean, over pairs of positive samples, of the ratio of their means. Its percentile
// bootstrap interval resamples within each sample, so it covers the luck of the runs and not the choice of pairs.
func MeanRatios(numerators, denominators [][]float64, seed uint64) Interval {
	if len(numerators) == 0 {
		return Interval{Value: math.NaN(), Low: math.NaN(), High: math.NaN()}
	}
	random := rand.NewPCG(seed, 0)
	var value float64
	logs, fewest := make([]float64, resamples), math.MaxInt
	add := func(sample []float64, sign float64) {
		sample, fewest = sorted(sample), min(fewest, len(sample))
		weight, mean := sign/float64(len(numerators)), Mean(sample)
		value += float64(weight * numeric.Log(mean))
		for r := range logs {
			logs[r] += float64(weight * numeric.Log(resampledMean(sample, mean, random)))
		}
	}
	for i := range numerators {
		add(numerators[i], 1)
		add(denominators[i], -1)
	}
	interval := newInterval(numeric.Exp(value), "percentile bootstrap", fewest)
	if fewest > 1 {
		logs = sorted(logs)
		interval.Low, interval.High = numeric.Exp(SortedQuantile(logs, Alpha/2)), numeric.Exp(SortedQuantile(logs, 1-Alpha/2))
	}
	return interval
}

// resampledMean draws fewer values from a large sample, and scales their mean's deviation to the full size.
func resampledMean(sample []float64, mean float64, random *rand.PCG) float64 {
	draws := min(len(sample), largeSample)
	var total float64
	for range draws {
		total += sample[Pick(random, len(sample))]
	}
	scale := math.Sqrt(float64(draws) / float64(len(sample)))
	return float64((1-scale)*mean) + float64(scale*(total/float64(draws)))
}
