package store

import (
	"bytes"
	"database/sql"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"reprise/results"
)

// resultColumns are those of the table results. Format 1 lacks the last two.
var resultColumns = [...]string{
	"cell", "seed", "build", "failure", "evaluations", "iterations", "evaluations_to_success", "evaluations_to_best",
	"best", "violation", "fingerprint", "x", "trace", "seconds", "checksum",
}

const rowWidth = len(resultColumns)

// selectResults starts a query for resultRows, in a store of some format.
func selectResults(format int) string {
	columns := resultColumns[:]
	if format == 1 {
		columns = slices.Concat(columns[:rowWidth-2], []string{"NULL", "0"})
	}
	return "SELECT " + strings.Join(columns, ", ") + " FROM results"
}

// A resultRow holds resultColumns.
type resultRow struct {
	cell, seed, build        int64
	failure                  sql.NullString
	evaluations, iterations  int64
	toSuccess, toBest        sql.NullInt64
	best, violation, seconds sql.NullFloat64
	fingerprint, checksum    int64
	x, trace                 []byte
}

func (r *resultRow) fields() []any {
	return []any{
		&r.cell, &r.seed, &r.build, &r.failure, &r.evaluations, &r.iterations, &r.toSuccess, &r.toBest,
		&r.best, &r.violation, &r.fingerprint, &r.x, &r.trace, &r.seconds, &r.checksum,
	}
}

// values returns the row to insert, with its checksum.
func (r *resultRow) values() [rowWidth]any {
	return [...]any{
		r.cell, r.seed, r.build, orNull(r.failure.String, r.failure.Valid), r.evaluations, r.iterations,
		orNull(r.toSuccess.Int64, r.toSuccess.Valid), orNull(r.toBest.Int64, r.toBest.Valid),
		orNull(r.best.Float64, r.best.Valid), orNull(r.violation.Float64, r.violation.Valid),
		r.fingerprint, string(r.x), r.trace, orNull(r.seconds.Float64, r.seconds.Valid), r.sum(),
	}
}

func orNull[T any](value T, valid bool) any {
	if !valid {
		return nil
	}
	return value
}

// newRow returns a row that lacks its cell, seed and build.
func newRow(o *results.Outcome, took time.Duration) resultRow {
	count := func(n int) sql.NullInt64 { return sql.NullInt64{Int64: int64(n), Valid: n != 0} }
	number := func(v float64) sql.NullFloat64 { return sql.NullFloat64{Float64: v, Valid: !math.IsNaN(v)} }
	return resultRow{
		failure: sql.NullString{String: o.Failure, Valid: o.Failed()}, evaluations: int64(o.Evaluations), iterations: int64(o.Iterations),
		toSuccess: count(o.EvaluationsToSuccess), toBest: count(o.EvaluationsToBest),
		best: number(o.Best), violation: number(o.Violation), fingerprint: int64(o.Fingerprint),
		x: AppendPoint(make([]byte, 0, 2+21*len(o.X)), o.X), trace: encodeTrace(o),
		seconds: sql.NullFloat64{Float64: took.Seconds(), Valid: took > 0},
	}
}

func (r *resultRow) outcome(detail Detail) (*results.Outcome, error) {
	o := &results.Outcome{
		Failure: r.failure.String, Evaluations: int(r.evaluations), Iterations: int(r.iterations),
		EvaluationsToSuccess: int(r.toSuccess.Int64), EvaluationsToBest: int(r.toBest.Int64),
		Best: orNaN(r.best), Violation: orNaN(r.violation), Fingerprint: uint64(r.fingerprint),
	}
	o.Feasible = o.Violation == 0
	if detail >= WithX {
		for field := range bytes.FieldsFuncSeq(bytes.Trim(r.x, "[]"), func(c rune) bool { return c == ',' }) {
			coordinate, err := strconv.ParseFloat(string(field), 64)
			if err != nil {
				return nil, errDamaged
			}
			o.X = append(o.X, coordinate)
		}
	}
	if detail >= WithTrace {
		return o, decodeTrace(r.trace, o)
	}
	return o, nil
}

func orNaN(v sql.NullFloat64) float64 {
	if !v.Valid {
		return math.NaN()
	}
	return v.Float64
}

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
