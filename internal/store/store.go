// Package store keeps runs in a SQLite file: plain records in and out.
package store

import (
	"context"
	"database/sql"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"sync"
	"syscall"
)

// A Store is an open database. It is safe for concurrent use, also by other processes
// on the same machine.
type Store struct {
	// Path is the file as the user named it, and file its absolute path without links.
	Path, file string
	mode       string
	format     int
	unchecked  bool

	db *sql.DB
	// ctx ends long reads, merges and waits for other processes. Writes that need not wait
	// still go through, so that finished runs can be saved.
	ctx      context.Context
	toldWait sync.Once
}

var fsync = (*os.File).Sync

// Sync makes all that has been committed safe from a power cut, and not only from a crash.
// SQLite has synced the file itself, but neither a log nor the removal of a journal. A
// checkpoint would not do, since any reader can hold it up.
func (s *Store) Sync() error {
	for _, path := range []string{s.file + "-wal", filepath.Dir(s.file)} {
		file, err := os.Open(path) // SQLite has no lock on these that closing them would drop
		if errors.Is(err, fs.ErrNotExist) {
			continue
		}
		if err == nil {
			err = errors.Join(fsync(file), file.Close())
		}
		if err != nil && !errors.Is(err, syscall.EINVAL) { // some file systems cannot sync a folder
			return s.explain(err)
		}
	}
	return nil
}

// A querier is the database or a transaction on it.
type querier interface {
	Query(query string, args ...any) (*sql.Rows, error)
	QueryRow(query string, args ...any) *sql.Row
}

// exec runs a statement that cannot be part of a transaction.
func (s *Store) exec(statement string) error {
	return s.retryWhileBusy(func() error {
		_, err := s.db.ExecContext(s.ctx, statement)
		return err
	})
}

// transact makes all the changes of write, or none.
func (s *Store) transact(write func(*sql.Tx) error) error {
	var tx *sql.Tx
	err := s.retryWhileBusy(func() (err error) {
		tx, err = s.db.Begin()
		return err
	})
	if err != nil {
		return err
	}
	if err := write(tx); err != nil {
		_ = tx.Rollback() // the first error is the one to report
		return err
	}
	return tx.Commit()
}

// scan reads the one row of a query, and waits its turn if need be.
func (s *Store) scan(fields []any, query string, args ...any) error {
	return s.retryWhileBusy(func() error { return s.db.QueryRow(query, args...).Scan(fields...) })
}

// eachRow is the function of that name, and waits its turn. A query is busy before its first row or never.
func (s *Store) eachRow(read func(*sql.Rows) error, query string, args ...any) error {
	return s.retryWhileBusy(func() error { return eachRow(s.db, read, query, args...) })
}

// eachRow runs a query and calls read on every row.
func eachRow(q querier, read func(*sql.Rows) error, query string, args ...any) error {
	rows, err := q.Query(query, args...)
	if err != nil {
		return err
	}
	defer func() { _ = rows.Close() }()
	for rows.Next() {
		if err := read(rows); err != nil {
			return err
		}
	}
	return rows.Err()
}
