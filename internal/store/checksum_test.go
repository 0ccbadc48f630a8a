package store

import (
	"database/sql"
	"errors"
	"math"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"reprise/results"
)

func readAll(s *Store) error {
	revisions, err := s.Revisions()
	if err != nil {
		return err
	}
	entries, err := s.Entries(revisions[0])
	if err != nil {
		return err
	}
	return s.Each(entries[0].Cell, revisions[0].Seeds, Numbers, func(uint64, *results.Outcome) error { return nil })
}

func TestEveryChangeIsNoticed(t *testing.T) {
	for _, change := range []string{
		"results SET seed = 2", "results SET build = 2", "results SET failure = ''", "results SET evaluations = 1", "results SET iterations = 8",
		"results SET evaluations_to_success = NULL", "results SET evaluations_to_best = 7", "results SET best = best * (1 + 3e-16)",
		"results SET violation = 5e-324", "results SET fingerprint = fingerprint + 1", "results SET x = replace(x, '0.3', '0.4')",
		"results SET trace = unhex(replace(hex(trace), 'FFFFFFFF', 'FFFFFFFE'))", "results SET seconds = 1", "results SET checksum = 0",
		`cells SET settings = replace(settings, '"dim":0', '"dim":1')`, "cells SET key = 'other'", "cells SET code = 'other'",
		"entries SET algorithm = 'b'", "entries SET dim = 3", "seeds SET last = 3", "revisions SET manifest = 'other'", "revisions SET quick = 1",
	} {
		s := openNew(t)
		save(t, s, "key", whole, whole)
		_, err := s.db.Exec("DELETE FROM results WHERE seed = 2")
		check(t, err)
		sound := openNew(t)
		_, err = sound.Merge(s.Path)
		check(t, err)

		_, err = s.db.Exec("UPDATE " + change)
		check(t, err)
		_, errMerge := sound.Merge(s.Path)
		if errRead := readAll(s); !errors.Is(errRead, errChecksum) || !errors.Is(errMerge, errChecksum) {
			t.Errorf("%s: reading gave %v, and merging %v", change, errRead, errMerge)
		}
	}
}

func TestValuesThatSQLiteAltersAreNoDamage(t *testing.T) {
	s := openNew(t)
	save(t, s, "key", results.Outcome{Best: math.Copysign(0, -1), Violation: math.Inf(1)}, results.Outcome{Failure: "a\x00\xff", Best: 1 << 62})
	check(t, readAll(s))
}

func TestMergeRefusesARowOfFormat1ThatWasChanged(t *testing.T) {
	data, err := os.ReadFile("../../cli/testdata/format1/store.db")
	check(t, err)
	sound, changed := filepath.Join(t.TempDir(), "a.db"), filepath.Join(t.TempDir(), "b.db")
	check(t, errors.Join(os.WriteFile(sound, data, 0o666), os.WriteFile(changed, data, 0o666)))
	db, err := sql.Open("sqlite3", changed)
	check(t, err)
	_, err = db.Exec("UPDATE results SET best = best + 1 WHERE cell = 1 AND seed = 2")
	check(t, errors.Join(err, db.Close()))
	for _, order := range [][]string{{sound, changed}, {changed, sound}} {
		if _, err := openNew(t).Merge(order...); !IsConflict(err) {
			t.Errorf("got %v", err)
		}
	}
}

func TestSyncReachesTheLogWhileAReaderHoldsIt(t *testing.T) {
	s := openNew(t)
	save(t, s, "old", whole)
	reader, err := s.db.Query("SELECT * FROM results")
	check(t, err)
	defer func() { _ = reader.Close() }()
	if !reader.Next() {
		t.Fatal(reader.Err())
	}
	save(t, s, "new", whole)

	var synced []string
	fsync = func(file *os.File) error {
		synced = append(synced, file.Name())
		return file.Sync()
	}
	defer func() { fsync = (*os.File).Sync }()
	check(t, s.Sync())
	if !slices.Contains(synced, s.file+"-wal") {
		t.Errorf("only %q were synced", synced)
	}
}

func TestAReaderThatIsStuckKeepsNoWriterWaiting(t *testing.T) {
	s := openNew(t)
	revision, cell := save(t, s, "key", slices.Repeat([]results.Outcome{whole}, 5000)...)
	check(t, s.Close())
	s, err := OpenExisting(s.Path)
	check(t, err)
	next := uint64(1)
	check(t, s.Each(cell, revision.Seeds, Numbers, func(seed uint64, _ *results.Outcome) error {
		if seed == 1 {
			_, err = s.db.Exec("INSERT INTO builds VALUES (2, 'a', 'b', 'c')")
		}
		if seed == next {
			next++
		}
		return err
	}))
	if next != 5001 {
		t.Errorf("the runs came in order only up to seed %d", next-1)
	}
	check(t, s.Close())
}
