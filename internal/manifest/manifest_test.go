package manifest_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"reprise/internal/manifest"
	"reprise/internal/settings"
)

func parse(text string) (*manifest.Experiment, error) {
	return manifest.Restore(settings.Source{Ref: "study.toml", Dir: "/", Text: text})
}

const sparse = `
seeds = [11, 3, 7]
[budget]
evaluations = 1e4
tolerance = 1e-4

[[algorithms]]
name = "DE"
sweep = { f = [0.5, 0.8], cr = [1] }
problems = ["sphere (D=3)"]

[[algorithms]]
name = "pso"
problems = ["branin"]
budget = { evaluations = "None", iterations = 20 }

[[algorithms]]
name = "pso"
problems = ["sphere"]

[[problems]]
name = "sphere"
dim = [2, 3]
budget = { evaluations_per_dim = 100 }

[[problems]]
name = "Branin"
`

func TestGrid(t *testing.T) {
	e, err := parse(sparse)
	if err != nil {
		t.Fatal(err)
	}
	got := []string{e.Name, e.Seeds.String()}
	for _, c := range e.Cells {
		got = append(got, fmt.Sprint(c.Algorithm.Label, " | ", c.Problem.Title, " | ", c.Budget.Evaluations, c.Budget.Iterations, *c.Budget.Tolerance))
	}
	want := []string{
		"study", "3, 7, 11",
		"de f=0.5 cr=1 | sphere (D=3) | 300 0 0.0001",
		"de f=0.8 cr=1 | sphere (D=3) | 300 0 0.0001",
		"pso | sphere (D=2) | 200 0 0.0001",
		"pso | sphere (D=3) | 300 0 0.0001",
		"pso | branin | 0 20 0.0001",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
	if f := e.Cells[1].Settings().Algorithm.Params["f"]; f != 0.8 {
		t.Errorf("the second column has f = %v", f)
	}
	if err := e.UseSeeds(5); err != nil || e.Seeds.String() != "3, 7, 11-13" {
		t.Errorf("five seeds are %v (%v)", e.Seeds, err)
	}
}

func TestFaultsHaveAPlaceAndACause(t *testing.T) {
	const valid = "seeds = 3\nalgorithms = [\"de\"]\nproblems = [\"branin\"]\nbudget = { evaluations = 100 }\n"
	many := strings.TrimSuffix(strings.Repeat("1, ", 200), ", ")
	for _, c := range [][3]string{
		{"seeds", "seed", `:1: unknown key "seed"; did you mean "seeds"?`},
		{"3", "[1, 1, 2]", `:1: seed 1 is listed twice`},
		{"3", "0", `:1: "seeds" must be a whole number from 1 to 10000000, not 0`},
		{"3", `"3"`, `not the text "3"`},
		{"3", "[]", `:1: the list of seeds is empty`},
		{`"de"`, `"cmeas"`, `:2: unknown algorithm "cmeas"; did you mean "cmaes"?`},
		{`"de"`, "{ name = \"de\",\nparams = { populaton = 9 } }", `:3: algorithm "de": unknown parameter "populaton"; did you mean "population"?`},
		{`"de"`, `{ name = "de", sweep = { cr = [0.5, 1.5] } }`, `:2: algorithm "de": parameter "cr" must be a number from 0 to 1, not 1.5`},
		{`"de"`, `{ name = "de", params = { f = 1 }, sweep = { f = [1] } }`, `"f" is in both params and sweep`},
		{`"de"`, `{ name = "de", sweep = { f = [` + many + `], cr = [` + many + `] } }`, `limit of 10000 combinations`},
		{`"de"`, `"de", "DE"`, `study.toml:2 already runs this label on branin`},
		{`"de"`, `{ name = "de", problems = ["brainin"] }`, `did you mean "branin"?`},
		{`"de"`, `{ label = "mine" }`, `an algorithm needs one of the keys name, command`},
		{`"de"`, `{ name = "de", label = "a\nb" }`, `control character`},
		{`"de"`, `{ command = ["sim"], sweep = { mode = ["a\nb"] } }`, `:2: a swept value goes into a label`},
		{`"de"`, `3`, `"algorithms" must be a table, not 3`},
		{"seeds = 3", "[gate]\nseeds = 3", `:2: "seeds" is a key of the whole manifest; move it above the first [section]`},
		{`algorithms = ["de"]`, "[[algorithms]]\nname = 'de'", `:4: "problems" is a key of the whole manifest`},
		{`"de"`, `{ name = "de", population = 9 }`, `:2: "population" is a parameter; put it in params`},
		{`"de"`, `{ name = "de", params = { f = [0.5, 0.8] } }`, `move it from params to sweep`},
		{`["de"]`, `[]`, `there are no algorithms`},
		{`"branin"`, `"rastrign"`, `:3: unknown problem "rastrign"; did you mean "rastrigin"?`},
		{`"branin"`, `{ name = "branin", dim = 3 }`, `branin has 2 variables, not 3`},
		{`"branin"`, `{ name = "sphere", dim = 1e9 }`, `from 1 to 10000, not 1e+09`},
		{`"branin"`, `{ name = "sphere", dim = [2, 2] }`, `already has this label in 2 dimensions`},
		{`"branin"`, `{ name = "sphere", shift = 40 }`, `"shift" must be a number from 0 to 1, not 40`},
		{`"branin"`, `{ name = "branin", penalty = 5 }`, `no constraints to put a penalty on`},
		{`"branin"`, `{ name = "branin", file = "a.toml" }`, `cannot have both "name" and "file"`},
		{"\"de\"]\nproblems = [\"branin\"", "{ name = \"de\", params = { population = 1e5 } }]\nproblems = [{ name = \"sphere\", dim = 1e4 }", `pass the limit of 20000000 coordinates`},
		{"evaluations = 100", "tolerance = 1", `:4: de on branin has no budget`},
		{"100", "100, stop_on_success = true", "has no `tolerance`"},
		{"100", "100.5", `:4: "evaluations" must be a whole number`},
		{"100 }", "100", `study.toml:4:`},
	} {
		if _, err := parse(strings.Replace(valid, c[0], c[1], 1)); err == nil || !strings.Contains(err.Error(), c[2]) || !strings.HasPrefix(err.Error(), "study.toml:") {
			t.Errorf("%.60s: got %v, want %s", c[1], err, c[2])
		}
	}
}

func TestRunsThatAreTooLargeAreRefusedBeforehand(t *testing.T) {
	for _, c := range []struct {
		algorithm string
		most      int
		want      string
	}{
		{`name = "cmaes"`, 4471, `:1: algorithm "cmaes": it takes at most 4471 variables, and sphere has 4472`},
		{`name = "nelder-mead"`, 4471, `at most 4471 variables`},                         // 4472 × 4473 > 2e7 > 4471 × 4472
		{`name = "lshade", params = { population = 1e4 }`, 769, `at most 769 variables`}, // an archive of 26,000
		{`name = "lshade", params = { population_end = 1e4 }`, 769, `at most 769 variables`},
		{`name = "de", params = { population = 1e4 }, snapshots = [0, 1]`, 1000, `2 snapshots of 10000 members`},
		{`name = "de", budget = { evaluations_per_dim = 1e11 }`, 10, `1100000000000 evaluations on sphere pass the limit`},
	} {
		const manifest = "algorithms = [{ %s }]\nproblems = [{ name = 'sphere', dim = %d }]\nbudget = { evaluations = 100 }"
		if _, err := parse(fmt.Sprintf(manifest, c.algorithm, c.most)); err != nil {
			t.Errorf("%s at its limit: %v", c.algorithm, err)
		}
		if _, err := parse(fmt.Sprintf(manifest, c.algorithm, c.most+1)); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %s", c.algorithm, err, c.want)
		}
	}
}

func TestEveryBundledManifestReads(t *testing.T) {
	for _, name := range manifest.Bundled() {
		if e, err := manifest.LoadBundled(name); err != nil || e.Name != name || len(e.Warnings) > 0 {
			t.Errorf("%s: %v, %+v", name, err, e)
		}
	}
}

func FuzzManifest(f *testing.F) {
	f.Add(sparse)
	for _, name := range manifest.Bundled() {
		source, _ := manifest.FindBundled(name)
		f.Add(source.Text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		e, err := parse(text)
		if err != nil {
			if !strings.Contains(err.Error(), "study.toml") {
				t.Errorf("the error does not name the file: %v", err)
			}
			return
		}
		for _, c := range e.Cells {
			settings.Hash(c.Settings()) // panics on what cannot be stored
		}
	})
}
