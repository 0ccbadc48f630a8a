package harness_test

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"reprise/harness"
)

// The command line's flags refuse these before they get here.
func TestOptionsThatMakeNoSenseAreRefused(t *testing.T) {
	ctx, store := t.Context(), filepath.Join(t.TempDir(), "runs.db")
	run := func(options harness.RunOptions) error {
		options.Store = store
		_, err := harness.Run(ctx, study, options)
		return err
	}
	if err := run(harness.RunOptions{Seeds: 1}); err != nil {
		t.Fatal(err)
	}
	half := harness.RunOptions{Shard: harness.Shard{Index: 1, Count: 2}}
	for want, err := range map[string]error{
		"workers cannot be -1": run(harness.RunOptions{Workers: -1}),
		"seeds must be from 1": run(harness.RunOptions{Seeds: -1}),
		"Quick and Seeds":      run(harness.RunOptions{Seeds: 2, Quick: true}),
		"no shard 0 of 2":      run(harness.RunOptions{Shard: harness.Shard{Count: 2}}),
		"no shard 1 of 0":      run(harness.RunOptions{Shard: harness.Shard{Index: 1}}),
		"take a shard":         harness.Baseline(ctx, study, store+".baseline", half),
		"unknown format":       harness.Plan(ctx, io.Discard, study, harness.PlanOptions{Format: "pdf"}),
		"All and Revision":     harness.Verify(ctx, io.Discard, "", harness.VerifyOptions{Store: store, All: true, Revision: "a"}),
		"Keep and Revision":    harness.Prune(ctx, io.Discard, "", harness.PruneOptions{Store: store, Keep: 2, Revision: "a"}),
		"keep cannot be -1":    harness.Prune(ctx, io.Discard, "", harness.PruneOptions{Store: store, Keep: -1}),
		"no stores to merge":   harness.Merge(ctx, nil, harness.MergeOptions{Store: store}),
	} {
		if err == nil || !strings.Contains(err.Error(), want) || errors.Is(err, harness.ErrFinding) {
			t.Errorf("got %v, want bad input that says %q", err, want)
		}
	}
}

func TestFailedRunsAreAFindingAndLeaveARevisionToReport(t *testing.T) {
	path := filepath.Join(t.TempDir(), "undefined.toml")
	text := `seeds = 2
		budget = { evaluations = 10 }
		algorithms = ["random"]
		problems = [{ minimize = "sqrt(x)", variables = [{ name = "x", min = -2, max = -1 }] }]`
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	revision, err := harness.Run(t.Context(), path, harness.RunOptions{Store: path + ".db"})
	if !errors.Is(err, harness.ErrFinding) || revision.Experiment != "undefined" || revision.Hash == "" {
		t.Errorf("got %+v and %v", revision, err)
	}
}
