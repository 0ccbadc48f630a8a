//go:build cgo

package store

import (
	"errors"
	"fmt"

	"github.com/mattn/go-sqlite3"
)

func checkDriver() error { return nil }

var meanings = map[sqlite3.ErrNo]error{
	sqlite3.ErrFull:     errFull,
	sqlite3.ErrIoErr:    errFull,
	sqlite3.ErrReadonly: errReadOnly,
	sqlite3.ErrCantOpen: errReadOnly,
	sqlite3.ErrPerm:     errReadOnly,
	sqlite3.ErrCorrupt:  errDamaged,
	sqlite3.ErrNotADB:   errForeign,
	sqlite3.ErrBusy:     errBusy,
	sqlite3.ErrLocked:   errBusy,
}

// classify wraps the meaning of an error from SQLite, and returns any other as it is.
func classify(err error) error {
	if cause, ok := errors.AsType[sqlite3.Error](err); ok && meanings[cause.Code] != nil {
		return fmt.Errorf("%w (%s)", meanings[cause.Code], cause.Error())
	}
	return err
}
