//go:build long

package gate_test

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

// An edit replaces one piece of a source file.
type edit struct{ file, old, new string }

// programs are builds of reprise, for the script to call by name.
var programs = map[string]*edit{
	"original": nil,
	// A trial that is worse now wins.
	"buggy":      {"algorithms/de.go", "if trials[i].F <= members[i].F {", "if trials[i].F >= members[i].F {"},
	"refactored": {"algorithms/de.go", "if trials[i].F <= members[i].F {", "if wins := !(members[i].F < trials[i].F); wins {"},
	"commented":  {"algorithms/sos.go", "type sos struct", "// A remark.\ntype sos struct"},
	"symbiotic":  {"algorithms/sos.go", "e.trial.X, -1, 1)", "e.trial.X, -2, 2)"},
	"misprinted": {"problems/functions_small.go", "-6, 5/math.Pi", "-6, 5.1/math.Pi"},
}

// TestEditedSource builds reprise from edited source, and runs the scripts in testdata.
func TestEditedSource(t *testing.T) {
	bin := t.TempDir()
	for name, e := range programs {
		args := []string{"build", "-o", filepath.Join(bin, name)}
		if e != nil {
			args = append(args, "-overlay", e.overlay(t))
		}
		if out, err := exec.CommandContext(t.Context(), "go", append(args, "reprise/cmd/reprise")...).CombinedOutput(); err != nil {
			t.Fatalf("building %s: %v\n%s", name, err, out)
		}
	}
	testscript.Run(t, testscript.Params{Dir: "testdata", Setup: func(env *testscript.Env) error {
		env.Setenv("PATH", bin+string(os.PathListSeparator)+env.Getenv("PATH"))
		return nil
	}})
}

// overlay returns the file that makes `go build` see the edit.
func (e *edit) overlay(t *testing.T) string {
	t.Helper()
	check := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	source, err := filepath.Abs(filepath.Join("..", "..", "..", e.file))
	check(err)
	text, err := os.ReadFile(source)
	check(err)
	if strings.Count(string(text), e.old) != 1 {
		t.Fatalf("%s should have %q once", e.file, e.old)
	}
	edited, overlay := filepath.Join(t.TempDir(), "edited.go"), filepath.Join(t.TempDir(), "overlay.json")
	check(os.WriteFile(edited, []byte(strings.Replace(string(text), e.old, e.new, 1)), 0o666))
	text, err = json.Marshal(map[string]any{"Replace": map[string]string{source: edited}})
	check(err)
	check(os.WriteFile(overlay, text, 0o666))
	return overlay
}
