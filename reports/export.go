package reports

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"reprise/internal/console"
	"reprise/internal/input/suggest"
	"reprise/internal/lookup"
	"reprise/internal/store"
	"reprise/reports/internal/dataset"
	"reprise/reports/internal/export"
)

// ExportOptions adjust [Export].
type ExportOptions struct {
	_ extensible

	// Store is the path of the store; "reprise.db" if empty.
	Store string
	// Revision is the start of the hash of the revision to export instead of the latest.
	Revision string
	// Format is one of [ExportFormats]; "csv" if empty.
	Format string
	// Out is the folder for a format that is a set of files; "out" if empty.
	Out string
	Log io.Writer
}

// ExportFormats lists the formats that [Export] can write.
func ExportFormats() []string { return []string{"csv", "json", "ioh"} }

// Export prints an experiment's stored runs, a row each. An empty experiment stands for every
// one in the store. The format "ioh", for IOHanalyzer, goes to the folder ioh under Out instead.
func Export(ctx context.Context, w io.Writer, experiment string, options ExportOptions) error {
	return store.Reading(ctx, storePath(options.Store), func(s *store.Store) error {
		revisions, err := lookup.Revisions(s, experiment, options.Revision)
		if err != nil {
			return err
		}
		switch strings.ToLower(options.Format) {
		case "csv", "":
			return export.CSV(w, s, revisions)
		case "json":
			return export.JSON(w, s, revisions)
		case "ioh":
			return exportIOH(console.NewLog(options.Log), s, revisions, cmp.Or(options.Out, "out"))
		}
		return fmt.Errorf("cannot export as %q%s", options.Format, suggest.Hint(options.Format, ExportFormats()))
	})
}

// exportIOH writes a folder for each revision, apart from the reports, as IOHanalyzer reads
// every JSON file in it.
func exportIOH(log console.Log, s *store.Store, revisions []*store.Revision, out string) error {
	for _, revision := range revisions {
		d, err := dataset.Load(s, revision)
		if err != nil {
			return err
		}
		folder := filepath.Join(out, "ioh", folderOf(d.Name))
		warnings, err := export.IOH(folder, d)
		if err != nil {
			return err
		}
		log.Warn(d.Warnings...)
		log.Warn(warnings...)
		log.Say("Wrote %s; zip that folder for IOHanalyzer.", folder)
	}
	return nil
}
