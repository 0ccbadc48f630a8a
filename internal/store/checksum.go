package store

import (
	"database/sql"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"math"
)

// Checksums are CRC-32s, against accidents and not against forgery. What they cover, and in
// which order, is part of format 2.

// SkipChecksums lets changed rows be read, for a caller that holds them against runs made again.
func (s *Store) SkipChecksums() { s.unchecked = true }

func (s *Store) checks() bool { return s.format >= 2 && !s.unchecked }

// sum covers every other column of a run's row.
func (r *resultRow) sum() int64 {
	const null = math.MaxUint64 // no count, and as a float a NaN, which SQLite never holds
	count := func(v sql.NullInt64) uint64 {
		if !v.Valid {
			return null
		}
		return uint64(v.Int64)
	}
	number := func(v sql.NullFloat64) uint64 {
		switch {
		case !v.Valid:
			return null
		case v.Float64 == 0:
			return 0 // SQLite drops a zero's sign
		}
		return math.Float64bits(v.Float64)
	}
	words := [...]uint64{
		uint64(r.cell), uint64(r.build), uint64(r.seed), uint64(r.evaluations), uint64(r.iterations),
		count(r.toSuccess), count(r.toBest), number(r.best), number(r.violation), uint64(r.fingerprint), number(r.seconds),
		count(sql.NullInt64{Int64: int64(len(r.failure.String)), Valid: r.failure.Valid}), uint64(len(r.x)),
	}
	head := make([]byte, 0, 8*len(words)+len(r.failure.String))
	for _, word := range words {
		head = binary.LittleEndian.AppendUint64(head, word)
	}
	sum := crc32.ChecksumIEEE(append(head, r.failure.String...))
	sum = crc32.Update(sum, crc32.IEEETable, r.x)
	return int64(crc32.Update(sum, crc32.IEEETable, r.trace))
}

// checkRun refuses a row that has changed since it was stored.
func (s *Store) checkRun(q querier, r *resultRow) error {
	if !s.checks() || r.checksum == r.sum() {
		return nil
	}
	name := "a run"
	// The row is named as well without its labels.
	_ = q.QueryRow(`SELECT format('%s on %s (D=%d) in %s', algorithm, problem, dim, experiment)
		FROM entries JOIN revisions ON id = revision WHERE cell = ? ORDER BY turn DESC`, r.cell).Scan(&name)
	return fmt.Errorf("%w: %s, seed %d, has changed since it was stored; restore the file from a copy, or drop the run with "+
		"`sqlite3 FILE 'DELETE FROM results WHERE cell = %d AND seed = %[3]d'` and `reprise run` makes it again", errChecksum, name, r.seed, r.cell)
}

func cellSum(key, settings, code string) int64 {
	return int64(crc32.ChecksumIEEE([]byte(key + "\x1f" + settings + "\x1f" + code)))
}

// revisionSum returns a revision's stored checksum and the one that it should have: the sum
// of those of its own row, its seeds and its entries. One statement sees them in one state.
func revisionSum(q querier, id int64) (stored, sum int64, err error) {
	err = eachRow(q, func(rows *sql.Rows) error {
		var checksum int64
		var line []byte
		if rows.Scan(&checksum, &line) != nil {
			return errDamaged
		}
		stored += checksum
		sum += int64(crc32.ChecksumIEEE(line))
		return nil
	}, `SELECT checksum, concat_ws(char(31), experiment, hash, turn, quick, manifest, source) FROM revisions WHERE id = ?1
		UNION ALL SELECT 0, concat_ws(char(31), first, last) FROM seeds WHERE revision = ?1
		UNION ALL SELECT 0, concat_ws(char(31), position, algorithm, problem, dim, problem_position, algorithm_reconstructed, problem_reconstructed,
			cell, (SELECT key FROM cells WHERE id = cell)) FROM entries WHERE revision = ?1`, id)
	return stored, sum, err
}

func sealRevision(tx *sql.Tx, id int64) error {
	_, sum, err := revisionSum(tx, id)
	if err == nil {
		_, err = tx.Exec(`UPDATE revisions SET checksum = ? WHERE id = ?`, sum, id)
	}
	return err
}

// checkRevision refuses a revision whose manifest, seeds or labels have changed since they were stored.
func (s *Store) checkRevision(q querier, r *Revision) error {
	if !s.checks() {
		return nil
	}
	var id int64
	err := q.QueryRow(`SELECT id FROM revisions WHERE experiment = ? AND hash = ?`, r.Experiment, r.Hash).Scan(&id)
	if errors.Is(err, sql.ErrNoRows) {
		return nil
	}
	if err != nil {
		return err
	}
	stored, sum, err := revisionSum(q, id)
	if err == nil && stored != sum {
		err = fmt.Errorf("%w: the manifest, seeds or labels of %s at revision %s have changed since they were stored; "+
			"restore the file from a copy, or `reprise run` its manifest again", errChecksum, r.Experiment, r.Hash)
	}
	return err
}
