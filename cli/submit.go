package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"reprise/internal/harness"
	"reprise/internal/harness/slurm"
	"reprise/internal/manifest"
	"reprise/internal/store"
)

func init() { commands = append(commands, submitCommand) }

// sbatchFlags are the options of sbatch that submit has as its own.
var sbatchFlags = []struct{ name, usage string }{
	{"partition", "the `NAME` of the partition"},
	{"time", "the `LIMIT` for each job, as in 90 or 2-12:00:00"},
	{"cpus-per-task", "`N` CPUs for each task, with a worker on each"},
	{"mem", "the `SIZE` of each job's memory, as in 2G"},
	{"account", "the `NAME` of the account to charge"},
}

// A submitter holds the flags of submit.
type submitter struct {
	*app
	shards, maxRunning  count
	wait, dryRun, quick bool
}

func submitCommand(a *app) *cobra.Command {
	s := &submitter{app: a, shards: count{limit: harness.MaxShards}, maxRunning: count{limit: harness.MaxShards}}
	cmd := &cobra.Command{
		Use:   "submit EXPERIMENT --shards N [flags] [-- SBATCH-OPTION...]",
		Short: "Make the runs that the store lacks on a Slurm cluster",
		Long: `Submit a job array that makes the runs that the store lacks, with a store for each
task, and a job after it that merges them and writes the report. Submitting again runs
only what is still missing. Options after -- go to sbatch.`,
		Example:           "  reprise submit study.toml --shards 64 --time 4:00:00 --cpus-per-task 8 --wait -- --qos=long",
		ValidArgsFunction: completeExperiment,
		RunE: func(cmd *cobra.Command, args []string) error {
			var passed []string
			if dash := cmd.ArgsLenAtDash(); dash >= 0 {
				args, passed = args[:dash], args[dash:]
			}
			if err := between(1, 1)(cmd, args); err != nil {
				return err
			}
			if s.shards.n == 0 {
				return errors.New("--shards is missing: say how many tasks to split the runs into")
			}
			var options []string
			for _, flag := range sbatchFlags {
				if given := cmd.Flag(flag.name); given.Changed {
					options = append(options, "--"+flag.name+"="+given.Value.String())
				}
			}
			return s.submit(cmd.Context(), args[0], append(options, passed...))
		},
	}
	flags := cmd.Flags()
	flags.Var(&s.shards, "shards", "the number of tasks in the array")
	flags.Var(&s.maxRunning, "max-running", "run at most this many tasks at once")
	flags.BoolVar(&s.wait, "wait", false, "wait for the jobs, print the tables and exit with the outcome")
	flags.BoolVar(&s.dryRun, "dry-run", false, "print the batch scripts; submit and change nothing")
	flags.BoolVar(&s.quick, "quick", false, "use only the first few seeds, and say so in every output")
	for _, flag := range sbatchFlags {
		flags.String(flag.name, "", "for sbatch: "+flag.usage)
	}
	a.workersFlag(cmd)
	cmd.Flag("workers").Usage = "runs at a time in each task (default: the CPUs that Slurm gives it)"
	a.seedsFlag(cmd)
	a.allowCommandsFlag(cmd)
	a.formatFlag(cmd)
	cmd.MarkFlagsMutuallyExclusive("quick", "seeds")
	return cmd
}

func (s *submitter) submit(ctx context.Context, ref string, options []string) error {
	e, err := s.load(ref)
	if err != nil {
		return err
	}
	if s.quick {
		e.UseQuickSeeds()
	}
	request, err := s.request(options)
	if err != nil {
		return err
	}
	var queued []*slurm.Submission
	if !s.dryRun {
		queued, err = s.settle(ctx)
		if err != nil {
			return err
		}
	}
	request.Order, err = s.order(e, queued)
	if err != nil {
		return err
	}
	order := request.Order
	switch {
	case order.Runs == 0:
		s.say("Nothing to submit: all runs of %s are in %s.", e.Name, s.db)
		if s.dryRun {
			return nil
		}
		return s.conclude(e, "")
	case s.dryRun:
		s.say("Would submit %d runs as %d tasks.", order.Runs, order.Tasks)
		_, err := io.WriteString(s.stdout, request.Scripts())
		return err
	}
	submission, err := request.Submit(ctx)
	if err != nil {
		return err
	}
	s.say("Submitted %d runs as job %s, with %d tasks, and job %s to merge and report. The logs will be in %s.",
		order.Runs, submission.Array, order.Tasks, submission.Merge, submission.Folder)
	if !s.wait {
		return nil
	}
	if err := submission.Wait(ctx, s.say); err != nil {
		s.say("The jobs go on; `scancel %s` ends the tasks, and their finished runs are still merged.", submission.Array)
		return err
	}
	if _, err := s.settle(ctx); err != nil {
		return err
	}
	return s.conclude(e, submission.Folder)
}

func (s *submitter) request(options []string) (*slurm.Request, error) {
	program, errProgram := os.Executable()
	db, errDB := filepath.Abs(s.db)
	out, errOut := filepath.Abs(s.out)
	r := &slurm.Request{
		Program: program, DB: db, Out: out, Options: options,
		AllowCommands: s.allowCommands, Workers: s.workers.n, MaxRunning: s.maxRunning.n,
	}
	return r, errors.Join(errProgram, errDB, errOut, r.Check())
}

// settle takes in the runs that ended submissions left, and returns those still queued.
func (s *submitter) settle(ctx context.Context) ([]*slurm.Submission, error) {
	queued, ended, err := slurm.Survey(ctx, s.db)
	if err != nil || len(ended) == 0 {
		return queued, err
	}
	return queued, s.writing(func(into *store.Store) error {
		for _, submission := range ended {
			warnings, err := submission.Settle(into)
			s.warn(warnings...)
			if err != nil {
				return err
			}
		}
		return nil
	})
}

// order returns the runs that the store lacks, unless they are on their way already.
func (s *submitter) order(e *manifest.Experiment, queued []*slurm.Submission) (*slurm.Order, error) {
	plan, err := harness.NewPlan(e, harness.Shard{})
	if err != nil {
		return nil, err
	}
	if err := s.reading(plan.SkipStored); err != nil && !errors.Is(err, store.ErrNoStore) {
		return nil, err
	}
	order := slurm.NewOrder(plan, s.shards.n)
	for _, other := range queued {
		if other.Experiment == order.Name && other.Revision == order.Revision {
			return nil, fmt.Errorf("%s is in the queue already; wait for it, or end it with `scancel %s %s`, and then submit what is missing",
				e.Name, other.Array, other.Merge)
		}
	}
	return order, nil
}
