package dataset

import (
	"math"
	"slices"
	"testing"

	"reprise/internal/settings"
)

func TestOrderOfRuns(t *testing.T) {
	rest := []Run{
		{Seed: 1, Failure: "panic", Best: 0, Feasible: true}, {Seed: 2, Best: 0, Violation: 2}, {Seed: 3, Best: 9, Violation: 1},
		{Seed: 4, Best: math.NaN(), Violation: math.NaN()}, {Seed: 5, Best: 3, Feasible: true}, {Seed: 6, Best: 2, Feasible: true},
	}
	for maximize, want := range map[bool][]uint64{false: {6, 5, 3, 2, 4, 1}, true: {5, 6, 3, 2, 4, 1}} {
		p := &Problem{Problem: settings.Problem{Maximize: maximize}}
		runs := slices.Clone(rest)
		slices.SortFunc(runs, func(a, b Run) int { return p.Quality(&a).Compare(p.Quality(&b)) })
		if !slices.EqualFunc(runs, want, func(r Run, seed uint64) bool { return r.Seed == seed }) {
			t.Errorf("maximize %v: got %+v, want the seeds %v", maximize, runs, want)
		}
		if got := BestRun(p, rest).Seed; got != want[0] {
			t.Errorf("maximize %v: the best run has seed %d, want %d", maximize, got, want[0])
		}
		if got := BestRun(p, rest[:4]).Seed; got != 3 {
			t.Errorf("the least infeasible run has seed %d, want 3", got)
		}
		if got := BestRun(p, []Run{rest[0], rest[3]}); got != nil {
			t.Errorf("runs without a value have the best %+v", got)
		}
	}
}

func TestSuccessesTieInRankTests(t *testing.T) {
	for _, sign := range []float64{1, -1} {
		p := &Problem{Problem: settings.Problem{Optimum: new(0.0), Maximize: sign < 0}}
		ours := &RunSet{Problem: p, Runs: []Run{
			{Best: sign * 1e-30, Feasible: true, EvaluationsToSuccess: 9}, {Best: sign * 1e-9, Feasible: true, EvaluationsToSuccess: 9},
		}}
		ours.Budget.Tolerance = new(1e-4)
		// Another tool's runs are not marked as successes, but one is within our tolerance.
		theirs := &RunSet{Problem: p, Runs: []Run{{Failure: "panic"}, {Best: sign * 2, Feasible: true}, {Best: sign * 1e-5, Feasible: true}}}
		got := Scores(Ranked(ours, theirs)...)
		if !slices.Equal(got[0], []float64{0, 0}) || !slices.Equal(got[1], []float64{0, 1, 2}) {
			t.Errorf("sign %v: got %v", sign, got)
		}
	}
}

func TestTheMedianOfTwoClassesIsTheWorse(t *testing.T) {
	if got := Median([]Quality{{Feasible, 1}, {Feasible, 2}}); got != (Quality{Feasible, 1.5}) {
		t.Errorf("got %v", got)
	}
	if got := Median([]Quality{{Feasible, 1}, {Infeasible, 4}}); got != (Quality{Infeasible, 4}) {
		t.Errorf("got %v", got)
	}
}
