package cli

import (
	"fmt"
	"strconv"

	"github.com/spf13/cobra"

	"reprise/internal/harness"
	"reprise/internal/harness/slurm"
	"reprise/internal/manifest"
	"reprise/internal/reports/dataset"
	"reprise/internal/store"
)

func init() { commands = append(commands, slurmTaskCommand, slurmMergeCommand) }

func slurmTaskCommand(a *app) *cobra.Command {
	cmd := &cobra.Command{
		Use:    slurm.TaskCommand + " FOLDER TASK",
		Short:  "Make one task's share of a submission; the script of submit calls this",
		Hidden: true,
		Args:   between(2, 2),
		RunE: func(cmd *cobra.Command, args []string) error {
			task, err := strconv.Atoi(args[1])
			if err != nil {
				return fmt.Errorf("a task is a number, not %q", args[1])
			}
			order, e, err := readOrder(args[0])
			if err != nil {
				return err
			}
			share, err := order.Share(task)
			if err == nil {
				err = e.CheckCommands(a.allowCommands)
			}
			if err == nil {
				err = order.CheckFiles()
			}
			if err != nil {
				return err
			}
			a.db = slurm.TaskStore(args[0], task)
			return a.writing(func(s *store.Store) error {
				summary, err := a.execute(cmd.Context(), s, harness.Options{Only: share}, e)
				if err != nil {
					return err
				}
				return failures(summary)
			})
		},
	}
	a.workersFlag(cmd)
	a.allowCommandsFlag(cmd)
	return cmd
}

func slurmMergeCommand(a *app) *cobra.Command {
	return &cobra.Command{
		Use:    slurm.MergeCommand + " FOLDER",
		Short:  "Merge a submission's stores and write its report; the script of submit calls this",
		Hidden: true,
		Args:   between(1, 1),
		RunE: func(_ *cobra.Command, args []string) error {
			err := a.writing(func(s *store.Store) error {
				warnings, err := slurm.Collect(s, args[0])
				a.warn(warnings...)
				return err
			})
			if err != nil {
				return err
			}
			_, e, err := readOrder(args[0])
			if err != nil {
				return err
			}
			return a.conclude(e, args[0])
		},
	}
}

func readOrder(folder string) (*slurm.Order, *manifest.Experiment, error) {
	order, err := slurm.ReadOrder(folder)
	if err != nil {
		return nil, nil, err
	}
	e, err := order.Experiment()
	return order, e, err
}

// conclude ends a submission as run ends: the experiment is the latest revision, and is
// reported. The outcome comes from the store, and not from the jobs' exit statuses.
func (a *app) conclude(e *manifest.Experiment, logs string) error {
	plan, err := harness.NewPlan(e, harness.Shard{})
	if err != nil {
		return err
	}
	return a.writing(func(s *store.Store) error {
		revision, err := plan.Record(s)
		if err != nil {
			return err
		}
		failed := 0
		if err := a.report(s, revision, func(d *dataset.Dataset) { failed = d.Failed() }); err != nil {
			return err
		}
		stored, all, err := s.Count(revision)
		if err != nil || stored == all && failed == 0 {
			return err
		}
		return findingf("of %d runs, %d are missing and %d failed; the logs are in %s, and submitting again makes only these", all, all-stored, failed, logs)
	})
}
