// Package clientstest finds the interpreters that tests need. A test that lacks one is
// skipped, or fails in CI.
package clientstest

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// NeedPython puts a python3 that can import some modules first on PATH. Debian's has
// them, but a version manager may hide it.
func NeedPython(t *testing.T, modules string) {
	t.Helper()
	for _, candidate := range []string{"/usr/bin/python3", "python3"} {
		if python, err := exec.LookPath(candidate); err == nil && exec.Command(python, "-c", "import "+modules).Run() == nil {
			t.Setenv("PATH", filepath.Dir(python)+string(os.PathListSeparator)+os.Getenv("PATH"))
			return
		}
	}
	lack(t, "no python3 can import "+modules)
}

// NeedOctave checks that octave is on PATH.
func NeedOctave(t *testing.T) {
	t.Helper()
	if _, err := exec.LookPath("octave"); err != nil {
		lack(t, "there is no octave")
	}
}

func lack(t *testing.T, reason string) {
	t.Helper()
	if os.Getenv("CI") != "" {
		t.Fatal(reason)
	}
	t.Skip(reason)
}
