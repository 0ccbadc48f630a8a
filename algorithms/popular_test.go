package algorithms

import (
	"math"
	"slices"
	"testing"

	"reprise/numeric"
	"reprise/problems"
	"reprise/results"
)

func membersWorth(values ...float64) Population {
	members := NewPopulation(len(values), 1)
	for i, f := range values {
		members[i].F = f
	}
	return members
}

func valuesOf(members Population) (values []float64) {
	for i := range members {
		values = append(values, members[i].F)
	}
	return values
}

func TestPassesMakeOneRunWhicheverWayTheBudgetIsGiven(t *testing.T) {
	for _, name := range []string{"gwo", "woa", "sca", "ssa", "mfo", "gsa"} {
		run := func(budget results.Budget) results.Outcome {
			return outcomesOf(t, jobFor(t, name, nil, offCentreBowl(4), budget), 1)[0]
		}
		byIterations, byEvaluations := run(results.Budget{Iterations: 20}), run(results.Budget{Evaluations: 600})
		if byIterations.Evaluations != 600 || byEvaluations.Iterations != 20 || byIterations.Fingerprint != byEvaluations.Fingerprint {
			t.Errorf("%s: 20 iterations made %d evaluations and ended at %v; 600 evaluations made %d iterations and ended at %v",
				name, byIterations.Evaluations, byIterations.Best, byEvaluations.Iterations, byEvaluations.Best)
		}
	}
}

func TestEvaluationsOfAnIteration(t *testing.T) {
	flat := &problems.Problem{Variables: problems.Box(3, -1, 1), Start: problems.Function(func([]float64) float64 { return 1 })}
	for _, c := range []struct {
		name  string
		given settings
		want  int
	}{
		{"abc", nil, 10 + 4*20},
		{"abc", settings{"limit": 0}, 10 + 4*21},
		{"tlbo", nil, 30 + 4*60},
		{"cuckoo", nil, 25 + 4*50},
		{"sa", nil, 1 + 4*3},
		{"jade", nil, 100 + 4*100},
		{"shade", nil, 100 + 4*100},
		{"lsrtde", nil, 60 + 60 + 46 + 32 + 18},
	} {
		got := outcomesOf(t, jobFor(t, c.name, c.given, flat, results.Budget{Iterations: 4}), 1)[0].Evaluations
		if got != c.want {
			t.Errorf("%s %v: 4 iterations made %d evaluations, want %d", c.name, c.given, got, c.want)
		}
	}
}

func TestGWODropsABeatenLeader(t *testing.T) {
	for demote, want := range map[bool][]float64{false: {1, 6, 7}, true: {1, 1, 5}} {
		leaders := NewPopulation(3, 1)
		(&gwo{demote: demote}).chooseLeaders(leaders, membersWorth(5, 6, 7, 1, 1, 6))
		if got := valuesOf(leaders); !slices.Equal(got, want) {
			t.Errorf("with demotion %t the leaders are %v, want %v", demote, got, want)
		}
	}
}

func TestGSAMasses(t *testing.T) {
	inf := math.Inf(1)
	for _, c := range [][2][]float64{
		{{1, 4, 5}, {0.8, 0.2, 0}},
		{{2, 2, inf}, {0.5, 0.5, 0}},
		{{-1.5e308, 0, 1.5e308}, {2.0 / 3, 1.0 / 3, 0}},
		{{inf, inf, inf}, {1, 0, 0}},
	} {
		got := make([]float64, 3)
		gsaMasses(got, membersWorth(c[0]...))
		if !(numeric.Distance(got, c[1]) < 1e-15) {
			t.Errorf("the values %v have the masses %v, want %v", c[0], got, c[1])
		}
	}
}

// At a fixed temperature θ the walk has the density exp(−f/θ), so on a sphere f averages θ/2
// in each variable.
func TestMetropolisSamplesBoltzmannsDistribution(t *testing.T) {
	const temperature, steps = 3, 100_000
	var mean float64
	walk := step(func(run *Run) {
		point := &NewPopulation(1, 1)[0]
		for range steps {
			metropolis(run, point, 0, 4, temperature)
			mean += point.F / steps
		}
	})
	outcomesOf(t, Job{Algorithm: walk, Problem: builtInProblem(t, "sphere", 1, nil), Budget: results.Budget{Evaluations: steps}}, 1)
	if math.Abs(mean-temperature/2.0) > 0.05 {
		t.Errorf("f averages %v, want %v", mean, temperature/2.0)
	}
}

func TestAnnealingCoolsAsDescribed(t *testing.T) {
	for cooling, want := range map[string]float64{"budget": 0.1, "corana": 10 * 0.85 * 0.85} {
		job := jobFor(t, "sa", settings{"cooling": cooling}, offCentreBowl(2), results.Budget{Iterations: 4000})
		outcome := outcomesOf(t, job, 1)[0]
		temperatures := outcome.Trace.Series[0].Values
		if got := temperatures[len(temperatures)-1]; math.Abs(got-want) > 1e-12 {
			t.Errorf("cooling %s ends at %v, want %v", cooling, got, want)
		}
	}
	for share, want := range map[float64]float64{0: 1.0 / 3, 0.4: 1, 0.6: 1, 0.8: 2, 1: 3} {
		if got := coranaStep(1, share); math.Abs(got-want) > 1e-15 {
			t.Errorf("accepting %v scales a step by %v, want %v", share, got, want)
		}
	}
}
