package cli

import (
	"github.com/spf13/cobra"

	"reprise/harness"
	"reprise/internal/manifest"
)

func init() { commands = append(commands, verifyCommand) }

func verifyCommand(a *app) *cobra.Command {
	var options harness.VerifyOptions
	sample := count{limit: manifest.MaxRuns}
	cmd := &cobra.Command{
		Use:   "verify [EXPERIMENT]",
		Short: "Make stored runs again, and check that they come out the same",
		Long: `Make stored runs again, from the store alone, and compare all that is stored of them.
It takes the latest revision of EXPERIMENT, or of every experiment, and changes nothing.
The exit status is 1 for a mismatch. Runs made by other code are counted apart.`,
		Example:           "  reprise verify --db submitted.db --sample 200",
		Args:              between(0, 1),
		ValidArgsFunction: completeExperiment,
		RunE: func(cmd *cobra.Command, args []string) error {
			experiment, err := optionalExperiment(args)
			if err != nil {
				return err
			}
			options.Store = a.db
			options.Revision = a.revision
			options.Sample = sample.n
			options.Workers = a.workers.n
			options.AllowCommands = a.allowCommands
			options.Format = a.format.String()
			options.Log = a.stderr
			return harness.Verify(cmd.Context(), a.stdout, experiment, options)
		},
	}
	cmd.Flags().Var(&sample, "sample", "take only this many runs, spread over the cells")
	cmd.Flags().Uint64Var(&options.SampleSeed, "sample-seed", 1, "the `SEED` that chooses the sample")
	cmd.Flags().BoolVar(&options.All, "all", false, "take older revisions too")
	cmd.Flags().BoolVar(&options.Strict, "strict", false, "exit with 1 unless every run taken is confirmed")
	cmd.Flags().StringVar(&options.Dir, "dir", "", "the `FOLDER` with the files of stored commands (default: their manifest's)")
	a.revisionFlag(cmd)
	a.workersFlag(cmd)
	a.allowCommandsFlag(cmd)
	a.formatFlag(cmd)
	cmd.MarkFlagsMutuallyExclusive("all", "revision")
	return cmd
}
