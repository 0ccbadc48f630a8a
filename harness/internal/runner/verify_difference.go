package runner

import (
	"cmp"
	"fmt"
	"slices"

	"reprise/results"
)

// same is equality in which NaN equals NaN.
func same[T cmp.Ordered](a, b T) bool { return cmp.Compare(a, b) == 0 }

func differs[T cmp.Ordered](what string, stored, again T) string {
	if same(stored, again) {
		return ""
	}
	return fmt.Sprintf("%s is stored as %v and comes out as %v", what, stored, again)
}

// resultDifference names the first difference in what a fingerprint vouches for.
func resultDifference(stored, again *results.Outcome) string {
	difference := cmp.Or(
		differs("best", stored.Best, again.Best),
		differs("violation", stored.Violation, again.Violation),
		differs("evaluations", stored.Evaluations, again.Evaluations),
		differs("the length of x", len(stored.X), len(again.X)),
	)
	for i := 0; difference == "" && i < len(stored.X); i++ {
		if !same(stored.X[i], again.X[i]) {
			difference = differs(fmt.Sprint("coordinate ", i+1, " of x"), stored.X[i], again.X[i])
		}
	}
	return difference
}

// outcomeDifference names the first difference in anything that is stored; "" if none.
// The words of a failure are left out, since they may name a path.
func outcomeDifference(stored, again *results.Outcome) string {
	status := map[bool]string{false: "ok", true: "failed"}
	difference := cmp.Or(
		differs("status", status[stored.Failed()], status[again.Failed()]),
		differs("the fingerprint", fmt.Sprintf("%016x", stored.Fingerprint), fmt.Sprintf("%016x", again.Fingerprint)),
		resultDifference(stored, again),
		differs("evaluations_to_success", stored.EvaluationsToSuccess, again.EvaluationsToSuccess),
		differs("evaluations_to_best", stored.EvaluationsToBest, again.EvaluationsToBest),
		differs("iterations", stored.Iterations, again.Iterations),
	)
	if difference == "" && (!slices.Equal(stored.Checkpoints, again.Checkpoints) || !sameTrace(&stored.Trace, &again.Trace)) {
		return "the stored trace is not the run's"
	}
	return difference
}

func sameTrace(a, b *results.Trace) bool {
	return slices.Equal(a.Improvements, b.Improvements) &&
		slices.EqualFunc(a.Generations, b.Generations, sameGeneration) &&
		slices.EqualFunc(a.Series, b.Series, func(x, y results.Series) bool { return x.Name == y.Name && sameValues(x.Values, y.Values) }) &&
		slices.EqualFunc(a.Snapshots, b.Snapshots, sameSnapshot)
}

// sameGeneration compares diversity in the precision in which it is stored.
func sameGeneration(a, b results.Generation) bool {
	return a.Iteration == b.Iteration && a.Evaluations == b.Evaluations && same(a.Best, b.Best) && same(float32(a.Diversity), float32(b.Diversity))
}

func sameSnapshot(a, b results.Snapshot) bool {
	return a.Iteration == b.Iteration && slices.EqualFunc(a.Positions, b.Positions, sameValues) &&
		slices.EqualFunc(a.Marks, b.Marks, func(x, y results.Mark) bool { return x.Name == y.Name && sameValues(x.X, y.X) })
}

func sameValues(a, b []float64) bool { return slices.Compare(a, b) == 0 }
