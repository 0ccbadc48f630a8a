package store

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"time"
)

// A process waits its turn for up to busyTimeout. SQLite does the waiting in slices of
// busySlice, as it cannot be interrupted during one and may keep readers out meanwhile.
const (
	busyTimeout = time.Hour
	busySlice   = 50 * time.Millisecond
	silentWait  = 3 * time.Second
)

type sayKey struct{}

// TellWaits returns a context in which a store says so when it waits long for another process.
func TellWaits(ctx context.Context, say func(format string, args ...any)) context.Context {
	return context.WithValue(ctx, sayKey{}, say)
}

func (s *Store) retryWhileBusy(try func() error) error {
	start := time.Now()
	for attempt := 1; ; attempt++ {
		err := try()
		switch {
		case !errors.Is(classify(err), errBusy) || time.Since(start) > busyTimeout:
			return err
		case attempt == 2 && !hasLocks(filepath.Dir(s.file)):
			return errNoLocks
		case s.ctx.Err() != nil && time.Since(start) > silentWait/2: // finished runs get a moment to be saved
			return s.ctx.Err()
		}
		if say, ok := s.ctx.Value(sayKey{}).(func(string, ...any)); ok && time.Since(start) > silentWait {
			s.toldWait.Do(func() { say("Waiting for another process, which is reading or writing %s.", s.Path) })
		}
		time.Sleep(busySlice)
	}
}

// hasLocks tries to lock a file that no one else knows, since SQLite reports a file system
// without locks as busy. When in doubt it returns true.
func hasLocks(folder string) bool {
	probe, err := os.CreateTemp(folder, ".reprise-lock-*")
	if err != nil {
		return true
	}
	_ = probe.Close() // it is empty
	defer func() { _ = Remove(probe.Name()) }()
	db, err := connect(probe.Name(), existing)
	if err != nil {
		return true
	}
	defer func() { _ = db.Close() }()
	_, err = formatOf(db)
	return !errors.Is(classify(err), errBusy)
}
