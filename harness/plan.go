package harness

import (
	"context"
	"errors"
	"io"

	"reprise/harness/internal/runner"
	"reprise/internal/console"
	"reprise/internal/lookup"
	"reprise/internal/manifest"
	"reprise/internal/render/table"
	"reprise/internal/store"
)

// PlanOptions adjust [Plan].
type PlanOptions struct {
	_ extensible
	RunOptions
	Format string
}

// Plan checks an experiment's manifest and prints what [Run] would do, with a row for each
// algorithm on each problem. It changes nothing.
func Plan(ctx context.Context, w io.Writer, experiment string, options PlanOptions) error {
	out, err := console.New(w, options.Log, options.Format)
	if err != nil {
		return err
	}
	e, err := options.load(ctx, experiment)
	if err != nil {
		return err
	}
	plan, err := planMissing(ctx, e, options.RunOptions)
	if err != nil {
		return err
	}
	runs, missing := plan.Count()
	out.Say("Would make %d runs, and reuse %d from %s.", missing, runs-missing, storePath(options.Store))
	return out.PrintTable(planTable(plan))
}

// planMissing plans the runs that the store lacks, which are all if there is no store.
func planMissing(ctx context.Context, e *manifest.Experiment, options RunOptions) (*runner.Plan, error) {
	plan, err := runner.NewPlan(e, runner.Shard(options.Shard))
	if err != nil {
		return nil, err
	}
	err = store.Reading(ctx, storePath(options.Store), func(s *store.Store) error {
		if err := lookup.CheckName(s, e); err != nil {
			return err
		}
		return plan.SkipStored(s)
	})
	if err != nil && !errors.Is(err, store.ErrNoStore) {
		return nil, err
	}
	return plan, nil
}

func planTable(plan *runner.Plan) table.Table {
	t := table.Table{
		ID: "plan", Title: "Plan for " + plan.Experiment.Name,
		Columns: table.Columns("Problem", "Algorithm", "Evaluations", "Iterations", "Stored", "To run"),
	}
	limit := func(n int) table.Cell {
		if n == 0 {
			return table.Str(table.Missing)
		}
		return table.Int(n)
	}
	for _, w := range plan.Work {
		t.Add(table.Str(w.Cell.Problem.Title), table.Str(w.Entry.Algorithm),
			limit(w.Cell.Budget.Evaluations), limit(w.Cell.Budget.Iterations),
			table.Int(w.Runs-len(w.Missing)), table.Int(len(w.Missing)))
	}
	return t
}
