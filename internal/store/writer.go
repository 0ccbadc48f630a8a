package store

import (
	"database/sql"
	"math"
	"strconv"
	"sync"
	"sync/atomic"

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
	w := &Writer{store: s}
	err := s.transact(func(tx *sql.Tx) (err error) {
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

// Add queues an outcome. It is safe from a crash only after the next Flush.
func (w *Writer) Add(cell CellID, seed uint64, o *results.Outcome) error {
	var room [1024]byte
	x, trace := AppendPoint(room[:0], o.X), encodeTrace(o)
	row := [rowWidth]any{
		int64(cell), w.build, int64(seed), unless(o.Failure, ""), int64(o.Evaluations), int64(o.Iterations),
		unless(int64(o.EvaluationsToSuccess), 0), unless(int64(o.EvaluationsToBest), 0),
		unlessNaN(o.Best), unlessNaN(o.Violation), int64(o.Fingerprint), string(x), trace,
	}
	w.gathering.Lock()
	const perRow = 300
	w.pending, w.size = append(w.pending, row[:]...), w.size+perRow+len(x)+len(trace)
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

// AppendPoint appends x as a JSON array whose numbers read back exactly.
func AppendPoint(text []byte, x []float64) []byte {
	text = append(text, '[')
	for i, coordinate := range x {
		if i > 0 {
			text = append(text, ',')
		}
		text = strconv.AppendFloat(text, coordinate, 'g', -1, 64)
	}
	return append(text, ']')
}

// unless returns SQL's NULL for a value that stands for none.
func unless[T comparable](value, none T) any {
	if value == none {
		return nil
	}
	return value
}

func unlessNaN(value float64) any {
	if math.IsNaN(value) {
		return nil
	}
	return value
}
