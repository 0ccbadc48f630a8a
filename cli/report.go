package cli

import (
	"fmt"
	"path"
	"strings"

	"github.com/spf13/cobra"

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
		RunE: func(_ *cobra.Command, args []string) error {
			return a.reading(func(s *store.Store) error {
				revision, source, err := a.find(s, args[0])
				if err != nil {
					return err
				}
				return a.report(s, revision, func(d *dataset.Dataset) { a.followManifest(d, source) })
			})
		},
	}
	a.revisionFlag(cmd)
	a.formatFlag(cmd)
	return cmd
}

// followManifest lets a user edit a manifest's tables and plots without running it again.
func (a *app) followManifest(d *dataset.Dataset, source settings.Source) {
	if source.Text == "" || source.Text == d.Revision.Source.Text || a.revision != "" {
		return
	}
	if err := d.UseManifest(source); err != nil {
		a.warn(fmt.Sprintf("%s no longer fits the stored runs (%v), so the report follows the stored manifest", source.Ref, err))
		return
	}
	a.warn(source.Ref + " has changed since it was last run: the tables and plots follow it, and the runs are the stored ones")
}

// report prints a revision's tables and writes its folder.
func (a *app) report(s *store.Store, revision *store.Revision, adjust func(*dataset.Dataset)) error {
	d, err := dataset.Load(s, revision)
	if err != nil {
		return err
	}
	adjust(d)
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
