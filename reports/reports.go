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
	"path"
	"path/filepath"
	"strings"

	"reprise/internal/console"
	"reprise/internal/render/document"
	"reprise/internal/store"
)

// extensible lets a struct of options gain fields of any type without breaking a caller,
// who can neither compare it nor fill it by position.
type extensible [0]func()

func storePath(path string) string { return cmp.Or(path, store.DefaultPath) }

// publish calls show to print a document and, unless out is empty, writes its folder under
// out. The folder comes first, since a reader such as head ends the program by closing the pipe.
func publish(log console.Log, d *document.Document, out, name string, show func() error) error {
	if out == "" {
		return show()
	}
	folder := filepath.Join(out, name)
	if err := errors.Join(d.Write(folder), show()); err != nil {
		return err
	}
	log.Say("Wrote %s, with the tables and figures beside it.", filepath.Join(folder, "index.html"))
	return nil
}

// folderOf returns the folder of an experiment's report, relative to Out.
func folderOf(experiment string) string {
	parts := strings.Split(experiment, "/")
	for i, part := range parts {
		parts[i] = document.FileName(part)
	}
	return path.Join(parts...)
}
