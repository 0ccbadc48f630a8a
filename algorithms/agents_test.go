package algorithms

import (
	"math"
	"slices"
	"testing"

	"reprise/results"
)

func TestScaledFitnessIgnoresInfiniteValues(t *testing.T) {
	inf := math.Inf(1)
	for _, c := range [][2][]float64{
		{{-2, 0, 6, inf}, {1, 0.75, 0, 0}},
		{{3, 3, inf}, {1, 1, 0}},
		{{inf, inf}, {0, 0}},
		{{-math.MaxFloat64, math.MaxFloat64}, {1, 0}},
	} {
		got := make([]float64, len(c[0]))
		scaleFitness(got, c[0])
		if !slices.Equal(got, c[1]) {
			t.Errorf("%v scales to %v, want %v", c[0], got, c[1])
		}
	}
}

func TestPatienceCountsIterationsWithoutProgress(t *testing.T) {
	job := jobFor(t, "nc", settings{"patience": 3, "stall_tolerance": 0}, offCentreBowl(2), results.Budget{Iterations: 250})
	trace := outcomesOf(t, job, 1)[0].Trace.Generations
	for i := 3; i < len(trace); i++ {
		if stalled := trace[i].Best == trace[i-3].Best; stalled != (i == len(trace)-1) {
			t.Errorf("iteration %d of %d: stalled for three: %t", i, len(trace)-1, stalled)
		}
	}
	if len(trace) < 4 {
		t.Errorf("stopped after %d iterations", len(trace)-1)
	}
}
