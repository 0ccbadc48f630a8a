//go:build long

package algorithms

import (
	"math"
	"strconv"
	"testing"

	"reprise/numeric"
	"reprise/problems"
	"reprise/results"
)

var classical23 = []string{
	"sphere", "schwefel222", "schwefel12", "schwefel221", "rosenbrock", "step-smooth", "quartic-noise", "schwefel226",
	"rastrigin", "ackley", "griewank", "penalized", "penalized2", "foxholes", "kowalik", "camel6", "branin",
	"goldstein-price", "hartman3", "hartman6-yao", "shekel5", "shekel7", "shekel10",
}

// classicalProblem returns a function such as F9, with one of the cross-check's shifts.
func classicalProblem(t *testing.T, function, shift string) *problems.Problem {
	t.Helper()
	number, _ := strconv.Atoi(function[1:])
	var given settings
	if function == "F22" {
		given = settings{"lower": 0}
	}
	plain := builtInProblem(t, classical23[number-1], 0, given)
	if shift == "none" {
		return plain
	}
	offset, moved := make([]float64, plain.Dim()), make([]float64, plain.Dim())
	for j, v := range plain.Variables {
		offset[j] = v.Max * map[string]float64{"sine": 0.4 * numeric.Sin(float64(j+1)), "diagonal": -0.3}[shift]
	}
	start := func(env *problems.Env) (problems.Objective, error) {
		objective, err := plain.Start(env)
		return func(x []float64) problems.Value {
			numeric.Sub(moved, x, offset)
			return objective(moved)
		}, err
	}
	return &problems.Problem{Name: plain.Name + "-" + shift, Variables: plain.Variables, Start: start}
}

// quantileScore returns by how many standard errors the share of our values below the
// reference's q-quantile, of 30 runs, exceeds q. Values within slack of it count for
// whichever side brings the share nearer.
func quantileScore(outcomes []results.Outcome, q, quantile, slack float64) float64 {
	var below, notAbove float64
	for _, outcome := range outcomes {
		if outcome.Best < quantile-slack {
			below++
		}
		if outcome.Best <= quantile+slack {
			notAbove++
		}
	}
	n := float64(len(outcomes))
	return (numeric.Clamp(q, below/n, notAbove/n) - q) / math.Sqrt(q*(1-q)*(1.0/30+1/n))
}

// The rule was fixed before any run. A cell agrees if, over 60 runs, each of the
// reference's quartiles scores within 3.5, and the mean count of evaluations is within
// 3%. The slack is the reference's six digits, and 1e-13 where F9 to F11 show only rounding.
// Chance alone fails a cell in about one suite of three, so two cells may disagree, but not
// two of one algorithm. The scores of an algorithm's medians, summed and divided by the
// root of their number, must be within 3.5 too, which catches a small shift in all cells.
func TestPopularRivalsAgreeWithAnIndependentImplementation(t *testing.T) {
	const runs, limit = 60, 3.5
	_, rows := crossCheckTable(t, "popular")
	misses, medianScores := map[string]int{}, map[string][]float64{}
	for _, row := range rows {
		name, function, evaluations := row[0], row[1], crossCheckNumber(t, row[3])
		budget, given := results.Budget{Iterations: 500}, settings{"population": 30}
		switch name {
		case "cuckoo":
			budget, given = results.Budget{Evaluations: int(evaluations)}, nil
		case "abc", "tlbo":
			budget = results.Budget{Evaluations: int(evaluations)}
		}
		outcomes := outcomesOf(t, jobFor(t, name, given, classicalProblem(t, function, row[2]), budget), runs)

		var scores, spent []float64
		for k, q := range []float64{0.25, 0.5, 0.75} {
			quantile := crossCheckNumber(t, row[4+k])
			slack := 5e-6 * math.Abs(quantile)
			if function == "F9" || function == "F10" || function == "F11" {
				slack += 1e-13
			}
			scores = append(scores, quantileScore(outcomes, q, quantile, slack))
		}
		for _, outcome := range outcomes {
			spent = append(spent, float64(outcome.Evaluations))
		}
		medianScores[name] = append(medianScores[name], scores[1])
		if numeric.MaxAbs(scores) > limit || math.Abs(sampleMean(spent)/evaluations-1) > 0.03 {
			misses[name]++
			t.Logf("%v disagrees: scores %.1f, %.0f evaluations", row, scores, sampleMean(spent))
		}
	}
	for name, scores := range medianScores {
		pooled := numeric.Sum(scores) / math.Sqrt(float64(len(scores)))
		t.Logf("%s: %d of %d cells agree, pooled score %.1f", name, len(scores)-misses[name], len(scores), pooled)
		if misses[name] > 1 || math.Abs(pooled) > limit {
			t.Errorf("%s disagrees", name)
		}
	}
	if len(misses) > 2 {
		t.Errorf("too many cells disagree: %v", misses)
	}
}
