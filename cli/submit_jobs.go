package cli

import (
	"fmt"
	"strconv"

	"github.com/spf13/cobra"

	"reprise/harness"
)

func init() { commands = append(commands, slurmTaskCommand, slurmMergeCommand) }

func slurmTaskCommand(a *app) *cobra.Command {
	cmd := &cobra.Command{
		Use:    "slurm-task FOLDER TASK",
		Short:  "Make one task's share of a submission; the script of submit calls this",
		Hidden: true,
		Args:   between(2, 2),
		RunE: func(cmd *cobra.Command, args []string) error {
			task, err := strconv.Atoi(args[1])
			if err != nil {
				return fmt.Errorf("a task is a number, not %q", args[1])
			}
			return harness.SlurmTask(cmd.Context(), args[0], task, harness.TaskOptions{
				Workers: a.workers.n, AllowCommands: a.allowCommands, Log: a.stderr,
			})
		},
	}
	a.workersFlag(cmd)
	a.allowCommandsFlag(cmd)
	return cmd
}

func slurmMergeCommand(a *app) *cobra.Command {
	return &cobra.Command{
		Use:    "slurm-merge FOLDER",
		Short:  "Merge a submission's stores and write its report; the script of submit calls this",
		Hidden: true,
		Args:   between(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			revision, err := harness.SlurmMerge(cmd.Context(), args[0], harness.MergeOptions{Store: a.db, Log: a.stderr})
			return a.reportRuns(cmd.Context(), revision, err)
		},
	}
}
