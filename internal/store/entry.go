package store

import (
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"

	"reprise/internal/settings"
)

// A CellID names a cell within one store.
type CellID int64

// An Entry is a cell under the labels that a revision gives it.
type Entry struct {
	Algorithm, Problem string
	// ProblemPosition orders the problems, which in a sparse grid the entries do not.
	ProblemPosition                              int
	AlgorithmReconstructed, ProblemReconstructed string

	Settings settings.Cell
	// Code is the hash of the code that this cell depends on.
	Code string
	// Key is the hash of Settings and Code. With a seed it is a run's identity.
	Key  string
	Cell CellID
}

// writeEntries completes a revision, and gives it its checksum.
func writeEntries(tx *sql.Tx, revision int64, entries []Entry) error {
	for i := range entries {
		e := &entries[i]
		text, err := marshal(e.Settings)
		if err != nil {
			return err
		}
		err = tx.QueryRow(`INSERT INTO cells (key, settings, code, checksum) VALUES (?, ?, ?, ?)
			ON CONFLICT (key) DO UPDATE SET code = code RETURNING id`, e.Key, text, e.Code, cellSum(e.Key, text, e.Code)).Scan(&e.Cell)
		if err != nil {
			return err
		}
		_, err = tx.Exec(`INSERT OR REPLACE INTO entries VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)`, revision, i,
			e.Algorithm, e.Problem, e.Settings.Problem.Dim, e.ProblemPosition, e.AlgorithmReconstructed, e.ProblemReconstructed, e.Cell)
		if err != nil {
			return err
		}
	}
	return sealRevision(tx, revision)
}

// Entries returns a revision's grid, in the order of its algorithms and then its problems.
func (s *Store) Entries(r *Revision) ([]Entry, error) {
	if err := s.retryWhileBusy(func() error { return s.checkRevision(s.db, r) }); err != nil {
		return nil, s.explain(err)
	}
	checksumColumn := "NULL"
	if s.checks() {
		checksumColumn = "checksum"
	}
	var entries []Entry
	err := s.eachRow(func(rows *sql.Rows) error {
		var e Entry
		var text []byte
		var checksum sql.NullInt64
		err := rows.Scan(&e.Algorithm, &e.Problem, &e.ProblemPosition, &e.AlgorithmReconstructed, &e.ProblemReconstructed, &text, &e.Code, &e.Key, &e.Cell, &checksum)
		if err == nil && checksum.Valid && checksum.Int64 != cellSum(e.Key, string(text), e.Code) {
			err = fmt.Errorf("%w: the settings of %s on %s in %s have changed since they were stored; restore the file from a copy, "+
				"or drop each revision that has them with `reprise prune --revision HASH` and run again", errChecksum, e.Algorithm, e.Problem, r.Experiment)
		}
		if err == nil && json.Unmarshal(text, &e.Settings) != nil {
			err = errDamaged
		}
		entries = append(entries, e)
		return err
	}, `SELECT algorithm, problem, problem_position, algorithm_reconstructed, problem_reconstructed, settings, code, key, cell, `+checksumColumn+`
		FROM entries JOIN cells ON cells.id = cell WHERE revision = ? ORDER BY position`, r.id)
	return entries, s.explain(err)
}

// FindCell returns the cell that has a key, and false if the store has none.
func (s *Store) FindCell(key string) (CellID, bool, error) {
	var id CellID
	err := s.scan([]any{&id}, `SELECT id FROM cells WHERE key = ?`, key)
	if errors.Is(err, sql.ErrNoRows) {
		return 0, false, nil
	}
	return id, err == nil, s.explain(err)
}

// marshal returns JSON as a string, which SQLite stores as text and not as a blob.
func marshal(value any) (string, error) {
	text, err := json.Marshal(value)
	return string(text), err
}
