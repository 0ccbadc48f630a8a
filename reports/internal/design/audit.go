package design

import (
	"context"
	"math"
	"slices"

	"reprise/problems"
)

// A Feasibility says whether a printed design meets its limits.
type Feasibility int

// The degrees of feasibility.
const (
	Feasible       Feasibility = iota // as printed
	WithinRounding                    // not as printed, but a design that prints the same is
	Marginal                          // a design that prints the same is within Margin of every limit
	Infeasible                        // no such design was found
)

// Margin is the excess over a limit that counts as Marginal: 0.01%, a common tolerance in the field.
const Margin = 1e-4

// A Finding is the analysis of a printed design.
type Finding struct {
	X                    []float64
	Objective, Violation float64
	// Ratio is the worst ratio of value to limit, and Governs says which. For a
	// problem that is no structure, it is 1 + Violation, or NaN if all limits hold.
	Ratio       float64
	Governs     string
	Feasibility Feasibility
	// Low and High bound the objective over the designs that print the same.
	Low, High float64
	// Outside lists the values that the problem does not allow. They are analysed
	// as printed, and do not affect the Feasibility.
	Outside []string
}

// Audit analyses a design from the text of its variables, whose last digits say
// how far each may have been rounded. The problem must not be an outside program.
func Audit(p *problems.Problem, texts []string) (Finding, error) {
	x, err := Parse(p, texts)
	if err != nil {
		return Finding{}, err
	}
	f := Finding{X: x, Ratio: math.NaN()}
	box := f.unround(p, texts)
	err = p.Use(context.Background(), 1, "", func(objective problems.Objective) {
		value := objective(x)
		f.Objective, f.Violation = value.Objective, value.Violation
		f.Low, f.High = box.span(x, func(x []float64) float64 { return objective(x).Objective })
		beyond := func(margin float64) func([]float64) float64 {
			return func(x []float64) float64 { return objective(x).Violation - margin }
		}
		switch {
		case value.Feasible():
			f.Feasibility = Feasible
		case box.holds(x, beyond(0)):
			f.Feasibility = WithinRounding
		case box.holds(x, beyond(Margin)):
			f.Feasibility = Marginal
		default:
			f.Feasibility = Infeasible
		}
	})
	if f.Violation > 0 {
		f.Ratio = 1 + f.Violation
	}
	if r, ok := analyseStructure(p, x); ok {
		f.Ratio, f.Governs = governing(r)
	}
	return f, err
}

// unround replaces each value that is a rounded form of an allowed one, notes the
// values that are not allowed, and returns the designs that print the same.
func (f *Finding) unround(p *problems.Problem, texts []string) box {
	b := box{slices.Clone(f.X), slices.Clone(f.X)}
	numbers := unpadded(texts)
	for i, value := range f.X {
		v := &p.Variables[i]
		if len(v.Labels) > 0 {
			continue
		}
		lo, hi := numbers[i].Low(), numbers[i].High()
		least, greatest := allowedIn(v, lo, hi)
		switch {
		case least > greatest:
			f.Outside = append(f.Outside, whyNotAllowed(p, i, value))
		case v.Discrete():
			f.X[i], lo, hi = min(max(nearest(v, value), least), greatest), least, greatest
		default:
			lo, hi = min(least, value), max(greatest, value)
		}
		b.lo[i], b.hi[i] = lo, hi
	}
	return b
}

// allowedIn returns the least and the greatest value of a variable from lo to hi, or the two in
// the wrong order if there is none. The end that is farther from zero would print as the next number.
func allowedIn(v *problems.Variable, lo, hi float64) (least, greatest float64) {
	fuzz := 1e-6 * (hi - lo)
	lo, hi = lo-math.Copysign(fuzz, lo), hi-math.Copysign(fuzz, hi)
	switch {
	case len(v.Values) > 0:
		least, greatest = math.Inf(1), math.Inf(-1)
		for _, listed := range v.Values {
			if lo <= listed && listed <= hi {
				least, greatest = min(least, listed), max(greatest, listed)
			}
		}
		return least, greatest
	case v.Step > 0:
		lo = v.Min + float64(v.Step*math.Ceil((lo-v.Min)/v.Step))
		hi = v.Min + float64(v.Step*math.Floor((hi-v.Min)/v.Step))
		if lo > hi || lo > v.Max+fuzz || hi < v.Min {
			return math.Inf(1), math.Inf(-1)
		}
		return nearest(v, lo), nearest(v, hi)
	}
	return max(lo, v.Min), min(hi, v.Max)
}
