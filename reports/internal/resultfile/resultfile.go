// Package resultfile reads files of results into one dataset: reprise's stores and exports, other tools' tables as
// people save them, and the logs of IOHprofiler and COCO. Package sheet cuts a file into cells, and package tabular
// works out what they mean. docs/results.md describes the formats.
package resultfile

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"reprise/internal/input/suggest"
	"reprise/internal/render/document"
	"reprise/internal/store"
	"reprise/reports/internal/dataset"
	"reprise/reports/internal/resultfile/tabular"
)

// Options say what the files do not.
type Options struct {
	// Maximize says that larger values are better in other tools' files. A store knows each problem's direction.
	Maximize bool
	// Table settles what else a table leaves open.
	Table tabular.Options
	// Sheets are those to read from workbooks.
	Sheets []string
	// Counts keeps the evaluations that end the runs in CEC's matrices. They are no budgets, and only a score needs them.
	Counts bool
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
	// Readings say, in a line for each file, how it was read.
	Readings []string

	options     Options
	files       []*file // until they become sources
	hasWorkbook bool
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
	options.Table.Maximize = options.Maximize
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
	r.options.Table.Several = len(slices.DeleteFunc(slices.Clone(paths), isDatabase)) > 1
	for _, path := range paths {
		read := r.readFile
		info, err := os.Stat(path)
		switch {
		case isDatabase(path):
			read = r.readStore
		case err == nil && info.IsDir():
			read = r.readFolder
		}
		if err := read(path); err != nil {
			return err
		}
	}
	if err := r.gatherFiles(); err != nil {
		return err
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

// gatherFiles turns the files into sources, which stay in the order in which they were given.
func (r *Results) gatherFiles() error {
	var headers [][]string
	for _, f := range r.files {
		headers = append(headers, f.Columns)
	}
	err := r.options.Table.CheckColumns(headers...)
	if err != nil {
		return err
	}
	if len(r.options.Sheets) > 0 && !r.hasWorkbook {
		return errors.New("--sheet was given, but none of the files is a workbook")
	}
	err = nameFiles(r.files)
	if err != nil {
		return err
	}
	err = checkSuites(r.files)
	if err != nil {
		return err
	}
	added := 0
	for _, f := range r.files {
		r.Warnings = append(r.Warnings, f.Warnings...)
		f.Records = slices.DeleteFunc(f.Records, func(run tabular.Record) bool { return !r.wants(run.Experiment) })
		grids, err := gather(f, r.options)
		if err != nil {
			return err
		}
		for _, grid := range grids {
			r.sources = slices.Insert(r.sources, f.position+added, &source{grid, f.path})
			added++
		}
	}
	r.describeFiles()
	r.files = nil
	return nil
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
