package main

import (
	"math"
	"slices"

	"reprise/harness/internal/baseline"
	"reprise/internal/manifest"
	"reprise/internal/stats"
	"reprise/numeric"
)

// A fault changes the records of one cell's runs. It returns the line of the tally that
// it counts under, and false if the cell is not one for it. That is decided from the
// runs of both sides together, so that it does not favour a difference between them.
type fault func(c *manifest.Cell, old, runs []baseline.Run) (line, bool)

// slower makes every success take 30% more evaluations.
func slower(c *manifest.Cell, old, runs []baseline.Run) (line, bool) {
	counts := successes(old, runs)
	if 2*len(counts) < len(old)+len(runs) {
		return 0, false
	}
	for i := range runs {
		r := &runs[i]
		r.ToSuccess = int(math.Round(1.3 * float64(r.ToSuccess)))
		if r.ToSuccess > c.Budget.Evaluations {
			miss(c, r)
		}
	}
	band, _ := slices.BinarySearch([]float64{0.2, 0.3, 0.5}, stats.SD(counts)/stats.Mean(counts))
	return slowerSteady + line(band), true
}

// lessReliable turns each success into a miss with a chance of 0.3.
func lessReliable(c *manifest.Cell, old, runs []baseline.Run) (line, bool) {
	ratio := float64(len(successes(old, runs))) / float64(len(old)+len(runs))
	for i := range runs {
		if r := &runs[i]; r.Success() && numeric.NewStream(r.Fingerprint, "fault").Chance(0.3) {
			miss(c, r)
		}
	}
	switch {
	case ratio == 1:
		return missesCertain, true
	case ratio >= 0.8:
		return missesLikely, true
	}
	return missesUnsure, ratio >= 0.5
}

// miss makes a run end just short of the tolerance, which is the hardest miss to see.
func miss(c *manifest.Cell, r *baseline.Run) {
	shortfall := numeric.NewStream(r.Fingerprint, "miss").Uniform(1, 2)
	r.ToSuccess, r.Best = 0, *c.Problem.Settings.Optimum+float64(shortfall**c.Budget.Tolerance)
}

// successes returns the evaluations to success of the runs that have one.
func successes(old, now []baseline.Run) (counts []float64) {
	for _, r := range slices.Concat(old, now) {
		if r.Success() {
			counts = append(counts, float64(r.ToSuccess))
		}
	}
	return counts
}
