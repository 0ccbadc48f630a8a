package algorithms

import (
	"math"

	"reprise/numeric"
)

// quasiNewton is a local search inside the box: limited-memory BFGS on forward
// differences, with a backtracking line search.
type quasiNewton struct {
	trial                         Member
	gradient, previous, direction []float64
	steps, changes                [][]float64 // of the point and the gradient, oldest first
	pairs                         int
}

const (
	quasiNewtonMemory     = 10
	quasiNewtonIterations = 200
	quasiNewtonHalvings   = 30
	quasiNewtonTolerance  = 1e-10 // of a step's gain, relative to the value if that is above 1
)

func newQuasiNewton(run *Run) *quasiNewton {
	rows := numeric.Zeros(4, run.Dim())
	return &quasiNewton{
		trial: Member{X: rows[0]}, gradient: rows[1], previous: rows[2], direction: rows[3],
		steps: numeric.Zeros(quasiNewtonMemory, run.Dim()), changes: numeric.Zeros(quasiNewtonMemory, run.Dim()),
	}
}

// descend moves an evaluated point downhill until it gains no more.
func (q *quasiNewton) descend(run *Run, point *Member) {
	if math.IsInf(point.F, 1) {
		return
	}
	q.pairs = 0
	q.differentiate(run, point)
	for range quasiNewtonIterations {
		q.aim()
		if !q.lineSearch(run, point) {
			return
		}
		gain := point.F - q.trial.F
		numeric.Sub(q.direction, q.trial.X, point.X)
		point.Set(&q.trial)
		if gain <= quasiNewtonTolerance*max(1, math.Abs(point.F)) {
			return
		}
		q.gradient, q.previous = q.previous, q.gradient
		q.differentiate(run, point)
		numeric.Sub(q.previous, q.gradient, q.previous)
		q.learn(q.direction, q.previous)
	}
}

// differentiate sets the gradient. It is zero along a variable that is discrete or
// fixed, or held by a bound.
func (q *quasiNewton) differentiate(run *Run, point *Member) {
	clear(q.gradient)
	probe := q.trial.X
	numeric.Copy(probe, point.X)
	for j, x := range point.X {
		lo, hi := run.Lower[j], run.Upper[j]
		h := float64(1e-8 * max(math.Abs(x), min(1, hi-lo)))
		if x+h > hi {
			h = -h
		}
		probe[j] = max(x+h, lo)
		if probe[j] != x && run.Step(j) == 0 {
			slope := (run.Evaluate(probe) - point.F) / (probe[j] - x)
			if held := x <= lo && slope > 0 || x >= hi && slope < 0; !held && !math.IsInf(slope, 0) {
				q.gradient[j] = slope
			}
		}
		probe[j] = x
	}
}

// aim sets the direction to −H·gradient by the two-loop recursion.
func (q *quasiNewton) aim() {
	d := q.direction
	if q.pairs == 0 {
		numeric.Scale(d, -1/max(1, numeric.Norm(q.gradient)), q.gradient)
		return
	}
	numeric.Scale(d, -1, q.gradient)
	var alpha, curvature [quasiNewtonMemory]float64
	for k := q.pairs - 1; k >= 0; k-- {
		curvature[k] = numeric.Dot(q.steps[k], q.changes[k])
		alpha[k] = numeric.Dot(q.steps[k], d) / curvature[k]
		numeric.AddScaled(d, d, -alpha[k], q.changes[k])
	}
	numeric.Scale(d, curvature[q.pairs-1]/numeric.SumSquares(q.changes[q.pairs-1]), d)
	for k := range q.pairs {
		numeric.AddScaled(d, d, alpha[k]-numeric.Dot(q.changes[k], d)/curvature[k], q.steps[k])
	}
}

// lineSearch halves the step until the trial is better than the point, if it ever is.
func (q *quasiNewton) lineSearch(run *Run, point *Member) bool {
	if !(numeric.Dot(q.direction, q.gradient) < 0) {
		return false
	}
	for range quasiNewtonHalvings {
		numeric.Add(q.trial.X, point.X, q.direction)
		run.Clamp(q.trial.X)
		run.Score(&q.trial)
		if q.trial.F < point.F {
			return true
		}
		numeric.Scale(q.direction, 0.5, q.direction)
	}
	return false
}

// learn keeps a step and its change of gradient. Where they show no positive curvature,
// what was learnt no longer holds.
func (q *quasiNewton) learn(step, change []float64) {
	if !(numeric.Dot(step, change) > 0) {
		q.pairs = 0
		return
	}
	if q.pairs == quasiNewtonMemory {
		q.pairs--
		for k := range q.pairs {
			q.steps[k], q.steps[k+1] = q.steps[k+1], q.steps[k]
			q.changes[k], q.changes[k+1] = q.changes[k+1], q.changes[k]
		}
	}
	numeric.Copy(q.steps[q.pairs], step)
	numeric.Copy(q.changes[q.pairs], change)
	q.pairs++
}
