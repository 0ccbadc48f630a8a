package harness

import (
	"context"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"reprise/harness/internal/archive"
	"reprise/internal/console"
	"reprise/internal/lookup"
	"reprise/internal/render/words"
	"reprise/internal/store"
)

// ArchiveOptions adjust [Archive].
type ArchiveOptions struct {
	_ extensible

	// Store is the path of the store; "reprise.db" if empty.
	Store string
	// Report writes the report of an experiment in a store under the folder out, as
	// reports.Experiment does. If it is nil, the archive has no report.
	Report func(ctx context.Context, store, experiment, out string) error
	Log    io.Writer
}

// Archive writes a zip file with an experiment's latest runs, its manifest, the files that the
// runs depend on, and a page on how to make them again. It refuses a file that has changed since
// the runs were made, and starts no command.
func Archive(ctx context.Context, experiment, path string, options ArchiveOptions) error {
	if !strings.EqualFold(filepath.Ext(path), ".zip") {
		return fmt.Errorf("an archive needs a name that ends in .zip, as in -o study.zip, not %q", path)
	}
	return store.Reading(ctx, storePath(options.Store), func(s *store.Store) error {
		revision, _, err := lookup.Revision(s, experiment, "")
		if err != nil {
			return err
		}
		packed, err := archive.Write(ctx, path, s, revision, options.Report)
		if err != nil {
			return err
		}
		log := console.NewLog(options.Log)
		log.Warn(packed.Warnings...)
		log.Say("Packed %s and %s into %s.", words.Count(packed.Runs, "run"), words.Count(len(packed.Files), "file"), path)
		log.Say("Before you send it, unpack it elsewhere and try there: %s", packed.Verify)
		return nil
	})
}
