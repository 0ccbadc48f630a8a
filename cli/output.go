package cli

import (
	"errors"
	"path/filepath"

	"reprise/internal/console"
	"reprise/internal/render/document"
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

func (a *app) console() console.Console {
	return console.Console{Log: console.NewLog(a.stderr), Results: a.stdout, Format: a.format}
}

func (a *app) print(d *document.Document) error { return a.console().Print(d) }
func (a *app) warn(warnings ...string)          { a.console().Warn(warnings...) }
