package manifest_test

import (
	"fmt"
	"strings"
	"testing"

	"reprise/internal/manifest"
	"reprise/internal/settings"
	"reprise/internal/suites"
)

func readSuite(t *testing.T, entry, rest string) (*manifest.Experiment, error) {
	t.Helper()
	t.Setenv("REPRISE_DATA", t.TempDir()) // reading needs no data
	return manifest.Restore(settings.Source{Ref: "study.toml", Text: "algorithms = ['de']\nproblems = [" + entry + "]\n" + rest})
}

func TestEverySuiteCanBeRead(t *testing.T) {
	for _, s := range suites.All() {
		e, err := readSuite(t, fmt.Sprintf("{ suite = %q }", s.Name), "budget = { evaluations = 10 }")
		if err != nil || len(e.Problems) != len(s.Usual()) || len(e.Warnings) > 0 {
			t.Errorf("%s: %v", s.Name, err)
		}
	}
}

func TestASuiteStandsForItsRows(t *testing.T) {
	for entry, want := range map[string]string{
		`{ suite = "CEC2017", dim = 30, functions = [5, "f1"] }`:     "F5 cec2017-f05 30;F1 cec2017-f01 30;",
		`{ suite = "cec2022", functions = [12], label = "2022" }`:    "2022 F12 cec2022-f12 10;",
		`{ suite = "classic23", dim = [5, 6], functions = [9, 17] }`: "F9 (D=5) rastrigin 5;F9 (D=6) rastrigin 6;F17 branin 2;",
		`{ suite = "structures", functions = ["truss25"] }`:          "truss25 truss25 8;",
	} {
		e, err := readSuite(t, entry, "budget = { evaluations = 10 }")
		if err != nil {
			t.Fatal(err)
		}
		got := ""
		for _, p := range e.Problems {
			got += fmt.Sprintf("%s %s %d;", p.Title, p.Settings.Name, p.Settings.Dim)
		}
		if got != want {
			t.Errorf("%s gives %s", entry, got)
		}
	}
}

func TestTheProtocolFillsWhatIsLeftOpen(t *testing.T) {
	const cec2017 = `{ suite = "cec2017", dim = 30 }`
	for _, test := range [][3]string{ // rows, seeds, evaluations, iterations, tolerance, stop
		{cec2017, "", "29 51 300000 0 1e-08 true"},
		{`{ suite = "cec2022", dim = 20 }`, "", "12 30 1000000 0 1e-08 true"},
		{cec2017, "seeds = 3\nbudget = { iterations = 500 }", "29 3 0 500 1e-08 true"},
		{cec2017, "budget = { tolerance = 0.5 }", "29 51 300000 0 0.5 false"},
		{cec2017, "budget = { evaluations = 9, stop_on_success = false }", "29 51 9 0 1e-08 false"},
	} {
		e, err := readSuite(t, test[0], test[1])
		if err != nil {
			t.Fatal(err)
		}
		b := e.Cells[0].Budget
		if got := fmt.Sprint(len(e.Problems), len(e.Seeds), b.Evaluations, b.Iterations, *b.Tolerance, b.StopOnSuccess); got != test[2] {
			t.Errorf("%q gives %s", test, got)
		}
	}
}

func TestFaultsInASuitesEntry(t *testing.T) {
	for entry, want := range map[string]string{
		`"cec2017"`:                                 `write { suite = "cec2017" }`,
		`{ suite = "cec2071" }`:                     "unknown suite",
		`{ suite = "cec2017", dim = 20 }`:           "not 20",
		`{ suite = "cec2017", shift = 0.5 }`:        "shifted already",
		`{ suite = "cec2022", functions = [13] }`:   "13",
		`{ suite = "cec2022", functions = [1, 1] }`: "F1 is listed twice",
		`{ suite = "cec2022", functions = [] }`:     "is empty",
		`{ suite = "structures", dim = 3 }`:         "their own",
		`{ suite = "classic23" }`:                   "has no budget",
		`{ name = "branin", functions = [1] }`:      "does not go with",
	} {
		if _, err := readSuite(t, entry, ""); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", entry, err, want)
		}
	}
	e, err := readSuite(t, `{ suite = "cec2017", functions = [1, 2, 3] }`, "")
	if err != nil || !strings.Contains(fmt.Sprint(e.Warnings), "two numberings") {
		t.Errorf("a list with F2 gives no warning, and the error %v", err)
	}
}
