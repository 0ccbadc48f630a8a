// Package gate is the regression gate: it records an experiment's runs as a baseline,
// and says of each cell whether the present code changed it, and for the worse.
package gate

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"

	"reprise/harness/internal/baseline"
	"reprise/harness/internal/runner"
	"reprise/internal/manifest"
	"reprise/internal/render/document"
	"reprise/internal/settings"
	"reprise/internal/store"
	"reprise/results"
)

// Options say how to make the runs.
type Options struct {
	// Workers is the number of runs at a time; 0 for one per CPU.
	Workers int
	// Store, if not nil, keeps the runs and gives those that it has from the same code.
	Store *store.Store
	// Progress, if not nil, is told a few times a second how many runs are done.
	Progress func(done, total int)
}

// ErrFailedRun is wrapped by the error for a baseline that would hold a failed run.
var ErrFailedRun = errors.New("a baseline cannot hold a failed run, so none was written")

// Record makes an experiment's runs and writes them to a file, whole or not at all. It
// replaces only a baseline.
func Record(ctx context.Context, e *manifest.Experiment, path string, options Options) error {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return fmt.Errorf("%s: this is not a plain file; name one for the baseline", path)
	}
	if _, err := baseline.Read(path); errors.Is(err, baseline.ErrForeign) || errors.Is(err, fs.ErrPermission) {
		return fmt.Errorf("%w; it was left untouched", err)
	}
	b, err := Collect(ctx, e, options)
	if err != nil {
		return err
	}
	for i, c := range b.Cells {
		if failure := describeFailures(c.Runs); failure != "" {
			return fmt.Errorf("%w: %s on %s: %s", ErrFailedRun, c.Algorithm, e.Cells[i].Problem.Title, failure)
		}
	}
	return document.WriteFile(path, b.Write)
}

// Collect makes an experiment's runs. The cells are in the experiment's order.
func Collect(ctx context.Context, e *manifest.Experiment, options Options) (*baseline.Baseline, error) {
	b, err := emptyBaseline(ctx, e)
	if err != nil {
		return nil, err
	}
	return b, fillRuns(ctx, b, e, options)
}

// emptyBaseline returns an experiment's cells without their runs.
func emptyBaseline(ctx context.Context, e *manifest.Experiment) (*baseline.Baseline, error) {
	probes := map[*manifest.Problem][]float64{}
	for _, p := range e.Problems {
		var err error
		probes[p], err = probe(ctx, p)
		if err != nil {
			return nil, err
		}
	}
	b := &baseline.Baseline{Experiment: e.Name}
	for _, c := range e.Cells {
		params := map[string]any{"algorithm": c.Algorithm.Settings.Name}
		maps.Copy(params, c.Algorithm.Settings.Params)
		if penalty := c.Problem.Settings.Penalty; penalty != nil {
			params["penalty"] = fmt.Sprint(penalty.Kind, " ", penalty.Factor)
		}
		b.Cells = append(b.Cells, &baseline.CellRuns{
			Algorithm: c.Algorithm.Label, Problem: c.Problem.Label, Dim: c.Problem.Settings.Dim, Params: params,
			Definition: c.Problem.Settings.Key()[:16], Probe: probes[c.Problem], Budget: c.Budget,
		})
	}
	return b, nil
}

// fillRuns gives the cells of an empty baseline their runs.
func fillRuns(ctx context.Context, b *baseline.Baseline, e *manifest.Experiment, options Options) error {
	plan, err := runner.NewPlan(e, runner.Shard{})
	if err != nil {
		return err
	}
	runs := map[string][]baseline.Run{}
	for _, w := range plan.Work {
		runs[w.Entry.Key] = make([]baseline.Run, len(e.Seeds))
	}
	for i, c := range b.Cells {
		c.Runs = runs[plan.Entries[i].Key]
	}
	keep := func(w *runner.Work, seed uint64, outcome *results.Outcome) error {
		position, _ := e.Seeds.Index(seed)
		runs[w.Entry.Key][position] = baseline.NewRun(seed, outcome)
		return nil
	}
	if options.Store == nil {
		return runner.Execute(ctx, plan.Work, options.Workers, runner.Counting(plan.Work, options.Progress, keep))
	}
	if _, err := runner.Run(ctx, options.Store, runner.Options{Workers: options.Workers, Progress: options.Progress}, e); err != nil {
		return err
	}
	for _, w := range plan.Work {
		if err := readStored(options.Store, w, e.Seeds, keep); err != nil {
			return err
		}
	}
	return nil
}

func readStored(s *store.Store, w *runner.Work, seeds settings.Seeds, keep runner.Delivery) error {
	cell, _, err := s.FindCell(w.Entry.Key)
	if err != nil {
		return err
	}
	found := 0
	err = s.Each(cell, seeds, store.WithTrace, func(seed uint64, outcome *results.Outcome) error {
		found++
		return keep(w, seed, outcome)
	})
	if err == nil && found < len(seeds) {
		err = fmt.Errorf("%s: runs have left the store while they were being read", s.Path)
	}
	return err
}

// describeFailures counts the runs that failed and quotes the first; "" if none did.
func describeFailures(runs []baseline.Run) string {
	var failed []baseline.Run
	for _, r := range runs {
		if r.Failure != "" {
			failed = append(failed, r)
		}
	}
	if failed == nil {
		return ""
	}
	return fmt.Sprintf("%d of %d runs failed (seed %d: %s)", len(failed), len(runs), failed[0].Seed, failed[0].Failure)
}
