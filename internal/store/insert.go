package store

import (
	"database/sql"
	"slices"
	"strings"
)

// rowsAtOnce is how many rows share one statement, which spreads its fixed cost.
const rowsAtOnce = 64

var (
	insertColumns = "(" + strings.Join(resultColumns[:], ", ") + ")"
	placeholders  = "(?" + strings.Repeat(", ?", rowWidth-1) + ")"

	// insertResult replaces a failed run and keeps any other, so that two processes that
	// make the same run store it once.
	insertResult = "INSERT INTO results " + insertColumns + " VALUES " + placeholders +
		" ON CONFLICT DO UPDATE SET (" + strings.Join(resultColumns[2:], ", ") + ") = (excluded." +
		strings.Join(resultColumns[2:], ", excluded.") + ") WHERE failure IS NOT NULL"

	// insertNew cannot fail halfway, so SQLite keeps no journal to undo it alone.
	insertNew = "INSERT OR IGNORE INTO results " + insertColumns + " VALUES " + placeholders + strings.Repeat(", "+placeholders, rowsAtOnce-1)
)

// insertResults stores rows many at a time, and one by one where some were there already.
func insertResults(tx *sql.Tx, values []any) error {
	if err := checkCells(tx, values); err != nil {
		return err
	}
	one, err := tx.Prepare(insertResult) // the transaction closes its statements
	if err != nil {
		return err
	}
	var many *sql.Stmt
	if len(values) >= rowsAtOnce*rowWidth {
		many, err = tx.Prepare(insertNew)
		if err != nil {
			return err
		}
	}
	for rows := range slices.Chunk(values, rowsAtOnce*rowWidth) {
		if len(rows) == rowsAtOnce*rowWidth {
			added, err := affected(many.Exec(rows...))
			if err != nil {
				return err
			}
			if added == rowsAtOnce {
				continue
			}
		}
		for row := range slices.Chunk(rows, rowWidth) {
			if _, err := one.Exec(row...); err != nil {
				return err
			}
		}
	}
	return nil
}

// checkCells does once for each cell what a foreign key would do for each row.
func checkCells(tx *sql.Tx, values []any) error {
	checked := map[any]bool{}
	for row := range slices.Chunk(values, rowWidth) {
		if checked[row[0]] {
			continue
		}
		var there bool
		if err := tx.QueryRow(`SELECT EXISTS (SELECT 1 FROM cells WHERE id = ?)`, row[0]).Scan(&there); err != nil {
			return err
		}
		if !there {
			return errPruned
		}
		checked[row[0]] = true
	}
	return nil
}
