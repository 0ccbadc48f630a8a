package dataset

import (
	"math"
	"slices"
	"testing"

	"reprise/internal/manifest/layout"
	"reprise/internal/settings"
)

func TestRunsThatEndEarly(t *testing.T) {
	traces := []runTrace{
		{x: []float64{0, 1}, y: []float64{math.NaN(), 2}, end: 1},
		{x: []float64{0, 1, 2}, y: []float64{8, 6, 4}, end: 2},
		{x: []float64{0, 1, 2, 3}, y: []float64{12, 10, 6, 0}, end: 3},
	}
	problem := &Problem{Problem: settings.Problem{Dim: 4}}
	for q, want := range map[Quantity][]float64{
		{Kind: layout.Convergence}:             {math.Inf(1), 6, 4, 2},
		{Kind: layout.Diversity}:               {10, 6, 5},
		{Kind: layout.Diversity, Scaled: true}: {5, 3, 2.5},
	} {
		if got := q.summarise(traces, q.positions(traces, false), problem).Mean; !slices.Equal(got, want) {
			t.Errorf("%+v: got %v, want %v", q, got, want)
		}
	}
}
