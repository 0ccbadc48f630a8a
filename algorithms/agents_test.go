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

func TestSparedRandomAgentsAreNeitherDroppedNorGuided(t *testing.T) {
	// The last two are the random ones. Of the six that stay, the last will be guided.
	for spared, want := range map[bool][]float64{false: {1, 2, 2.5, 3, 4, 5}, true: {1, 2, 2.5, 3, 90, 4}} {
		search := &agentSearch{agentPreset: agentPreset{guided: 1, randomised: 2}, spareRandom: spared}
		g := &agentGraph{agentSearch: search, run: &Run{iteration: 2}}
		for _, f := range []float64{1, 2, 3, 4, 5, 6, 90, 2.5} {
			g.agents = append(g.agents, Member{F: f})
		}
		g.shrink(6)
		if !slices.EqualFunc(g.agents, want, func(m Member, f float64) bool { return m.F == f }) {
			t.Errorf("spared %t: %v, want the values %v", spared, g.agents, want)
		}
	}
}

func TestFixedNeighboursLastUntilTheyAreDropped(t *testing.T) {
	network, agents := newFixedNetwork(4), NewPopulation(4, 1)
	network.locate(agents)
	network.recall([]int{1, 3}, agents, 0)

	agents = Population{agents[1], agents[2], agents[0]}
	network.locate(agents)
	for _, drawn := range [][]int{{1, 1}, {1, 0}} {
		network.recall(drawn, agents, 2)
		if !slices.Equal(drawn, []int{0, 1}) {
			t.Errorf("the neighbours are at %v: want the old one, now at 0, and the first replacement, at 1", drawn)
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
