package reports

import (
	"context"
	"fmt"
	"io"

	"reprise/internal/console"
	"reprise/internal/lookup"
	"reprise/internal/settings"
	"reprise/internal/store"
	"reprise/reports/internal/assembly"
	"reprise/reports/internal/dataset"
)

// ExperimentOptions adjust [Experiment].
type ExperimentOptions struct {
	_ extensible

	// Store is the path of the store; "reprise.db" if empty.
	Store string
	// Revision is the start of the hash of the revision to report instead of the latest.
	Revision string
	// Full prints every table as text, and not the answer alone.
	Full   bool
	Out    string
	Format string
	Log    io.Writer
}

// Experiment reports an experiment's stored runs. It is named by its manifest's path, a
// bundled name or its name in the store. Unless a revision is asked for, the tables and plots
// are those of the manifest as it is now.
func Experiment(ctx context.Context, w io.Writer, experiment string, options ExperimentOptions) error {
	out, err := console.New(w, options.Log, options.Format)
	if err != nil {
		return err
	}
	out.Full = options.Full
	return store.Reading(ctx, storePath(options.Store), func(s *store.Store) error {
		revision, source, err := lookup.Revision(s, experiment, options.Revision)
		if err != nil {
			return err
		}
		d, err := dataset.Load(s, revision)
		if err != nil {
			return err
		}
		if options.Revision == "" {
			followManifest(out.Log, d, source)
		}
		report, err := assembly.Build(d)
		if err != nil {
			return err
		}
		return publish(out.Log, report.Document, options.Out, reportOf(s, revision), func() error { return out.Print(report.Document) })
	})
}

// followManifest lets a user edit a manifest's tables and plots without running it again.
func followManifest(log console.Log, d *dataset.Dataset, source settings.Source) {
	if source.Text == "" || source.Text == d.Revision.Source.Text {
		return
	}
	if err := d.UseManifest(source); err != nil {
		log.Warn(fmt.Sprintf("%s no longer fits the stored runs (%v), so the report follows the stored manifest", source.Ref, err))
		return
	}
	log.Warn(source.Ref + " has changed since it was last run: the tables and plots follow it, and the runs are the stored ones")
}
