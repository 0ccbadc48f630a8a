package cli

import (
	"github.com/spf13/cobra"

	"reprise/harness"
)

func init() { commands = append(commands, baselineCommand) }

func baselineCommand(a *app) *cobra.Command {
	var path string
	cmd := &cobra.Command{
		Use:               "baseline EXPERIMENT -o FILE",
		Short:             "Record an experiment's runs in a text file, for check to compare with",
		Long:              "Record an experiment's runs in a text file, for check to compare with.\nNo store is read or written unless --db is given.",
		Example:           "  reprise baseline study.toml -o study.baseline",
		Args:              between(1, 1),
		ValidArgsFunction: completeExperiment,
		RunE: func(cmd *cobra.Command, args []string) error {
			return harness.Baseline(cmd.Context(), args[0], path, a.gateOptions(cmd))
		},
	}
	cmd.Flags().StringVarP(&path, "output", "o", "", "the `FILE` to write")
	a.workersFlag(cmd)
	a.seedsFlag(cmd)
	a.allowCommandsFlag(cmd)
	return cmd
}

// gateOptions are those of baseline and check, which use a store only if --db is given.
func (a *app) gateOptions(cmd *cobra.Command) harness.RunOptions {
	options := a.runOptions()
	if !cmd.Flags().Changed("db") {
		options.Store = ""
	}
	return options
}
