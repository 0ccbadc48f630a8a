package store

import (
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"reprise/internal/input/suggest"
	"reprise/internal/settings"
)

// ErrNoRuns is wrapped by the error for an experiment that the store does not have.
var ErrNoRuns = errors.New("no runs")

// A Revision is one state of an experiment's grid and code. Its seeds, manifest and
// Quick are those of the last time it was run.
type Revision struct {
	id, turn   int64
	Experiment string
	// Hash covers the labels, settings and code of every cell.
	Hash              string
	FirstRun, LastRun string
	// Latest says that no other revision of the experiment was run after this one.
	Latest bool
	Quick  bool
	// Code is the hash of the whole source of the first program that ran this revision.
	// Others may have run it since, if they had the same code for each of its cells.
	Code   string
	Source settings.Source
	Seeds  settings.Seeds
}

// Record stores a revision and its grid, and makes it its experiment's latest. It
// fills in what the store assigns: the times, and each entry's Cell.
func (s *Store) Record(r *Revision, entries []Entry) error {
	source, err := s.marshalSource(r.Source, r.Source.Path())
	if err != nil {
		return err
	}
	now := time.Now()
	r.Hash, r.Latest, r.LastRun = RevisionHash(entries), true, now.UTC().Format(time.RFC3339)
	return s.explain(s.transact(func(tx *sql.Tx) error {
		err := tx.QueryRow(`INSERT INTO revisions (experiment, hash, turn, first_run, last_run, quick, code, manifest, source)
			VALUES (?1, ?2, (SELECT max(coalesce(max(turn), 0) + 1, ?8) FROM revisions), ?3, ?3, ?4, ?5, ?6, ?7)
			ON CONFLICT (experiment, hash) DO UPDATE SET
				turn = excluded.turn, last_run = ?3, quick = ?4, manifest = ?6, source = ?7
			RETURNING id, turn, first_run`,
			r.Experiment, r.Hash, r.LastRun, r.Quick, r.Code, r.Source.Text, source, now.UnixNano()).Scan(&r.id, &r.turn, &r.FirstRun)
		if err != nil {
			return err
		}
		if err := writeSeeds(tx, r.id, r.Seeds.Ranges()); err != nil {
			return err
		}
		return writeEntries(tx, r.id, entries)
	}))
}

// RevisionHash returns the hash of the revision that has these entries.
func RevisionHash(entries []Entry) string {
	rows := make([][4]any, len(entries))
	for i, e := range entries {
		rows[i] = [4]any{e.Algorithm, e.Problem, e.ProblemPosition, e.Key}
	}
	return settings.Hash(rows)[:12]
}

func writeSeeds(tx *sql.Tx, revision int64, ranges []settings.SeedRange) error {
	if _, err := tx.Exec(`DELETE FROM seeds WHERE revision = ?`, revision); err != nil {
		return err
	}
	for _, r := range ranges {
		if _, err := tx.Exec(`INSERT INTO seeds VALUES (?, ?, ?)`, revision, r.First, r.Last); err != nil {
			return err
		}
	}
	return nil
}

// Revisions lists what the store holds by experiment, from the oldest to the latest.
func (s *Store) Revisions() ([]*Revision, error) { return s.revisions("TRUE") }

// History lists one experiment's revisions, from the oldest to the latest.
func (s *Store) History(experiment string) ([]*Revision, error) {
	return s.revisions("experiment = ?", experiment)
}

func (s *Store) revisions(condition string, args ...any) ([]*Revision, error) {
	var all []*Revision
	err := s.eachRow(func(rows *sql.Rows) error {
		var r Revision
		var source, seeds []byte
		var ranges []settings.SeedRange
		err := rows.Scan(&r.id, &r.turn, &r.Experiment, &r.Hash, &r.FirstRun, &r.LastRun, &r.Latest, &r.Quick, &r.Code, &r.Source.Text, &source, &seeds)
		if err != nil {
			return err
		}
		if json.Unmarshal(source, &r.Source) != nil || json.Unmarshal(seeds, &ranges) != nil {
			return errDamaged
		}
		var ok bool
		r.Seeds, ok = settings.Expand(ranges)
		if !ok {
			return errDamaged
		}
		all = append(all, &r)
		return nil
	}, `SELECT id, turn, experiment, hash, first_run, last_run,
			turn = (SELECT max(turn) FROM revisions WHERE experiment = v.experiment), quick, code, manifest, source,
			(SELECT json_group_array(json_object('First', first, 'Last', last) ORDER BY first) FROM seeds WHERE revision = v.id)
		FROM revisions v WHERE `+condition+` ORDER BY experiment, turn`, args...)
	return all, s.explain(err)
}

// Experiments lists the names of the experiments in the store.
func (s *Store) Experiments() ([]string, error) {
	var names []string
	err := s.eachRow(func(rows *sql.Rows) error {
		names = append(names, "")
		return rows.Scan(&names[len(names)-1])
	}, `SELECT DISTINCT experiment FROM revisions ORDER BY experiment`)
	return names, s.explain(err)
}

// Find returns the experiment's revision whose hash starts with prefix, or its latest
// if prefix is empty.
func (s *Store) Find(experiment, prefix string) (*Revision, error) {
	all, err := s.History(experiment)
	if err != nil {
		return nil, err
	}
	if len(all) == 0 {
		names, _ := s.Experiments() // only for a hint
		return nil, fmt.Errorf("%s has %w of %q%s", s.Path, ErrNoRuns, experiment, suggest.Hint(experiment, names))
	}
	if prefix == "" {
		return all[len(all)-1], nil
	}
	all = slices.DeleteFunc(all, func(r *Revision) bool { return !strings.HasPrefix(r.Hash, strings.ToLower(prefix)) })
	if len(all) != 1 {
		return nil, fmt.Errorf("%s: %d revisions of %q start with %q; `reprise list revisions` shows them all", s.Path, len(all), experiment, prefix)
	}
	return all[0], nil
}

// Select returns the latest revision of every experiment or, given a prefix, the
// revisions of any experiment whose hashes start with it.
func (s *Store) Select(prefix string) ([]*Revision, error) {
	if prefix == "" {
		return s.revisions("turn = (SELECT max(turn) FROM revisions WHERE experiment = v.experiment)")
	}
	all, err := s.revisions("instr(hash, ?) = 1", strings.ToLower(prefix))
	if err == nil && len(all) == 0 {
		err = fmt.Errorf("%s: no revision starts with %q; `reprise list revisions` shows them all", s.Path, prefix)
	}
	return all, err
}
