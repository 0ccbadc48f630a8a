package problems

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"reprise/numeric"
)

// A Variable is continuous, stepped or listed.
type Variable struct {
	Name string
	// Min and Max bound a continuous or stepped variable.
	Min, Max float64
	// Step, if not 0, allows only Min, Min + Step and so on. An integer has Step 1.
	// The sums are decimal: three steps of 0.1 from 0 are 0.3.
	Step float64
	// Values, if not empty, are all that is allowed. An algorithm searches their
	// indices, and the objective gets the value.
	Values []float64
	// Labels, if not empty, name the Values.
	Labels []string
	// BinaryGrid adds the steps as floats, so that three of 0.1 are 0.30000000000000004.
	// It repeats the runs of release 0.1.0.
	BinaryGrid bool
}

// Box returns dim continuous variables with the same bounds.
func Box(dim int, lo, hi float64) []Variable {
	return slices.Repeat([]Variable{{Min: lo, Max: hi}}, dim)
}

// Discrete reports whether the variable is stepped or listed.
func (v *Variable) Discrete() bool { return v.Step > 0 || len(v.Values) > 0 }

// Range returns the bounds that an algorithm searches in.
func (v *Variable) Range() (lo, hi float64) {
	if len(v.Values) > 0 {
		return 0, float64(len(v.Values) - 1)
	}
	return v.Min, v.Max
}

// Snap returns the allowed position nearest to one inside Range.
func (v *Variable) Snap(position float64) float64 {
	switch {
	case len(v.Values) > 0:
		return math.Round(position)
	case v.Step > 0:
		// The slack keeps Max on the grid where Step, like 0.1, is not exact in binary.
		last := math.Floor((v.Max-v.Min)/v.Step + 1e-9)
		steps := math.Round((position - v.Min) / v.Step)
		if steps > last && (v.BinaryGrid || v.gridPoint(steps) > v.Max) {
			steps = last
		}
		return min(v.gridPoint(steps), v.Max)
	}
	return position
}

// gridPoint returns the float nearest to the decimal Min + steps·Step. A grid that needs
// more than 15 digits or 22 decimal places, such as one of thirds, is summed in binary.
func (v *Variable) gridPoint(steps float64) float64 {
	if !v.BinaryGrid && (!exactInBinary(v.Min) || !exactInBinary(v.Step)) {
		// Whole numbers below 1e15 and powers of ten up to 1e22 are exact, which leaves
		// the division as the only rounding.
		for scale := 1.0; scale <= 1e22; scale *= 10 {
			first, step := math.RoundToEven(v.Min*scale), math.RoundToEven(v.Step*scale)
			if numeric.MulAdd(steps, step, math.Abs(first)) >= 1e15 {
				break
			}
			if step/scale == v.Step && first/scale == v.Min {
				return numeric.MulAdd(steps, step, first) / scale
			}
		}
	}
	return numeric.MulAdd(steps, v.Step, v.Min)
}

// exactInBinary is a quick test for the usual steps that need no care: 1, 1/2 … 1/1024.
func exactInBinary(x float64) bool { return x*1024 == math.Trunc(x*1024) }

// At returns the value that the objective gets for a position inside Range.
func (v *Variable) At(position float64) float64 {
	if len(v.Values) > 0 {
		return v.Values[int(math.Round(position))]
	}
	return v.Snap(position)
}

func finite(x float64) bool { return !math.IsNaN(x) && !math.IsInf(x, 0) }

func (v *Variable) validate() error {
	switch {
	case slices.ContainsFunc(v.Values, func(x float64) bool { return !finite(x) }):
		return errors.New("its values must be finite")
	case len(v.Labels) > 0 && len(v.Labels) != len(v.Values):
		return fmt.Errorf("it has %d labels for %d values", len(v.Labels), len(v.Values))
	case len(v.Values) > 0:
		return nil
	case !finite(v.Max - v.Min):
		return fmt.Errorf("its range, %g to %g, must be finite", v.Min, v.Max)
	case v.Min > v.Max:
		return fmt.Errorf("min %g is above max %g", v.Min, v.Max)
	case !finite(v.Step) || v.Step < 0:
		return fmt.Errorf("its step must be positive, not %g", v.Step)
	}
	return nil
}
