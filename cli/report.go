package cli

import (
	"context"
	"fmt"
	"path"
	"strings"

	"github.com/spf13/cobra"

	"reprise/internal/lookup"
	"reprise/internal/render/document"
	"reprise/internal/reports/assembly"
	"reprise/internal/reports/dataset"
	"reprise/internal/settings"
	"reprise/internal/store"
)

func init() { commands = append(commands, reportCommand) }

func reportCommand(a *app) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "report EXPERIMENT",
		Short: "Print the tables and write the report, from the store alone",
		Long: `Print the tables and write the report of an experiment's latest run, whichever
release made it. EXPERIMENT may also be a name in the store, without its manifest.`,
		Args:              between(1, 1),
		ValidArgsFunction: completeExperiment,
		RunE: func(cmd *cobra.Command, args []string) error {
			return a.report(cmd.Context(), args[0], a.revision)
		},
	}
	a.revisionFlag(cmd)
	a.formatFlag(cmd)
	return cmd
}

// followManifest lets a user edit a manifest's tables and plots without running it again.
func (a *app) followManifest(d *dataset.Dataset, source settings.Source) {
	if source.Text == "" || source.Text == d.Revision.Source.Text {
		return
	}
	if err := d.UseManifest(source); err != nil {
		a.warn(fmt.Sprintf("%s no longer fits the stored runs (%v), so the report follows the stored manifest", source.Ref, err))
		return
	}
	a.warn(source.Ref + " has changed since it was last run: the tables and plots follow it, and the runs are the stored ones")
}

// report prints a revision's tables and writes its folder.
func (a *app) report(ctx context.Context, experiment, hash string) error {
	return store.Reading(ctx, a.db, func(s *store.Store) error { return a.reportFrom(s, experiment, hash) })
}

func (a *app) reportFrom(s *store.Store, experiment, hash string) error {
	revision, source, err := lookup.Revision(s, experiment, hash)
	if err != nil {
		return err
	}
	d, err := dataset.Load(s, revision)
	if err != nil {
		return err
	}
	if hash == "" {
		a.followManifest(d, source)
	}
	report, err := assembly.Build(d)
	if err != nil {
		return err
	}
	return a.publish(report.Document, folderOf(d.Name), func() error { return a.print(report.Document) })
}

// folderOf returns the folder of an experiment's report, relative to --out.
func folderOf(experiment string) string {
	parts := strings.Split(experiment, "/")
	for i, part := range parts {
		parts[i] = document.FileName(part)
	}
	return path.Join(parts...)
}
