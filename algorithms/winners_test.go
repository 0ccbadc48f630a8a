package algorithms

import (
	"math"
	"slices"
	"testing"

	"reprise/numeric"
	"reprise/results"
)

func TestWinnersSolveTheRotatedEllipsoid(t *testing.T) {
	for _, name := range []string{"jade", "shade", "jso", "lsrtde"} {
		job := jobFor(t, name, nil, builtInProblem(t, "bbob-f10", 5, nil), untilSuccess(1e-8, 50_000, 0))
		if n := len(successCounts(outcomesOf(t, job, 3))); n < 3 {
			t.Errorf("%s: %d of 3 runs succeeded", name, n)
		}
	}
}

func TestJSOStartsWithThePublishedPopulations(t *testing.T) {
	for dim, want := range map[int]int{10: 182, 30: 466, 50: 692, 100: 1151} {
		outcome := outcomesOf(t, jobFor(t, "jso", nil, offCentreBowl(dim), results.Budget{Evaluations: 1200}), 1)[0]
		if got := outcome.Trace.Generations[0].Evaluations; got != want {
			t.Errorf("%d members in %d variables, want %d", got, dim, want)
		}
	}
}

func TestJSOMemoryAveragesAndLosesTheFixedCellsTurn(t *testing.T) {
	m := jsoMemory{f: []float64{0.3, 0.3}, cr: []float64{0.8, 0.8}}
	for _, success := range []deControl{{f: 0.5, cr: 0, gain: 1}, {f: 0.7, cr: 1, gain: 1}, {f: 1, cr: 1, gain: 1}, {f: 0.2, cr: 0.5, gain: 1}} {
		m.learn([]deControl{success})
	}
	if got, want := slices.Concat(m.f, m.cr), []float64{0.3, 0.5, 0.2, 0.9}; numeric.Distance(got, want) > 1e-15 {
		t.Errorf("F and CR are %v, want %v", got, want)
	}
}

func TestLSRTDEDrawsRanksWithExponentialWeights(t *testing.T) {
	const n, draws = 6, 40_000
	rand, got, want := numeric.NewStream(1), make([]float64, n), make([]float64, n)
	for range draws {
		got[lsrtdeDrawRank(rand, n)] += 1.0 / draws
	}
	for rank := range want {
		want[rank] = math.Exp(-3 * float64(rank) / n)
	}
	numeric.Scale(want, 1/numeric.Sum(want), want)
	if numeric.Distance(got, want) > 0.01 {
		t.Errorf("the ranks' shares are %.3f, want %.3f", got, want)
	}
}

func TestLSRTDEShrinksAsItsProgramDoes(t *testing.T) {
	s := &lsrtdeSearch{front: membersWorth(7, 9, 1, 2, 3, 8), top: membersWorth(3, 4, 5, 6, 7, 8, 1, 2, 0), successes: make([]deControl, 3)}
	s.shrink(3)
	if got, want := valuesOf(slices.Concat(s.front, s.top)), []float64{7, 1, 2, 3, 4, 5}; !slices.Equal(got, want) {
		t.Errorf("the front and the elite are %v, want %v", got, want)
	}
}

func TestSelectionArchivesTheParentOrTheTrial(t *testing.T) {
	for _, archivesTrial := range []bool{false, true} {
		s := &pbestSearch{
			run: &Run{}, members: membersWorth(2, 3, 4), trials: membersWorth(5, 3, 1),
			archive: pbestArchive(NewPopulation(3, 1)[:0]), controls: make([]deControl, 3),
		}
		archived, want := s.members, []float64{1, 2, 3, 4}
		if archivesTrial {
			archived, want = s.trials, []float64{1, 2, 3, 1}
		}
		successes := s.selectTrials(archived, 3)
		if got := valuesOf(slices.Concat(s.members, Population(s.archive))); !slices.Equal(got, want) || len(successes) != 1 || successes[0].gain != 3 {
			t.Errorf("members and archive are %v, want %v; successes %v", got, want, successes)
		}
	}
}
