// Package problems defines what an optimiser is run on, and holds the built-in
// test functions and engineering problems.
package problems

import (
	"context"
	"errors"
	"fmt"
	"math"
)

// MaxDim is the limit on the number of variables.
const MaxDim = 10_000

// A Problem is one function over one set of variables. Many runs share it at once,
// so whatever an evaluation writes to belongs in the closure that Start returns.
type Problem struct {
	// Name goes into the random streams. Definition.Build sets it.
	Name      string
	Variables []Variable
	Maximize  bool
	// Optimum is the exact optimum, or nil if that is not known.
	Optimum *Optimum
	// Constrained says that the objective reports violations.
	Constrained bool
	// Penalty steers a search away from violations. The zero value is DefaultPenalty.
	Penalty Penalty
	// Start returns the objective for one run.
	Start func(env *Env) (Objective, error)
	// Detail is whatever else a report may want to show, such as a structure.
	Detail any
	// Checkpoints, if not nil, returns for a budget of evaluations the rising counts at
	// which a run's trace must be exact, as a competition's rules may ask.
	Checkpoints func(evaluations int) []int
}

// An Optimum is the best feasible value and, where known, a point that has it.
type Optimum struct {
	Value float64
	X     []float64
}

// An Objective evaluates one point, which it must neither change nor keep.
type Objective func(x []float64) Value

// A Value is the result of one evaluation.
type Value struct {
	Objective float64
	// Violation is the largest excess over a limit, and 0 when all hold.
	Violation float64
	// Excess is the sum of the excesses, on which the penalty is charged.
	Excess float64
}

// Constrain adds the constraint g ≤ 0. Where a limit has a scale, g should be
// relative to it. A g that is NaN is an infinite violation.
func (v *Value) Constrain(g float64) {
	if g <= 0 {
		return
	}
	if math.IsNaN(g) {
		g = math.Inf(1)
	}
	v.Violation = max(v.Violation, g)
	v.Excess += g
}

// Feasible reports whether every constraint holds, with no tolerance.
func (v Value) Feasible() bool { return v.Violation <= 0 }

// Function returns a Start for an unconstrained function that keeps no state.
func Function(f func(x []float64) float64) func(*Env) (Objective, error) {
	objective := func(x []float64) Value { return Value{Objective: f(x)} }
	return func(*Env) (Objective, error) { return objective, nil }
}

// Dim returns the number of variables.
func (p *Problem) Dim() int { return len(p.Variables) }

// Validate checks that the problem can be run.
func (p *Problem) Validate() error {
	if p.Dim() < 1 || p.Dim() > MaxDim {
		return fmt.Errorf("a problem has 1 to %d variables, not %d", MaxDim, p.Dim())
	}
	if p.Start == nil {
		return errors.New("the problem has no Start function")
	}
	for i, v := range p.Variables {
		if err := v.validate(); err != nil {
			return fmt.Errorf("variable %s: %w", p.VariableName(i), err)
		}
	}
	if err := p.Optimum.validate(p.Dim()); err != nil {
		return err
	}
	return p.Penalty.validate()
}

func (o *Optimum) validate(dim int) error {
	switch {
	case o == nil:
	case !finite(o.Value):
		return fmt.Errorf("the optimum must be finite, not %g; leave it nil if it is not known", o.Value)
	case o.X != nil && len(o.X) != dim:
		return fmt.Errorf("the optimum's point has %d coordinates, but the problem has %d variables", len(o.X), dim)
	}
	return nil
}

// VariableName returns the name of variable i, by default x1, x2 and so on.
func (p *Problem) VariableName(i int) string {
	if name := p.Variables[i].Name; name != "" {
		return name
	}
	return fmt.Sprintf("x%d", i+1)
}

// Evaluate returns the value of each point as it is given, inside the bounds or not,
// outside any run. The seed chooses the noise and the shift.
func (p *Problem) Evaluate(ctx context.Context, seed uint64, points ...[]float64) ([]Value, error) {
	values := make([]Value, 0, len(points))
	for _, x := range points {
		if len(x) != p.Dim() {
			return nil, fmt.Errorf("%s has %d variables, not %d", p.Name, p.Dim(), len(x))
		}
	}
	err := p.Use(ctx, seed, "", func(objective Objective) {
		for _, x := range points {
			values = append(values, objective(x))
		}
	})
	return values, err
}
