// Package archive packs a study into a zip file from which others can verify it.
package archive

import (
	"archive/zip"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"reprise/internal/input/realpath"
	"reprise/internal/manifest"
	"reprise/internal/render/document"
	"reprise/internal/store"
)

// What an archive has at its top, besides the store and the user's files.
const (
	guideName  = "REPRODUCE.md"
	reportName = "report"
)

// A Reporter writes the report of an experiment in a store, as a folder under out.
type Reporter func(ctx context.Context, store, experiment, out string) error

// A Summary says what was packed.
type Summary struct {
	Runs int
	// Files are the manifest and the user's other files, by their paths in the archive.
	Files []string
	// Verify is the command that checks the archive in its folder.
	Verify   string
	Warnings []string
}

// Write packs a revision of a store, and its report unless report is nil.
func Write(ctx context.Context, path string, s *store.Store, r *store.Revision, report Reporter) (Summary, error) {
	e, err := manifest.Restore(r.Source)
	if err != nil {
		return Summary{}, fmt.Errorf("this program cannot read the stored manifest: %w", err)
	}
	files := newLayout(r.Source, s.Manifest(r))
	for _, f := range files.packed {
		if realpath.Same(f.origin, path) {
			return Summary{}, fmt.Errorf("%s is a file of the study; choose another name for the archive", path)
		}
	}
	g, err := newGuide(s, r, e, files)
	if err != nil {
		return Summary{}, err
	}
	stage, err := os.MkdirTemp("", "reprise-archive-")
	if err != nil {
		return Summary{}, err
	}
	defer func() { _ = os.RemoveAll(stage) }()
	folder := filepath.Join(stage, "study")
	if err := files.copyTo(folder); err != nil {
		return Summary{}, err
	}
	db := filepath.Join(folder, store.DefaultPath)
	err = store.Writing(ctx, db, func(packed *store.Store) error { return packed.Extract(s, r, files.source) })
	if err != nil {
		return Summary{}, err
	}
	if report != nil {
		out := filepath.Join(stage, "out")
		if err := report(ctx, db, r.Experiment, out); err != nil {
			return Summary{}, err
		}
		g.report, err = moveReport(out, folder)
		if err != nil {
			return Summary{}, err
		}
	}
	if err := os.WriteFile(filepath.Join(folder, guideName), []byte(g.String()), 0o666); err != nil {
		return Summary{}, err
	}
	return g.summary(), document.WriteFile(path, func(w io.Writer) error {
		packer := zip.NewWriter(w)
		return errors.Join(packer.AddFS(os.DirFS(folder)), packer.Close(), ctx.Err())
	})
}

// moveReport moves the report under out into the archive's folder, and returns its place there. It
// leaves out the hidden files by which reprise knows a folder as its own, which name this machine's.
func moveReport(out, folder string) (name string, err error) {
	var report string
	err = filepath.WalkDir(out, func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil || entry.IsDir():
			return err
		case strings.HasPrefix(entry.Name(), "."):
			return os.Remove(path)
		case entry.Name() == "index.html" && (report == "" || len(filepath.Dir(path)) < len(report)):
			report = filepath.Dir(path)
		}
		return nil
	})
	if err != nil || report == "" {
		return "", errors.Join(err, errors.New("no report was written"))
	}
	name = reportName
	for exists(filepath.Join(folder, name)) {
		name = "reprise-" + name
	}
	return name, os.Rename(report, filepath.Join(folder, name))
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}
