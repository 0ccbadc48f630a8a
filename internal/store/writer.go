package store

import (
	"database/sql"
	"sync"
	"sync/atomic"
	"time"

	"reprise/results"
)

// batchBytes is about how much a Writer gathers before it writes by itself.
const batchBytes = 2 << 20

// A Build is a program that made runs.
type Build struct{ Version, GoVersion, Platform string }

// A Writer stores outcomes in batches, each one transaction. It is safe for concurrent use.
type Writer struct {
	store *Store
	build int64

	gathering sync.Mutex
	pending   []any // the values of one row after another
	size      int

	writing sync.Mutex
	fault   error
	stored  atomic.Int64
}

// NewWriter returns a Writer for the runs that one program makes.
func (s *Store) NewWriter(b Build) (*Writer, error) {
	// With a write-ahead log, readers and the writer do not block each other.
	err := s.retryWhileBusy(func() error {
		_, err := s.db.Exec("PRAGMA journal_mode = WAL")
		return err
	})
	if err != nil {
		return nil, s.explain(err)
	}
	w := &Writer{store: s}
	err = s.transact(func(tx *sql.Tx) (err error) {
		w.build, err = writeBuild(tx, b)
		return err
	})
	return w, s.explain(err)
}

func writeBuild(q querier, b Build) (id int64, err error) {
	err = q.QueryRow(`INSERT INTO builds (version, go_version, platform) VALUES (?, ?, ?)
		ON CONFLICT DO UPDATE SET version = version RETURNING id`, b.Version, b.GoVersion, b.Platform).Scan(&id)
	return id, err
}

// Add is AddTimed for a run whose time is not known.
func (w *Writer) Add(cell CellID, seed uint64, o *results.Outcome) error {
	return w.AddTimed(cell, seed, o, 0)
}

// AddTimed queues an outcome. It is safe from a crash only after the next Flush.
func (w *Writer) AddTimed(cell CellID, seed uint64, o *results.Outcome, took time.Duration) error {
	row := newRow(o, took)
	row.cell, row.seed, row.build = int64(cell), int64(seed), w.build
	values := row.values()
	w.gathering.Lock()
	const perRow = 300
	w.pending, w.size = append(w.pending, values[:]...), w.size+perRow+len(row.x)+len(row.trace)
	full := w.size >= batchBytes
	w.gathering.Unlock()
	if full {
		return w.Flush()
	}
	return nil
}

// Flush stores all that has been added. Once it has failed, outcomes are lost, so it
// fails every time.
func (w *Writer) Flush() error {
	w.gathering.Lock()
	batch := w.pending
	w.pending, w.size = make([]any, 0, len(batch)), 0
	w.gathering.Unlock()

	w.writing.Lock()
	defer w.writing.Unlock()
	if len(batch) == 0 || w.fault != nil {
		return w.fault
	}
	err := w.store.transact(func(tx *sql.Tx) error { return insertResults(tx, batch) })
	if err == nil {
		w.stored.Add(int64(len(batch) / rowWidth))
	}
	w.fault = w.store.explain(err)
	return w.fault
}

// Stored counts the outcomes that have been flushed.
func (w *Writer) Stored() int { return int(w.stored.Load()) }
