//go:build unix

package slurm

import (
	"os"
	"path/filepath"
	"testing"
)

func TestEachJobIsAskedForAloneAndASuspendedMergeIsMerging(t *testing.T) {
	const squeue = `#!/bin/sh
case "$*" in
*--jobs=7) printf '7 RUNNING\n7 PENDING\n7 PENDING\n' ;;
*--jobs=8) echo 8 SUSPENDED ;;
*) exit 1 ;;
esac
`
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "squeue"), []byte(squeue), 0o755); err != nil {
		t.Fatal(err)
	}
	t.Setenv("PATH", dir)
	got, err := (&Jobs{Array: "7", Merge: "8"}).state(t.Context())
	if want := (state{waiting: 2, running: 1, toMerge: true, merging: true}); err != nil || got != want {
		t.Errorf("got %+v, %v", got, err)
	}
}
