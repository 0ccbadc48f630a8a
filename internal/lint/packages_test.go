//go:build lint

package lint

import (
	"bytes"
	"encoding/json"
	"os/exec"
	"slices"
	"strings"
	"testing"
)

// A goPackage is what `go list` says of a package.
type goPackage struct {
	ImportPath, Name, Dir, Export string
	DepOnly                       bool
	Imports                       []string

	GoFiles, CgoFiles, IgnoredGoFiles, TestGoFiles, XTestGoFiles []string
}

func listPackages(t *testing.T, dir string, flags ...string) []goPackage {
	t.Helper()
	var diagnostics strings.Builder
	list := exec.CommandContext(t.Context(), "go", slices.Concat([]string{"list", "-json"}, flags, []string{"./..."})...)
	list.Dir, list.Stderr = dir, &diagnostics
	output, err := list.Output()
	if err != nil {
		t.Fatalf("%v: %v\n%s", list, err, &diagnostics)
	}
	var packages []goPackage
	for decoder := json.NewDecoder(bytes.NewReader(output)); decoder.More(); {
		var p goPackage
		if err := decoder.Decode(&p); err != nil {
			t.Fatal(err)
		}
		packages = append(packages, p)
	}
	return packages
}
