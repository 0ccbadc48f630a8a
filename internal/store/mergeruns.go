package store

import (
	"database/sql"
	"errors"
	"fmt"
	"slices"
	"strings"
)

// Positions in a row of insertResult.
var (
	seedAt        = 2 + slices.Index(resultColumns, "seed")
	failureAt     = 2 + slices.Index(resultColumns, "failure")
	fingerprintAt = 2 + slices.Index(resultColumns, "fingerprint")
)

// A conflict is two finished runs that should be the same and are not.
type conflict struct{ error }

// IsConflict reports whether a merge was refused for two fingerprints of one run.
func IsConflict(err error) bool {
	_, ok := errors.AsType[*conflict](err)
	return ok
}

// runs copies all runs of a source's cell, also those beyond its revision's seeds.
func (m *merger) runs(r *Revision, theirs *Entry, ours CellID) error {
	insert, err := m.tx.Prepare(insertResult)
	if err != nil {
		return err
	}
	defer func() { _ = insert.Close() }()
	find, err := m.tx.Prepare(`SELECT (SELECT iif(failure IS NULL, fingerprint, NULL) FROM results WHERE cell = ?1 AND seed = ?2),
		EXISTS (SELECT 1 FROM results WHERE cell = ?1 AND seed = ?2)`)
	if err != nil {
		return err
	}
	defer func() { _ = find.Close() }()
	builds := map[Build]int64{}
	return m.eachRun(theirs.Cell, func(build Build, row []any) (err error) {
		var finished sql.NullInt64 // the fingerprint
		var stored bool
		if err := find.QueryRow(ours, row[seedAt]).Scan(&finished, &stored); err != nil {
			return err
		}
		switch failed := row[failureAt] != nil; {
		case finished.Valid && !failed && row[fingerprintAt] != finished.Int64:
			return m.conflict(r, theirs, row, finished.Int64)
		case finished.Valid || stored && failed:
			m.Known++
			return nil
		case stored:
			m.Replaced++
		default:
			m.Added++
		}
		if builds[build] == 0 {
			builds[build], err = writeBuild(m.tx, build)
			if err != nil {
				return err
			}
		}
		row[0], row[1] = ours, builds[build]
		_, err = insert.Exec(row...)
		return err
	})
}

// eachRun calls visit with the source's runs of a cell, as rows for insertResult that
// lack their first two values.
func (m *merger) eachRun(cell CellID, visit func(Build, []any) error) error {
	var build Build
	row := make([]any, rowWidth)
	fields := []any{&build.Version, &build.GoVersion, &build.Platform}
	for i := range resultColumns {
		fields = append(fields, &row[2+i])
	}
	var visitErr error
	err := eachRow(m.from.db, func(rows *sql.Rows) error {
		if err := m.into.ctx.Err(); err != nil {
			return err
		}
		if rows.Scan(fields...) != nil {
			return errDamaged
		}
		visitErr = visit(build, row)
		return visitErr
	}, `SELECT version, go_version, platform, `+strings.Join(resultColumns, ", ")+
		` FROM results LEFT JOIN builds ON builds.id = build WHERE cell = ? ORDER BY seed`, cell)
	if visitErr != nil {
		return visitErr
	}
	return m.unreadable(m.from.explain(err))
}

func (m *merger) conflict(r *Revision, e *Entry, row []any, ours int64) error {
	theirs, _ := row[fingerprintAt].(int64)
	return &conflict{fmt.Errorf("%s: %s on %s (D=%d), seed %d, has the fingerprint %016x in %s but %016x in %s; "+
		"the same settings and code gave two results, so nothing was merged; `reprise verify --db FILE` shows which one repeats",
		r.Experiment, e.Algorithm, e.Problem, e.Settings.Problem.Dim, row[seedAt], uint64(ours), m.origin(e.Key, row[seedAt], ours), uint64(theirs), m.from.Path)}
}

// origin names the first source that has a run, or else the store merged into.
func (m *merger) origin(key string, seed any, fingerprint int64) string {
	for _, path := range m.sources {
		if sameFile(path, m.into.Path) {
			continue
		}
		s, err := openSource(path)
		if err != nil {
			continue
		}
		err = s.db.QueryRow(`SELECT 1 FROM results JOIN cells ON cells.id = cell WHERE key = ? AND seed = ? AND fingerprint = ?`,
			key, seed, fingerprint).Scan(new(int))
		_ = s.Close() // it was only read
		if err == nil {
			return path
		}
	}
	return m.into.Path
}
