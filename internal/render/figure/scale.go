package figure

import (
	"math"
	"slices"
)

const (
	// padding is the share of an axis left free at either end of the data.
	padding = 0.04
	// huge bounds the values on an axis, so that their differences are finite.
	huge = 1e300
)

// scale places values along an axis.
type scale struct {
	lo, hi float64 // the ends; their logarithms on a logarithmic axis
	log    bool
	// Values up to 10^floor are drawn there, if floored.
	floored    bool
	floor      float64
	floorLabel number
	names      []string
	whole      bool // the values are counts, so ticks fall on whole numbers
	empty      bool
}

// share returns 0 at the low end and 1 at the high end, and NaN for a value that is not finite.
func (s scale) share(v float64) float64 {
	if !finite(v) {
		return math.NaN()
	}
	v = min(max(v, -huge), huge)
	if s.log {
		v = log10(max(v, 0))
		if s.floored {
			v = max(v, s.floor)
		}
	}
	return s.shareOf(v)
}

// shareOf keeps a point far outside near enough to be clipped accurately.
func (s scale) shareOf(transformed float64) float64 {
	return min(max((transformed-s.lo)/(s.hi-s.lo), -1e3), 1e3)
}

// log10 is also right for subnormal numbers, where math.Log on amd64 is not.
func log10(v float64) float64 { return math.Log2(v) * (math.Ln2 / math.Ln10) }

// newScale fits an axis to the values and their spread. The spread alone never
// turns a logarithmic axis linear: a band that reaches under zero is cut off.
func newScale(axis Axis, values, spread []float64) scale {
	values, spread = finiteOnly(values), finiteOnly(spread)
	all := slices.Concat(values, spread)
	fixed := axis.Min < axis.Max && finite(axis.Min) && finite(axis.Max)
	positive := func(v float64) bool { return v > 0 }
	var s scale
	switch {
	case len(axis.Names) > 0:
		s = scale{lo: 0.4, hi: float64(len(axis.Names)) + 0.6, names: axis.Names}
	case len(all) == 0 && !fixed:
		s = scale{hi: 1}
	case axis.Log && len(values) > 0 && (positive(axis.Floor) && finite(axis.Floor) || slices.Min(values) >= 0 && slices.ContainsFunc(all, positive)):
		s = logScale(all, axis.Floor)
		if fixed && log10(axis.Min) < log10(axis.Max) && axis.Min > 0 {
			s.lo, s.hi = log10(axis.Min), log10(axis.Max)
		}
	case fixed:
		s = linearScale(axis.Min, axis.Max, padding/2)
	default:
		s = linearScale(slices.Min(all), slices.Max(all), padding)
	}
	s.empty = len(all) == 0
	return s
}

func linearScale(lo, hi, pad float64) scale {
	lo, hi = min(max(lo, -huge), huge), min(max(hi, -huge), huge)
	if size := max(-lo, hi); hi-lo <= max(size*1e-13, 1/huge) { // constant, to within rounding
		room := 0.1 * size
		if size < 1e10/huge {
			room = 1
		}
		return scale{lo: lo - room, hi: hi + room}
	}
	return scale{lo: lo - pad*(hi-lo), hi: hi + pad*(hi-lo)}
}

func logScale(values []float64, floor float64) scale {
	if !finite(floor) || floor < 0 {
		floor = 0
	}
	s := scale{log: true, lo: math.Inf(1), hi: math.Inf(-1)}
	for _, v := range values {
		if v > floor {
			v = log10(min(v, huge))
			s.lo, s.hi = min(s.lo, v), max(s.hi, v)
		} else if floor > 0 || v == 0 {
			s.floored = true
		}
	}
	switch {
	case s.floored && floor > 0:
		s.floor, s.floorLabel = log10(floor), shortNumber(floor)
		s.floorLabel.text = "≤" + s.floorLabel.text
		s.lo, s.hi = s.floor, max(s.hi, s.floor+1)
	case s.floored:
		s.floor, s.floorLabel = s.lo-max(0.5, 0.12*(s.hi-s.lo)), number{text: "0"}
		s.lo = s.floor
	case s.hi-s.lo < 1e-12:
		s.lo, s.hi = s.lo-1, s.hi+1
	}
	pad := padding * (s.hi - s.lo)
	s.lo, s.hi = s.lo-pad, s.hi+pad
	return s
}
