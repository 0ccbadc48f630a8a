package manifest

import (
	"cmp"
	"math"
	"strings"

	"reprise/internal/input/tomlfile"
	"reprise/results"
)

var budgetKeys = []string{"evaluations", "evaluations_per_dim", "iterations", "tolerance", "stop_on_success"}

// A budget is what one `budget` table says. A nil field is inherited.
type budget struct {
	evaluations   *evaluations
	iterations    *int
	tolerance     *float64
	stopOnSuccess *bool
}

type evaluations struct {
	count  int
	perDim bool
}

func readBudget(v tomlfile.Value) (b budget) {
	v.Only(budgetKeys...)
	if v.Has("evaluations") {
		forbid(v, "evaluations", "evaluations_per_dim")
		b.evaluations = &evaluations{count: readLimit(v.Get("evaluations"))}
	}
	if v.Has("evaluations_per_dim") {
		b.evaluations = &evaluations{count: readLimit(v.Get("evaluations_per_dim")), perDim: true}
	}
	if v.Has("iterations") {
		b.iterations = new(readLimit(v.Get("iterations")))
	}
	if v.Has("tolerance") {
		b.tolerance = new(v.Get("tolerance").FloatIn(0, math.Inf(1)))
	}
	if v.Has("stop_on_success") {
		b.stopOnSuccess = new(v.Get("stop_on_success").Bool())
	}
	return b
}

// readLimit returns 0 for "none", which lifts an inherited limit.
func readLimit(v tomlfile.Value) int {
	if v.IsText() && strings.EqualFold(v.Text(), "none") {
		return 0
	}
	return v.Int(1, MaxEvaluations)
}

// over returns b with what it leaves out taken from base.
func (b budget) over(base budget) budget {
	return budget{
		cmp.Or(b.evaluations, base.evaluations), cmp.Or(b.iterations, base.iterations),
		cmp.Or(b.tolerance, base.tolerance), cmp.Or(b.stopOnSuccess, base.stopOnSuccess),
	}
}

func (b budget) resolve(dim int) results.Budget {
	b = b.over(budget{evaluations: new(evaluations), iterations: new(0), stopOnSuccess: new(false)})
	resolved := results.Budget{Evaluations: b.evaluations.count, Iterations: *b.iterations, Tolerance: b.tolerance, StopOnSuccess: *b.stopOnSuccess}
	if b.evaluations.perDim {
		resolved.Evaluations *= dim
	}
	return resolved
}
