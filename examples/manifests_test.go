// The tests here run the example manifests with the command lines that the docs give.
package examples_test

import (
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"reprise/cli"
	"reprise/clients/clientstest"
)

// documented returns the arguments with which a page of the docs runs the example in
// a folder, and moves to a scratch copy of that part of the repository.
func documented(t *testing.T, page, folder string) []string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join("..", "docs", page))
	if err != nil {
		t.Fatal(err)
	}
	scratch := t.TempDir()
	if err := os.CopyFS(filepath.Join(scratch, "examples", folder), os.DirFS(folder)); err != nil {
		t.Fatal(err)
	}
	t.Chdir(scratch)
	for line := range strings.Lines(string(text)) {
		if strings.HasPrefix(line, "reprise run examples/"+folder+"/") {
			return strings.Fields(line)[1:]
		}
	}
	t.Fatalf("docs/%s does not run examples/%s", page, folder)
	return nil
}

func command(t *testing.T, status int, args ...string) (stdout, stderr string) {
	t.Helper()
	var out, diagnostics strings.Builder
	if got := cli.Run(t.Context(), args, &out, &diagnostics); got != status {
		t.Fatalf("reprise %s: exit status %d, want %d\n%s", strings.Join(args, " "), got, status, &diagnostics)
	}
	return out.String(), diagnostics.String()
}

type storedRun struct {
	Algorithm, Problem, Status, Fingerprint string
	Evaluations                             int
	Success, Feasible                       bool
	Best                                    float64
}

func storedRuns(t *testing.T, count int) (runs []storedRun) {
	t.Helper()
	text, _ := command(t, 0, "export", "--format", "json")
	if err := json.Unmarshal([]byte(text), &runs); err != nil || len(runs) != count {
		t.Fatalf("got %d runs, want %d: %v", len(runs), count, err)
	}
	return runs
}

func editFile(t *testing.T, path, old, replacement string) {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil || !strings.Contains(string(text), old) {
		t.Fatalf("%s lacks %q: %v", path, old, err)
	}
	if err := os.WriteFile(path, []byte(strings.Replace(string(text), old, replacement, 1)), 0o600); err != nil {
		t.Fatal(err)
	}
}

func TestFormulaExample(t *testing.T) {
	command(t, 0, documented(t, "formulas.md", "formula")...)
	// Of the 42 pairs of wire and coil count, d = 0.055 and n = 8 give the lightest
	// spring, with the deflection at its limit. The product is greatest at 2⁵.
	want := map[string]float64{"spring": 10 * math.Cbrt(71785*math.Pow(0.055, 4)/8) * 0.055 * 0.055, "product": 32}
	for _, run := range storedRuns(t, 60) {
		if run.Algorithm == "de" && (!run.Feasible || math.Abs(run.Best/want[run.Problem]-1) > 1e-6) {
			t.Errorf("%+v: want %v", run, want[run.Problem])
		}
	}
}

func TestSimulatorExample(t *testing.T) {
	clientstest.NeedPython(t, "json")
	args := documented(t, "external.md", "simulator")
	if _, stderr := command(t, 2, args[:2]...); !strings.Contains(stderr, "--allow-commands") {
		t.Errorf("without permission: %s", stderr)
	}

	command(t, 0, args...)
	for _, run := range storedRuns(t, 6) {
		// A softer damper would shake less, but run out of travel.
		if !run.Feasible || run.Evaluations != 200 || run.Best < 1.8 || run.Best > 2.2 {
			t.Errorf("%+v", run)
		}
	}
	if _, stderr := command(t, 0, args...); !strings.Contains(stderr, "Nothing to run") {
		t.Errorf("a second time: %s", stderr)
	}

	// An edit makes the stored runs stale, and this one makes the new ones fail.
	editFile(t, "examples/simulator/sim.py", "300.0, 40.0", "0.0, 40.0")
	if stdout, stderr := command(t, 1, args...); !strings.Contains(stdout+stderr, "ZeroDivisionError") {
		t.Errorf("the reason is missing from\n%s%s", stdout, stderr)
	}
	for _, run := range storedRuns(t, 6) {
		if run.Status != "failed" {
			t.Errorf("after the edit: %+v", run)
		}
	}
}

func TestSciPyExample(t *testing.T) {
	clientstest.NeedPython(t, "scipy")
	command(t, 0, documented(t, "external.md", "scipy")...)
	fingerprints := map[string]bool{}
	for _, run := range storedRuns(t, 6) {
		if !run.Success || math.Abs(run.Best-3) > 1e-4 || run.Evaluations >= 3000 || fingerprints[run.Fingerprint] {
			t.Errorf("%+v", run)
		}
		fingerprints[run.Fingerprint] = true
	}
}

func TestPythonLibrariesExample(t *testing.T) {
	clientstest.NeedPython(t, "scipy, nlopt")
	command(t, 0, documented(t, "python.md", "python")...)
	// The best can is as high as it is wide.
	want := map[string]float64{"goldstein-price": 3, "can": 6 * math.Pi * math.Pow(330/(2*math.Pi), 2.0/3)}
	for _, run := range storedRuns(t, 18) {
		if !run.Feasible || run.Evaluations != 3000 || math.Abs(run.Best/want[run.Problem]-1) > 1e-3 {
			t.Errorf("%+v: want %v", run, want[run.Problem])
		}
	}
}

func TestOctaveExample(t *testing.T) {
	clientstest.NeedOctave(t)
	command(t, 0, documented(t, "octave.md", "octave")...)
	fingerprints := map[string]bool{}
	for _, run := range storedRuns(t, 12) {
		if run.Evaluations != 1013 || fingerprints[run.Fingerprint] || run.Algorithm == "Jaya" && run.Best > 1 {
			t.Errorf("%+v", run)
		}
		fingerprints[run.Fingerprint] = true
	}
}
