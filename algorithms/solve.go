package algorithms

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"path"
	"runtime"
	"slices"
	"strconv"
	"strings"

	"reprise/numeric"
	"reprise/problems"
	"reprise/results"
)

// errNoReason stands in for a nil or empty error, which would pass for a run that ended well.
var errNoReason = errors.New("it gave up without a reason")

// A Job is one run to make.
type Job struct {
	// Name is the algorithm's registered name. With the seed and the problem's name and
	// dimension it decides the random streams; nothing else does.
	Name      string
	Algorithm Algorithm
	Problem   *problems.Problem
	Seed      uint64
	Budget    results.Budget
	// Snapshots lists the iterations after which to keep the population's positions.
	Snapshots []int
	// Observe, if not nil, is called with every evaluation. It must not keep x.
	Observe func(x []float64, value problems.Value)
}

// Solve makes one run. A panic or failure in the algorithm or the problem gives a
// failed outcome. The error is for a job that cannot start or a cancelled context.
func Solve(ctx context.Context, job Job) (results.Outcome, error) {
	if err := job.validate(); err != nil {
		return results.Outcome{}, err
	}
	run := &Run{
		Rand:       numeric.NewStream(job.Seed, job.Name, job.Problem.Name, strconv.Itoa(job.Problem.Dim()), "search"),
		ctx:        ctx,
		iterations: job.Budget.Iterations,
	}
	e := &run.evaluator
	e.init(job.Problem, job.Budget)
	run.history.init(e, job.Snapshots)
	run.Lower, run.Upper = slices.Clone(e.lower), slices.Clone(e.upper)
	defer context.AfterFunc(ctx, func() { e.interrupted.Store(true) })()

	failure := job.search(run)
	if ctx.Err() != nil {
		return results.Outcome{}, ctx.Err()
	}
	return run.outcome(failure), nil
}

func (job *Job) validate() error {
	switch b := job.Budget; {
	case job.Algorithm == nil || job.Problem == nil:
		return errors.New("a job needs an algorithm and a problem")
	case b.Evaluations < 0 || b.Iterations < 0 || b.Evaluations == 0 && b.Iterations == 0:
		return errors.New("a budget needs a positive number of evaluations or iterations")
	}
	return job.Problem.Validate()
}

// search runs the algorithm to its end and returns why it failed, if it did.
func (job *Job) search(run *Run) (failure error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case halt:
			failure = cause.err
		default:
			failure = fmt.Errorf("panic%s: %v", panicSite(), cause)
		}
	}()
	problem := *job.Problem
	problem.Start = func(env *problems.Env) (problems.Objective, error) {
		run.evaluator.env = env
		return job.Problem.Start(env)
	}
	return problem.Use(run.ctx, job.Seed, job.Name, func(objective problems.Objective) {
		run.evaluator.objective = objective
		if job.Observe != nil {
			run.evaluator.objective = func(x []float64) problems.Value {
				value := objective(x)
				job.Observe(x, value)
				return value
			}
		}
		job.Algorithm.Minimize(run)
	})
}

// panicSite returns " at file.go:line" for the first panic under way.
func panicSite() (site string) {
	callers := make([]uintptr, 64)
	frames := runtime.CallersFrames(callers[:runtime.Callers(1, callers)])
	for afterPanic, more := false, true; more; {
		var frame runtime.Frame
		frame, more = frames.Next()
		switch {
		case frame.Function == "runtime.gopanic":
			afterPanic = true
		case afterPanic && !strings.HasPrefix(frame.Function, "runtime.") && !strings.HasPrefix(frame.Function, "reprise/numeric."):
			site, afterPanic = fmt.Sprintf(" at %s:%d", path.Base(frame.File), frame.Line), false
		}
	}
	return site
}

func (r *Run) outcome(failure error) results.Outcome {
	e, h := &r.evaluator, &r.history
	if !r.over {
		// The run ended inside an iteration, where the population is half moved.
		h.wanted = nil
		h.endIteration(r.iteration, e, nil, true)
	}
	outcome := results.Outcome{
		Evaluations: e.count, Iterations: r.iteration, EvaluationsToSuccess: e.successAt, EvaluationsToBest: e.best.at,
		Best: math.NaN(), Violation: math.NaN(), Checkpoints: e.fingerprint.checkpoints,
		Trace: results.Trace{Improvements: e.improvements.list, Generations: h.generations, Series: h.series, Snapshots: h.snapshots},
	}
	if e.best.at > 0 {
		outcome.X, outcome.Best, outcome.Violation = e.best.x, e.raw(e.best.f), e.best.violation
		outcome.Feasible = e.best.violation == 0
	}
	outcome.Fingerprint = e.fingerprint.finish(outcome.X)
	switch {
	case failure != nil:
		outcome.Failure = cmp.Or(failure.Error(), errNoReason.Error())
	case e.count == 0:
		outcome.Failure = "the algorithm evaluated nothing"
	case e.best.at == 0:
		outcome.Failure = fmt.Sprintf("all %d values of the objective were NaN or infinite", e.count)
	}
	return outcome
}
