package cli_test

import (
	"path/filepath"
	"strings"
	"testing"
)

// The store in testdata/format1 has two revisions, with failed and infeasible runs, and the
// CSV files are its first exports. Every release must read it; never make these files again.
func TestAStoreOfFormat1(t *testing.T) {
	w := newWorkspace(t, "testdata/format1")
	w.run(0, "merge store.db --db merged.db")
	for _, db := range []string{"store.db", "merged.db"} {
		// This rebuilds the problems from the stored files, and compares every trace.
		w.run(0, "verify --all --strict --db "+db)
		for _, hash := range []string{"3b171c4f23e9", "d8c6523308e0"} {
			then := parseCSV(t, w.read(hash+".csv"))
			now := parseCSV(t, w.run(0, "export --db "+db+" --revision "+hash))
			if losses := lostCells(then, now, allColumns); losses != nil || len(now) != len(then) {
				t.Errorf("%s, revision %s: %d rows became %d: %q", db, hash, len(then), len(now), losses)
			}
			w.run(0, "report format1 --db "+db+" --revision "+hash)
			page := w.read(filepath.Join("out", "format1", "index.html"))
			for _, part := range []string{hash, "pso on undefined: 3 of 3 runs failed", "0 of 3 feasible", "Best designs of footbridge", "Best designs of can"} {
				if !strings.Contains(page, part) {
					t.Errorf("the report of %s lacks %q", hash, part)
				}
			}
		}
	}
}

// The store in testdata/format2 has the same kinds of runs, with times and checksums, and the
// CSV files are its first exports. Never make these files again either.
func TestAStoreOfFormat2(t *testing.T) {
	w := newWorkspace(t, "testdata/format2")
	w.run(0, "merge store.db --db merged.db")
	for _, db := range []string{"store.db", "merged.db"} {
		w.run(0, "verify --all --strict --db "+db)
		w.run(0, "report format2 --db "+db)
		for _, flag := range []string{"times", "traces"} {
			then := parseCSV(t, w.read(flag+".csv"))
			now := parseCSV(t, w.run(0, "export --db "+db+" --"+flag))
			if losses := lostCells(then, now, allColumns); losses != nil || len(now) != len(then) {
				t.Errorf("%s, --%s: %d rows became %d: %q", db, flag, len(then), len(now), losses)
			}
		}
	}
}
