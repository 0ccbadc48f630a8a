package store

import (
	"errors"
	"fmt"
)

// ErrNoStore is wrapped by the error for a store that is not there.
var ErrNoStore = errors.New("there is no store here")

// A SourceError says that a store to merge from cannot be read.
type SourceError struct{ error }

func (e *SourceError) Unwrap() error { return e.error }

// What SQLite's errors mean to a user.
var (
	errFull     = errors.New("the disk is full or cannot be written; the runs stored so far are kept, so make room and run again")
	errReadOnly = errors.New("the file or its folder cannot be written, or not even read; check their permissions, or name another store with --db")
	errDamaged  = errors.New("the database is damaged; `sqlite3 FILE .recover` may save its runs")
	errChecksum = errors.New("the store is damaged")
	errNoLocks  = errors.New("this file system has no working file locks, which SQLite needs; name a store on another with --db, or on Lustre mount with `flock`")
	errNoMmap   = errors.New("this file system cannot map files into memory (mmap), which SQLite needs; name a store on another with --db")
	errForeign  = errors.New("this is not a SQLite database, or its start is damaged; it was left untouched")
	errBusy     = errors.New("another process has kept the store locked for too long")
	errPruned   = errors.New("another process pruned this revision while it was being run")
)

// explain names the file, and the cause in a user's terms.
func (s *Store) explain(err error) error {
	if _, explained := errors.AsType[*SourceError](err); explained || err == nil {
		return err
	}
	return fmt.Errorf("%s: %w", s.Path, classify(err))
}
