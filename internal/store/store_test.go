package store

import (
	"bytes"
	"database/sql"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"reprise/internal/settings"
	"reprise/results"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func openNew(t *testing.T) *Store {
	t.Helper()
	s, err := Open(filepath.Join(t.TempDir(), "new folder", "é 50% #1?.db"))
	check(t, err)
	t.Cleanup(func() { _ = s.Close() })
	return s
}

// save stores outcomes for seeds 1, 2 and so on, in a revision of one cell.
func save(t *testing.T, s *Store, key string, outcomes ...results.Outcome) (*Revision, CellID) {
	t.Helper()
	revision := &Revision{Experiment: "x'); DROP TABLE results; --", Seeds: settings.SeedsFrom(1, len(outcomes))}
	entries := []Entry{{Algorithm: "a", Problem: "p", Key: key}}
	check(t, s.Record(revision, entries))
	w, err := s.NewWriter(Build{})
	check(t, err)
	for i := range outcomes {
		check(t, w.Add(entries[0].Cell, uint64(i+1), &outcomes[i]))
	}
	check(t, w.Flush())
	return revision, entries[0].Cell
}

func column(t *testing.T, s *Store, query string) (joined string) {
	t.Helper()
	check(t, s.db.QueryRow("WITH q(v) AS ("+query+") SELECT group_concat(v, ' ') FROM q").Scan(&joined))
	return joined
}

var whole = results.Outcome{
	Evaluations: 1e12, Iterations: 7, EvaluationsToSuccess: 5, EvaluationsToBest: 6,
	X: []float64{0.1 + 0.2, -5e-324, math.MaxFloat64}, Best: -1.0 / 3, Feasible: true,
	Fingerprint: 0xfedcba9876543210, Checkpoints: []uint32{1, math.MaxUint32},
	Trace: results.Trace{
		Improvements: []results.Improvement{{Evaluation: 1, Value: 9}, {Evaluation: 6, Value: -1.0 / 3}},
		Generations:  []results.Generation{{Evaluations: 2, Best: math.NaN(), Diversity: 0.75}, {Iteration: 7, Evaluations: 1e12, Best: 9, Diversity: math.NaN()}},
		Series:       []results.Series{{Name: "α", Values: []float64{math.NaN(), 0.1}}},
		Snapshots:    []results.Snapshot{{Iteration: 7, Positions: [][]float64{{1, 2}, {3, 4}}, Marks: []results.Mark{{Name: "best", X: []float64{1, 2}}}}},
	},
}

func TestOutcomesComeBackAsStored(t *testing.T) {
	want := []results.Outcome{whole, {Failure: "no", Best: math.NaN(), Violation: math.NaN()}, {X: []float64{1}, Violation: math.Inf(1)}}
	s := openNew(t)
	revision, cell := save(t, s, "key", want...)
	var got []results.Outcome
	check(t, s.Each(cell, revision.Seeds, WithTrace, func(_ uint64, o *results.Outcome) error {
		got = append(got, *o)
		return nil
	}))
	if diff := cmp.Diff(want, got, cmpopts.EquateNaNs()); diff != "" {
		t.Error(diff)
	}
	const view = "ok,1,1,fedcba9876543210 failed,0,0,0000000000000000 ok,0,0,0000000000000000"
	if got := column(t, s, "SELECT concat_ws(',', status, success, feasible, fingerprint) FROM runs ORDER BY seed"); got != view {
		t.Errorf("the view has %s", got)
	}
}

func TestOnlyAFailedRunIsReplaced(t *testing.T) {
	s := openNew(t)
	save(t, s, "key", results.Outcome{Best: 1}, results.Outcome{Failure: "crash"})
	save(t, s, "key", results.Outcome{Best: 3}, results.Outcome{Best: 4})
	if got := column(t, s, "SELECT best FROM runs ORDER BY seed"); got != "1.0 4.0" {
		t.Errorf("got %s", got)
	}
}

func TestOldRevisionsStay(t *testing.T) {
	s := openNew(t)
	old, _ := save(t, s, "old code", results.Outcome{Best: 1})
	latest, _ := save(t, s, "new code", results.Outcome{Best: 2})
	if now, all := column(t, s, "SELECT best FROM runs"), column(t, s, "SELECT best FROM all_runs ORDER BY best"); now != "2.0" || all != "1.0 2.0" {
		t.Errorf("runs has %s and all_runs %s", now, all)
	}
	for prefix, want := range map[string]string{"": latest.Hash, old.Hash[:6]: old.Hash} {
		if found, err := s.Find(old.Experiment, prefix); err != nil || found.Hash != want {
			t.Errorf("%q found %+v (%v), want %s", prefix, found, err, want)
		}
	}
}

func TestOtherFilesAreRefusedUntouched(t *testing.T) {
	for want, statement := range map[string]string{
		"another program":       "CREATE TABLE runs (a)",
		"a newer reprise":       "PRAGMA application_id = 0x72707273; PRAGMA user_version = 99",
		"not a SQLite database": "",
	} {
		path := filepath.Join(t.TempDir(), "other.db")
		if statement == "" {
			check(t, os.WriteFile(path, []byte("algorithm,problem,seed,best\n"), 0o666))
		} else {
			db, err := sql.Open("sqlite3", path)
			check(t, err)
			_, err = db.Exec(statement)
			check(t, err)
			check(t, db.Close())
		}
		before, _ := os.ReadFile(path)
		for _, open := range []func(string) (*Store, error){Open, OpenExisting} {
			if _, err := open(path); err == nil || !strings.Contains(err.Error(), want) || !strings.HasPrefix(err.Error(), path) {
				t.Errorf("got %v, want %s", err, want)
			}
		}
		after, _ := os.ReadFile(path)
		if beside, _ := os.ReadDir(filepath.Dir(path)); !bytes.Equal(before, after) || len(beside) != 1 {
			t.Errorf("%s: the file or its folder was changed", want)
		}
	}
}

func TestMigrationIsWholeOrNothing(t *testing.T) {
	s := openNew(t)
	save(t, s, "key", whole)
	released := migrations
	t.Cleanup(func() { migrations = released })
	const step = "ALTER TABLE results ADD COLUMN later REAL DEFAULT 7;"

	migrations = append(slices.Clone(released), migration{schema: step + "a fault"})
	if _, err := Open(s.Path); err == nil {
		t.Fatal("a faulty migration passed")
	}
	migrations[len(released)].schema = step // fails if the first try left its column
	upgraded, err := Open(s.Path)
	check(t, err)
	if got := column(t, upgraded, "SELECT iterations * later FROM results"); got != "49.0" {
		t.Errorf("got %s", got)
	}
	check(t, upgraded.Close())
}

func FuzzDecodeTrace(f *testing.F) {
	f.Add(encodeTrace(&whole))
	f.Fuzz(func(t *testing.T, data []byte) {
		var first, second results.Outcome
		if decodeTrace(data, &first) != nil {
			return
		}
		check(t, decodeTrace(encodeTrace(&first), &second))
		if diff := cmp.Diff(first, second, cmpopts.EquateNaNs()); diff != "" {
			t.Error(diff)
		}
	})
}
