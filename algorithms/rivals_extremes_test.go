package algorithms

import (
	"math"
	"strings"
	"testing"

	"reprise/numeric"
	"reprise/problems"
	"reprise/results"
)

var rivalExtremes = map[string][]settings{
	"sga": {
		{"population": 2}, {"population": 12, "group": 11, "mutants": 10, "tournament": 1000},
		{"population": 9, "alpha0": 1e308, "alpha_min": 1e308, "global_share": 1}, {"population": 9, "alpha0": 0, "alpha_min": 0, "global_share": 0.01, "set": 3},
	},
	"firefly": {{"population": 2, "scale_distance": true}, {"population": 9, "alpha": 1e308, "gamma": 1e308, "beta0": 2}, {"population": 9, "alpha": 0, "gamma": 0, "beta0": 0, "reading": "literal"}},
	"bsa":     {{"population": 1, "mixrate": 0}, {"population": 9, "set": 3, "history": "keep", "bounds": "redraw-or-clamp"}},
	"css":     {{"population": 2, "radius": 1e-6, "cmcr": 0}, {"memory": 19, "radius": 1e6, "par": 1, "bandwidth": 1}},
	"hs":      {{"population": 1, "hmcr": 1, "par": 0}, {"hmcr": 0}},
	"ro":      {{"population": 1, "refraction": 0, "stoch": 0}, {"refraction": 1, "d": 1e-3}, {"stoch": 1, "d": 1e308}},
	"gen": {
		{"population": 2, "replacement": 0, "variant": "gen-s-m-ls", "spread": 0}, {"population": 8, "replacement": 1, "mutation_rate": 1, "b": 0, "survival": "best"},
		{"population": 8, "generations": 1, "b": 100}, {"population": 8, "variant": "gen-s", "polish": false},
	},
	"psopc":         {{"population": 1, "draws": 1}, {"population": 9, "c1": 10, "c2": 10, "c3": 10, "inertia_start": 2, "inertia_end": -2}},
	"hpso":          {{"population": 1}, {"population": 9, "c1": 0, "c2": 0, "c3": 10}},
	"hpsaco":        {{"population": 1, "sigma": 0}, {"population": 9, "sigma": 1, "hmcr": 0}},
	"hbb-bc":        {{"population": 1, "alpha1": 0, "alpha2": 0, "alpha3": 0}, {"population": 9, "alpha1": 1e308, "alpha2": 1}},
	"ecbo":          {{"population": 2, "pro": 1}, {"memory": 10, "pro": 0}},
	"ica":           {{"population": 2, "beta": 0}, {"population": 9, "empires": 8, "zeta": 0, "revolution": 1}, {"population": 9, "empires": 4, "beta": 10, "zeta": 1}},
	"sos":           {{"population": 2}, {"population": 9}},
	"ects":          {{"promising": 1, "tabu": 1, "reach": 1, "radius": 1}, {"reach": 1e-12, "radius": 0}},
	"cha":           {{"population": 2, "crossover_rate": 0, "mutation_rate": 0}, {"population": 9, "mutation_rate": 1, "edge": 0.5, "tolerance": 0}},
	"es-de":         {{"population": 4, "stages": 1000, "flight": 1}, {"f": 2, "cr": 0, "flight": 0}},
	"hpsso":         {{"population": 2}, {"population": 9, "leaders": 1, "aimless": 7}},
	"cpso":          {{"population": 1, "swarms": 1, "generations": 1}, {"population": 3, "swarms": 3, "generations": 2}},
	"approximation": {{"method": "linear"}, {"method": "reciprocal"}, {"method": "optimality-criteria"}},
}

func awkwardProblems() []*problems.Problem {
	mixed := []problems.Variable{{Min: -1, Max: 1}, {Min: 2, Max: 2}, {Values: []float64{1, 5, 7}}, {Min: 0, Max: 1, Step: 0.3}, {Min: 0, Max: 1e-9}}
	holed := func(x []float64) float64 {
		if x[0] > -0.5 {
			return math.NaN()
		}
		return numeric.Sum(x) - 4
	}
	return []*problems.Problem{
		{Name: "line", Variables: problems.Box(1, -1, 1), Start: problems.Function(numeric.Sum)},
		{Name: "point", Variables: problems.Box(2, 3, 3), Start: problems.Function(numeric.Sum)},
		{Name: "flat", Variables: mixed, Start: problems.Function(func([]float64) float64 { return 0 })},
		{Name: "holed", Variables: mixed, Start: problems.Function(holed)},
		{Name: "void", Variables: mixed, Start: problems.Function(func([]float64) float64 { return math.Inf(1) })},
		{Name: "cliff", Variables: mixed, Start: problems.Function(func(x []float64) float64 { return x[0] * math.MaxFloat64 })},
	}
}

// The evaluator would hide a point that is NaN or outside, so this looks at the populations.
func TestRivalsKeepTheirPopulationsInTheBoxAtExtremeSettings(t *testing.T) {
	for name, list := range rivalExtremes {
		for _, given := range list {
			for _, problem := range awkwardProblems() {
				for _, budget := range []results.Budget{{Evaluations: 1}, {Evaluations: 400}, {Iterations: 1}, {Iterations: 25}} {
					job := jobFor(t, name, given, problem, budget)
					job.Snapshots = []int{1, 2, 10, 25}
					checkContained(t, job, given)
				}
			}
		}
	}
}

func checkContained(t *testing.T, job Job, given settings) {
	t.Helper()
	outcome, err := Solve(t.Context(), job)
	sawNoValue := outcome.Evaluations > 0 && outcome.EvaluationsToBest == 0 && strings.HasSuffix(outcome.Failure, "NaN or infinite")
	unspent := job.Name != "gen" && outcome.Evaluations < job.Budget.Evaluations
	if err != nil || outcome.Failed() && !sawNoValue || unspent {
		t.Fatalf("%s %v on %s: %d evaluations, %v %s", job.Name, given, job.Problem.Name, outcome.Evaluations, err, outcome.Failure)
	}
	for _, snapshot := range outcome.Trace.Snapshots {
		for _, x := range snapshot.Positions {
			for j := range x {
				if lo, hi := job.Problem.Variables[j].Range(); !(x[j] >= lo && x[j] <= hi) {
					t.Fatalf("%s %v on %s: a member is at %v", job.Name, given, job.Problem.Name, x)
				}
			}
		}
	}
}

func TestRivalsAllocateNothingInTheirLoops(t *testing.T) {
	for name, list := range rivalExtremes {
		allocations := func(iterations int) float64 {
			job := jobFor(t, name, list[1], offCentreBowl(5), results.Budget{Iterations: iterations})
			return testing.AllocsPerRun(3, func() { outcomesOf(t, job, 1) })
		}
		if short, long := allocations(2), allocations(60); long > short {
			t.Errorf("%s allocates %.0f times in 2 iterations and %.0f in 60", name, short, long)
		}
	}
}
