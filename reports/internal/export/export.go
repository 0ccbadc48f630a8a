// Package export writes stored runs for other programs: as CSV or JSON, a row each, without
// holding them in memory, or in IOHprofiler's format, which IOHanalyzer reads.
package export

import (
	"bufio"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"io"
	"math"
	"strconv"

	"reprise/internal/render/table"
	"reprise/internal/store"
	"reprise/results"
)

// columns are the fields of a row. The store's view `runs` has the same.
var columns = [...]string{
	"experiment", "algorithm", "problem", "dim", "seed", "status", "evaluations", "evaluations_to_success",
	"success", "best", "violation", "feasible", "fingerprint", "x",
}

// A row holds each field as CSV prints it; a value that is missing is empty.
type row [len(columns)]string

// labels is how many of the first fields are users' text.
const labels = 3

// CSV writes the revisions' runs by experiment, algorithm, problem and seed. A label that
// a spreadsheet would take for a formula gets a leading apostrophe.
func CSV(w io.Writer, s *store.Store, revisions []*store.Revision) error {
	out := csv.NewWriter(bufio.NewWriterSize(w, 64<<10))
	if err := out.Write(columns[:]); err != nil {
		return err
	}
	err := eachRow(s, revisions, func(r *row) error {
		for i := range labels {
			r[i] = table.GuardCSV(r[i])
		}
		return out.Write(r[:])
	})
	if err != nil {
		return err
	}
	out.Flush()
	return out.Error()
}

// JSON writes the same rows as an array of objects. A missing value is null, and so is
// an infinite violation, for which JSON has no number.
func JSON(w io.Writer, s *store.Store, revisions []*store.Revision) error {
	out := bufio.NewWriterSize(w, 64<<10)
	lead, line := "[", []byte(nil)
	err := eachRow(s, revisions, func(r *row) error {
		line = r.appendJSON(append(append(line[:0], lead...), '\n'))
		lead = ","
		_, err := out.Write(line)
		return err
	})
	if err != nil {
		return err
	}
	end := "\n]\n"
	if lead == "[" {
		end = "[]\n"
	}
	if _, err := out.WriteString(end); err != nil {
		return err
	}
	return out.Flush()
}

func (r *row) appendJSON(line []byte) []byte {
	separator := `{"`
	for i, field := range r {
		line = append(append(append(line, separator...), columns[i]...), `":`...)
		separator = `,"`
		switch {
		case i < labels || columns[i] == "status" || columns[i] == "fingerprint":
			quoted, _ := json.Marshal(field) // a string always can be
			line = append(line, quoted...)
		case field == "" || field == "+Inf" || field == "-Inf":
			line = append(line, "null"...)
		default:
			line = append(line, field...)
		}
	}
	return append(line, '}')
}

func eachRow(s *store.Store, revisions []*store.Revision, visit func(*row) error) error {
	for _, revision := range revisions {
		entries, err := s.Entries(revision)
		if err != nil {
			return err
		}
		for i := range entries {
			err := s.Each(entries[i].Cell, revision.Seeds, store.WithX, func(seed uint64, o *results.Outcome) error {
				return visit(newRow(revision.Experiment, &entries[i], seed, o))
			})
			if err != nil {
				return err
			}
		}
	}
	return nil
}

func newRow(experiment string, e *store.Entry, seed uint64, o *results.Outcome) *row {
	status, toSuccess := "ok", ""
	if o.Failed() {
		status = "failed"
	}
	if o.EvaluationsToSuccess > 0 {
		toSuccess = strconv.Itoa(o.EvaluationsToSuccess)
	}
	return &row{
		experiment, e.Algorithm, e.Problem, strconv.Itoa(e.Settings.Problem.Dim), strconv.FormatUint(seed, 10), status,
		strconv.Itoa(o.Evaluations), toSuccess, strconv.FormatBool(o.Success()), number(o.Best), number(o.Violation),
		strconv.FormatBool(o.Feasible), fmt.Sprintf("%016x", o.Fingerprint), string(store.AppendPoint(nil, o.X)),
	}
}

func number(v float64) string {
	if math.IsNaN(v) {
		return ""
	}
	return strconv.FormatFloat(v, 'g', -1, 64)
}
