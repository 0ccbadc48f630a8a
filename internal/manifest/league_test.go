package manifest_test

import (
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"reprise/algorithms"
	"reprise/internal/manifest"
	"reprise/param"
	"reprise/problems"
)

func loadBundled(t *testing.T, name string) *manifest.Experiment {
	t.Helper()
	e, err := manifest.LoadBundled(name)
	if err != nil {
		t.Fatal(err)
	}
	return e
}

func TestLeagueHasEveryAlgorithmAtItsDefaults(t *testing.T) {
	league := loadBundled(t, "league")
	for _, definition := range algorithms.All() {
		if !definition.BuiltIn() {
			continue
		}
		defaults := param.NewSet(nil)
		definition.New(defaults)
		for _, p := range league.Problems {
			cell, err := league.FindCell(definition.Name, p.Title)
			if err != nil {
				t.Fatalf("add %s to experiments/league.toml: %v", definition.Name, err)
			}
			first, _ := league.FindCell(league.Algorithms[0].Label, p.Title)
			if !cmp.Equal(cell.Budget, first.Budget) || cell.Budget.Iterations > 0 || !cmp.Equal(cell.Algorithm.Settings.Params, defaults.Values()) {
				t.Errorf("%s has a budget or parameters of its own on %s", definition.Name, p.Title)
			}
		}
	}
}

func TestLeagueNamesTheAlgorithmsThatStopThemselves(t *testing.T) {
	league := loadBundled(t, "league")
	var stopping, named []string
	for _, a := range league.Algorithms {
		cell, err := league.FindCell(a.Label, "bbob-f01")
		if err != nil {
			t.Fatal(err)
		}
		outcome, err := algorithms.Solve(t.Context(), cell.Job(1))
		if err != nil || outcome.Failed() {
			t.Fatal(a.Label, err, outcome.Failure)
		}
		if outcome.Evaluations < cell.Budget.Evaluations {
			stopping = append(stopping, a.Label)
		}
	}
	for _, column := range league.Layout.Tables[0].Columns {
		named = append(named, column.Label)
	}
	if !slices.Equal(named, stopping) {
		t.Errorf("the league's table names %v, but %v leave the budget unspent", named, stopping)
	}
}

// A new constrained problem goes into both, or is left out here on purpose.
func TestLeagueAndRecordsHaveTheConstrainedProblems(t *testing.T) {
	leftOut := []string{
		"welded-beam", "spring", "speed-reducer", "three-bar-truss", "cantilever", "i-beam", "tubular-column", "himmelblau",
		"truss72", "truss200",
	}
	league, records := loadBundled(t, "league"), loadBundled(t, "records")
	for _, definition := range problems.All() {
		if p, err := definition.Build(0, nil); err != nil || !definition.BuiltIn() || !p.Constrained || slices.Contains(leftOut, definition.Name) {
			continue
		}
		if _, err := league.FindCell("random", definition.Name); err != nil {
			t.Errorf("league: %v", err)
		}
		if _, err := records.FindCell("lshade", definition.Name); err != nil {
			t.Errorf("records: %v", err)
		}
	}
}
