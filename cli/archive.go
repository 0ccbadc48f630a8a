package cli

import (
	"context"
	"io"

	"github.com/spf13/cobra"

	"reprise/harness"
	"reprise/reports"
)

func init() { commands = append(commands, archiveCommand) }

func archiveCommand(a *app) *cobra.Command {
	var path string
	cmd := &cobra.Command{
		Use:   "archive EXPERIMENT -o FILE.zip",
		Short: "Pack a study's runs, files and report, for others to verify",
		Long: `Pack an experiment's latest runs as reprise.db, with its manifest, its scripts and their
imports, its report, and a page on how to run it again. It refuses a file that has changed
since the runs were made, and starts no command.`,
		Example:           "  reprise archive study.toml -o study.zip",
		Args:              between(1, 1),
		ValidArgsFunction: completeExperiment,
		RunE: func(cmd *cobra.Command, args []string) error {
			return harness.Archive(cmd.Context(), args[0], path, harness.ArchiveOptions{Store: a.db, Report: reportQuietly, Log: a.stderr})
		},
	}
	cmd.Flags().StringVarP(&path, "output", "o", "", "the `FILE` to write")
	return cmd
}

func reportQuietly(ctx context.Context, store, experiment, out string) error {
	return reports.Experiment(ctx, io.Discard, experiment, reports.ExperimentOptions{Store: store, Out: out})
}
