package problems

import (
	"context"
	"errors"
	"fmt"
	"strconv"

	"reprise/numeric"
)

// An Env is what a problem knows of the run that it serves.
type Env struct {
	// Constraints may be set in Start, for the few algorithms that look at constraints one
	// by one. It appends to dst every g ≤ 0 of x, held or not, in a fixed order. x is
	// always the point that was evaluated last. Without it they see only the violation.
	Constraints func(dst, x []float64) []float64

	ctx       context.Context
	problem   *Problem
	seed      uint64
	algorithm string
	deferred  []func()
}

// failure carries the error of Env.Fail up to Problem.Use.
type failure struct{ err error }

// Use starts the problem for one run of the named algorithm, calls run with its
// objective, and cleans up. It returns the error of Start or of Env.Fail.
func (p *Problem) Use(ctx context.Context, seed uint64, algorithm string, run func(Objective)) (err error) {
	env := &Env{ctx: ctx, problem: p, seed: seed, algorithm: algorithm}
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case failure:
			err = cause.err
		default:
			panic(cause)
		}
	}()
	defer func() {
		for _, cleanUp := range env.deferred {
			defer cleanUp() // the last first, and all even if one fails
		}
	}()
	objective, err := p.Start(env)
	if err != nil {
		return fmt.Errorf("starting the problem: %w", err)
	}
	run(objective)
	return nil
}

// Context is cancelled when the run is interrupted.
func (e *Env) Context() context.Context { return e.ctx }

// Seed returns the run's seed.
func (e *Env) Seed() uint64 { return e.seed }

// Noise starts the run's stream for noise in the objective. Call it once, in Start.
func (e *Env) Noise() *numeric.Stream {
	return numeric.NewStream(e.seed, e.algorithm, e.problem.Name, strconv.Itoa(e.problem.Dim()), "noise")
}

// Stream starts a stream that is the same for every algorithm, for what must make
// them all face one landscape, such as a shift.
func (e *Env) Stream(purpose string) *numeric.Stream {
	return numeric.NewStream(e.seed, e.problem.Name, strconv.Itoa(e.problem.Dim()), purpose)
}

// Defer has cleanUp called when the run ends, however it ends.
func (e *Env) Defer(cleanUp func()) { e.deferred = append(e.deferred, cleanUp) }

// Fail ends the run as failed, from inside its objective or a clean-up. It does not return.
func (e *Env) Fail(err error) {
	if err == nil {
		err = errors.New("the problem gave up without a reason")
	}
	panic(failure{err})
}
