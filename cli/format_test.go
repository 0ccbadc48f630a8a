package cli_test

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"reprise/cli"
	"reprise/internal/reports/dataset"
	"reprise/internal/store"
	"reprise/results"
)

// The store in testdata/format1 was made by the first release, and the CSV files are its
// exports then. Every later release must read it; never make these files again.
func TestAStoreOfFormat1(t *testing.T) {
	const fixture = "testdata/format1"
	dir := t.TempDir()
	if err := os.CopyFS(dir, os.DirFS(fixture)); err != nil {
		t.Fatal(err)
	}
	original, merged := filepath.Join(dir, "store.db"), filepath.Join(dir, "merged.db")
	succeeds(t, "merge", original, "--db", merged)
	exports, _ := filepath.Glob(fixture + "/*.csv")
	if len(exports) != 2 {
		t.Fatalf("want an export of each of two revisions, not %v", exports)
	}
	for _, path := range exports {
		hash := strings.TrimSuffix(filepath.Base(path), ".csv")
		want, _ := os.ReadFile(path)
		for _, db := range []string{original, merged} {
			if diff := cmp.Diff(string(want), succeeds(t, "export", "--db", db, "--revision", hash)); diff != "" {
				t.Errorf("%s, revision %s:\n%s", db, hash, diff)
			}
		}
		succeeds(t, "report", "format1", "--db", original, "--revision", hash, "--out", dir)
		page, _ := os.ReadFile(filepath.Join(dir, "format1", "index.html"))
		for _, part := range []string{hash, "pso on undefined: 3 of 3 runs failed", "0 of 3 feasible", "Best designs of footbridge", "Best designs of can"} {
			if !bytes.Contains(page, []byte(part)) {
				t.Errorf("the report of %s lacks %q", hash, part)
			}
		}
		checkWhole(t, original, hash)
	}
}

func succeeds(t *testing.T, args ...string) string {
	t.Helper()
	var stdout, stderr strings.Builder
	if status := cli.Run(t.Context(), args, &stdout, &stderr); status != 0 {
		t.Fatalf("%v: exit status %d: %s", args, status, &stderr)
	}
	return stdout.String()
}

// checkWhole reads what no export shows: the problems, rebuilt from the stored manifest
// and files, and every trace, which must agree with its run's numbers.
func checkWhole(t *testing.T, db, hash string) {
	t.Helper()
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	s, err := store.OpenExisting(db)
	must(err)
	defer func() { _ = s.Close() }()
	revision, err := s.Find("format1", hash)
	must(err)
	d, err := dataset.Load(s, revision)
	must(err)
	runs := 0
	for _, c := range d.Cells {
		if c.Problem.Model == nil {
			t.Errorf("%s cannot be rebuilt", c.Problem.Title)
		}
		must(c.Each(c.Runs, func(seed uint64, o *results.Outcome) error {
			runs++
			best, found := o.Trace.BestAt(o.Evaluations)
			last := o.Trace.Generations[len(o.Trace.Generations)-1]
			if found != o.Feasible || found && best != o.Best || last.Evaluations != 40 || len(o.Checkpoints) != 6 ||
				c.Algorithm.Name == "de" && len(o.Trace.Snapshots) != 1 {
				t.Errorf("%s on %s, seed %d: %+v", c.Algorithm.Label, c.Problem.Title, seed, o)
			}
			return nil
		}))
	}
	if runs != 30 {
		t.Errorf("revision %s has %d runs, want 30", hash, runs)
	}
}
