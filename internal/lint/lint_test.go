//go:build lint

package lint

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

const moduleRoot = "../.."

// runPath lists the trees whose code decides the values of a run.
var runPath = []string{"numeric", "algorithms", "problems", "param", "results", "internal/structures", "internal/competition", "internal/formula"}

// A finding is a broken rule. Its file is relative to the module's root.
type finding struct {
	file    string
	line    int
	message string
}

func (f finding) place() string { return fmt.Sprintf("%s:%d", f.file, f.line) }

func TestRunPath(t *testing.T) {
	for _, f := range lint(t, runPath...) {
		t.Errorf("%s: %s", f.place(), f.message)
	}
}

func TestPlantedFaultsAreFound(t *testing.T) {
	const tree = "internal/lint/testdata/planted"
	marker := regexp.MustCompile(`// want (.+)`)
	want := map[string]string{}
	for _, file := range sourceFiles(t, tree) {
		text, err := os.ReadFile(filepath.Join(moduleRoot, file))
		if err != nil {
			t.Fatal(err)
		}
		for i, line := range strings.Split(string(text), "\n") {
			if m := marker.FindStringSubmatch(line); m != nil {
				want[finding{file: file, line: i + 1}.place()] = m[1]
			}
		}
	}
	got := map[string]string{}
	for _, f := range lint(t, tree) {
		got[f.place()], _, _ = strings.Cut(f.message, ":")
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("findings (-want +got):\n%s", diff)
	}
}

func TestSafeFormsPass(t *testing.T) {
	if findings := lint(t, "internal/lint/testdata/clean"); len(findings) > 0 {
		t.Errorf("unexpected findings: %v", findings)
	}
}

func lint(t *testing.T, trees ...string) []finding {
	t.Helper()
	files := sourceFiles(t, trees...)
	findings := fusions(t, files)
	for _, file := range files {
		findings = append(findings, unsafeNames(t, file)...)
	}
	return findings
}

// sourceFiles lists the Go files under the trees, for every platform, without tests.
func sourceFiles(t *testing.T, trees ...string) []string {
	t.Helper()
	var files []string
	err := fs.WalkDir(os.DirFS(moduleRoot), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		within := slices.ContainsFunc(trees, func(tree string) bool { return strings.HasPrefix(name, tree+"/") })
		above := name == "." || slices.ContainsFunc(trees, func(tree string) bool { return strings.HasPrefix(tree+"/", name+"/") })
		switch {
		case entry.IsDir() && !above && (!within || entry.Name() == "testdata"):
			return fs.SkipDir
		case within && strings.HasSuffix(name, ".go") && !strings.HasSuffix(name, "_test.go"):
			files = append(files, name)
		}
		return nil
	})
	if err != nil || len(files) == 0 {
		t.Fatalf("no source under %v: %v", trees, err)
	}
	return files
}
