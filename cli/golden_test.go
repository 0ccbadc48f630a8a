package cli_test

import (
	"flag"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/diff"
)

var (
	update  = flag.Bool("update", false, "write the files in testdata/golden, and the output that the docs show, again")
	program = flag.String("program", "reprise", "the `program` that the golden and release tests run, such as a release's")
)

// TestGolden pins a small report of each kind, in every format. After a change that is
// meant, run `make goldens` and read the difference before you commit it.
func TestGolden(t *testing.T) {
	for _, name := range []string{"study", "table", "designs", "claims"} {
		t.Run(name, func(t *testing.T) {
			w := newWorkspace(t, "testdata/golden/in")
			w.run(0, "run "+name+".toml")
			w.pinFolder(name, "out/"+name)
			w.pinFormats(name, 0, "report "+name+".toml", tableFormats...)
			w.pinFormats(name+"-full", 0, "report "+name+".toml --full", "text")
		})
	}
	t.Run("export", func(t *testing.T) {
		w := newWorkspace(t, "testdata/golden/in")
		w.run(0, "run study.toml --seeds 2 --shard 1/1")
		w.pinFormats("export", 0, "export", "csv", "json")
		w.run(0, "run table.toml --seeds 2 --shard 1/1")
		w.run(0, "export table.toml --format ioh")
		pin(t, "export-ioh.txt", w.contents("out/ioh", func(string) bool { return true }))
	})
	t.Run("compare", func(t *testing.T) {
		w := newWorkspace(t, "testdata/golden/in")
		w.pinFormats("compare-csv", 0, "compare theirs.csv", tableFormats...)
		w.run(0, "run table.toml --shard 1/1")
		w.pinFormats("compare-store", 0, "compare reprise.db --control DE", tableFormats...)
		w.run(0, "compare reprise.db --out out")
		w.pinFolder("compare-store", "out/compare")
	})
	t.Run("eval", func(t *testing.T) {
		w := newWorkspace(t, "testdata/golden/in")
		w.pinFormats("eval-truss", 0, "eval truss25 --x 0.01,2,3,0.01,0.01,0.7,1.7,2.6", tableFormats...)
		w.pinFormats("eval-vessel", 0, "eval pressure-vessel --x 0.8125,0.4375,42.1,176.6", tableFormats...)
	})
	t.Run("check", func(t *testing.T) {
		w := newWorkspace(t, "testdata/golden/in")
		w.run(0, "baseline before.toml -o gate.baseline")
		w.pinFormats("check", 1, "check after.toml --baseline gate.baseline", append(tableFormats, "junit")...)
	})
}

var (
	tableFormats = []string{"text", "markdown", "csv", "latex", "json"}
	extensions   = map[string]string{"text": ".txt", "markdown": ".md", "csv": ".csv", "latex": ".tex", "json": ".json", "junit": ".xml"}
)

// A workspace is a temporary folder in which the program runs.
type workspace struct {
	t            *testing.T
	dir, program string
}

// newWorkspace starts as a copy of the folder from, and makes the test parallel.
func newWorkspace(t *testing.T, from string) workspace {
	t.Parallel()
	w := workspace{t, t.TempDir(), *program}
	must(t, os.CopyFS(w.dir, os.DirFS(from)))
	return w
}

// run checks a command's exit status and returns its standard output.
func (w workspace) run(status int, line string) string {
	w.t.Helper()
	var stdout, stderr strings.Builder
	cmd := exec.CommandContext(w.t.Context(), w.program, strings.Fields(line)...)
	cmd.Dir, cmd.Stdout, cmd.Stderr = w.dir, &stdout, &stderr
	err := cmd.Run()
	if cmd.ProcessState.ExitCode() != status {
		w.t.Fatalf("reprise %s: %v, want status %d\n%s", line, err, status, &stderr)
	}
	return stdout.String()
}

func (w workspace) read(name string) string {
	w.t.Helper()
	return readFile(w.t, filepath.Join(w.dir, name))
}

// contents names the files under a folder, each with its text if shown says so.
func (w workspace) contents(folder string, shown func(name string) bool) string {
	w.t.Helper()
	var text strings.Builder
	err := fs.WalkDir(os.DirFS(filepath.Join(w.dir, folder)), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || strings.HasPrefix(entry.Name(), ".") {
			return err
		}
		fmt.Fprintf(&text, "-- %s --\n", name)
		if shown(name) {
			text.WriteString(w.read(filepath.Join(folder, name)))
		}
		return nil
	})
	must(w.t, err)
	return text.String()
}

// pinFolder pins the names of a report's files, and report.tex, which has the figures' captions.
func (w workspace) pinFolder(name, folder string) {
	w.t.Helper()
	pin(w.t, name+"-files.txt", w.contents(folder, func(file string) bool { return file == "report.tex" }))
}

func (w workspace) pinFormats(name string, status int, line string, formats ...string) {
	w.t.Helper()
	for _, format := range formats {
		pin(w.t, name+extensions[format], w.run(status, line+" --format "+format))
	}
}

// varying matches what depends on the build: the hash of a revision, and the lines of a
// report that name the code, the versions and the platform.
var varying = regexp.MustCompile(`(?i)(revision\W+)[0-9a-f]{12}\b|(\\textbf\{(?:Code|reprise|Go|Platform):\} ).*`)

// pin compares got with a file in testdata/golden, or with -update writes it.
func pin(t *testing.T, name, got string) {
	t.Helper()
	got = varying.ReplaceAllString(got, "$1${2}VARIES")
	path := filepath.Join("testdata", "golden", name)
	if *update {
		must(t, os.WriteFile(path, []byte(got), 0o644))
	}
	if difference := diff.Diff(path, []byte(readFile(t, path)), "now", []byte(got)); difference != nil {
		t.Errorf("if this change is meant, run `make goldens`:\n%.6000s", difference)
	}
}

func readFile(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	must(t, err)
	return string(data)
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
