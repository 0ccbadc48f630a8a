package registry_test

import (
	"os"
	"strings"
	"testing"

	"reprise/algorithms"
	"reprise/internal/codehash"
	"reprise/internal/manifest"
	"reprise/internal/settings"
	"reprise/param"
	"reprise/problems"
)

type theirs struct{}

func (theirs) Minimize(run *algorithms.Run) { run.RandomPopulation(1) }

// libraries stands in for the versions, which a test binary does not record.
func libraries() codehash.Libraries {
	return codehash.Libraries{"github.com": "v1", "golang.org": "v1"}
}

// describeCell returns the code of a cell and the fingerprint of its first run.
func describeCell(t *testing.T, source settings.Source, algorithm, problem string) (code string, fingerprint uint64) {
	t.Helper()
	e, err := manifest.Restore(source)
	if err != nil {
		t.Fatal(err)
	}
	cell, err := e.FindCell(algorithm, problem)
	if err != nil {
		t.Fatal(err)
	}
	code, err = codehash.NewTree(os.DirFS("../.."), libraries).Cell(cell.Settings())
	if err != nil {
		t.Fatal(err)
	}
	outcome, err := algorithms.Solve(t.Context(), cell.Job(1))
	if err != nil {
		t.Fatal(err)
	}
	return code, outcome.Fingerprint
}

// It registers names for good, so it is the only test here that may look them up.
func TestBundledManifestsAndSuitesKeepToHiddenBuiltIns(t *testing.T) {
	bundled, err := manifest.FindBundled("league")
	if err != nil {
		t.Fatal(err)
	}
	copied := settings.Source{Ref: "league", Dir: t.TempDir(), Text: bundled.Text}
	const start = "algorithms = ['de']\nbudget = { evaluations = 100 }\n"
	suite := settings.Source{Ref: "suite", Text: start + "problems = [{ suite = 'classic23' }]"}
	named := settings.Source{Ref: "named", Text: start + "problems = ['kowalik']"}
	cases := []struct {
		source             settings.Source
		algorithm, problem string
		hidden             bool
		code               string
		fingerprint        uint64
	}{
		{source: bundled, algorithm: "gwo", problem: "bbob-f01"},
		{source: copied, algorithm: "gwo", problem: "bbob-f01", hidden: true},
		{source: suite, algorithm: "de", problem: "F15"},
		{source: named, algorithm: "de", problem: "kowalik", hidden: true},
	}
	for i, c := range cases {
		cases[i].code, cases[i].fingerprint = describeCell(t, c.source, c.algorithm, c.problem)
	}

	algorithms.Register(algorithms.Definition{Name: "gwo", New: func(*param.Set) algorithms.Algorithm { return theirs{} }})
	sphere, _ := problems.Lookup("sphere")
	problems.Register(problems.Definition{Name: "kowalik", Dim: 4, New: sphere.New})

	for i, c := range cases {
		code, fingerprint := describeCell(t, c.source, c.algorithm, c.problem)
		if (code != c.code) != c.hidden || (fingerprint != c.fingerprint) != c.hidden || strings.Contains(code, "+") != c.hidden {
			t.Errorf("case %d: code %s and run %x became %s and %x; the user's should run: %t", i, c.code, c.fingerprint, code, fingerprint, c.hidden)
		}
	}
}
