package claims

import (
	"math"
	"math/rand/v2"

	"reprise/internal/manifest/layout"
	"reprise/internal/stats"
	"reprise/reports/internal/dataset"
)

const resamples = 400

// picks draws the seeds of one resample. All cells of a size get the same ones, so whatever a seed
// makes alike across algorithms and problems stays alike.
func picks(resample, runs int) []int {
	random := rand.NewPCG(uint64(resample), 1) //nolint:gosec // never negative
	picked := make([]int, runs)
	for i := range picked {
		picked[i] = stats.Pick(random, runs)
	}
	return picked
}

// A memory keeps what the claims of one report have in common.
type memory struct {
	curves     map[curveKey]*curve
	statistics map[statisticKey][]float64
}

func newMemory() memory {
	return memory{map[curveKey]*curve{}, map[statisticKey][]float64{}}
}

type statisticKey struct {
	cell      *dataset.RunSet
	statistic layout.Statistic
}

// resampledStatistic returns a statistic over each resample of a cell's seeds.
func (m memory) resampledStatistic(c *dataset.RunSet, s layout.Statistic) []float64 {
	key := statisticKey{c, s}
	if m.statistics[key] == nil {
		drawn := *c
		drawn.Runs = make([]dataset.Run, len(c.Runs))
		for resample := 1; resample <= resamples; resample++ {
			for i, pick := range picks(resample, len(c.Runs)) {
				drawn.Runs[i] = c.Runs[pick]
			}
			m.statistics[key] = append(m.statistics[key], statisticOf(&drawn, s))
		}
	}
	return m.statistics[key]
}

type curveKey struct {
	cell     *dataset.RunSet
	quantity dataset.Quantity
}

// A curve is the mean over all runs, and over each resample of them.
type curve struct {
	mean      vector
	resampled [][]float64
}

func readCurve(key curveKey) (*curve, error) {
	traced, err := dataset.Trace(key.cell, key.quantity)
	// A mean best value begins when every run has a feasible point.
	first := 0
	for first < len(traced.X) && math.IsInf(traced.Mean[first], 0) {
		first++
	}
	c := &curve{mean: vector{y: traced.Mean[first:], x: traced.X[first:]}, resampled: make([][]float64, resamples)}
	if err != nil || len(c.mean.x) == 0 {
		return c, err
	}
	paths, err := dataset.Paths(key.cell, key.quantity, c.mean.x)
	for i := range c.resampled {
		c.resampled[i] = meanPath(paths, picks(i+1, len(paths)), len(c.mean.x))
	}
	return c, err
}

func meanPath(paths [][]float64, picked []int, length int) []float64 {
	mean, counts := make([]float64, length), make([]float64, length)
	for _, pick := range picked {
		for i, y := range paths[pick] {
			if !math.IsNaN(y) {
				mean[i] += y
				counts[i]++
			}
		}
	}
	for i := range mean {
		mean[i] /= counts[i]
	}
	return mean
}
