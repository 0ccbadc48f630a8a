package reprisetest

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"testing"

	"reprise/algorithms"
	"reprise/internal/stats"
	"reprise/numeric"
	"reprise/param"
	"reprise/problems"
	"reprise/results"
)

// Problem runs the conformance suite on a registered problem, in dim dimensions (0 for
// its own or default number) and with the given parameters, which may be nil.
//
// The objective must leave its point alone, report violations only if the problem is
// Constrained, and give the same run for the same seed, also while other runs go on. A
// declared optimum must be reached at its point and not be beaten by a search.
func Problem(t *testing.T, name string, dim int, params map[string]any) {
	t.Helper()
	definition, err := problems.Lookup(name)
	if err != nil {
		t.Fatal(err)
	}
	problem, err := definition.Build(dim, param.NewSet(params))
	if err != nil {
		t.Fatal(err)
	}
	runChecks(t, problem, problemChecks)
}

var problemChecks = []check[*problems.Problem]{
	{"values", givesSoundValues},
	{"optimum is reached", reachesItsOptimum},
	{"optimum is not beaten", keepsItsOptimum},
	{"repeatable", func(p *problems.Problem) error { return repeats(search(p, 200)) }},
}

// rounding is the error allowed in a value near the optimum.
func rounding(p *problems.Problem) float64 { return stats.RoundingAllowance(p.Optimum.Value) }

// excessOver returns how much worse than the optimum a value is.
func excessOver(p *problems.Problem, value float64) float64 {
	if p.Maximize {
		return p.Optimum.Value - value
	}
	return value - p.Optimum.Value
}

func search(p *problems.Problem, evaluations int) algorithms.Job {
	definition, _ := algorithms.Lookup("de") // built in, with valid defaults
	de, _ := definition.Build(nil)
	return algorithms.Job{Name: definition.Name, Algorithm: de, Problem: p, Seed: 1, Budget: results.Budget{Evaluations: evaluations}}
}

// samples returns the lowest and the highest corner, the centre and some random points.
func samples(p *problems.Problem) [][]float64 {
	random := numeric.NewStream(1, "conformance")
	points := numeric.Zeros(30, p.Dim())
	for n, x := range points {
		for i := range x {
			share := random.Float64()
			if n < 3 {
				share = float64(n) / 2
			}
			lo, hi := p.Variables[i].Range()
			x[i] = p.Variables[i].At(min(numeric.Lerp(lo, hi, share), hi))
		}
	}
	return points
}

func givesSoundValues(p *problems.Problem) error {
	points, untouched := samples(p), samples(p)
	values, err := p.Evaluate(context.Background(), 1, points...)
	if err != nil {
		return err
	}
	for i, value := range values {
		switch {
		case !slices.Equal(points[i], untouched[i]):
			return fmt.Errorf("the objective changed its point %v", untouched[i])
		case value.Violation < 0 || value.Excess < 0:
			return fmt.Errorf("at %v the violation is negative; it is 0 when all constraints hold", points[i])
		case !value.Feasible() && !p.Constrained:
			return fmt.Errorf("at %v there is a violation, but the problem is not marked Constrained", points[i])
		}
	}
	return nil
}

func reachesItsOptimum(p *problems.Problem) error {
	if p.Optimum == nil || p.Optimum.X == nil {
		return nil
	}
	x := p.Optimum.X
	values, err := p.Evaluate(context.Background(), 1, x, x)
	if err != nil {
		return err
	}
	for i, v := range p.Variables {
		if !allows(&v, x[i]) {
			return fmt.Errorf("the optimum's %s, %v, is outside its bounds or off its grid", p.VariableName(i), x[i])
		}
	}
	noisy := cmp.Compare(values[0].Objective, values[1].Objective) != 0 // NaN twice is no noise
	if !(values[0].Violation <= 1e-9) || !noisy && !(math.Abs(excessOver(p, values[0].Objective)) <= rounding(p)) {
		return fmt.Errorf("the optimum is declared as %v, but its point gives %v with violation %v", p.Optimum.Value, values[0].Objective, values[0].Violation)
	}
	return nil
}

// allows reports whether a run can give a variable this value, but for rounding.
func allows(v *problems.Variable, x float64) bool {
	if len(v.Values) > 0 {
		return slices.Contains(v.Values, x)
	}
	return x >= v.Min && x <= v.Max && math.Abs(v.Snap(x)-x) <= 1e-6*v.Step
}

func keepsItsOptimum(p *problems.Problem) error {
	if p.Optimum == nil {
		return nil
	}
	outcome, err := solve(search(p, 10_000))
	if err == nil && outcome.Feasible && excessOver(p, outcome.Best) < -rounding(p) {
		err = fmt.Errorf("the optimum is declared as %v, but %v gives %v", p.Optimum.Value, outcome.X, outcome.Best)
	}
	return err
}
