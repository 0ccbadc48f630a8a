package harness

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"reprise/harness/internal/slurm"
	"reprise/internal/console"
	"reprise/internal/input/realpath"
	"reprise/internal/manifest"
	"reprise/internal/store"
	"reprise/results"
)

// SubmitOptions adjust [Submit]. Workers counts the runs at a time in each task, and is by
// default the number of CPUs that Slurm gives it.
type SubmitOptions struct {
	_ extensible
	RunOptions

	// Shards is the number of tasks in the job array. It must be given.
	Shards int
	// MaxRunning, if not 0, limits the tasks that run at once.
	MaxRunning int
	// Sbatch has options for sbatch, each as one word, such as "--time=90".
	Sbatch []string
	// Out is the folder for the report that the last job writes; "out" if empty.
	Out string
	// Wait returns only when the jobs have ended.
	Wait bool
	// DryRun prints the batch scripts, and submits and changes nothing.
	DryRun bool
}

// Submit queues the runs of an experiment that the store lacks on a Slurm cluster: a job
// array, and a job after it that merges the tasks' stores and writes the report. The jobs
// run this program, so it must hand its arguments to cli.Main.
//
// If it waited, or no run was missing, Submit returns the revision to report, with an
// [ErrFinding] if runs are missing or failed. Otherwise it returns the zero Revision.
func Submit(ctx context.Context, w io.Writer, experiment string, options SubmitOptions) (results.Revision, error) {
	var none results.Revision
	out, err := console.New(w, options.Log, "")
	if err != nil {
		return none, err
	}
	if options.Shards < 1 {
		return none, errors.New("--shards is missing: say how many tasks to split the runs into")
	}
	options.Store = storePath(options.Store)
	e, err := options.loadWhole(ctx, experiment)
	if err != nil {
		return none, err
	}
	for _, p := range e.Problems {
		if err := p.CheckData(); err != nil {
			return none, err
		}
	}
	request, err := newRequest(options)
	if err != nil {
		return none, err
	}
	order, err := orderMissing(ctx, e, options)
	if err != nil {
		return none, err
	}
	request.Order = order
	switch {
	case order.Runs == 0:
		out.Say("Nothing to submit: all runs of %s are in %s.", e.Name, options.Store)
		if options.DryRun {
			return none, nil
		}
		return conclude(ctx, e, options.Store, "")
	case options.DryRun:
		out.Say("Would submit %d runs as %d tasks.", order.Runs, order.Tasks)
		_, err := io.WriteString(out.Results, request.Scripts())
		return none, err
	}

	submission, err := request.Submit(ctx)
	if err != nil {
		return none, err
	}
	out.Say("Submitted %d runs as job %s, with %d tasks, and job %s to merge and report. The logs will be in %s.",
		order.Runs, submission.Array, order.Tasks, submission.Merge, submission.Folder)
	if !options.Wait {
		return none, nil
	}
	if err := submission.Wait(ctx, out.Say); err != nil {
		out.Say("The jobs go on; `scancel %s` ends the tasks, and their finished runs are still merged.", submission.Array)
		return none, err
	}
	if _, err := collectEnded(ctx, options.RunOptions); err != nil {
		return none, err
	}
	return conclude(ctx, e, options.Store, submission.Folder)
}

func newRequest(options SubmitOptions) (*slurm.Request, error) {
	program, errProgram := os.Executable()
	db, errDB := realpath.Abs(options.Store)
	out, errOut := realpath.Abs(cmp.Or(options.Out, "out"))
	r := &slurm.Request{
		Program: program, DB: db, Out: out, Options: options.Sbatch,
		AllowCommands: options.AllowCommands, Workers: options.Workers, MaxRunning: options.MaxRunning,
	}
	return r, errors.Join(errProgram, errDB, errOut, r.Check())
}

// orderMissing returns the runs that the store lacks, unless they are in the queue already.
func orderMissing(ctx context.Context, e *manifest.Experiment, options SubmitOptions) (*slurm.Order, error) {
	var queued []*slurm.Submission
	if !options.DryRun {
		var err error
		queued, err = collectEnded(ctx, options.RunOptions)
		if err != nil {
			return nil, err
		}
	}
	plan, err := planMissing(ctx, e, options.RunOptions)
	if err != nil {
		return nil, err
	}
	order := slurm.NewOrder(plan, options.Shards)
	for _, other := range queued {
		if other.Experiment == order.Name && other.Revision == order.Revision {
			return nil, fmt.Errorf("%s is in the queue already; wait for it, or end it with `scancel %s %s`, and then submit what is missing",
				e.Name, other.Array, other.Merge)
		}
	}
	return order, nil
}

// collectEnded takes in the runs that ended submissions left, and returns the submissions
// that are still queued.
func collectEnded(ctx context.Context, options RunOptions) ([]*slurm.Submission, error) {
	queued, ended, err := slurm.Survey(ctx, options.Store)
	if err != nil || len(ended) == 0 {
		return queued, err
	}
	return queued, store.Writing(ctx, options.Store, func(into *store.Store) error {
		for _, submission := range ended {
			warnings, err := submission.Settle(into)
			options.log().Warn(warnings...)
			if err != nil {
				return err
			}
		}
		return nil
	})
}
