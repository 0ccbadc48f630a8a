package store

import (
	"context"
	"crypto/rand"
	"database/sql"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"

	"reprise/internal/input/realpath"
	"reprise/internal/settings"
)

// Merged says what a merge did.
type Merged struct {
	// Of the sources' runs, Added were new, Replaced took the place of a failed one, and
	// Known changed nothing.
	Added, Replaced, Known int
	// Latest has the hashes of the sources' latest revisions, by experiment.
	Latest map[string][]string
}

// Merge adds the revisions and runs of other stores, which it only reads: all of them or,
// on an error, nothing. Two finished runs with one identity and different results are
// an error, and so is a damaged row. A source that is the store itself is passed over.
func (s *Store) Merge(sources ...string) (Merged, error) {
	m := merger{into: s, sources: sources, Merged: Merged{Latest: map[string][]string{}}}
	err := s.transact(func(tx *sql.Tx) error {
		m.tx = tx
		for _, path := range sources {
			if err := m.source(path); err != nil {
				return err
			}
		}
		return nil
	})
	if IsConflict(err) {
		return Merged{}, err
	}
	return m.Merged, s.explain(err)
}

// MergeInto merges into the store at path. If there is none, only a merge that succeeds
// makes one.
func MergeInto(ctx context.Context, path string, sources ...string) (Merged, error) {
	if _, err := os.Lstat(path); errors.Is(err, fs.ErrNotExist) {
		draft := path + "." + rand.Text()[:8] + ".tmp"
		defer func() { _ = Remove(draft) }()
		merged, err := mergeAt(ctx, draft, path, sources)
		// A link fails if another process has made the store meanwhile.
		if err != nil || !hasLog(draft) && os.Link(draft, path) == nil {
			return merged, err
		}
	}
	return mergeAt(ctx, path, path, sources)
}

func mergeAt(ctx context.Context, file, name string, sources []string) (Merged, error) {
	s, err := openAs(ctx, file, name)
	if err != nil {
		return Merged{}, err
	}
	merged, err := s.Merge(sources...)
	return merged, errors.Join(err, s.Close())
}

// Remove deletes a store that no process has open, with the files that SQLite keeps beside it.
func Remove(path string) error {
	for _, suffix := range []string{"", "-wal", "-shm", "-journal"} {
		if err := os.Remove(path + suffix); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	return nil
}

type merger struct {
	Merged
	into    *Store
	sources []string
	tx      *sql.Tx
	from    *Store
	// builds has our numbers for the builds of from.
	builds map[int64]int64
	// only, if not nil, has the seeds whose runs to take.
	only settings.Seeds
}

// unreadable blames an error on the source being read, unless the user has interrupted.
func (m *merger) unreadable(err error) error {
	if err == nil || m.into.ctx.Err() != nil {
		return err
	}
	return &SourceError{err}
}

func (m *merger) source(path string) (err error) {
	if realpath.Same(path, m.into.file) {
		return nil
	}
	if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) {
		return m.unreadable(fmt.Errorf("%s: %w", path, ErrNoStore))
	}
	m.from, err = openSource(m.into.ctx, path)
	if err != nil {
		return m.unreadable(err)
	}
	defer func() { _ = m.from.Close() }() // it was only read
	revisions, err := m.from.Revisions()
	if err != nil {
		return m.unreadable(err)
	}
	m.builds = map[int64]int64{}
	copied := map[string]bool{}
	for _, r := range revisions {
		if err := m.copyRevision(r, m.from.Manifest(r), copied); err != nil {
			return err
		}
	}
	return nil
}

// copyRevision adds a revision whose manifest is at a path, and the runs of its cells but for those
// that have been copied.
func (m *merger) copyRevision(r *Revision, manifest string, copied map[string]bool) error {
	entries, err := m.from.Entries(r)
	if err != nil {
		return m.unreadable(err)
	}
	theirs := slices.Clone(entries) // with the source's own numbers for the cells
	if err := m.revision(r, manifest, entries); err != nil {
		return err
	}
	for i, e := range entries {
		if !copied[e.Key] {
			copied[e.Key] = true
			if err := m.runs(r, &theirs[i], e.Cell); err != nil {
				return err
			}
		}
	}
	return nil
}

// revision adds a revision, or joins it with its twin: the seeds of both, the code of the
// one run first and the manifest of the one run last. So the order of the sources does not matter.
func (m *merger) revision(r *Revision, manifest string, entries []Entry) error {
	if r.Latest && !slices.Contains(m.Latest[r.Experiment], r.Hash) {
		m.Latest[r.Experiment] = append(m.Latest[r.Experiment], r.Hash)
	}
	if err := m.into.checkRevision(m.tx, r); err != nil {
		return err
	}
	source, err := m.into.marshalSource(r.Source, manifest)
	if err != nil {
		return err
	}
	var id int64
	err = m.tx.QueryRow(`INSERT INTO revisions (experiment, hash, turn, first_run, last_run, quick, code, manifest, source)
		VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9)
		ON CONFLICT (experiment, hash) DO UPDATE SET
			turn = max(turn, ?3), first_run = min(first_run, ?4), last_run = max(last_run, ?5), quick = quick AND ?6,
			code = iif((?4, ?7) < (first_run, code), ?7, code),
			manifest = iif(?3 > turn, ?8, manifest), source = iif(?3 > turn, ?9, source)
		RETURNING id`, r.Experiment, r.Hash, r.turn, r.FirstRun, r.LastRun, r.Quick, r.Code, r.Source.Text, source).Scan(&id)
	if err != nil {
		return err
	}
	ranges := r.Seeds.Ranges()
	err = eachRow(m.tx, func(rows *sql.Rows) error {
		var span settings.SeedRange
		err := rows.Scan(&span.First, &span.Last)
		ranges = append(ranges, span)
		return err
	}, `SELECT first, last FROM seeds WHERE revision = ?`, id)
	if err != nil {
		return err
	}
	if err := writeSeeds(m.tx, id, settings.Union(ranges)); err != nil {
		return err
	}
	return writeEntries(m.tx, id, entries)
}
