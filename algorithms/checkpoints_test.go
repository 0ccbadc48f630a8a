package algorithms_test

import (
	"math"
	"testing"

	"reprise/algorithms"
	"reprise/numeric"
	"reprise/problems"
	"reprise/results"
)

func TestTheTraceIsExactAtCheckpoints(t *testing.T) {
	checkpoints := []int{1, 777, 778, 2500, 2510, 3999, 4000}
	definition, _ := algorithms.Lookup("de")
	de, _ := definition.Build(nil)
	calls := 0.0
	everBetter := func([]float64) float64 {
		calls++
		return -calls
	}
	for _, f := range []func([]float64) float64{everBetter, numeric.SumSquares} {
		best := []float64{math.Inf(1)}
		outcome, err := algorithms.Solve(t.Context(), algorithms.Job{
			Name: "de", Algorithm: de, Seed: 1, Budget: results.Budget{Evaluations: 4000},
			Problem: &problems.Problem{
				Variables: problems.Box(3, -1, 1), Start: problems.Function(f),
				Checkpoints: func(int) []int { return checkpoints },
			},
			Observe: func(_ []float64, v problems.Value) { best = append(best, min(best[len(best)-1], v.Objective)) },
		})
		if err != nil {
			t.Fatal(err)
		}
		for _, count := range checkpoints {
			if got, _ := outcome.Trace.BestAt(count); got != best[count] {
				t.Errorf("after %d evaluations the trace has %v, but the best was %v", count, got, best[count])
			}
		}
	}
}
