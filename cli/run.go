package cli

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"reprise/harness"
)

func init() { commands = append(commands, runCommand) }

func runCommand(a *app) *cobra.Command {
	var shard shardFlag
	var dryRun bool
	cmd := &cobra.Command{
		Use:               "run EXPERIMENT",
		Short:             "Make the runs that the store lacks, print the answer and write the report",
		Args:              between(1, 1),
		ValidArgsFunction: completeExperiment,
		RunE: func(cmd *cobra.Command, args []string) error {
			options := a.runOptions()
			options.Shard = harness.Shard(shard)
			if dryRun {
				return harness.Plan(cmd.Context(), a.stdout, args[0], harness.PlanOptions{RunOptions: options, Format: a.format.String()})
			}
			revision, err := harness.Run(cmd.Context(), args[0], options)
			if shard.Count > 0 {
				return err
			}
			return a.reportRuns(cmd.Context(), revision, err)
		},
	}
	cmd.Flags().Var(&shard, "shard", "make only part I of N of the runs, and no report")
	cmd.Flags().BoolVar(&dryRun, "dry-run", false, "check the manifest and show what would be run; change nothing")
	a.quickFlag(cmd)
	a.workersFlag(cmd)
	a.seedsFlag(cmd)
	a.allowCommandsFlag(cmd)
	a.fullFlag(cmd)
	a.formatFlag(cmd)
	cmd.MarkFlagsMutuallyExclusive("quick", "seeds")
	return cmd
}

// A shardFlag is a flag for a shard, written as I/N.
type shardFlag harness.Shard

func (s *shardFlag) Set(text string) error {
	index, count, _ := strings.Cut(text, "/")
	i, errIndex := strconv.Atoi(index)
	n, errCount := strconv.Atoi(count)
	if errIndex != nil || errCount != nil || i < 1 || i > n || n > maxShards {
		return fmt.Errorf("a shard is I/N with 1 ≤ I ≤ N ≤ %d, as in 2/8", maxShards)
	}
	*s = shardFlag{Index: i, Count: n}
	return nil
}

func (s *shardFlag) String() string {
	if s.Count == 0 {
		return ""
	}
	return fmt.Sprintf("%d/%d", s.Index, s.Count)
}

func (*shardFlag) Type() string { return "I/N" }
