//go:build cgo

package store

import (
	"cmp"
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

// ioMeanings tells apart the errors of input and output that are no full disk.
var ioMeanings = map[sqlite3.ErrNoExtended]error{
	sqlite3.ErrIoErrLock:              errNoLocks,
	sqlite3.ErrIoErrRDlock:            errNoLocks,
	sqlite3.ErrIoErrUnlock:            errNoLocks,
	sqlite3.ErrIoErrCheckReservedLock: errNoLocks,
	sqlite3.ErrIoErrSHMLock:           errNoLocks,
	sqlite3.ErrIoErrSHMMap:            errNoMmap,
	sqlite3.ErrIoErrMMap:              errNoMmap,
}

// classify wraps the meaning of an error from SQLite, and returns any other as it is.
func classify(err error) error {
	cause, ok := errors.AsType[sqlite3.Error](err)
	if !ok || meanings[cause.Code] == nil {
		return err
	}
	return fmt.Errorf("%w (%s)", cmp.Or(ioMeanings[cause.ExtendedCode], meanings[cause.Code]), cause.Error())
}
