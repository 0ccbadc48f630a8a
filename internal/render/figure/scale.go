package figure

import (
	"math"
	"slices"
)

const (
	padding = 0.04  // the share of an axis left free at either end of the data
	huge    = 1e300 // bounds the values on an axis, so that their differences are finite
)

// scale turns values into shares of an axis, which is what the plotters are given.
// gonum's own scales have no place for zero on a logarithmic axis.
type scale struct {
	Axis
	lo, hi  float64 // the ends; their logarithms on a logarithmic axis
	floor   float64 // the logarithm at which zero is drawn, if floored
	floored bool
	whole   bool // the values are counts, so ticks fall on whole numbers
	empty   bool
	names   []string // of the positions 1, 2, 3 and so on, in place of ticks
}

// share returns 0 at the low end and 1 at the high end, and NaN for a value that is not finite.
func (s scale) share(v float64) float64 {
	if !finite(v) {
		return math.NaN()
	}
	v = min(max(v, -huge), huge)
	if s.Log {
		v = max(log10(max(v, 0)), s.floor)
	}
	// A point far outside is kept near enough to be clipped accurately.
	return min(max((v-s.lo)/(s.hi-s.lo), -1e3), 1e3)
}

// log10 is also right for subnormal numbers, where math.Log on amd64 is not.
func log10(v float64) float64 { return math.Log2(v) * (math.Ln2 / math.Ln10) }

// newScale fits an axis to the values and their spread. The spread alone never
// turns a logarithmic axis linear: a band that reaches under zero is cut off.
func newScale(axis Axis, values, spread []float64) scale {
	values = finiteOnly(values)
	all := append(finiteOnly(spread), values...)
	fixed := axis.Min < axis.Max && finite(axis.Min) && finite(axis.Max)
	s := scale{hi: 1}
	switch {
	case axis.Log && len(values) > 0 && slices.Min(values) >= 0 && slices.Max(all) > 0:
		s = logScale(all)
		if fixed && axis.Min > 0 && log10(axis.Min) < log10(axis.Max) {
			s.lo, s.hi = log10(axis.Min), log10(axis.Max)
		}
	case fixed:
		s = linearScale(padding/2, axis.Min, axis.Max)
	case len(all) > 0:
		s = linearScale(padding, all...)
	}
	s.Label, s.empty = axis.Label, len(all) == 0
	return s
}

// linearScale holds the values, of which one at least is finite.
func linearScale(pad float64, values ...float64) scale {
	values = finiteOnly(values)
	lo, hi := min(max(slices.Min(values), -huge), huge), min(max(slices.Max(values), -huge), huge)
	room := pad * (hi - lo)
	size := max(-lo, hi)
	if size < 1e10/huge {
		room = 1
	} else if hi-lo <= size*1e-13 { // constant, to within rounding
		room = 0.1 * size
	}
	return scale{lo: lo - room, hi: hi + room}
}

func logScale(values []float64) scale {
	s := scale{Axis: Axis{Log: true}, floored: slices.Contains(values, 0), floor: math.Inf(-1)}
	values = slices.DeleteFunc(values, func(v float64) bool { return v <= 0 })
	lo, hi := log10(min(slices.Min(values), huge)), log10(min(slices.Max(values), huge))
	if s.floored {
		lo -= max(0.5, 0.12*(hi-lo))
		s.floor = lo
	} else if hi-lo < 1e-12 {
		lo, hi = lo-1, hi+1
	}
	s.lo, s.hi = lo-padding*(hi-lo), hi+padding*(hi-lo)
	return s
}
