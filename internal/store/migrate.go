package store

import (
	"database/sql"
	"errors"
	"fmt"
)

// A migration changes the schema and then, if need be, fills in what SQL cannot.
type migration struct {
	schema string
	fill   func(*Store, *sql.Tx) error
}

// migrations[v] takes a store from format v to v + 1; the first makes it from nothing.
// A released entry is never edited: a change is a new entry.
var migrations = []migration{{schema: format1}, {format2, addChecksums}}

// formatOf returns the format's version, 0 for an empty file. It only reads, so a
// database that it refuses is left as it was.
func formatOf(q querier) (int, error) {
	var application, version, objects int
	err := q.QueryRow(`SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema)
		FROM pragma_application_id, pragma_user_version`).Scan(&application, &version, &objects)
	switch {
	case err != nil:
		return 0, err
	case application == 0 && version == 0 && objects == 0:
		return 0, nil
	case application != applicationID || version < 1:
		return 0, errors.New("this database belongs to another program, and was left untouched")
	case version > len(migrations):
		return 0, fmt.Errorf("a newer reprise wrote this store (schema version %d; this one knows up to %d), and it was left untouched", version, len(migrations))
	}
	return version, nil
}

// migrate brings the store to today's format, whole or not at all.
func (s *Store) migrate() error {
	if s.format == len(migrations) {
		return nil
	}
	s.format = len(migrations)
	return s.transact(func(tx *sql.Tx) error {
		from, err := formatOf(tx) // another process may have been first
		if err != nil {
			return err
		}
		for _, m := range migrations[from:] {
			_, err := tx.Exec(m.schema)
			if err == nil && m.fill != nil {
				err = m.fill(s, tx)
			}
			if err != nil {
				return err
			}
		}
		_, err = tx.Exec(fmt.Sprintf("PRAGMA application_id = %d; PRAGMA user_version = %d", applicationID, len(migrations)))
		return err
	})
}

// addChecksums takes the rows of format 1 as they are.
func addChecksums(s *Store, tx *sql.Tx) error {
	update, err := tx.Prepare(`UPDATE results SET checksum = ? WHERE cell = ? AND seed = ?`)
	if err != nil {
		return err
	}
	err = eachRow(tx, func(rows *sql.Rows) error {
		var row resultRow
		if err := s.ctx.Err(); err != nil {
			return err
		}
		if rows.Scan(row.fields()...) != nil {
			return errDamaged
		}
		_, err := update.Exec(row.sum(), row.cell, row.seed)
		return err
	}, selectResults(1)+` ORDER BY rowid`)
	if err != nil {
		return err
	}
	err = eachRow(tx, func(rows *sql.Rows) error {
		var key, settings, code string
		if rows.Scan(&key, &settings, &code) != nil {
			return errDamaged
		}
		_, err := tx.Exec(`UPDATE cells SET checksum = ? WHERE key = ?`, cellSum(key, settings, code), key)
		return err
	}, `SELECT key, settings, code FROM cells ORDER BY id`)
	if err != nil {
		return err
	}
	return eachRow(tx, func(rows *sql.Rows) error {
		var id int64
		if err := rows.Scan(&id); err != nil {
			return err
		}
		return sealRevision(tx, id)
	}, `SELECT id FROM revisions ORDER BY id`)
}
