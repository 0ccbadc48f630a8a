//go:build long

package examples_test

import (
	"encoding/json"
	"math"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// shell runs a script that must succeed, and returns its two outputs.
func shell(t *testing.T, script string) (stdout, stderr string) {
	t.Helper()
	var out, diagnostics strings.Builder
	sh := exec.CommandContext(t.Context(), "sh", "-ec", script)
	sh.Stdout, sh.Stderr = &out, &diagnostics
	if err := sh.Run(); err != nil {
		t.Fatalf("%s\n%v\n%s%s", script, err, &out, &diagnostics)
	}
	return out.String(), diagnostics.String()
}

func mylabRuns(t *testing.T) (runs []storedRun) {
	t.Helper()
	text, _ := shell(t, "./mylab export --format json")
	if err := json.Unmarshal([]byte(text), &runs); err != nil || len(runs) != 40 {
		t.Fatalf("got %d runs, want 40: %v", len(runs), err)
	}
	return runs
}

func TestGoModuleExample(t *testing.T) {
	script := codeBlocks(t, "go.md", "sh")[0]
	checkout, err := filepath.Abs("..")
	if err != nil {
		t.Fatal(err)
	}
	t.Setenv("REPRISE", checkout)
	t.Chdir(t.TempDir())
	stdout, _ := shell(t, script)
	for _, want := range []string{"ok  \tmylab", "growth = 1.5", "stepped-cantilever"} {
		if !strings.Contains(stdout, want) {
			t.Errorf("%q is missing from\n%s", want, stdout)
		}
	}
	t.Chdir("mylab")
	before := mylabRuns(t)
	for _, run := range before {
		// The literature's cantilever of five segments weighs 1.33996 at best.
		if run.Algorithm == "cmaes" && run.Problem == "stepped-cantilever" && math.Abs(run.Best-1.33996) > 1.1e-4 ||
			run.Problem == "sphere" && !run.Success {
			t.Errorf("%+v", run)
		}
	}

	_, fromBuild, _ := strings.Cut(script, "go build")
	rebuildAndRun := func(want string) {
		t.Helper()
		_, stderr := shell(t, "rm mylab\ngo build"+fromBuild)
		if !strings.Contains(stderr, want) {
			t.Errorf("%q is missing from\n%s", want, stderr)
		}
	}
	rebuildAndRun("Nothing to run")

	// Only CMA-ES on the sphere is all built in, and so reused.
	editFile(t, "oneplusone.go", "-0.25", "-0.5")
	rebuildAndRun("Made 30 runs")
	for i, run := range mylabRuns(t) {
		if changed := run.Fingerprint != before[i].Fingerprint; changed != (run.Algorithm == "one-plus-one") {
			t.Errorf("%+v, after %+v", run, before[i])
		}
	}
}
