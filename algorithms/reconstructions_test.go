package algorithms

import (
	"math"
	"slices"
	"testing"

	"reprise/problems"
	"reprise/results"
)

// The figures here are from separate, model-written programs of the same steps.

func TestApproximationAgreesWithAnIndependentImplementation(t *testing.T) {
	for method, weights := range map[string][]float64{
		"reciprocal":          {5076.669, 4676.923, 545.163},
		"linear":              {5097.36, 4676.923, 545.163},
		"optimality-criteria": {5065.88, 4676.923}, // on truss25 neither has converged: 547.98 against 548.11
	} {
		for i, want := range weights {
			problem := builtInProblem(t, []string{"truss10-case1", "truss10-case2", "truss25"}[i], 0, nil)
			job := jobFor(t, "approximation", settings{"method": method, "restarts": false}, problem, results.Budget{Evaluations: 5000})
			outcome := outcomesOf(t, job, 1)[0]
			if !outcome.Feasible || math.Abs(outcome.Best/want-1) > 1e-4 {
				t.Errorf("%s on %s: %v, want %v", method, problem.Name, outcome.Best, want)
			}
			if outcome.Evaluations < (outcome.Iterations-1)*(problem.Dim()+1) {
				t.Errorf("%s on %s: %d evaluations cannot pay for %d iterations", method, problem.Name, outcome.Evaluations, outcome.Iterations)
			}
		}
	}
}

// A mean must be within 3.5 standard errors of the difference. Where the other program's
// SD is not known, ours stands in.
func TestReconstructionsAgreeWithAnIndependentImplementation(t *testing.T) {
	const runs = 20
	zakharov, truss := builtInProblem(t, "zakharov", 10, nil), builtInProblem(t, "truss25", 0, nil)
	// Their penalty is W·(1 + s)², which is this one near the limits.
	truss.Penalty = problems.Penalty{Kind: problems.Multiplicative, Factor: 2}
	for _, c := range []struct {
		name                string
		problem             *problems.Problem
		mean, sd, theirRuns float64
	}{
		{"cha", zakharov, 2888, 0, 10},
		{"hpsso", truss, 547.18, 5.3, 20},
		{"es-de", truss, 545.170, 0.005, 20},
	} {
		var values []float64
		if c.problem == zakharov {
			values = successCounts(outcomesOf(t, jobFor(t, c.name, nil, zakharov, untilSuccess(1e-4, 100_000, 0)), runs))
		} else {
			for _, outcome := range outcomesOf(t, jobFor(t, c.name, nil, truss, results.Budget{Evaluations: 13_000}), runs) {
				values = append(values, outcome.Best)
			}
		}
		mean, ours := runningTime(values, 0)
		theirs := c.sd / math.Sqrt(c.theirRuns)
		if c.sd == 0 {
			theirs = ours * math.Sqrt(runs/c.theirRuns)
		}
		t.Logf("%s: %.3f ± %.3f against %v", c.name, mean, ours, c.mean)
		if len(values) < 0.9*runs || !(math.Abs(mean-c.mean) <= 3.5*math.Hypot(ours, theirs)) {
			t.Errorf("%s disagrees, over %d runs", c.name, len(values))
		}
	}
}

func TestECTSSolvesZakharov(t *testing.T) {
	job := jobFor(t, "ects", nil, builtInProblem(t, "zakharov", 10, nil), untilSuccess(1e-4, 100_000, 0))
	counts := successCounts(outcomesOf(t, job, 20))
	t.Logf("a mean of %.0f evaluations", sampleMean(counts))
	if len(counts) < 18 {
		t.Errorf("%d of 20 runs succeeded", len(counts))
	}
}

func TestCPSOScoresItsWeights(t *testing.T) {
	s := cpsoSearch{inner: []cpsoSwarm{
		{pair: &Member{}, now: []cpsoTerms{{10, 0, 0}, {30, 0, 0}, {99, 5, 1}}},
		{pair: &Member{}, now: []cpsoTerms{{1, 12, 1}, {2, 28, 3}}},
	}}
	s.scorePairs()
	if a, b := s.inner[0].pair.F, s.inner[1].pair.F; a != 20-2 || b != 30+40/4-4 {
		t.Errorf("the scores are %v and %v, want 18 and 36", a, b)
	}
}

func TestCPSOSizesTheVessel(t *testing.T) {
	const printedWorst = 6363.8041 // of He and Wang's runs, in the NC paper's Table 4
	job := jobFor(t, "cpso", nil, builtInProblem(t, "pressure-vessel", 0, nil), results.Budget{Evaluations: 200_000})
	for _, outcome := range outcomesOf(t, job, 3) {
		if !outcome.Feasible || outcome.Best > printedWorst {
			t.Errorf("a run reached %v, feasible: %t", outcome.Best, outcome.Feasible)
		}
	}
}

func TestSingleConstraintsAddUpToTheViolation(t *testing.T) {
	for _, name := range []string{"pressure-vessel", "truss25", "dome120", "frame15"} {
		job := Job{Problem: builtInProblem(t, name, 0, nil), Budget: results.Budget{Evaluations: 5}}
		job.Algorithm = constraintAudit{t, name}
		if outcome := outcomesOf(t, job, 1)[0]; outcome.Failed() {
			t.Error(outcome.Failure)
		}
	}
}

type constraintAudit struct {
	t    *testing.T
	name string
}

func (a constraintAudit) Minimize(run *Run) {
	inspector := newInspector(run)
	run.Evaluate(run.Lower)
	constraints, excess := inspector.constraints(nil), 0.0
	for _, g := range constraints {
		excess += max(g, 0)
	}
	want := inspector.last
	if len(constraints) < 4 || !(math.Abs(excess/want.Excess-1) < 1e-9 && math.Abs(slices.Max(constraints)/want.Violation-1) < 1e-9) {
		a.t.Errorf("%s: %d constraints with an excess of %v, want %+v", a.name, len(constraints), excess, want)
	}
}
