package algorithms

import (
	"math"

	"reprise/numeric"
)

// cmaesMargin is the share of a range, at each end, over which fold is a parabola.
const cmaesMargin = 0.05

// cmaesRestingDeviation is the standard deviation, as a share of the range, below which
// a variable may rest against its bound.
const cmaesRestingDeviation = 0.03

// A cmaesBox has the two ways in which CMA-ES, which knows no bounds, keeps to them:
// penalise with tether, or fold.
type cmaesBox struct {
	lower, upper, width   []float64
	unchanged             interval // by fold
	nearest, perDeviation []float64
}

func newCMAESBox(run *Run) *cmaesBox {
	rows := numeric.Zeros(2, run.Dim())
	b := &cmaesBox{
		lower: run.Lower, upper: run.Upper, width: boxWidths(run, 1), unchanged: wholeDomain(run), nearest: rows[0], perDeviation: rows[1],
	}
	numeric.AddScaled(b.unchanged.lower, b.lower, cmaesMargin, b.width)
	numeric.AddScaled(b.unchanged.upper, b.upper, -cmaesMargin, b.width)
	return b
}

// penalise clamps the ranked samples and ranks them again. Each is charged its mean
// squared distance from the box, in standard deviations, times twice the interquartile
// range of the values, which makes the charge independent of any scale.
//
// A variable whose mean is half a deviation outside has been pressed against its bound,
// and is not charged: pulling it back would slow the search for an optimum on that bound.
// But while its steps are wide it is there by chance, and would stick. So it may rest only
// once they have narrowed, unless restsEarly.
func (b *cmaesBox) penalise(ranked Population, mean, deviations []float64, restsEarly bool) {
	lambda := len(ranked)
	rate := 2 * (ranked[3*lambda/4].F - ranked[lambda/4].F) / float64(len(deviations))
	if rate == 0 && !restsEarly {
		// Clamping can make most values equal. A slight charge ranks those by their distance.
		rate = max(1e-9*math.Abs(ranked[lambda/4].F), 1e-300)
	}
	numeric.ClampTo(b.nearest, mean, b.lower, b.upper)
	for j, deviation := range deviations {
		b.perDeviation[j] = 0
		narrow := deviation < cmaesRestingDeviation*b.width[j]
		resting := (narrow || restsEarly) && deviation <= 2*math.Abs(mean[j]-b.nearest[j])
		if deviation > 0 && !resting {
			b.perDeviation[j] = 1 / deviation
		}
	}
	for i := range ranked {
		if sample := &ranked[i]; numeric.ClampTo(b.nearest, sample.X, b.lower, b.upper) {
			if charge := float64(rate * numeric.Square(numeric.ScaledDistance(sample.X, b.nearest, b.perDeviation))); charge > 0 {
				sample.F += charge
			}
			numeric.Copy(sample.X, b.nearest)
		}
	}
	ranked.Sort()
}

// tether keeps the mean within two standard deviations of the box.
func (b *cmaesBox) tether(mean, deviations []float64) {
	for j, deviation := range deviations {
		mean[j] = numeric.Clamp(mean[j], numeric.MulAdd(-2, deviation, b.lower[j]), numeric.MulAdd(2, deviation, b.upper[j]))
	}
}

// fold maps all of space smoothly onto the box. Away from the bounds it changes nothing.
// It levels off to reach a bound one margin outside it, and is mirrored about that point.
func (b *cmaesBox) fold(x []float64) {
	if numeric.Inside(x, b.unchanged.lower, b.unchanged.upper) {
		return
	}
	for j := range x {
		if !(x[j] >= b.unchanged.lower[j] && x[j] <= b.unchanged.upper[j]) {
			share := cmaesFoldUnit((x[j] - b.lower[j]) / b.width[j])
			x[j] = numeric.Clamp(numeric.MulAdd(share, b.width[j], b.lower[j]), b.lower[j], b.upper[j])
		}
	}
}

// cmaesFoldUnit is fold for the range from 0 to 1.
func cmaesFoldUnit(u float64) float64 {
	const span = 1 + 2*cmaesMargin // from one mirror to the next
	t := u + cmaesMargin
	t = math.Abs(numeric.MulAdd(-2*span, math.RoundToEven(t/(2*span)), t))
	switch {
	case t < 2*cmaesMargin:
		return t * t / (4 * cmaesMargin)
	case t > span-2*cmaesMargin:
		return 1 - numeric.Square(span-t)/(4*cmaesMargin)
	}
	return t - cmaesMargin
}
