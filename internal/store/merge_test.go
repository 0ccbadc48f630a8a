package store

import (
	"bytes"
	"context"
	"errors"
	"os"
	"path/filepath"
	"testing"

	"reprise/internal/settings"
	"reprise/results"
)

func TestMergeUnitesTheSeedsOfOneRevision(t *testing.T) {
	into := openNew(t)
	for _, seeds := range []settings.Seeds{{4, 5, 9}, {1, 2}, {2, 3}} {
		from := openNew(t)
		check(t, from.Record(&Revision{Experiment: "e", Seeds: seeds, Quick: len(seeds) == 2}, []Entry{{Key: "key"}}))
		_, err := into.Merge(from.Path)
		check(t, err)
	}
	r, err := into.Find("e", "")
	check(t, err)
	if r.Seeds.String() != "1-5, 9" || r.Quick {
		t.Errorf("seeds %v, quick %v", r.Seeds, r.Quick)
	}
}

func TestMergeKeepsTheProgramThatFirstRanARevision(t *testing.T) {
	var paths []string
	for _, first := range []struct{ code, run string }{{"b", "2025-01-01T00:00:00Z"}, {"a", "2025-01-02T00:00:00Z"}} {
		from := openNew(t)
		check(t, from.Record(&Revision{Experiment: "e", Code: first.code, Seeds: settings.Seeds{1}}, []Entry{{Key: "key"}}))
		_, err := from.db.Exec("UPDATE revisions SET first_run = ?", first.run)
		check(t, err)
		paths = append(paths, from.Path)
	}
	for _, order := range [][]string{{paths[0], paths[1]}, {paths[1], paths[0]}} {
		into := openNew(t)
		_, err := into.Merge(order...)
		check(t, err)
		if got := column(t, into, "SELECT code FROM revisions"); got != "b" {
			t.Errorf("the code is %q", got)
		}
	}
}

func TestMergeReadsTheLogOfAKilledWriterAndLeavesIt(t *testing.T) {
	live := openNew(t)
	save(t, live, "key", whole, whole)
	killed, files := filepath.Join(t.TempDir(), "killed.db"), map[string][]byte{}
	for _, suffix := range []string{"", "-wal"} {
		data, err := os.ReadFile(live.Path + suffix)
		check(t, err)
		check(t, os.WriteFile(killed+suffix, data, 0o666))
		files[killed+suffix] = data
	}
	into := openNew(t)
	merged, err := into.Merge(killed)
	check(t, err)
	const all = "SELECT x || hex(trace) || fingerprint FROM results"
	if merged.Added != 2 || column(t, into, all) != column(t, live, all) {
		t.Errorf("the runs did not arrive whole: %+v", merged)
	}
	for path, before := range files {
		if after, _ := os.ReadFile(path); !bytes.Equal(before, after) {
			t.Errorf("%s was changed", path)
		}
	}
}

func TestPruneSparesARevisionRunMeanwhile(t *testing.T) {
	s := openNew(t)
	old, _ := save(t, s, "old", whole)
	save(t, s, "new", whole)
	save(t, s, "old", whole)
	if pruned, err := s.Prune([]*Revision{old}); err != nil || len(pruned) > 0 {
		t.Errorf("pruned %v, error %v", pruned, err)
	}
}

func TestRunsOfAPrunedCellGoToNoOther(t *testing.T) {
	s := openNew(t)
	old, cell := save(t, s, "old", whole)
	w, err := s.NewWriter(Build{})
	check(t, err)
	_, err = s.Prune([]*Revision{old})
	check(t, err)
	save(t, s, "new", whole)
	check(t, w.Add(cell, 2, &whole))
	for range 2 { // a later flush, with nothing to write, must not hide the loss
		if err := w.Flush(); !errors.Is(err, errPruned) {
			t.Errorf("got %v", err)
		}
	}
}

func TestAnInterruptEndsReadsAndMergesButNotSaving(t *testing.T) {
	s, other := openNew(t), openNew(t)
	save(t, other, "other", whole)
	ctx, interrupt := context.WithCancel(t.Context())
	s.ctx = ctx
	interrupt()
	r, cell := save(t, s, "key", whole)
	errRead := s.Each(cell, r.Seeds, Numbers, func(uint64, *results.Outcome) error { return nil })
	_, errMerge := s.Merge(other.Path)
	if !errors.Is(errRead, context.Canceled) || !errors.Is(errMerge, context.Canceled) || column(t, s, "SELECT key FROM cells") != "key" {
		t.Errorf("read: %v; merge: %v", errRead, errMerge)
	}
}
