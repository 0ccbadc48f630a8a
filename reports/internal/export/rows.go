package export

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"reprise/internal/store"
	"reprise/results"
)

// Rows are made one at a time. Each field is as CSV prints it; a value that is missing is empty.
type Rows struct {
	store     *store.Store
	revisions []*store.Revision
	// columns follow runColumns, and ofRun gives their fields in each of a run's rows.
	columns []string
	detail  store.Detail
	ofRun   func(o *results.Outcome, seconds float64, emit func(fields ...string) error) error
}

// runColumns say which run a row is of. The first few are labels, which are users' text.
var runColumns = []string{"experiment", "algorithm", "problem", "dim", "seed"}

const labels = 3

// Runs has a row for each run, with the columns of the store's view `runs`, and its seconds on request.
func Runs(s *store.Store, revisions []*store.Revision, times bool) Rows {
	columns := []string{"status", "evaluations", "evaluations_to_success", "success", "best", "violation", "feasible", "fingerprint", "x"}
	if times {
		columns = append(columns, "seconds")
	}
	return Rows{s, revisions, columns, store.WithX, func(o *results.Outcome, seconds float64, emit func(...string) error) error {
		status, toSuccess := "ok", ""
		if o.Failed() {
			status = "failed"
		}
		if o.EvaluationsToSuccess > 0 {
			toSuccess = strconv.Itoa(o.EvaluationsToSuccess)
		}
		fields := []string{
			status, strconv.Itoa(o.Evaluations), toSuccess, strconv.FormatBool(o.Success()), number(o.Best, 64), number(o.Violation, 64),
			strconv.FormatBool(o.Feasible), fmt.Sprintf("%016x", o.Fingerprint), string(store.AppendPoint(nil, o.X)),
		}
		if times {
			fields = append(fields, number(seconds, 64))
		}
		return emit(fields...)
	}}
}

// Traces has a row for each iteration that a run's trace has kept.
func Traces(s *store.Store, revisions []*store.Revision) Rows {
	columns := []string{"iteration", "evaluations", "best", "diversity"}
	return Rows{s, revisions, columns, store.WithTrace, func(o *results.Outcome, _ float64, emit func(...string) error) error {
		for _, g := range o.Trace.Generations {
			if err := emit(strconv.Itoa(g.Iteration), strconv.Itoa(g.Evaluations), number(g.Best, 64), number(g.Diversity, 32)); err != nil {
				return err
			}
		}
		return nil
	}}
}

func (r Rows) header() []string { return slices.Concat(runColumns, r.columns) }

// each visits the rows by experiment, algorithm, problem and seed. visit may change a row, but not keep it.
func (r Rows) each(visit func(row []string) error) error {
	var row []string
	for _, revision := range r.revisions {
		entries, err := r.store.Entries(revision)
		if err != nil {
			return err
		}
		for _, e := range entries {
			err := r.store.EachTimed(e.Cell, revision.Seeds, r.detail, func(seed uint64, o *results.Outcome, seconds float64) error {
				run := [...]string{revision.Experiment, e.Algorithm, e.Problem, strconv.Itoa(e.Settings.Problem.Dim), strconv.FormatUint(seed, 10)}
				return r.ofRun(o, seconds, func(fields ...string) error {
					row = append(append(row[:0], run[:]...), fields...)
					return visit(row)
				})
			})
			if err != nil {
				return err
			}
		}
	}
	return nil
}

// number has the fewest digits that read back exactly, for a float of so many bits.
func number(v float64, bits int) string {
	if math.IsNaN(v) {
		return ""
	}
	return strconv.FormatFloat(v, 'g', -1, bits)
}
