package harness

import (
	"context"
	"io"

	"reprise/harness/internal/runner"
	"reprise/harness/internal/slurm"
	"reprise/internal/console"
	"reprise/internal/manifest"
	"reprise/internal/store"
	"reprise/results"
)

// TaskOptions adjust [SlurmTask].
type TaskOptions struct {
	_ extensible

	// Workers is the number of runs at a time; 0 for one per CPU.
	Workers int
	// AllowCommands lets the manifest run the commands that it names.
	AllowCommands bool
	Log           io.Writer
}

// SlurmTask is one task of the job array that [Submit] queues, counted from 1. It makes the
// task's share of the runs, into a store of its own in the submission's folder.
func SlurmTask(ctx context.Context, folder string, task int, options TaskOptions) error {
	order, e, err := readOrder(folder)
	if err != nil {
		return err
	}
	only, err := order.Share(task)
	if err != nil {
		return err
	}
	if err := e.CheckCommands(options.AllowCommands); err != nil {
		return err
	}
	if err := order.CheckFiles(); err != nil {
		return err
	}
	if err := e.SurveyScripts(ctx); err != nil {
		return err
	}
	own := RunOptions{Store: slurm.TaskStore(folder, task), Workers: options.Workers, Log: options.Log}
	_, err = runMissing(ctx, own, share{only: only, home: slurm.MainStore(folder)}, e)
	return err
}

// SlurmMerge is the job that [Submit] queues after the array. It moves the runs in the
// submission's folder into the store and returns the revision to report, with an
// [ErrFinding] if runs are missing or failed.
func SlurmMerge(ctx context.Context, folder string, options MergeOptions) (results.Revision, error) {
	path := storePath(options.Store)
	err := store.Writing(ctx, path, func(s *store.Store) error {
		warnings, err := slurm.Collect(s, folder)
		console.NewLog(options.Log).Warn(warnings...)
		return err
	})
	if err != nil {
		return results.Revision{}, err
	}
	_, e, err := readOrder(folder)
	if err != nil {
		return results.Revision{}, err
	}
	return conclude(ctx, e, path, folder)
}

func readOrder(folder string) (*slurm.Order, *manifest.Experiment, error) {
	order, err := slurm.ReadOrder(folder)
	if err != nil {
		return nil, nil, err
	}
	e, err := order.Experiment()
	return order, e, err
}

// conclude ends a submission as Run ends, with the experiment as the latest revision. The
// outcome comes from the store, and not from the jobs' exit statuses.
func conclude(ctx context.Context, e *manifest.Experiment, path, logs string) (results.Revision, error) {
	plan, err := runner.NewPlan(e, runner.Shard{})
	if err != nil {
		return results.Revision{}, err
	}
	var revision *store.Revision
	var stored, failed int
	err = store.Writing(ctx, path, func(s *store.Store) (err error) {
		revision, err = plan.Record(s)
		if err != nil {
			return err
		}
		stored, failed, err = countRuns(s, plan)
		return err
	})
	if err != nil {
		return results.Revision{}, err
	}
	all := len(plan.Entries) * len(e.Seeds)
	if stored < all || failed > 0 {
		err = findingf("of %d runs, %d are missing and %d failed; the logs are in %s, and submitting again makes only these", all, all-stored, failed, logs)
	}
	return results.Revision{Experiment: revision.Experiment, Hash: revision.Hash}, err
}

// countRuns counts the stored runs of a plan that has been recorded, and those that failed.
func countRuns(s *store.Store, plan *runner.Plan) (stored, failed int, err error) {
	for _, entry := range plan.Entries {
		err := s.Each(entry.Cell, plan.Experiment.Seeds, store.Numbers, func(_ uint64, outcome *results.Outcome) error {
			stored++
			if outcome.Failed() {
				failed++
			}
			return nil
		})
		if err != nil {
			return 0, 0, err
		}
	}
	return stored, failed, nil
}
