package store

import (
	"database/sql"
	"math"
	"strconv"
	"strings"

	"reprise/internal/settings"
	"reprise/results"
)

// A Detail says how much of each outcome to read.
type Detail int

// Each level adds to the one before.
const (
	Numbers   Detail = iota // all but the next two
	WithX                   // X
	WithTrace               // Checkpoints and Trace
)

// Each calls visit with the stored outcome of a cell for each of the seeds that has one,
// in their order. An error from visit ends it and is returned as it is.
func (s *Store) Each(cell CellID, seeds settings.Seeds, detail Detail, visit func(seed uint64, outcome *results.Outcome) error) error {
	if len(seeds) == 0 {
		return nil
	}
	var row resultRow
	var visitErr error
	fields := row.fields()[:9+detail]
	err := eachRow(s.db, func(rows *sql.Rows) error {
		if err := s.ctx.Err(); err != nil {
			return err
		}
		if rows.Scan(fields...) != nil {
			return errDamaged
		}
		if _, wanted := seeds.Index(row.seed); !wanted {
			return nil
		}
		outcome, err := row.outcome(detail)
		if err != nil {
			return err
		}
		visitErr = visit(row.seed, outcome)
		return visitErr
	}, "SELECT "+strings.Join(resultColumns[:9+detail], ", ")+" FROM results WHERE cell = ? AND seed BETWEEN ? AND ? ORDER BY seed",
		cell, seeds[0], seeds[len(seeds)-1])
	if visitErr != nil {
		return visitErr
	}
	return s.explain(err)
}

// EachFinished calls visit with every seed for which a cell has a run that did not fail.
func (s *Store) EachFinished(cell CellID, visit func(seed uint64)) error {
	var seed int64
	return s.explain(eachRow(s.db, func(rows *sql.Rows) error {
		err := rows.Scan(&seed)
		if err == nil {
			visit(uint64(seed))
		}
		return err
	}, `SELECT seed FROM results WHERE cell = ? AND failure IS NULL`, cell))
}

// revisionResults is the FROM clause of the results r that belong to a revision.
const revisionResults = ` FROM entries e JOIN seeds s USING (revision)
	JOIN results r ON r.cell = e.cell AND r.seed BETWEEN s.first AND s.last WHERE e.revision = ?`

// Count returns how many of a revision's runs are stored, and how many it has in all.
func (s *Store) Count(r *Revision) (stored, all int, err error) {
	err = s.db.QueryRow(`SELECT (SELECT count(*)`+revisionResults+`), count(*) FROM entries WHERE revision = ?`, r.id, r.id).Scan(&stored, &all)
	return stored, all * len(r.Seeds), s.explain(err)
}

// Builds lists the programs that made a revision's runs.
func (s *Store) Builds(r *Revision) ([]Build, error) {
	var builds []Build
	err := eachRow(s.db, func(rows *sql.Rows) error {
		var b Build
		err := rows.Scan(&b.Version, &b.GoVersion, &b.Platform)
		builds = append(builds, b)
		return err
	}, `SELECT version, go_version, platform FROM builds WHERE EXISTS (SELECT 1`+revisionResults+` AND r.build = builds.id) ORDER BY 1, 2, 3`, r.id)
	return builds, s.explain(err)
}

var resultColumns = []string{
	"seed", "failure", "evaluations", "iterations", "evaluations_to_success", "evaluations_to_best",
	"best", "violation", "fingerprint", "x", "trace",
}

// A resultRow receives resultColumns.
type resultRow struct {
	seed                    uint64
	failure                 sql.NullString
	evaluations, iterations int64
	toSuccess, toBest       sql.NullInt64
	best, violation         sql.NullFloat64
	fingerprint             int64
	x                       string
	trace                   sql.RawBytes
}

func (r *resultRow) fields() []any {
	return []any{&r.seed, &r.failure, &r.evaluations, &r.iterations, &r.toSuccess, &r.toBest, &r.best, &r.violation, &r.fingerprint, &r.x, &r.trace}
}

func (r *resultRow) outcome(detail Detail) (*results.Outcome, error) {
	o := &results.Outcome{
		Failure: r.failure.String, Evaluations: int(r.evaluations), Iterations: int(r.iterations),
		EvaluationsToSuccess: int(r.toSuccess.Int64), EvaluationsToBest: int(r.toBest.Int64),
		Best: orNaN(r.best), Violation: orNaN(r.violation), Fingerprint: uint64(r.fingerprint),
	}
	o.Feasible = o.Violation == 0
	if detail >= WithX {
		for field := range strings.FieldsFuncSeq(strings.Trim(r.x, "[]"), func(c rune) bool { return c == ',' }) {
			coordinate, err := strconv.ParseFloat(field, 64)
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
