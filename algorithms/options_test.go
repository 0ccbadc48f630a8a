package algorithms

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"reprise/numeric"
	"reprise/param"
	"reprise/problems"
	"reprise/results"
)

var withOptions = []string{
	"random", "nelder-mead", "de", "pso", "nc", "sg", "rpo", "ga", "ca", "n3kca", "cmaes", "lshade",
	"jade", "shade", "jso", "lsrtde", "gwo", "woa", "hho", "sca", "ssa", "mfo", "gsa", "abc", "tlbo", "cuckoo", "sa",
}

var allowedNumber = regexp.MustCompile(`-?\d[\d.e+-]*`)

// allowedExtremes returns each choice of a parameter, or the ends of its range, with
// counts cut to what a test can afford.
func allowedExtremes(d param.Declaration) (values []any) {
	if choices, ok := strings.CutPrefix(d.Allowed, "one of "); ok {
		for choice := range strings.SplitSeq(choices, ", ") {
			values = append(values, choice)
		}
		return values
	}
	for _, text := range allowedNumber.FindAllString(d.Allowed, -1) {
		number, _ := strconv.ParseFloat(text, 64)
		values = append(values, min(number, 100))
	}
	if values == nil {
		return []any{true, false}
	}
	return values
}

func TestEveryChoiceChangesTheRun(t *testing.T) {
	problem := offCentreBowl(12)
	problem.Start = problems.Function(func(x []float64) float64 { return numeric.SumSquares(x[1:]) + 20*x[0] - 150 })
	for _, name := range withOptions {
		definition, _ := Lookup(name)
		declared := param.NewSet(nil)
		definition.New(declared)
		fingerprint := func(given settings) uint64 {
			return outcomesOf(t, jobFor(t, name, given, problem, results.Budget{Evaluations: 1500}), 1)[0].Fingerprint
		}
		usual := fingerprint(nil)
		for _, d := range declared.Declarations() {
			if !strings.HasPrefix(d.Allowed, "one of ") || d.Name == "terminal_cr" {
				continue
			}
			for _, choice := range allowedExtremes(d) {
				if same := fingerprint(settings{d.Name: choice}) == usual; same != (choice == d.Default) {
					t.Errorf("%s with %s = %v: same run as the default: %t", name, d.Name, choice, same)
				}
			}
		}
	}
}

func TestExtremeSettingsSurviveAwkwardProblems(t *testing.T) {
	objectives := []func(x []float64) float64{
		func([]float64) float64 { return -1 },
		func(x []float64) float64 { return 1.7e308 * math.Sin(x[0]) },
		func(x []float64) float64 { return 1e-320 * math.Abs(x[0]) },
		func(x []float64) float64 { return numeric.MaxAbs(x) / float64(math.Float64bits(x[0])>>40&1) }, // often +Inf
	}
	boxes := [][]problems.Variable{
		problems.Box(1, -1, 2), problems.Box(2, 3, 3), problems.Box(3, -8e307, 8e307), problems.Box(2, 0, 1e-310),
		{{Min: -5, Max: 5}, {Min: 1, Max: 1}, {Min: 0, Max: 1, Step: 1}, {Values: []float64{4}}},
	}
	budgets := []results.Budget{{Evaluations: 1}, {Iterations: 1}, {Iterations: 40, Evaluations: 500}, {Evaluations: 500}}
	rand := numeric.NewStream(1)
	for _, name := range withOptions {
		definition, _ := Lookup(name)
		declared := param.NewSet(nil)
		definition.New(declared)
		for trial := range 80 {
			given := settings{}
			for _, d := range declared.Declarations() {
				if values := allowedExtremes(d); rand.Chance(0.4) {
					given[d.Name] = values[rand.IntN(len(values))]
				}
			}
			algorithm, err := definition.Build(param.NewSet(given))
			if err != nil {
				continue
			}
			box, budget := boxes[trial%len(boxes)], budgets[rand.IntN(len(budgets))]
			problem := &problems.Problem{Variables: box, Start: problems.Function(objectives[trial%len(objectives)])}
			outcome, err := Solve(t.Context(), Job{Name: name, Algorithm: algorithm, Problem: problem, Seed: uint64(trial), Budget: budget})
			if err != nil || outcome.Failure != "" && !strings.Contains(outcome.Failure, "NaN or infinite") {
				t.Errorf("%s %v, trial %d, %+v: %v %s", name, given, trial, budget, err, outcome.Failure)
			}
		}
	}
}

// `verify` and `report` find stored runs by these values.
func TestAddedOptionsAreStoredOnlyIfGiven(t *testing.T) {
	for name, options := range map[string]settings{
		"nc":  {"random_agents": "spared", "network": "fixed"},
		"rpo": {"centre": "inverse-cost", "bounds": "clamp", "velocity": "displacement"},
	} {
		definition, _ := Lookup(name)
		without, with := param.NewSet(nil), param.NewSet(options)
		definition.New(without)
		definition.New(with)
		for option, value := range options {
			if without.Values()[option] != nil || with.Values()[option] != value {
				t.Errorf("%s stores %s as %v, and as %v if given", name, option, without.Values()[option], with.Values()[option])
			}
		}
	}
}
