package manifest

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"reprise/internal/settings"
	"reprise/problems"
)

// loadOwnProblem reads a manifest in dir whose one problem, the given keys, starts on line 4.
func loadOwnProblem(t *testing.T, dir, keys string) (*Experiment, error) {
	t.Helper()
	saveFile(t, dir, "own.toml", "algorithms = ['random']\nbudget = { evaluations = 10 }\n[[problems]]\n"+keys)
	return Load(filepath.Join(dir, "own.toml"))
}

func saveFile(t *testing.T, dir, name, text string) {
	t.Helper()
	if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}

func ownProblems(t *testing.T, dir, keys string) []*Problem {
	t.Helper()
	e, err := loadOwnProblem(t, dir, keys)
	if err != nil {
		t.Fatal(err)
	}
	return e.Problems
}

const oneVariable = "\nvariables = [{ name = 'x', min = 0, max = 1 }]\n"

func TestFormulaProblemHasEveryKindOfVariable(t *testing.T) {
	p := ownProblems(t, t.TempDir(), `
		maximize = "d * D + n + t + dot(w, x) + k"
		definitions = { k = -0.5, w = [2, "2 * k"] }
		constraints = ["D <= 1", "x <= 0"]
		variables = [
			{ name = "d", values = [3, 5] },
			{ name = "D", min = 0.25, max = 1.3 },
			{ name = "n", min = 1.5, max = 15.5, integer = true },
			{ name = "t", min = 0, max = 2, step = 0.25 },
			{ name = "x", size = 2, min = -1, max = [4, 8] },
		]`)[0].Problem
	want := []problems.Variable{
		{Name: "d", Values: []float64{3, 5}}, {Name: "D", Min: 0.25, Max: 1.3}, {Name: "n", Min: 2, Max: 15, Step: 1},
		{Name: "t", Max: 2, Step: 0.25}, {Name: "x[0]", Min: -1, Max: 4}, {Name: "x[1]", Min: -1, Max: 8},
	}
	if diff := cmp.Diff(want, p.Variables); diff != "" || !p.Maximize || !p.Constrained {
		t.Errorf("maximize %v, constrained %v, variables: %s", p.Maximize, p.Constrained, diff)
	}
	values, err := p.Evaluate(t.Context(), 1, []float64{4, 1.25, 10, 0.5, 3, -1})
	if want := (problems.Value{Objective: 22, Violation: 3, Excess: 3.25}); err != nil || values[0] != want {
		t.Errorf("got %v, %v; want %v", values, err, want)
	}
}

func TestVectorVariableFollowsDim(t *testing.T) {
	rows := ownProblems(t, t.TempDir(), "minimize = 'len(x)'\ndim = [2, 7]\nvariables = [{ name = 'x', size = 'dim', min = 0, max = 1 }]")
	for i, dim := range []int{2, 7} {
		values, err := rows[i].Problem.Evaluate(t.Context(), 1, make([]float64, dim))
		if err != nil || values[0].Objective != float64(dim) {
			t.Errorf("in %d dimensions: got %v, %v", dim, values, err)
		}
	}
}

func TestEachPartOfAFormulaProblemIsInItsSettings(t *testing.T) {
	const base = "minimize = 'x + k'\nconstraints = ['x <= 1']\ndefinitions = { k = 2 }" + oneVariable
	var seen []string
	for _, edit := range [][2]string{{"", ""}, {"x + k", "x - k"}, {"minimize", "maximize"}, {"<= 1", "<= 2"}, {"k = 2", "k = 3"}, {"min = 0", "min = -1"}} {
		hash := settings.Hash(ownProblems(t, t.TempDir(), strings.Replace(base, edit[0], edit[1], 1))[0].Settings)
		if slices.Contains(seen, hash) {
			t.Errorf("changing %q to %q would reuse stored runs", edit[0], edit[1])
		}
		seen = append(seen, hash)
	}
}

func TestFaultsInOwnProblemsNameLineAndCause(t *testing.T) {
	variable := func(keys string) string { return "minimize = '1'\nvariables = [\n{ " + keys + " },\n]" }
	for _, c := range []struct {
		keys string
		line int
		want string
	}{
		{"label = 'p'\nminimize = '2 * sqr(x)'" + oneVariable, 5, `problem "p": column 5 of the formula: unknown function "sqr"`},
		{"minimize = 'x'\nconstraints = [\n'x <= 1',\n'y <= 1']" + oneVariable, 7, `unknown name "y"`},
		{"minimize = 'x'" + oneVariable + "[problems.definitions]\nb = 1\na = 'b +'", 8, "ends too soon"},
		{"minimize = 'x'\ndefinitions = { a = true }" + oneVariable, 5, "must be a finite number"},
		{"minimize = 'let r = 1..1000; len(map(i in r, r))'\ndim = [" + strings.Repeat("1, ", 100) + "]" + oneVariable, 4, "the manifest's formulas come to more"},
		{"minimize = 3" + oneVariable, 4, "text in quotes"},
		{"minimize = 'x'", 3, `"variables" must list at least one`},
		{"minimize = 'x'\nvariables = ['x']", 5, "a variable is a table"},
		{"minimize = 'x'\ndim = 3" + oneVariable, 5, `size = "dim"`},
		{"minimize = 'x'\nshift = 0.2" + oneVariable, 5, "cannot be shifted"},
		{"minimize = 'x'\ntimeout = 3" + oneVariable, 5, `"timeout" does not go with "minimize"`},
		{variable("name = 'a b', min = 0, max = 1"), 6, "cannot use the name"},
		{variable("name = 'x', min = 0"), 6, `"max" is missing`},
		{variable("name = 'x', min = 0, maximum = 1"), 6, `did you mean "max"?`},
		{variable("name = 'x', min = 2, max = 1"), 6, "min 2 is above max 1"},
		{variable("name = 'x', min = 0, max = inf"), 6, "finite"},
		{variable("name = 'x', min = -1e308, max = 1e308"), 6, "too wide"},
		{variable("name = 'x', min = 0.2, max = 0.8, integer = true"), 6, "no integer"},
		{variable("name = 'x', min = 0, max = 9, integer = true, step = 0.5"), 6, "step of 0.5"},
		{variable("name = 'x', min = 0, max = 9, step = 0"), 6, "must be positive"},
		{variable("name = 'x', values = []"), 6, "empty"},
		{variable("name = 'x', values = [1], min = 0"), 6, `"min" does not go with "values"`},
		{variable("name = 'x', size = 3, min = [0, 1], max = 2"), 6, "2 bounds for a variable of size 3"},
		{variable("name = 'x', size = 1e9, min = 0, max = 2"), 6, "from 1 to 10000"},
		{variable("name = 'x', size = 'dim', min = 0, max = 2"), 6, "dim = [10, 30]"},

		{"command = 'python3 sim.py'" + oneVariable, 4, "no shell"},
		{"command = []" + oneVariable, 4, "no shell"},
		{"command = ['sim']\ntimeout = 0" + oneVariable, 5, `"timeout" must be`},
		{"command = ['sim']\ntimeout = 'soon'" + oneVariable, 5, `"timeout" must be`},
		{"command = ['sim']\nfiles = ['gone.py']" + oneVariable, 5, `no file "gone.py"`},
		{"command = ['sim']\nconstraints = ['x <= 1']" + oneVariable, 5, `does not go with "command"`},
	} {
		_, err := loadOwnProblem(t, t.TempDir(), c.keys)
		if got := fmt.Sprint(err); !strings.Contains(got, fmt.Sprintf("own.toml:%d: ", c.line)) || !strings.Contains(got, c.want) {
			t.Errorf("%s\ngot %v\nwant line %d: %s", c.keys, err, c.line, c.want)
		}
	}
}
