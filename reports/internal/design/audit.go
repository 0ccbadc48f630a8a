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

// Margin is the excess over a limit that counts as Marginal: less than a ratio
// printed to five decimals can show.
const Margin = 5e-6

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
		case box.reaches(x, beyond(0)):
			f.Feasibility = WithinRounding
		case box.reaches(x, beyond(Margin)):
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
		slack := numbers[i].Slack
		lo, hi := value-slack, value+slack
		switch allowed := nearest(v, value); {
		case math.Abs(allowed-value) > slack*(1+1e-9):
			f.Outside = append(f.Outside, whyNotAllowed(p, i, value))
		case v.Discrete():
			f.X[i], lo, hi = allowed, allowed, allowed
		default:
			lo, hi = min(max(lo, v.Min), value), max(min(hi, v.Max), value)
		}
		b.lo[i], b.hi[i] = lo, hi
	}
	return b
}
