package reprisetest_test

import (
	"fmt"
	"strings"
	"testing"

	"reprise/algorithms"
	"reprise/internal/competition/competitiontest"
	"reprise/param"
	"reprise/problems"
	"reprise/reprisetest"
	"reprise/results"
)

// options returns the defaults, and then each other value of each switch and choice.
func options(declare func(*param.Set)) []map[string]any {
	set := param.NewSet(nil)
	declare(set)
	all := []map[string]any{nil}
	for _, d := range set.Declarations() {
		if on, isSwitch := d.Value.(bool); isSwitch {
			all = append(all, map[string]any{d.Name: !on})
		}
		if choices, isChoice := strings.CutPrefix(d.Allowed, "one of "); isChoice {
			for choice := range strings.SplitSeq(choices, ", ") {
				if choice != d.Default {
					all = append(all, map[string]any{d.Name: choice})
				}
			}
		}
	}
	return all
}

func TestEveryAlgorithmConforms(t *testing.T) {
	for _, d := range algorithms.All() {
		for _, params := range options(func(p *param.Set) { d.New(p) }) {
			t.Run(fmt.Sprint(d.Name, params), func(t *testing.T) { reprisetest.Algorithm(t, d.Name, params) })
		}
	}
}

func TestEveryProblemConforms(t *testing.T) {
	competitiontest.Invent(t)
	for _, d := range problems.All() {
		dims := []int{d.Dim}
		if d.Dims != nil {
			dims = []int{competitiontest.Dim}
		} else if d.Dim == 0 {
			dims = []int{max(d.MinDim, 1), 7}
		}
		for _, dim := range dims {
			for _, params := range options(func(p *param.Set) { _, _ = d.New(dim, p) }) {
				t.Run(fmt.Sprint(d.Name, "/", dim, params), func(t *testing.T) { reprisetest.Problem(t, d.Name, dim, params) })
			}
		}
	}
}

// allocations counts those of a whole run, set-up included.
func allocations(t *testing.T, algorithm, problem string, dim, evaluations int) float64 {
	t.Helper()
	a, _ := algorithms.Lookup(algorithm)
	p, _ := problems.Lookup(problem)
	job := algorithms.Job{Name: algorithm, Seed: 1, Budget: results.Budget{Evaluations: evaluations}}
	job.Algorithm, _ = a.Build(nil)
	job.Problem, _ = p.Build(dim, nil)
	return testing.AllocsPerRun(1, func() {
		if _, err := algorithms.Solve(t.Context(), job); err != nil {
			t.Fatal(err)
		}
	})
}

// A restart may allocate, so the bound is one for every few hundred more evaluations.
func TestEvaluationLoopsDoNotAllocate(t *testing.T) {
	competitiontest.Invent(t)
	for _, d := range algorithms.All() {
		if more := allocations(t, d.Name, "rosenbrock", 10, 20_000) - allocations(t, d.Name, "rosenbrock", 10, 4_000); more > 40 {
			t.Errorf("%s: 16,000 more evaluations made %v more allocations", d.Name, more)
		}
	}
	for _, d := range problems.All() {
		if more := allocations(t, "random", d.Name, 0, 300) - allocations(t, "random", d.Name, 0, 100); more > 5 {
			t.Errorf("%s: 200 more evaluations made %v more allocations", d.Name, more)
		}
	}
}
