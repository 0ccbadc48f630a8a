package runner_test

import (
	"database/sql"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"reprise/harness/internal/runner"
	"reprise/internal/manifest"
	"reprise/internal/settings"
	"reprise/internal/store"
)

const sentManifest = `seeds = 3
budget = { evaluations = 120, tolerance = 50 }
algorithms = [{ name = "de", snapshots = [1] }, "pso"]
problems = ["branin", { file = "bridge.toml" }]`

// A sentStore has 12 runs. The files that they were made from are gone.
type sentStore struct {
	*testing.T
	store *store.Store
	db    *sql.DB
}

func (s sentStore) check(err error) {
	s.Helper()
	if err != nil {
		s.Fatal(err)
	}
}

func newSentStore(t *testing.T) sentStore {
	s, dir, path := sentStore{T: t}, t.TempDir(), filepath.Join(t.TempDir(), "sent.db")
	bridge, err := os.ReadFile("../../../examples/truss/footbridge.toml")
	s.check(err)
	s.check(os.WriteFile(filepath.Join(dir, "bridge.toml"), bridge, 0o666))
	s.check(os.WriteFile(filepath.Join(dir, "study.toml"), []byte(sentManifest), 0o666))
	e, err := manifest.Load(filepath.Join(dir, "study.toml"))
	s.check(err)
	s.store, err = store.Open(path)
	s.check(err)
	s.db, err = sql.Open("sqlite3", path)
	s.check(err)
	t.Cleanup(func() { s.check(s.db.Close()); s.check(s.store.Close()) })
	_, err = runner.Run(t.Context(), s.store, runner.Options{}, e)
	s.check(err)
	s.check(os.RemoveAll(dir))
	return s
}

func (s sentStore) exec(statement string, args ...any) {
	s.Helper()
	_, err := s.db.Exec(statement, args...)
	s.check(err)
}

// pretendOtherCode makes the store one that another release wrote.
func (s sentStore) pretendOtherCode() {
	entries, err := s.store.Entries(s.latest()[0])
	s.check(err)
	for _, e := range entries {
		s.exec(`UPDATE cells SET code = 'other', key = ? WHERE id = ?`, settings.Hash(e.Settings, "other"), e.Cell)
	}
}

func (s sentStore) latest() []*store.Revision {
	revisions, err := s.store.Select("")
	s.check(err)
	return revisions
}

func (s sentStore) verify(options runner.VerifyOptions) *runner.Verification {
	v, err := runner.Verify(s.Context(), s.store, s.latest(), options)
	s.check(err)
	return v
}

func TestVerifyNoticesEachAlteration(t *testing.T) {
	oneRun := func(set string) string { return "UPDATE results SET " + set + " WHERE cell = 1 AND seed = 2" }
	for _, c := range []struct {
		alteration string
		otherCode  bool
		conclusion runner.Conclusion
		runs       int
		reason     string
	}{
		{"SELECT 1", false, runner.Confirmed, 12, ""},
		{"SELECT 1", true, runner.Confirmed, 12, ""},
		{oneRun("fingerprint = 1"), false, runner.Mismatch, 1, "the fingerprint is stored as 0000000000000001"},
		{oneRun("fingerprint = 1"), true, runner.OtherCode, 1, "the fingerprint is stored as"},
		{oneRun("best = 0.25"), false, runner.Mismatch, 1, "the fingerprint agrees, but best is stored as 0.25"},
		{oneRun("best = 0.25"), true, runner.Mismatch, 1, "best is stored as 0.25"},
		{oneRun("x = '[1,2]'"), false, runner.Mismatch, 1, "coordinate 1 of x is stored as 1"},
		{oneRun("violation = 1"), false, runner.Mismatch, 1, "violation is stored as 1"},
		{oneRun("evaluations = 60"), false, runner.Mismatch, 1, "evaluations is stored as 60 and comes out as 120"},
		{oneRun("evaluations_to_success = 119"), false, runner.Mismatch, 1, "evaluations_to_success is stored as 119"},
		{oneRun("failure = 'unwelcome'"), false, runner.Mismatch, 1, "status is stored as failed"},
		{oneRun("trace = (SELECT trace FROM results WHERE cell = 1 AND seed = 1)"), false, runner.Mismatch, 1, "trace"},
		{"UPDATE cells SET code = 'other' WHERE id = 1", false, runner.Mismatch, 3, "have been altered"},
		{"UPDATE entries SET algorithm = 'ours' WHERE cell = 1", false, runner.Mismatch, 3, "does not give the labels"},
		{"UPDATE revisions SET manifest = replace(manifest, '120', '60')", false, runner.Mismatch, 12, "does not give the labels and settings"},
		{"UPDATE revisions SET manifest = replace(manifest, '120', '60'), code = 'later'", false, runner.OtherCode, 12, "does not give the labels"},
		{"UPDATE revisions SET code = 'later'; " + oneRun("fingerprint = 1"), false, runner.Mismatch, 1, "the fingerprint is stored as"},
		{"UPDATE revisions SET manifest = replace(manifest, 'pso', 'theirs')", true, runner.OtherCode, 12, `"theirs"`},
		{"UPDATE revisions SET manifest = replace(manifest, 'pso', 'theirs')", false, runner.NotRun, 12, `"theirs"`},
	} {
		s := newSentStore(t)
		if c.otherCode {
			s.pretendOtherCode()
		}
		s.exec(c.alteration)
		want := runner.Tally{runner.Confirmed: 12 - c.runs}
		want[c.conclusion] = c.runs
		v := s.verify(runner.VerifyOptions{})
		if reason := v.Cells[0].Reasons[c.conclusion].Text; v.Total() != want || !strings.Contains(reason, c.reason) {
			t.Errorf("%s, other code %v: got %v, %q; want %v, %q", c.alteration, c.otherCode, v.Total(), reason, want, c.reason)
		}
	}
}

func TestVerifySamplesEvenly(t *testing.T) {
	s := newSentStore(t)
	for sample, want := range map[int]int{1: 1, 4: 4, 6: 6, 99: 12} {
		v := s.verify(runner.VerifyOptions{Sample: sample})
		if v.Total() != (runner.Tally{runner.Confirmed: want}) {
			t.Errorf("a sample of %d gives %v", sample, v.Total())
		}
		for _, c := range v.Cells {
			if n := c.Tally[runner.Confirmed]; n < want/4 || n > (want+3)/4 {
				t.Errorf("a sample of %d takes %d from one of 4 cells", sample, n)
			}
		}
	}
}
