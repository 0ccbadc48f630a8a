// Package store keeps runs in a SQLite file: plain records in and out.
package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"time"

	"reprise/internal/input/textfile"
)

// A process waits its turn to write for up to busyTimeout. SQLite does the waiting in
// slices of busySlice, as it cannot be interrupted during one.
const (
	busyTimeout = time.Hour
	busySlice   = 2 * time.Second
)

// A Store is an open database. It is safe for concurrent use, also by other processes
// on the same machine.
type Store struct {
	// Path is the file as the user named it.
	Path string
	db   *sql.DB
	ctx  context.Context
}

// Open opens a store for writing, and makes it if there is none.
func Open(path string) (*Store, error) { return openAs(path, path) }

// openAs is Open with another name for the file in messages.
func openAs(path, name string) (*Store, error) {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return nil, textfile.Describe(name, err)
	}
	if isProtected(path) {
		return nil, fmt.Errorf("%s: %w", name, errReadOnly)
	}
	s, err := open(path, "mode=rwc")
	if err != nil {
		return nil, err
	}
	s.Path = name
	if err := s.upgrade(true); err != nil {
		return nil, s.abandon(err)
	}
	// With a write-ahead log, readers and the writer do not block each other.
	if err := s.exec("PRAGMA journal_mode = WAL"); err != nil {
		return nil, s.abandon(err)
	}
	return s, nil
}

// OpenExisting opens a store that must be there already, even in a read-only folder or
// on a full disk.
func OpenExisting(path string) (*Store, error) { return openReadable(path, "mode=rw") }

// openSource opens a store in a way that changes neither it nor its folder.
func openSource(path string) (*Store, error) {
	if hasLog(path) {
		return openReadable(path, "mode=ro") // a writer would move the log into the file
	}
	return openReadable(path, "mode=rw&_query_only=1") // only a writer clears away the log that it opened
}

// frozen reads a file without locks or a log. Without a log, the file is whole.
const frozen = "mode=ro&immutable=1"

func openReadable(path, mode string) (*Store, error) {
	if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%s: %w; `reprise run` makes one, and --db names another", path, ErrNoStore)
	}
	if isProtected(path) && !hasLog(path) {
		return openExisting(path, frozen)
	}
	s, err := openExisting(path, mode)
	if (errors.Is(err, errReadOnly) || errors.Is(err, errFull)) && !hasLog(path) {
		return openExisting(path, frozen) // SQLite cannot make the log's index here
	}
	return s, err
}

func hasLog(path string) bool {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	info, err := os.Stat(path + "-wal")
	return err == nil && info.Size() > 0
}

func openExisting(path, mode string) (*Store, error) {
	s, err := open(path, mode)
	if err != nil {
		return nil, err
	}
	if err := s.upgrade(false); err != nil {
		return nil, s.abandon(err)
	}
	return s, nil
}

func open(path, mode string) (*Store, error) {
	if err := checkDriver(); err != nil {
		return nil, err
	}
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return nil, fmt.Errorf("%s: this is a folder, not a database", path)
	}
	absolute, err := filepath.Abs(path)
	if err != nil {
		return nil, textfile.Describe(path, err)
	}
	db, err := sql.Open("sqlite3", fmt.Sprintf("file:%s?%s&_txlock=immediate&_foreign_keys=1&_synchronous=NORMAL&_busy_timeout=%d",
		(&url.URL{Path: filepath.ToSlash(absolute)}).EscapedPath(), mode, busySlice.Milliseconds()))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return &Store{Path: path, db: db, ctx: context.Background()}, nil
}

// StopWith makes long reads, merges and waits for other processes end when ctx does.
// Writes that need not wait still go through, so that finished runs can be saved.
func (s *Store) StopWith(ctx context.Context) { s.ctx = ctx }

// Sync makes all that has been committed safe from a power cut, and not only from a crash.
func (s *Store) Sync() error { return s.explain(s.exec("PRAGMA wal_checkpoint(FULL)")) }

// Close ends all use of the store.
func (s *Store) Close() error { return s.explain(s.db.Close()) }

func (s *Store) abandon(err error) error {
	_ = s.db.Close() // the first error is the one to report
	return s.explain(err)
}

// A querier is the database or a transaction on it.
type querier interface {
	Query(query string, args ...any) (*sql.Rows, error)
	QueryRow(query string, args ...any) *sql.Row
}

// version returns the schema version, 0 for an empty file. It only reads, so a
// database that it refuses is left as it was.
func version(q querier) (int, error) {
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

// upgrade brings the schema up to date, whole or not at all.
func (s *Store) upgrade(create bool) error {
	var from int
	err := s.retryWhileBusy(func() (err error) {
		from, err = version(s.db)
		return err
	})
	switch {
	case err != nil || from == len(migrations):
		return err
	case from == 0 && !create:
		return fmt.Errorf("%w, only an empty file", ErrNoStore)
	}
	return s.transact(func(tx *sql.Tx) error {
		from, err := version(tx) // another process may have been first
		if err != nil {
			return err
		}
		for _, migration := range migrations[from:] {
			if _, err := tx.Exec(migration); err != nil {
				return err
			}
		}
		_, err = tx.Exec(fmt.Sprintf("PRAGMA application_id = %d; PRAGMA user_version = %d", applicationID, len(migrations)))
		return err
	})
}

func (s *Store) retryWhileBusy(try func() error) error {
	for deadline := time.Now().Add(busyTimeout); ; time.Sleep(10 * time.Millisecond) {
		if err := try(); !errors.Is(classify(err), errBusy) || time.Now().After(deadline) {
			return err
		}
		if err := s.ctx.Err(); err != nil {
			return err
		}
	}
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
