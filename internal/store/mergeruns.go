package store

import (
	"database/sql"
	"errors"
	"fmt"
	"math"
	"reflect"

	"reprise/internal/input/realpath"
)

// A conflict is two finished runs that should be the same and are not.
type conflict struct{ error }

// IsConflict reports whether a merge was refused for two results of one run.
func IsConflict(err error) bool {
	_, ok := errors.AsType[*conflict](err)
	return ok
}

const ofOneRun = ` WHERE cell = ? AND seed = ?`

// runs copies the runs of a source's cell. A merge takes those beyond its revision's seeds too.
func (m *merger) runs(r *Revision, entry *Entry, cell CellID) error {
	insert, err := m.tx.Prepare(insertResult)
	if err != nil {
		return err
	}
	defer func() { _ = insert.Close() }()
	find, err := m.tx.Prepare(selectResults(m.into.format) + ofOneRun)
	if err != nil {
		return err
	}
	defer func() { _ = find.Close() }()
	for theirs, err := range m.from.rows(entry.Cell, 0, math.MaxInt64) {
		if err != nil {
			return m.unreadable(m.from.explain(err))
		}
		if _, wanted := m.only.Index(uint64(theirs.seed)); m.only != nil && !wanted {
			continue
		}
		var ours resultRow
		err := find.QueryRow(cell, theirs.seed).Scan(ours.fields()...)
		stored := err == nil
		if stored {
			err = m.into.checkRun(m.tx, &ours)
		}
		switch {
		case err != nil && !errors.Is(err, sql.ErrNoRows):
			return err
		case !stored:
			m.Added++
		case ours.failure.Valid && !theirs.failure.Valid:
			m.Replaced++
		case theirs.failure.Valid || sameResult(&ours, theirs):
			m.Known++
			continue
		default:
			return m.conflict(r, entry, &ours, theirs)
		}
		theirs.cell = int64(cell)
		theirs.build, err = m.build(theirs.build)
		if err != nil {
			return err
		}
		values := theirs.values()
		if _, err := insert.Exec(values[:]...); err != nil {
			return err
		}
	}
	return nil
}

// build returns our number for one of the source's builds.
func (m *merger) build(theirs int64) (ours int64, err error) {
	if m.builds[theirs] != 0 {
		return m.builds[theirs], nil
	}
	var b Build
	err = m.from.scan([]any{&b.Version, &b.GoVersion, &b.Platform}, `SELECT version, go_version, platform FROM builds WHERE id = ?`, theirs)
	if errors.Is(err, sql.ErrNoRows) {
		err = errDamaged
	}
	if err != nil {
		return 0, m.unreadable(m.from.explain(err))
	}
	m.builds[theirs], err = writeBuild(m.tx, b)
	return m.builds[theirs], err
}

// sameResult compares more than fingerprints, since a row of format 1 may have been damaged
// before it got a checksum. It leaves out what a repeated run need not repeat: its time, its
// program, the series that it recorded and the bits of a NaN.
func sameResult(a, b *resultRow) bool {
	like := *b
	like.cell, like.build, like.seconds, like.checksum = a.cell, a.build, a.seconds, a.checksum
	if reflect.DeepEqual(a, &like) {
		return true
	}
	first, errFirst := a.outcome(WithTrace)
	second, errSecond := b.outcome(WithTrace)
	if errFirst != nil || errSecond != nil {
		return false
	}
	first.Trace.Series, second.Trace.Series = nil, nil
	return fmt.Sprint(*first) == fmt.Sprint(*second)
}

func (m *merger) conflict(r *Revision, e *Entry, ours, theirs *resultRow) error {
	origin := m.origin(e.Key, ours)
	difference := fmt.Sprintf("has the fingerprint %016x in %s but %016x in %s; the same settings and code gave two results",
		uint64(ours.fingerprint), origin, uint64(theirs.fingerprint), m.from.Path)
	if ours.fingerprint == theirs.fingerprint {
		difference = fmt.Sprintf("has one fingerprint but other numbers in %s than in %s; one of them is damaged", origin, m.from.Path)
	}
	return &conflict{fmt.Errorf("%s: %s on %s (D=%d), seed %d, %s, so nothing was merged; `reprise verify --db FILE` shows which one repeats",
		r.Experiment, e.Algorithm, e.Problem, e.Settings.Problem.Dim, ours.seed, difference)}
}

// origin names the first source that has a run, or else the store merged into.
func (m *merger) origin(key string, run *resultRow) string {
	for _, path := range m.sources {
		if realpath.Same(path, m.into.file) {
			continue
		}
		s, err := openSource(m.into.ctx, path)
		if err != nil {
			continue
		}
		var row resultRow
		cell, _, err := s.FindCell(key)
		if err == nil {
			err = s.scan(row.fields(), selectResults(s.format)+ofOneRun, cell, run.seed)
		}
		_ = s.Close() // it was only read
		if err == nil && sameResult(run, &row) {
			return path
		}
	}
	return m.into.Path
}
