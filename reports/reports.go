// Package reports turns stored runs into tables, tests, verdicts and plots. It never runs an
// optimiser: package harness does that.
//
// Each function does the work of a command of reprise, and its options are that command's
// flags. Tables are printed to w, in a Format that is "text" (the default), "markdown",
// "csv", "latex" or "json". If Out names a folder, a web page with its figures and LaTeX is
// written under it. Warnings and the paths written go to Log, if there is one; every format
// but CSV holds the warnings too.
package reports

import (
	"cmp"
	"errors"
	"path/filepath"

	"reprise/internal/console"
	"reprise/internal/input/realpath"
	"reprise/internal/render/document"
	"reprise/internal/store"
)

// extensible lets a struct of options gain fields of any type without breaking a caller,
// who can neither compare it nor fill it by position.
type extensible [0]func()

func storePath(path string) string { return cmp.Or(path, store.DefaultPath) }

// reportOf returns the owner of the folder of a revision's report.
func reportOf(s *store.Store, r *store.Revision) document.Owner {
	if r.IsBundled() {
		return document.Owner{Kind: "bundled report", Name: r.Experiment}
	}
	return document.Owner{Kind: "report", Name: r.Experiment, Manifest: s.Manifest(r)}
}

// publish calls show to print a document and, unless out is empty, writes its folder under
// out. The folder comes first, since a reader such as head ends the program by closing the pipe.
func publish(log console.Log, d *document.Document, out string, owner document.Owner, show func() error) error {
	if out == "" {
		return show()
	}
	folder, err := owner.ClaimFolder(out)
	if err != nil {
		return errors.Join(err, show())
	}
	folder = realpath.Join(out, folder)
	if err := errors.Join(d.Write(folder), show()); err != nil {
		return err
	}
	log.Say("Wrote %s, with the tables and figures beside it.", filepath.Join(folder, "index.html"))
	return nil
}
