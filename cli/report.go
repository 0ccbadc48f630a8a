package cli

import (
	"context"

	"github.com/spf13/cobra"

	"reprise/reports"
)

func init() { commands = append(commands, reportCommand) }

func reportCommand(a *app) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "report EXPERIMENT",
		Short: "Print the answer and write the report, from the store alone",
		Long: `Print the answer and write the report of an experiment's latest run, whichever
release made it. EXPERIMENT may also be a name in the store, without its manifest.`,
		Args:              between(1, 1),
		ValidArgsFunction: completeExperiment,
		RunE: func(cmd *cobra.Command, args []string) error {
			return a.report(cmd.Context(), args[0], a.revision)
		},
	}
	a.revisionFlag(cmd)
	a.fullFlag(cmd)
	a.formatFlag(cmd)
	return cmd
}

func (a *app) report(ctx context.Context, experiment, revision string) error {
	return reports.Experiment(ctx, a.stdout, experiment, reports.ExperimentOptions{
		Store: a.db, Revision: revision, Full: a.full, Out: a.out, Format: a.format.String(), Log: a.stderr,
	})
}
