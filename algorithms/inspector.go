package algorithms

import (
	"math"

	"reprise/problems"
)

const inspectorNote = "It reads the constraints one by one, at no further evaluation. A problem that does not offer them shows only its largest violation, as one constraint."

// An inspector tells more of the point evaluated last than its penalised value. Only
// the runs that make one pay for that.
type inspector struct {
	evaluator *evaluator
	last      problems.Value
}

func newInspector(run *Run) *inspector {
	in := &inspector{evaluator: &run.evaluator}
	objective := run.evaluator.objective
	run.evaluator.objective = func(x []float64) problems.Value {
		in.last = objective(x)
		return in.last
	}
	return in
}

// objective returns the value to minimise without the penalty, or +Inf if it is not finite.
func (in *inspector) objective() float64 {
	if !(math.Abs(in.last.Objective) <= math.MaxFloat64) {
		return math.Inf(1)
	}
	return float64(in.evaluator.sign * in.last.Objective)
}

// constraints returns each g ≤ 0, in the space of dst.
func (in *inspector) constraints(dst []float64) []float64 {
	switch e := in.evaluator; {
	case e.env.Constraints != nil:
		return e.env.Constraints(dst[:0], e.point)
	case e.problem.Constrained:
		return append(dst[:0], in.last.Violation)
	}
	return dst[:0]
}
