package algorithms

import (
	"math"
	"sync/atomic"

	"reprise/numeric"
	"reprise/problems"
	"reprise/results"
)

// halt is the panic that unwinds an algorithm. Its error is nil at the end of the budget.
type halt struct{ err error }

// The evaluator does the bookkeeping of every objective call. Values are signed so
// that lower is better.
type evaluator struct {
	problem      *problems.Problem
	env          *problems.Env
	objective    problems.Objective
	budget       results.Budget
	sign         float64
	lower, upper []float64
	discrete     []int
	point        []float64

	count       int
	limit       int
	interrupted atomic.Bool
	fingerprint fingerprint

	best         incumbent
	bestFeasible float64 // +Inf until a point is feasible
	successAt    int
	improvements improvements
	optimum      float64 // NaN if unknown
}

// An incumbent is the best feasible point or, until there is one, the least violated.
type incumbent struct {
	x            []float64
	f, violation float64
	at           int // the evaluation that found it; 0 if none has
}

func (e *evaluator) init(problem *problems.Problem, budget results.Budget) {
	e.problem, e.budget = problem, budget
	rows := numeric.Zeros(4, problem.Dim())
	e.lower, e.upper, e.point, e.best.x = rows[0], rows[1], rows[2], rows[3]
	for i := range problem.Variables {
		v := &problem.Variables[i]
		e.lower[i], e.upper[i] = v.Range()
		if v.Discrete() {
			e.discrete = append(e.discrete, i)
		}
	}
	e.sign, e.optimum, e.bestFeasible = 1, math.NaN(), math.Inf(1)
	if problem.Maximize {
		e.sign = -1
	}
	if problem.Optimum != nil {
		e.optimum = float64(e.sign * problem.Optimum.Value)
	}
	e.limit = budget.Evaluations
	if e.limit == 0 {
		e.limit = math.MaxInt
	}
	e.fingerprint.init()
	e.improvements.init(e.limit)
	if problem.Checkpoints != nil {
		e.improvements.checkpoints = problem.Checkpoints(budget.Evaluations)
	}
}

func (e *evaluator) spent() bool { return e.count >= e.limit || e.interrupted.Load() }

func (e *evaluator) evaluate(x []float64) (penalised, violation float64) {
	if e.spent() {
		panic(halt{})
	}
	numeric.ClampTo(e.point, x, e.lower, e.upper)
	for _, i := range e.discrete {
		e.point[i] = e.problem.Variables[i].At(e.point[i])
	}
	e.count++
	value := e.objective(e.point)
	e.fingerprint.addEvaluation(e.count, value)

	f := float64(e.sign * value.Objective)
	switch {
	case !(math.Abs(f) <= math.MaxFloat64):
		return math.Inf(1), math.Inf(1)
	case !value.Feasible():
		return e.infeasible(f, value)
	case f < e.bestFeasible:
		e.improve(f)
	}
	return f, 0
}

func (e *evaluator) improve(f float64) {
	e.bestFeasible = f
	e.keep(f, 0)
	gap := f - e.optimum
	succeeds := e.successAt == 0 && e.budget.Tolerance != nil && gap <= *e.budget.Tolerance
	if succeeds {
		e.successAt = e.count
		if e.budget.StopOnSuccess {
			e.limit = e.count
		}
	}
	e.improvements.add(results.Improvement{Evaluation: e.count, Value: e.raw(f)}, gap, succeeds)
}

func (e *evaluator) infeasible(f float64, value problems.Value) (penalised, violation float64) {
	violation = orInfinite(value.Violation)
	if b := &e.best; b.at == 0 || violation < b.violation || violation == b.violation && f < b.f {
		e.keep(f, violation)
	}
	return orInfinite(e.problem.Penalty.Apply(f, max(value.Excess, violation))), violation
}

func (e *evaluator) keep(f, violation float64) {
	copy(e.best.x, e.point)
	e.best.f, e.best.violation, e.best.at = f, violation, e.count
}

// raw undoes the sign. Adding 0 turns −0, which SQLite cannot store, into 0.
func (e *evaluator) raw(f float64) float64 { return numeric.MulAdd(e.sign, f, 0) }

// bestValue returns the best feasible raw objective, or NaN.
func (e *evaluator) bestValue() float64 {
	if math.IsInf(e.bestFeasible, 1) {
		return math.NaN()
	}
	return e.raw(e.bestFeasible)
}

func orInfinite(x float64) float64 {
	if math.IsNaN(x) {
		return math.Inf(1)
	}
	return x
}
