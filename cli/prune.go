package cli

import (
	"github.com/spf13/cobra"

	"reprise/harness"
)

func init() { commands = append(commands, pruneCommand) }

func pruneCommand(a *app) *cobra.Command {
	var dryRun bool
	keep := count{n: 1, limit: 1_000_000}
	cmd := &cobra.Command{
		Use:   "prune [EXPERIMENT]",
		Short: "Drop old revisions from the store, and give their space back",
		Long: `Drop all but the latest revision of one experiment, or of every one. Runs that a
remaining revision shares are kept, and so is an old revision until a later one has
been run in full. Nothing else ever removes a run.`,
		Args:              between(0, 1),
		ValidArgsFunction: completeExperiment,
		RunE: func(cmd *cobra.Command, args []string) error {
			experiment, err := optionalExperiment(args)
			if err != nil {
				return err
			}
			if err := refuseEmpty(cmd, "revision"); err != nil {
				return err
			}
			options := harness.PruneOptions{Store: a.db, Revision: a.revision, DryRun: dryRun, Format: a.format.String(), Log: a.stderr}
			if a.revision == "" {
				options.Keep = keep.n
			}
			return harness.Prune(cmd.Context(), a.stdout, experiment, options)
		},
	}
	cmd.Flags().BoolVar(&dryRun, "dry-run", false, "show what would be dropped; change nothing")
	cmd.Flags().Var(&keep, "keep", "keep this many of each experiment's most recent revisions")
	cmd.Flags().StringVar(&a.revision, "revision", "", "drop only the revision that starts with `HASH`, even if it is the latest")
	cmd.MarkFlagsMutuallyExclusive("keep", "revision")
	a.formatFlag(cmd)
	return cmd
}
