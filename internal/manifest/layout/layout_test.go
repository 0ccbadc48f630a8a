package layout

import (
	"math"
	"strings"
	"testing"

	"reprise/internal/input/tomlfile"
)

func read(text string) (*Layout, error) {
	file, err := tomlfile.Parse("m.toml", []byte(text))
	if err != nil {
		return nil, err
	}
	grid := Grid{Algorithms: []string{"DE", "PSO"}, Problems: []GridProblem{{"branin", "branin", 2}, {"sphere (D=3)", "sphere", 3}, {"sphere (D=5)", "sphere", 5}}}
	return Read(file.Root(), grid), file.Err()
}

func TestParsePrinted(t *testing.T) {
	for text, want := range map[string][2]float64{
		"0.100": {0.1, 0.0005}, "1360": {1360, 0.5}, "3.93E-05": {3.93e-5, 5e-8}, "18,251.58": {18251.58, 0.005}, "−1.5": {-1.5, 0.05}, "1e3": {1000, 500}, ".5": {0.5, 0.05},
	} {
		if got, err := ParsePrinted(text); err != nil || got.Value != want[0] || math.Abs(got.Slack/want[1]-1) > 1e-12 {
			t.Errorf("%s: got %+v, %v; want %v", text, got, err, want)
		}
	}
	for _, text := range []string{"", ".", "0,432", "1,5", "NaN", "inf", "1e999", "0x10", "1_000", "5%"} {
		if got, err := ParsePrinted(text); err == nil {
			t.Errorf("%q is read as %+v", text, got)
		}
	}
}

func TestPublishedKeysMayLeaveOutALoneLevel(t *testing.T) {
	for _, line := range []string{`published = "1.5 | -"`, `published.best = ["1.5", "N/A"]`, `published.Branin = "1.5|–"`, `published.branin.BEST = "1.5 | -"`} {
		l, err := read("[[tables]]\nproblems = 'branin'\nstatistics = 'best'\nruns = 5\nmargin = 0\n" + line)
		if err != nil {
			t.Fatalf("%s: %v", line, err)
		}
		if published := l.Tables[0].Published; len(published) != 1 || published[Place{"branin", "DE", Best}].Value != 1.5 {
			t.Errorf("%s: got %v", line, published)
		}
	}
}

func TestDefaults(t *testing.T) {
	for text, want := range map[string][3]bool{
		"": {}, "tables = []": {true}, "plots = []": {false, true}, "comparison.parts = []": {false, false, true},
		"paper.name = 'x'": {true, true, true}, "paper.name = 'x'\n[comparison]": {true, true, false},
	} {
		l, err := read(text)
		if got := [3]bool{l.OwnTables, l.OwnPlots, l.Comparison.Off}; err != nil || got != want {
			t.Errorf("%q: got %v, %v; want %v", text, got, err, want)
		}
	}
}

func TestFaultsNameTheirLineAndTheFix(t *testing.T) {
	const (
		table = "[[tables]]\nproblems = 'branin'\nstatistics = ['best', 'evaluations']\nruns = 5\nmargin = 0\n"
		claim = "[[claims]]\ntext = 'x'\n"
	)
	for _, c := range [][3]string{
		{"[[tables]]\nstatistic = 'best'", ":2:", `did you mean "statistics"`},
		{"[[tables]]\nstatistics = ['meen']", ":2:", `did you mean "mean"`},
		{"[[tables]]\nalgorithms = ['DE',\n'PSOO']", ":3:", `did you mean "PSO"`},
		{"[[tables]]\nproblems = ['sphere', 'sphere (D=3)']", ":2:", "listed twice"},
		{"[[tables]]\nid = '../x'", ":2:", "names files"},
		{"[[tables]]\nid = 'a'\n[[plots]]\nid = 'A'", ":4:", "m.toml:1 already has the id"},
		{"[[tables]]\nalgorithms = ['DE']\nquoted = ['GA']", ":3:", `"GA"`},
		{"[[tables]]\nmargin = 1", ":2:", "needs published values"},
		{table + "published.best = '1 | 2'", ":6:", `no line for the statistic "evaluations"`},
		{table + "published.evaluations = '-'\npublished.best = '1'", ":7:", "1 entries for 2 columns"},
		{table + "published.evaluations = '-'\npublished.best = '1 | '", ":7:", "entry 2 is empty"},
		{table + "published.evaluations = '-'\npublished.best = [0.10, 2]", ":7:", "in quotes"},
		{table + "published.evaluations = '-'\npublished.best = '1,5 | 2'", ":7:", "not a number"},
		{table + "published.evaluations = '-'\npublished.best = '1 (0.5) | 2'", ":7:", "brackets"},
		{table + "published.best = '-'\npublished.evaluations = '1 (95) | 2'", ":7:", "0.95 for 95%"},
		{"[[tables]]\nruns = 5\nmargin = 0\n[tables.published]\nbranin = '-'", ":4:", `no line for the problem "sphere (D=3)"`},
		{"[[tables]]\nproblems = 'branin'\nmargin = 0\npublished = '-'", ":1:", "`assumed_runs`"},
		{"[[tables]]\nproblems = 'branin'\nruns = 5\npublished = '-'", ":1:", "margin = 0.25"},
		{"[[tables]]\nproblems = 'branin'\n[tables.designs]\nDE = '1 | 2 | 3'\nPSO = '-'", ":4:", "3 entries for 2 variables"},
		{"[[tables]]\nproblems = 'branin'\n[tables.designs]\nDE = '1 | 2'", ":3:", `no line for the column "PSO"`},
		{"[[tables]]\n[tables.designs]\nDE = '1 | 2'", ":2:", "one problem"},
		{"[[plots]]\nkind = 'surface'\nproblems = 'sphere'", ":3:", "needs two variables"},
		{"[[plots]]\nkind = 'convergence'\nscaled = true", ":3:", "does not go with"},
		{"[[plots]]\nkind = 'convergence'\ny_range = [2, 1]", ":3:", "the least and the greatest"},
		{"[[plots]]\nkind = 'convergence'\ny_range = 5", ":3:", "the least and the greatest"},
		{"[[plots]]\nkind = 'convergence'\ny_range = [0, inf]", ":3:", "y_range"},
		{"[[plots]]\nkind = 'series'", ":1:", `"series" is missing`},
		{"[[plots]]\nkind = 'design'\nproblems = 'branin'\nprinted = 'DE'", ":4:", "no printed design"},
		{"[records]\nbranim = '0.4'", ":2:", `did you mean "branin"`},
		{"[comparison]\nparts = ['rank']", ":2:", `did you mean "ranks"`},
		{claim, ":1:", "`untestable`"},
		{claim + `test = 'mean("DE") <'`, ":3:", "cannot be read"},
		{claim + `test = 'mean("DE")'`, ":3:", "a test is needed"},
		{claim + `test = '(1 < 2) + 1 > 0'`, ":3:", "a number is needed"},
		{claim + `test = 'meen("DE") < 1'`, ":3:", `did you mean "mean"`},
		{claim + `test = 'mean(DE) < 1'`, ":3:", "in quotes"},
		{claim + `test = 'mean() < 1'`, ":3:", "it takes (algorithm, [problems])"},
		{claim + `test = 'mean(algorithm) < 1'`, ":3:", `each = "algorithm"`},
		{claim + `test = 'max(diversity("DE")) < 1'`, ":3:", "one problem"},
		{claim + `test = 'published("best", "DE") < 1'`, ":3:", "no column"},
		{claim + `test = 'now().Year > 1'`, ":3:", "cannot stand here"},
	} {
		if _, err := read(c[0]); err == nil || !strings.HasPrefix(err.Error(), "m.toml"+c[1]) || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%q:\ngot  %v\nwant line %s and %q", c[0], err, c[1], c[2])
		}
	}
}
