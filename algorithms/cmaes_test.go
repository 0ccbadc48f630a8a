package algorithms

import (
	"math"
	"slices"
	"strings"
	"testing"

	"reprise/numeric"
	"reprise/problems"
	"reprise/results"
)

// runningTime returns all evaluations spent over the successes, and its standard error.
// A count of 0 is a run that spent the budget and failed.
func runningTime(counts []float64, budget float64) (ert, standardError float64) {
	var spent, successes, squares float64
	for _, count := range counts {
		if count == 0 {
			spent += budget
		} else {
			spent, successes = spent+count, successes+1
		}
	}
	ert = spent / successes
	for _, count := range counts {
		if count == 0 {
			squares += budget * budget
		} else {
			squares += (count - ert) * (count - ert)
		}
	}
	return ert, math.Sqrt(squares) / successes
}

func TestNoMoreEvaluationsThanPagmo(t *testing.T) { checkAgainstPagmo(t, false) }

// checkAgainstPagmo takes the slow cells, DE's on f10, or the others. Our expected running
// time may pass pagmo's by at most 2.5 standard errors, which an equal algorithm manages
// in all 16 cells nine times in ten.
func checkAgainstPagmo(t *testing.T, slow bool) {
	const budget = 200_000
	de := func(crossover string) settings {
		return settings{"population": 30, "f": 0.7, "cr": 0.9, "donors": "any", "bounds": "redraw", "crossover": crossover}
	}
	like := map[string]settings{"cmaes": nil, "cmaes-unbounded": nil, "de-binomial": de("binomial"), "de-exponential": de("exponential")}
	_, rows := crossCheckTable(t, "pagmo")
	if len(rows) != 16 {
		t.Fatalf("%d rows, want 16", len(rows))
	}
	for _, row := range rows {
		var theirs, ours []float64
		for cell := range strings.FieldsSeq(row[2]) {
			theirs = append(theirs, crossCheckNumber(t, cell))
		}
		name, _, _ := strings.Cut(row[0], "-")
		if slow != (name == "de" && row[1] == "bbob-f10") {
			continue
		}
		job := jobFor(t, name, like[row[0]], builtInProblem(t, row[1], 10, nil), untilSuccess(1e-8, budget, 0))
		for _, outcome := range outcomesOf(t, job, len(theirs)) {
			ours = append(ours, float64(outcome.EvaluationsToSuccess))
		}
		got, gotError := runningTime(ours, budget)
		want, wantError := runningTime(theirs, budget)
		t.Logf("%s on %s: %.0f ± %.0f against %.0f ± %.0f", row[0], row[1], got, gotError, want, wantError)
		if !(got-want <= 2.5*math.Hypot(gotError, wantError)) {
			t.Errorf("%s on %s needs more evaluations", row[0], row[1])
		}
	}
}

func TestCMAESConstantsForTenVariables(t *testing.T) {
	// Eqs. 49 to 58 of the tutorial, with our cσ, worked out apart from this code.
	k := newCMAESConstants(10, 10, true)
	got := []float64{k.muEff, k.cSigma, k.dSigma, k.cC, k.c1, k.cMu, k.weights[0], numeric.Sum(k.weights[:5]), numeric.Sum(k.weights[5:])}
	want := []float64{3.167299, 0.319614, 1.319614, 0.294990, 0.015284, 0.020154, 0.456273, 1.000000, -1.758341}
	for i := range want {
		if math.Abs(got[i]-want[i]) > 1e-6 {
			t.Errorf("constant %d is %v, want %v", i, got[i], want[i])
		}
	}
}

func TestCMAESRestartsWithTwiceThePopulation(t *testing.T) {
	bowl := offCentreBowl(2)
	generations := outcomesOf(t, jobFor(t, "cmaes", nil, bowl, results.Budget{Iterations: 300}), 1)[0].Trace.Generations
	var sizes []int
	for i := 1; i < len(generations); i++ {
		sizes = append(sizes, generations[i].Evaluations-generations[i-1].Evaluations)
	}
	sizes = slices.Compact(sizes)
	if len(sizes) < 5 || !slices.Equal(sizes[:5], []int{6, 24, 12, 48, 24}) {
		t.Errorf("iterations cost %v: want 6, then 12 and 24, each doubled in the iteration that restarts", sizes)
	}
	once := outcomesOf(t, jobFor(t, "cmaes", settings{"restarts": false}, bowl, results.Budget{Iterations: 300}), 1)[0]
	if once.Iterations >= 300 || once.Best > 1e-12 {
		t.Errorf("one start took %d iterations to reach %g", once.Iterations, once.Best)
	}
}

// The least of Σ(x − j)² over these variables is at 1.5, 2, 3, 3.5, 5 and 6.
func TestOptimumOnBoundsAndGrids(t *testing.T) {
	problem := offCentreBowl(6)
	problem.Optimum.Value = 0.5
	problem.Variables = []problems.Variable{
		{Min: 1.5, Max: 100}, {Min: 2, Max: 2}, {Min: -40, Max: 40, Step: 1}, {Min: -1e4, Max: 3.5}, {Values: []float64{-3, 0, 5, 9, 20}}, {Min: 5.99, Max: 6.02},
	}
	for _, c := range []struct {
		name  string
		given settings
	}{{"cmaes", nil}, {"cmaes", settings{"bounds": "mirror"}}, {"cmaes", settings{"bounds": "penalty"}}, {"cmaes", settings{"active": false}}, {"lshade", nil}} {
		if n := len(successCounts(outcomesOf(t, jobFor(t, c.name, c.given, problem, untilSuccess(1e-8, 20_000, 0)), 5))); n < 5 {
			t.Errorf("%s %v succeeded in %d runs of 5", c.name, c.given, n)
		}
	}
}

// Most clamped samples of max|x| have the bound's value. The mirrored rule, which has no
// such plateau, averages 2.7e-4 here.
func TestCMAESLeavesAPlateauOnTheBounds(t *testing.T) {
	job := jobFor(t, "cmaes", nil, builtInProblem(t, "schwefel221", 30, nil), results.Budget{Evaluations: 15_000})
	for i, outcome := range outcomesOf(t, job, 10) {
		if outcome.Best > 2.7e-4 {
			t.Errorf("run %d ended at %g", i+1, outcome.Best)
		}
	}
}

func TestYardsticksSizeTheTenBarTruss(t *testing.T) {
	const lightest = 4676.9227 // by SLSQP from many starts
	for _, name := range []string{"cmaes", "lshade"} {
		for _, outcome := range outcomesOf(t, jobFor(t, name, nil, builtInProblem(t, "truss10-case2", 0, nil), results.Budget{Evaluations: 30_000}), 2) {
			if !outcome.Feasible || outcome.Best > 1.001*lightest {
				t.Errorf("%s reached %v, feasible: %t", name, outcome.Best, outcome.Feasible)
			}
		}
	}
}
