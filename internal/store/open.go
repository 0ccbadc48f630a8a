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

	"reprise/internal/input/realpath"
	"reprise/internal/input/textfile"
)

// The ways to open the file.
const (
	creating = "mode=rwc"
	existing = "mode=rw"
	// querying changes no data, but clears away the log that it opened, as only a writer can.
	querying = "mode=rw&_query_only=1"
	// keepingLog leaves a log where it is, which a writer would move into the file.
	keepingLog = "mode=ro"
	// frozen reads a file without locks or a log. Without a log, the file is whole.
	frozen = "mode=ro&immutable=1"
)

// Open opens a store for writing. It makes it if there is none, and migrates an old one.
func Open(path string) (*Store, error) { return openWritable(context.Background(), path) }

func openWritable(ctx context.Context, path string) (*Store, error) { return openAs(ctx, path, path) }

// openAs is Open with another name for the file in messages.
func openAs(ctx context.Context, path, name string) (*Store, error) {
	if err := os.MkdirAll(realpath.Dir(path), 0o777); err != nil {
		return nil, textfile.Describe(name, err)
	}
	if isProtected(path) {
		return nil, fmt.Errorf("%s: %w", name, errReadOnly)
	}
	s, err := open(ctx, path, creating)
	if err != nil {
		return nil, err
	}
	s.Path = name
	if err := s.migrate(); err != nil {
		return nil, s.abandon(err)
	}
	return s, nil
}

// OpenExisting opens a store that must be there already, even in a read-only folder or
// on a full disk. An old one stays in its format.
func OpenExisting(path string) (*Store, error) { return openExisting(context.Background(), path) }

func openExisting(ctx context.Context, path string) (*Store, error) {
	return openReadable(ctx, path, existing)
}

// openSource opens a store in a way that changes neither it nor its folder.
func openSource(ctx context.Context, path string) (*Store, error) {
	if hasBeside(path, "-wal") {
		return openReadable(ctx, path, keepingLog)
	}
	return openReadable(ctx, path, querying)
}

func openReadable(ctx context.Context, path, mode string) (*Store, error) {
	if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%s: %w; `reprise run` makes one, and --db names another", path, ErrNoStore)
	}
	if isProtected(path) && !hasLog(path) {
		return openInItsFormat(ctx, path, frozen)
	}
	s, err := openInItsFormat(ctx, path, mode)
	for _, obstacle := range []error{errReadOnly, errFull, errNoLocks, errNoMmap} {
		if errors.Is(err, obstacle) && !hasLog(path) {
			return openInItsFormat(ctx, path, frozen)
		}
	}
	return s, err
}

// hasLog reports whether the file cannot be read without one beside it.
func hasLog(path string) bool { return hasBeside(path, "-wal") || hasBeside(path, "-journal") }

func hasBeside(path, suffix string) bool {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	info, err := os.Stat(path + suffix)
	return err == nil && info.Size() > 0
}

func openInItsFormat(ctx context.Context, path, mode string) (*Store, error) {
	s, err := open(ctx, path, mode)
	if err == nil && s.format == 0 {
		return nil, s.abandon(fmt.Errorf("%w, only an empty file", ErrNoStore))
	}
	return s, err
}

func open(ctx context.Context, path, mode string) (*Store, error) {
	if err := checkDriver(); err != nil {
		return nil, err
	}
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return nil, fmt.Errorf("%s: this is a folder, not a database", path)
	}
	file, err := realpath.Resolve(path)
	if err != nil {
		return nil, textfile.Describe(path, err)
	}
	s := &Store{Path: path, file: file, mode: mode, ctx: ctx}
	s.db, err = connect(file, mode)
	if err != nil {
		return nil, s.explain(err)
	}
	err = s.retryWhileBusy(func() (err error) {
		s.format, err = formatOf(s.db)
		return err
	})
	if err != nil {
		return nil, s.abandon(err)
	}
	return s, nil
}

// connect begins transactions with all the locks that they need, so none waits halfway.
func connect(file, mode string) (*sql.DB, error) {
	return sql.Open("sqlite3", fmt.Sprintf("file:%s?%s&_txlock=exclusive&_foreign_keys=1&_synchronous=NORMAL&_busy_timeout=%d",
		(&url.URL{Path: filepath.ToSlash(file)}).EscapedPath(), mode, busySlice.Milliseconds()))
}

func (s *Store) abandon(err error) error {
	_ = s.db.Close() // the first error is the one to report
	return s.explain(err)
}

// Close ends all use of the store. The last process to do so takes it out of WAL mode, in
// which other programs could not read it in a read-only folder.
func (s *Store) Close() error {
	if err := s.db.Close(); err != nil {
		return s.explain(err)
	}
	if s.format < len(migrations) || s.mode != creating && s.mode != existing {
		return nil
	}
	if db, err := connect(s.file, existing); err == nil {
		_, _ = db.Exec("PRAGMA journal_mode = DELETE") // it fails while another process has the store open
		_ = db.Close()
	}
	return nil
}
