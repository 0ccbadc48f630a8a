package cli

import (
	"github.com/spf13/cobra"

	"reprise/harness"
)

func init() { commands = append(commands, mergeCommand) }

func mergeCommand(a *app) *cobra.Command {
	return &cobra.Command{
		Use:   "merge FILE...",
		Short: "Join other stores, such as those of shards, into the one that --db names",
		Long: `Add the revisions and runs of other stores to the one that --db names. The others are
only read, and merging them again changes nothing. A finished run replaces a failed one.
If two finished runs have the same settings, code and seed but different fingerprints,
nothing is merged.`,
		Example: "  reprise merge shard-*.db --db study.db",
		Args:    between(1, 1<<30),
		RunE: func(cmd *cobra.Command, args []string) error {
			return harness.Merge(cmd.Context(), args, harness.MergeOptions{Store: a.db, Log: a.stderr})
		},
	}
}
