package runner_test

import (
	"context"
	"errors"
	"path/filepath"
	"testing"

	"reprise/harness/internal/runner"
	"reprise/internal/store"
)

const grid = `seeds = 7
	budget = { evaluations = 50 }
	algorithms = ["random", "de", { name = "de", label = "the same again" }]
	problems = ["branin", "camel6", "hartman3"]`

func newStore(t *testing.T) *store.Store {
	t.Helper()
	s, err := store.Open(filepath.Join(t.TempDir(), "runs.db"))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = s.Close() })
	return s
}

func TestRunMakesEachRunOnce(t *testing.T) {
	s := newStore(t)
	fewer, more := read(t, grid), read(t, grid)
	if err := more.UseSeeds(10); err != nil {
		t.Fatal(err)
	}
	more.Name = "more"
	first, err := runner.Run(t.Context(), s, runner.Options{}, fewer, more)
	if err != nil || first.Made != 2*3*10 {
		t.Fatalf("made %d runs (%v), want 2 algorithms × 3 problems × 10 seeds", first.Made, err)
	}
	second, err := runner.Run(t.Context(), s, runner.Options{}, fewer)
	if err != nil || second.Made != 0 || second.Reused != 2*3*7 {
		t.Errorf("the second time: %+v, %v", second, err)
	}
}

func TestShardsSplitEveryProblemEvenly(t *testing.T) {
	const shards = 4
	type run struct {
		key  string
		seed uint64
	}
	taken := map[run]int{}
	for i := 1; i <= shards; i++ {
		plan, err := runner.NewPlan(read(t, grid), runner.Shard{Index: i, Count: shards})
		if err != nil {
			t.Fatal(err)
		}
		share := map[string]int{}
		for _, w := range plan.Work {
			share[w.Entry.Problem] += len(w.Missing)
			for _, seed := range w.Missing {
				taken[run{w.Entry.Key, seed}]++
			}
		}
		for problem, n := range share {
			if n != 3 && n != 4 {
				t.Errorf("shard %d has %d of the 14 runs of %s", i, n, problem)
			}
		}
	}
	for r, n := range taken {
		if n != 1 {
			t.Errorf("%v is in %d shards", r, n)
		}
	}
	if len(taken) != 42 {
		t.Errorf("the shards have %d of 42 runs", len(taken))
	}
}

func TestInterruptKeepsFinishedRunsAndEndsLongOnes(t *testing.T) {
	s := newStore(t)
	e := read(t, `seeds = 1
		problems = ["branin"]
		algorithms = [{ name = "de", budget = { evaluations = 50 } }, { name = "random", budget = { evaluations = 1e12 } }]`)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	summary, err := runner.Run(ctx, s, runner.Options{Workers: 1, Progress: func(done, _ int) {
		if done == 1 {
			cancel()
		}
	}}, e)
	if !errors.Is(err, context.Canceled) {
		t.Fatalf("got %v, want the context's error", err)
	}
	if stored, all, err := s.Count(summary.Revisions[0]); stored != 1 || all != 2 || err != nil {
		t.Errorf("%d of %d runs are stored (%v), want the finished one of 2", stored, all, err)
	}
}
