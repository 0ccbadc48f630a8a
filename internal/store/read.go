package store

import (
	"cmp"
	"database/sql"
	"errors"
	"iter"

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
	return s.EachTimed(cell, seeds, detail, func(seed uint64, outcome *results.Outcome, _ float64) error { return visit(seed, outcome) })
}

// EachTimed is Each with the seconds that each run took, or NaN if that is not known.
func (s *Store) EachTimed(cell CellID, seeds settings.Seeds, detail Detail, visit func(seed uint64, outcome *results.Outcome, seconds float64) error) error {
	if len(seeds) == 0 {
		return nil
	}
	for row, err := range s.rows(cell, int64(seeds[0]), int64(seeds[len(seeds)-1])) {
		if err != nil {
			return s.explain(err)
		}
		if _, wanted := seeds.Index(uint64(row.seed)); !wanted {
			continue
		}
		outcome, err := row.outcome(detail)
		if err != nil {
			return s.explain(err)
		}
		if err := visit(uint64(row.seed), outcome, orNaN(row.seconds)); err != nil {
			return err
		}
	}
	return nil
}

// rows yields a cell's runs from one seed to another, each checked and valid until the next. It
// holds no lock while they are used, so a reader that is stuck on a pipe keeps no writer waiting.
func (s *Store) rows(cell CellID, first, last int64) iter.Seq2[*resultRow, error] {
	return func(yield func(*resultRow, error) bool) {
		var page []resultRow
		for more := true; more; {
			var err error
			page, err = s.appendPage(page[:0], cell, first, last)
			more = errors.Is(err, errPageFull)
			if err != nil && !more {
				yield(nil, err)
				return
			}
			for i := range page {
				first = page[i].seed + 1
				err := cmp.Or(s.ctx.Err(), s.checkRun(s.db, &page[i]))
				if !yield(&page[i], err) || err != nil {
					return
				}
			}
		}
	}
}

var errPageFull = errors.New("the page is full")

func (s *Store) appendPage(page []resultRow, cell CellID, first, last int64) ([]resultRow, error) {
	const pageBytes = 256 << 10
	var row resultRow
	fields, size := row.fields(), 0
	err := s.eachRow(func(rows *sql.Rows) error {
		if rows.Scan(fields...) != nil {
			return errDamaged
		}
		page = append(page, row)
		size += len(row.x) + len(row.trace)
		if size >= pageBytes {
			return errPageFull
		}
		return nil
	}, selectResults(s.format)+" WHERE cell = ? AND seed BETWEEN ? AND ? ORDER BY seed", cell, first, last)
	return page, err
}

// EachFinished calls visit with every seed for which a cell has a run that did not fail.
func (s *Store) EachFinished(cell CellID, visit func(seed uint64)) error {
	var seed int64
	return s.explain(s.eachRow(func(rows *sql.Rows) error {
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
	err = s.scan([]any{&stored, &all}, `SELECT (SELECT count(*)`+revisionResults+`), count(*) FROM entries WHERE revision = ?`, r.id, r.id)
	return stored, all * len(r.Seeds), s.explain(err)
}

// CountFinished returns how many runs of a revision's cells did not fail: of its seeds, and of any.
func (s *Store) CountFinished(r *Revision) (ofSeeds, ofAny int, err error) {
	err = s.scan([]any{&ofSeeds, &ofAny}, `SELECT (SELECT count(*)`+revisionResults+` AND failure IS NULL), count(*)
		FROM entries JOIN results USING (cell) WHERE revision = ? AND failure IS NULL`, r.id, r.id)
	return ofSeeds, ofAny, s.explain(err)
}

// CountLeftOut returns how many runs of a revision's cells have seeds that it lacks. Those that
// another experiment asked for do not count, unless the revision is of a quick run.
func (s *Store) CountLeftOut(r *Revision) (runs int, err error) {
	err = s.scan([]any{&runs}, `SELECT count(*) FROM entries e JOIN results r USING (cell) WHERE revision = ?1
		AND NOT EXISTS (SELECT 1 FROM seeds WHERE revision = ?1 AND r.seed BETWEEN first AND last)
		AND (?2 OR NOT EXISTS (SELECT 1 FROM entries other JOIN seeds USING (revision) JOIN revisions ON id = revision
			WHERE other.cell = e.cell AND experiment != ?3 AND r.seed BETWEEN first AND last))`, r.id, r.Quick, r.Experiment)
	return runs, s.explain(err)
}

// Builds lists the programs that made a revision's runs.
func (s *Store) Builds(r *Revision) ([]Build, error) {
	var builds []Build
	err := s.eachRow(func(rows *sql.Rows) error {
		var b Build
		err := rows.Scan(&b.Version, &b.GoVersion, &b.Platform)
		builds = append(builds, b)
		return err
	}, `SELECT version, go_version, platform FROM builds WHERE EXISTS (SELECT 1`+revisionResults+` AND r.build = builds.id) ORDER BY 1, 2, 3`, r.id)
	return builds, s.explain(err)
}
