package reprisetest

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"reprise/algorithms"
	"reprise/numeric"
	"reprise/param"
	"reprise/problems"
	"reprise/results"
)

// Algorithm runs the conformance suite on a registered algorithm, with the given
// parameters, which may be nil.
//
// The algorithm must spend small budgets exactly and stop at a limit of iterations; cope
// with one dimension, fixed and discrete variables, and objectives that are NaN, flat,
// negative, maximised or never feasible; and give the same run for the same seed, also
// while other runs go on.
func Algorithm(t *testing.T, name string, params map[string]any) {
	t.Helper()
	definition, err := algorithms.Lookup(name)
	if err != nil {
		t.Fatal(err)
	}
	algorithm, err := definition.Build(param.NewSet(params))
	if err != nil {
		t.Fatal(err)
	}
	runChecks(t, optimiser{definition.Name, algorithm}, algorithmChecks)
}

type optimiser struct {
	name      string
	algorithm algorithms.Algorithm
}

var algorithmChecks = []check[optimiser]{
	{"exact budget", optimiser.spendsItsBudget},
	{"iterations", optimiser.stopsAtIterations},
	{"bounds and grid", optimiser.staysOnTheGrid},
	{"one dimension", func(o optimiser) error { return o.copes(problems.Box(1, -3, 5), bowl) }},
	{"flat", func(o optimiser) error { return o.copes(box, func([]float64) float64 { return 0 }) }},
	{"negative", func(o optimiser) error { return o.copes(box, func(x []float64) float64 { return bowl(x) - 1e6 }) }},
	{"huge", func(o optimiser) error { return o.copes(box, func(x []float64) float64 { return 1e307 * x[0] }) }},
	{"some NaN", optimiser.copesWithSomeNaN},
	{"only NaN", optimiser.failsOnOnlyNaN},
	{"maximised", optimiser.maximises},
	{"never feasible", optimiser.reportsLeastViolation},
	{"repeatable", optimiser.isRepeatable},
}

var box = problems.Box(3, -3, 5)

// budget is long enough for several generations of a usual population.
var budget = results.Budget{Evaluations: 1500}

func bowl(x []float64) (sum float64) {
	for _, v := range x {
		sum += numeric.Square(v - 1)
	}
	return sum
}

func (o optimiser) job(variables []problems.Variable, f func([]float64) float64) algorithms.Job {
	problem := &problems.Problem{Name: "conformance", Variables: variables, Start: problems.Function(f)}
	return algorithms.Job{Name: o.name, Algorithm: o.algorithm, Problem: problem, Seed: 1, Budget: budget}
}

func (o optimiser) spendsItsBudget() error {
	for _, limit := range []int{1, 29, 31, 100} {
		calls := 0
		job := o.job(box, func(x []float64) float64 { calls++; return bowl(x) })
		job.Budget.Evaluations = limit
		outcome, err := solve(job)
		if err != nil {
			return fmt.Errorf("with a budget of %d: %w", limit, err)
		}
		if calls != limit || outcome.Evaluations != limit {
			return fmt.Errorf("a budget of %d gave %d calls, counted as %d", limit, calls, outcome.Evaluations)
		}
	}
	return nil
}

func (o optimiser) stopsAtIterations() error {
	const iterations, runaway = 5, 2_000_000
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	calls := 0
	job := o.job(box, func(x []float64) float64 {
		calls++
		if calls == runaway {
			cancel()
		}
		return bowl(x)
	})
	job.Budget = results.Budget{Iterations: iterations}
	switch outcome, err := algorithms.Solve(ctx, job); {
	case err != nil:
		return fmt.Errorf("%d iterations had not ended after %d evaluations: the main loop must ask run.Next", iterations, runaway)
	case outcome.Failed():
		return fmt.Errorf("with a budget of iterations alone: %s", outcome.Failure)
	}
	return nil
}

func (o optimiser) staysOnTheGrid() error {
	listed := []float64{0.5, 7, 2}
	variables := []problems.Variable{{Min: 0.001, Max: 0.5}, {Min: 5, Max: 30}, {Min: 2, Max: 2}, {Min: -3, Max: 3, Step: 1}, {Values: listed}}
	var stray []float64
	_, err := solve(o.job(variables, func(x []float64) float64 {
		inside := x[0] >= 0.001 && x[0] <= 0.5 && x[1] >= 5 && x[1] <= 30 && x[2] == 2 && math.Abs(x[3]) <= 3
		if !inside || x[3] != math.Trunc(x[3]) || !slices.Contains(listed, x[4]) {
			stray = slices.Clone(x)
		}
		return numeric.Sum(x) // lowest in a corner
	}))
	if stray != nil {
		return fmt.Errorf("%v was evaluated, which is off the grid", stray)
	}
	return err
}

// copes checks that a run ends well and reports the lowest finite value that it saw.
func (o optimiser) copes(variables []problems.Variable, f func([]float64) float64) error {
	lowest := math.Inf(1)
	outcome, err := solve(o.job(variables, func(x []float64) float64 {
		value := f(x)
		if value < lowest && !math.IsInf(value, 0) {
			lowest = value
		}
		return value
	}))
	if err == nil && outcome.Best != lowest {
		err = fmt.Errorf("the best is %v, but the lowest value evaluated was %v", outcome.Best, lowest)
	}
	return err
}

func (o optimiser) copesWithSomeNaN() error {
	calls := 0
	return o.copes(box, func(x []float64) float64 {
		calls++
		return [...]float64{bowl(x), math.NaN(), bowl(x), math.Inf(-1), bowl(x), math.Inf(1), bowl(x)}[calls%7]
	})
}

func (o optimiser) failsOnOnlyNaN() error {
	outcome, err := algorithms.Solve(context.Background(), o.job(box, func([]float64) float64 { return math.NaN() }))
	if err == nil && !strings.Contains(outcome.Failure, "NaN or infinite") {
		err = fmt.Errorf("the run should have spent its budget and found no value, but ended with %q", outcome.Failure)
	}
	return err
}

func (o optimiser) maximises() error {
	lowest, err := solve(o.job(box, bowl))
	if err != nil {
		return err
	}
	job := o.job(box, func(x []float64) float64 { return -bowl(x) })
	job.Problem.Maximize = true
	highest, err := solve(job)
	if err == nil && highest.Best != -lowest.Best {
		err = fmt.Errorf("minimising f gave %v, but maximising −f gave %v", lowest.Best, highest.Best)
	}
	return err
}

func (o optimiser) reportsLeastViolation() error {
	job := o.job(box, nil)
	least := math.Inf(1)
	job.Problem.Constrained = true
	job.Problem.Start = func(*problems.Env) (problems.Objective, error) {
		return func(x []float64) problems.Value {
			value := problems.Value{Objective: x[0]}
			value.Constrain(1 + bowl(x))
			least = min(least, value.Violation)
			return value
		}, nil
	}
	outcome, err := solve(job)
	if err == nil && (outcome.Feasible || outcome.Violation != least) {
		err = fmt.Errorf("the run reports the violation %v, but the least was %v", outcome.Violation, least)
	}
	return err
}

// isRepeatable also takes the rare paths: ties, and an optimum on a bound.
func (o optimiser) isRepeatable() error {
	return errors.Join(
		repeats(o.job(box, bowl)),
		repeats(o.job(box, func(x []float64) float64 { return math.Floor(numeric.Sum(x)) })),
	)
}
