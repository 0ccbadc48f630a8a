package resultfile

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"reprise/internal/settings"
	"reprise/reports/internal/dataset/datasettest"
	"reprise/results"
)

func write(t *testing.T, name, text string) {
	t.Helper()
	if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}

// expectCells reads files, and compares each cell written as "algorithm on problem: values".
func expectCells(t *testing.T, paths string, options Options, want ...string) *Results {
	t.Helper()
	r, err := Read(strings.Fields(paths), options)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = r.Close() })
	var got []string
	for _, cell := range r.Cells {
		line := cell.Algorithm.Label + " on " + cell.Problem.Title + ":"
		for _, run := range cell.Runs {
			line += fmt.Sprint(" ", run.Best)
		}
		got = append(got, line)
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%s: -want +got:\n%s", paths, diff)
	}
	return r
}

func expectError(t *testing.T, paths string, options Options, want string) {
	t.Helper()
	if _, err := Read(strings.Fields(paths), options); err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("%s: got %v, want the error %q", paths, err, want)
	}
}

func TestEncodings(t *testing.T) {
	t.Chdir(t.TempDir())
	const text = "ALGORITHM;Problem;Best\r\nRecuit simulé;f;0,5\r\n"
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
	legacy, _ := charmap.Windows1252.NewEncoder().String(text)
	for _, saved := range []string{"\ufeff" + text, utf16, legacy, strings.Replace(text, "é", "e\u0301", 1)} {
		write(t, "r.csv", saved)
		expectCells(t, "r.csv", Options{}, "Recuit simulé on f: 0.5")
	}
	write(t, "r.xlsx", "\xd0\xcf\x11\xe0")
	expectError(t, "r.xlsx", Options{}, "save the sheet as CSV")
}

func TestSeveralFiles(t *testing.T) {
	t.Chdir(t.TempDir())
	const header = "algorithm,problem,dim,seed,best\n"
	write(t, "a.csv", header+"A,f,2,2,20\nA,f,2,1,10\nA,f,5,1,50\n")
	write(t, "more.csv", header+"A,f,2,2,20\nA,f,2,3,30\n")
	write(t, "other.csv", header+"A,f,2,1,11\n")
	write(t, "twice.csv", header+"A,f,2,1,11\nA,f,2,1,12\n")
	write(t, "wide.csv", "problem,B\nf,1\n")
	expectCells(t, "a.csv more.csv", Options{}, "A on f (D=2): 10 20 30", "A on f (D=5): 50")
	expectCells(t, "more.csv more.csv wide.csv", Options{}, "A on f: 20 30", "B on f: 1")
	expectCells(t, "a.csv other.csv", Options{}, "A (a.csv) on f (D=2): 10 20", "A (a.csv) on f (D=5): 50", "A (other.csv) on f (D=2): 11")
	expectError(t, "twice.csv", Options{}, "twice.csv:3: A on f has seed 1 already, on line 2")
	expectError(t, "a.csv wide.csv", Options{}, `wide.csv: "f" could be any of 2 problems`)
	expectError(t, "wide.csv a.csv", Options{}, `wide.csv: "f" could be any of 2 problems`)
	expectError(t, "none.csv", Options{}, "none.csv: ")
}

func TestExperimentsOfAnExport(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "r.csv", "experiment,algorithm,problem,seed,best\none,A,f,1,1\ntwo,A,f,1,2\n")
	expectCells(t, "r.csv", Options{}, "A (one) on f: 1", "A (two) on f: 2")
	expectCells(t, "r.csv", Options{Experiment: "two"}, "A on f: 2")
	expectError(t, "r.csv", Options{Experiment: "twoo"}, `did you mean "two"`)
}

func stored(algorithm, definition string, best float64) datasettest.Fixture {
	return datasettest.Fixture{
		Algorithm: algorithm, Problem: "f", Settings: settings.Cell{Problem: settings.Problem{Dim: 2, Definition: definition}},
		Runs: []results.Outcome{datasettest.Run(9, 1, best)},
	}
}

func TestRevisions(t *testing.T) {
	t.Chdir(t.TempDir())
	old := datasettest.Store(t, "r.db", stored("B", "x", 5), stored("A", "x", 1)).Revision.Hash
	unchanged := stored("B", "x", 5)
	unchanged.Settings.Algorithm.Params = map[string]any{"new": true}
	latest := datasettest.Store(t, "r.db", unchanged, stored("A", "x", 2)).Revision.Hash
	expectCells(t, "r.db", Options{}, "B on f: 5", "A on f: 2")
	r := expectCells(t, "r.db", Options{Revisions: []string{old[:6], latest}}, "B on f: 5", "A ("+old+") on f: 1", "A ("+latest+") on f: 2")
	if !cmp.Equal(r.Versions, [][2]string{{"A (" + old + ")", "A (" + latest + ")"}}) || !r.Cells[0].HasOutcomes() {
		t.Errorf("the versions are %q, or the traces are lost", r.Versions)
	}
	expectError(t, "r.db", Options{Revisions: []string{old, "xyz"}}, `0 revisions start with "xyz"`)
}

func TestTwoDefinitionsAreNeverPooled(t *testing.T) {
	t.Chdir(t.TempDir())
	datasettest.Store(t, "a.db", stored("A", "x", 1))
	datasettest.Store(t, "b.db", stored("B", "x^2", 2))
	write(t, "r.csv", "problem,C\nf,3\n")
	expectCells(t, "a.db b.db", Options{}, "A on f (a.db): 1", "B on f (b.db): 2")
	expectCells(t, "r.csv a.db", Options{}, "C on f: 3", "A on f: 1")
	expectError(t, "r.csv a.db", Options{Maximize: true}, `a.db has "f" as a problem to minimise`)
}
