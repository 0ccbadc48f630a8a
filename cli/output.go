package cli

import (
	"errors"
	"os"
	"path/filepath"

	"reprise/internal/render/document"
	"reprise/internal/render/table"
)

// publish writes a document's folder under --out, and calls show to print it. The folder
// comes first, since a reader such as head ends the program by closing the pipe.
func (a *app) publish(d *document.Document, name string, show func() error) error {
	folder := filepath.Join(a.out, name)
	if err := errors.Join(d.Write(folder), show()); err != nil {
		return err
	}
	a.say("Wrote %s, with the tables and figures beside it.", filepath.Join(folder, "index.html"))
	return nil
}

// print prints a document, and its warnings on stderr. CSV has no place for a banner either.
func (a *app) print(d *document.Document) error {
	if a.format == table.CSV && d.Banner != "" {
		a.say("%s", d.Banner)
	}
	a.warnBeside(a.format, d.PrintedWarnings())
	return d.Print(a.stdout, a.format)
}

// warnBeside sends the warnings of printed results to stderr. Every format but CSV has them
// too, so they are not said twice where both streams lead to one place, as on a terminal.
func (a *app) warnBeside(format table.Format, warnings []string) {
	if format == table.CSV || !a.streamsMeet() {
		a.warn(warnings...)
	}
}

func (a *app) streamsMeet() bool {
	stdout, isFile := a.stdout.(*os.File)
	stderr, isFileToo := a.stderr.(*os.File)
	if !isFile || !isFileToo {
		return false
	}
	first, firstErr := stdout.Stat()
	second, secondErr := stderr.Stat()
	return firstErr == nil && secondErr == nil && os.SameFile(first, second)
}
