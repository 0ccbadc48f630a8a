// Package resultfile reads files of results into one dataset: reprise's stores and exports, and other tools' CSV
// files, long or wide, as people save them. docs/statistics.md describes the formats.
package resultfile

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"unicode/utf8"

	"reprise/internal/input/suggest"
	"reprise/internal/input/textfile"
	"reprise/internal/render/document"
	"reprise/internal/store"
	"reprise/reports/internal/dataset"
)

// maxSize is the limit on a text file.
const maxSize = 1 << 30

// Options say what the files do not.
type Options struct {
	// Maximize says that larger values are better in text files. A store knows each problem's direction.
	Maximize bool
	Decimal  Decimal
	// Experiment keeps the runs of one experiment, in files that name theirs.
	Experiment string
	// Revisions are the starts of the hashes to read from stores; none means each experiment's latest.
	Revisions []string
}

// Results are the runs of some files. They must be closed once their traces are no longer needed.
type Results struct {
	*dataset.Dataset
	// Versions pairs the first label of each algorithm on which the files disagree with each of its other labels.
	Versions [][2]string
	// Sources says where the runs came from.
	Sources []document.Fact

	options     Options
	sources     []*source
	experiments []string // all that the files name
	stores      []*store.Store
}

// source is one experiment in one file, and one revision of it in a store.
type source struct {
	*dataset.Dataset
	path string
}

// Read joins the runs of the files. Runs of one label are pooled unless the files disagree on them.
func Read(paths []string, options Options) (*Results, error) {
	r := &Results{Dataset: &dataset.Dataset{}, options: options}
	if err := r.read(paths); err != nil {
		return nil, errors.Join(err, r.Close())
	}
	return r, nil
}

// Close closes the stores.
func (r *Results) Close() (err error) {
	for _, s := range r.stores {
		err = errors.Join(err, s.Close())
	}
	return err
}

func (r *Results) read(paths []string) error {
	for _, path := range paths {
		read := r.readText
		if isDatabase(path) {
			read = r.readStore
		}
		if err := read(path); err != nil {
			return err
		}
	}
	if name := r.options.Experiment; name != "" && !slices.Contains(r.experiments, name) && len(r.stores)+len(r.experiments) > 0 {
		return fmt.Errorf("%s: no runs of the experiment %q%s", strings.Join(paths, ", "), name, suggest.Hint(name, r.experiments))
	}
	for _, prefix := range r.options.Revisions {
		if err := r.checkRevision(prefix); err != nil {
			return fmt.Errorf("%s: %w", strings.Join(paths, ", "), err)
		}
	}
	return r.merge()
}

// isDatabase looks only at regular files, since a pipe can be read but once.
func isDatabase(path string) bool {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return false
	}
	file, err := os.Open(path)
	if err != nil {
		return false // reading it as text gives the cause
	}
	defer func() { _ = file.Close() }()
	const magic = "SQLite format 3\x00"
	start := make([]byte, len(magic))
	_, err = io.ReadFull(file, start)
	return err == nil && string(start) == magic
}

// wants notes that a file has an experiment, and reports whether it is to be read.
func (r *Results) wants(experiment string) bool {
	if experiment != "" && !slices.Contains(r.experiments, experiment) {
		r.experiments = append(r.experiments, experiment)
	}
	return experiment == "" || r.options.Experiment == "" || experiment == r.options.Experiment
}

func (r *Results) readText(path string) error {
	data, err := textfile.Read(path, maxSize)
	if err != nil {
		return err
	}
	if bytes.HasPrefix(data, []byte("PK\x03\x04")) || bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")) {
		return fmt.Errorf("%s: this is a workbook or an archive; save the sheet as CSV", path)
	}
	text, err := textfile.Decode(path, data)
	if err != nil {
		return err
	}
	if !utf8.Valid(data) && bytes.IndexByte(data, 0) < 0 {
		r.warn("%s is not UTF-8, and was read as Windows-1252; if labels look wrong, save it as UTF-8.", path)
	}
	records, warnings, err := parse(path, text, r.options.Decimal)
	if err != nil {
		return err
	}
	r.Warnings = append(r.Warnings, warnings...)
	records = slices.DeleteFunc(records, func(run record) bool { return !r.wants(run.experiment) })
	grids, err := gather(path, records, r.options.Maximize)
	for _, grid := range grids {
		r.sources = append(r.sources, &source{grid, path})
	}
	r.Sources = append(r.Sources, document.Fact{Name: path, Value: fmt.Sprintf("%d runs, SHA-256 %x", len(records), sha256.Sum256(data))})
	return err
}

func (r *Results) readStore(path string) error {
	s, err := store.OpenExisting(path)
	if err != nil {
		return err
	}
	r.stores = append(r.stores, s)
	revisions, err := r.revisionsOf(s)
	if err != nil {
		return err
	}
	for _, revision := range revisions {
		if !r.wants(revision.Experiment) {
			continue
		}
		grid, err := dataset.Load(s, revision)
		if err != nil {
			return err
		}
		r.sources = append(r.sources, &source{grid, path})
		r.Warnings = append(r.Warnings, grid.Warnings...)
		if revision.Quick {
			r.Warnings = append(r.Warnings, fmt.Sprintf("The runs of %s in %s are from a quick run.", revision.Experiment, path))
		}
		r.Sources = append(r.Sources, document.Fact{Name: path, Value: revision.Experiment + ", revision " + revision.Hash})
	}
	return nil
}

// revisionsOf gives those of a store's revisions that were asked for, in that order.
func (r *Results) revisionsOf(s *store.Store) (chosen []*store.Revision, err error) {
	if len(r.options.Revisions) == 0 {
		chosen, err = s.Select("")
		if err == nil && len(chosen) == 0 {
			err = fmt.Errorf("%s has %w", s.Path, store.ErrNoRuns)
		}
		return chosen, err
	}
	all, err := s.Revisions()
	for _, prefix := range r.options.Revisions {
		for _, revision := range all {
			if strings.HasPrefix(revision.Hash, strings.ToLower(prefix)) && !slices.Contains(chosen, revision) {
				chosen = append(chosen, revision)
			}
		}
	}
	if err == nil && len(chosen) == 0 {
		r.Warnings = append(r.Warnings, s.Path+" has none of the revisions asked for, and is left out.")
	}
	return chosen, err
}

// checkRevision makes sure that a prefix chose exactly one hash.
func (r *Results) checkRevision(prefix string) error {
	var hashes []string
	for _, s := range r.sources {
		if s.Revision != nil && strings.HasPrefix(s.Revision.Hash, strings.ToLower(prefix)) && !slices.Contains(hashes, s.Revision.Hash) {
			hashes = append(hashes, s.Revision.Hash)
		}
	}
	if len(hashes) != 1 {
		return fmt.Errorf("%d revisions start with %q; `reprise list revisions` shows those of a store", len(hashes), prefix)
	}
	return nil
}
