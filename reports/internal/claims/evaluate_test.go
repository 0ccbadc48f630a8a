package claims

import (
	"slices"
	"testing"
)

func TestCurvesMeetAtTheirCommonIterations(t *testing.T) {
	a, b := vector{x: []float64{0, 1, 2, 3}, y: []float64{1, 2, 3, 4}}, vector{x: []float64{0, 2, 4}, y: []float64{10, 20, 30}}
	if got := new(evaluator).combine("+", a, b); !slices.Equal(got.x, []float64{0, 2}) || !slices.Equal(got.y, []float64{11, 23}) {
		t.Errorf("got %v", got)
	}
	if got := between(a, 1, 2); !slices.Equal(got.y, []float64{2, 3}) {
		t.Errorf("got %v", got)
	}
}

func TestSettlesIsTheLastEntryIntoTheBand(t *testing.T) {
	curve := vector{x: []float64{0, 10, 20, 30, 40}, y: []float64{0, 100, 60, 96, 100}}
	if got := settles(curve, 0.05); got != 30 {
		t.Errorf("got %v, want 30", got)
	}
}
