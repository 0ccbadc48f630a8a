package cli_test

import (
	"database/sql"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
)

// eachRelease runs a test on each folder in testdata/releases, which .ci/freeze recorded
// with that release. Never edit one. internal/lint checks its api.txt.
func eachRelease(t *testing.T, test func(t *testing.T, release string)) {
	for _, release := range glob(t, "testdata/releases/*") {
		t.Run(filepath.Base(release), func(t *testing.T) { test(t, release) })
	}
}

func glob(t *testing.T, pattern string) []string {
	t.Helper()
	paths, _ := filepath.Glob(pattern)
	if len(paths) == 0 {
		t.Fatalf("nothing matches %s", pattern)
	}
	return paths
}

// TestReleasedCommands repeats the command lines in outputs.txtar, on the release's store
// and baseline. Each must succeed, and may only have gained.
func TestReleasedCommands(t *testing.T) {
	eachRelease(t, func(t *testing.T, release string) {
		w := newWorkspace(t, release+"/study")
		for _, call := range txtar.Parse([]byte(readFile(t, release+"/outputs.txtar"))).Files {
			for _, loss := range w.losses(call.Name, string(call.Data)) {
				t.Errorf("reprise %s: %s", call.Name, loss)
			}
		}
	})
}

// losses runs a command line, and lists what it lacks of the output that it once had.
func (w workspace) losses(line, then string) []string {
	w.t.Helper()
	now := w.run(0, line)
	args := strings.Fields(line)
	switch args[len(args)-1] {
	case "--help":
		for _, setting := range flagSettings(then) {
			w.run(0, line+" "+setting)
		}
		return lostFlags(then, now)
	case "json":
		return lostKeys(jsonObjects(w.t, then), jsonObjects(w.t, now))
	case "junit":
		return lostKeys(xmlElements(w.t, then), xmlElements(w.t, now))
	}
	// Of a report only the header is promised. These also keep their values: every name,
	// every parameter with its default, and every digit of a run.
	kept := 0
	switch {
	case args[0] == "list" && args[1] != "revisions":
		kept = 1
	case args[0] == "describe" && !strings.Contains(args[1], "/"):
		kept = 2
	case args[0] == "export" || args[0] == "replay":
		kept = allColumns
	}
	if line == "describe cmaes --format csv" {
		// The one default that was corrected; see docs/upgrading.md.
		then = strings.Replace(then, "\nbounds,penalty,", "\nbounds,pull-back,", 1)
	}
	return lostCells(parseCSV(w.t, then), parseCSV(w.t, now), kept)
}

func TestReleasedManifestsLoad(t *testing.T) {
	eachRelease(t, func(t *testing.T, release string) {
		w := newWorkspace(t, release)
		for _, pattern := range []string{"bundled/*.toml", "examples/*/*.toml", "study/*.toml"} {
			for _, path := range glob(t, filepath.Join(w.dir, pattern)) {
				isStructure := !strings.Contains(readFile(t, path), "algorithms")
				needsItsProgram := strings.Contains(path, "gomodule")
				if !isStructure && !needsItsProgram {
					w.run(0, "run --dry-run --allow-commands "+strings.TrimPrefix(path, w.dir+string(filepath.Separator)))
				}
			}
		}
	})
}

func TestReleasedProtocol(t *testing.T) {
	if _, err := exec.LookPath("python3"); err != nil && os.Getenv("CI") == "" {
		t.Skip("there is no python3")
	}
	eachRelease(t, func(t *testing.T, release string) {
		w := newWorkspace(t, release+"/study")
		w.run(0, "check external.toml --baseline external.baseline --exact --allow-commands")
	})
}

func TestReleasedStoreTakesNewRuns(t *testing.T) {
	eachRelease(t, func(t *testing.T, release string) {
		w := newWorkspace(t, release+"/study")
		views := map[string][][]string{"runs": w.view("reprise.db", "runs"), "all_runs": w.view("reprise.db", "all_runs")}
		keeps := func(db, view string) {
			t.Helper()
			for _, loss := range lostCells(views[view], w.view(db, view), allColumns) {
				t.Errorf("the view %s of %s: %s", view, db, loss)
			}
		}
		// A merge makes a store of today's format.
		w.run(0, "merge reprise.db --db new.db")
		keeps("new.db", "runs")
		keeps("new.db", "all_runs")

		w.run(0, "run study.toml --seeds 10")
		keeps("reprise.db", "runs")
		if got, want := len(w.view("reprise.db", "runs"))-1, 2*(len(views["runs"])-1); got != want {
			t.Errorf("twice the seeds give %d runs, want %d", got, want)
		}
		w.run(0, "verify --all --strict")
		revision := views["all_runs"][1][slices.Index(views["all_runs"][0], "revision")]
		w.run(0, "report study --revision "+revision)
	})
}

// view reads a store as a user's own program would. The first row has the columns' names.
func (w workspace) view(store, name string) [][]string {
	w.t.Helper()
	db, err := sql.Open("sqlite3", filepath.Join(w.dir, store))
	must(w.t, err)
	defer func() { _ = db.Close() }()
	rows, err := db.Query("SELECT * FROM " + name)
	must(w.t, err)
	columns, err := rows.Columns()
	must(w.t, err)
	table := [][]string{columns}
	for rows.Next() {
		values := make([]any, len(columns))
		for i := range values {
			values[i] = new(sql.NullString)
		}
		must(w.t, rows.Scan(values...))
		row := make([]string, len(columns))
		for i, value := range values {
			row[i] = value.(*sql.NullString).String
		}
		table = append(table, row)
	}
	must(w.t, rows.Err())
	return table
}
