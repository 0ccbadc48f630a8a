package main

import (
	"math"
	"slices"
	"testing"

	"reprise/internal/manifest"
	"reprise/internal/settings"
)

func TestInterleaveAlternatesAndKeepsEachTrialsValues(t *testing.T) {
	clock := 0.0
	tick := func() (float64, error) { clock++; return clock, nil }
	got, err := interleave(3, tick, tick)
	if want := []series{{1, 4, 5}, {2, 3, 6}}; err != nil || !slices.EqualFunc(got, want, slices.Equal) {
		t.Errorf("got %v, %v; want %v", got, err, want)
	}
}

func TestRatiosAreTakenRoundByRound(t *testing.T) {
	got := geometricMean([]series{series{2, 30}.over(series{1, 10}), series{8, 270}.over(series{1, 10})})
	if math.Abs(got[0]-4) > 1e-12 || math.Abs(got[1]-9) > 1e-12 {
		t.Errorf("got %v, want [4 9]", got)
	}
}

func TestOnlyAMedianBeyondItsTargetIsAMiss(t *testing.T) {
	var b bench
	s := series{1, 5, 6}
	b.atLeast("enough", s, 5)
	b.atLeast("too low", s, 5.1)
	b.atMost("within", s, 5)
	b.atMost("too high", s, 4.9)
	if want := []string{"too low", "too high"}; !slices.Equal(b.missed, want) {
		t.Errorf("missed %q, want %q", b.missed, want)
	}
}

// A parameter that is renamed should not wait for the next `make bench` to be noticed.
func TestEveryMatchIsAValidManifest(t *testing.T) {
	for _, m := range matches() {
		for _, f := range testFunctions {
			text := grid{m.ours, f.row(), m.evaluations, m.runs}.manifest()
			if _, err := manifest.Restore(settings.Source{Ref: "bench.toml", Text: text}); err != nil {
				t.Errorf("%s on %s: %v", m.name, f.name, err)
			}
		}
	}
}
