package design

import (
	"slices"

	"reprise/numeric"
)

// A box holds the designs that print the same. It is mostly so small that the
// objective and each limit are close to linear in it.
type box struct{ lo, hi []float64 }

// span returns the least and greatest of f, taken at x and at the two corners
// that its slopes point to.
func (b box) span(x []float64, f func([]float64) float64) (low, high float64) {
	here := f(x)
	down, up := slices.Clone(b.lo), slices.Clone(b.hi)
	for i, slope := range b.slopes(x, here, f) {
		if slope < 0 {
			down[i], up[i] = up[i], down[i]
		}
	}
	atDown, atUp := f(down), f(up)
	return min(here, atDown, atUp), max(here, atDown, atUp)
}

// slopes returns the change of f over the box's width along each axis, by finite
// differences from x, where f is here.
func (b box) slopes(x []float64, here float64, f func([]float64) float64) []float64 {
	slopes, probe := make([]float64, len(x)), slices.Clone(x)
	for i := range x {
		share, width := 1e-4, b.hi[i]-b.lo[i]
		if width == 0 {
			continue
		}
		if b.hi[i]-x[i] < x[i]-b.lo[i] {
			share = -share
		}
		probe[i] = numeric.MulAdd(share, width, x[i])
		slopes[i] = (f(probe) - here) / share
		probe[i] = x[i]
	}
	return slopes
}

// holds reports whether it finds a point of the box with no violation. The box of a design
// with few digits is too wide to be linear, so the search starts from several places.
func (b box) holds(printed []float64, violation func([]float64) float64) bool {
	middle := make([]float64, len(printed))
	for i := range middle {
		middle[i] = (b.lo[i] + b.hi[i]) / 2
	}
	return slices.ContainsFunc([][]float64{printed, b.hi, middle, b.lo}, func(start []float64) bool { return b.reaches(start, violation) })
}

// reaches reports whether it finds a point of the box with no violation. This is
// the relaxation method for linear inequalities: step across the limit that is
// most broken, and repeat. A true answer rests on an evaluated point.
func (b box) reaches(start []float64, violation func([]float64) float64) bool {
	const (
		steps     = 400
		overshoot = 1.8
		curvature = 2 // how far a limit may outdo its linear model before we give up on it
	)
	x := slices.Clone(start)
	for range steps {
		v := violation(x)
		if v <= 0 {
			return true
		}
		slopes := b.slopes(x, v, violation)
		gain := 0.0 // the most that the linear model of this limit can improve
		for i, slope := range slopes {
			room := x[i] - b.lo[i]
			if slope < 0 {
				room = x[i] - b.hi[i]
			}
			if room == 0 {
				slopes[i] = 0
				continue
			}
			gain += slope * room / (b.hi[i] - b.lo[i])
		}
		if !(v < curvature*gain) {
			return false
		}
		stride := overshoot * v / numeric.SumSquares(slopes)
		for i, slope := range slopes {
			x[i] = numeric.Clamp(numeric.MulAdd(-stride*slope, b.hi[i]-b.lo[i], x[i]), b.lo[i], b.hi[i])
		}
	}
	return false
}
