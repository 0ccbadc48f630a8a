package experiments_test

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"reprise/harness"
	"reprise/internal/manifest"
	"reprise/internal/settings"
)

func TestDiversityStudyKeepsItsProtocol(t *testing.T) {
	e := bundled(t, "diversity/figures2-12")
	e.Cells = slices.DeleteFunc(e.Cells, func(c *manifest.Cell) bool { return e.Layout.IsReading(c.Algorithm.Label) })
	if len(e.Seeds) != 50 || len(e.Cells) != 3*4*3 {
		t.Errorf("%d seeds and %d cells, want 50 and three algorithms by four sets by three problems", len(e.Seeds), len(e.Cells))
	}
	drawn := map[string]bool{}
	for _, name := range []string{"diversity/figures2-12", "diversity/figures13-15"} {
		for _, plot := range bundled(t, name).Layout.Plots {
			drawn[plot.ID] = true
		}
	}
	for figure := 2; figure <= 15; figure++ {
		if !drawn[fmt.Sprint("figure", figure)] {
			t.Errorf("Figure %d is not drawn", figure)
		}
	}
}

const acrossProblems = `
seeds = 50
budget = { iterations = 500 }
algorithms = [{ name = "sga", params = { set = 3 } }]
problems = ["foxholes", "shekel7"]
paper = { name = "test" }
claims = [
  { id = "spread", text = "-", test = 'spread(scaled_diversity("sga")) > 0' },
  { id = "likeness", text = "-", test = 'likeness(diversity("sga")) > 0' },
  { id = "follows", text = "-", problems = ["shekel7"], test = 'correlation(diversity("sga"), series("alpha", "sga")) > 0' },
]`

// measuredClaims runs a manifest and returns the left side of each claim's test.
func measuredClaims(t *testing.T, text string) map[string]float64 {
	t.Helper()
	path := filepath.Join(t.TempDir(), "test.toml")
	must(t, os.WriteFile(path, []byte(text), 0o666))
	measured := map[string]float64{}
	for _, row := range run(t, path, harness.RunOptions{}).scorecard(t) {
		measured[row.Item] = row.Measured
	}
	return measured
}

func TestDiversityAcrossProblemsAgreesWithAnIndependentImplementation(t *testing.T) {
	measured := measuredClaims(t, acrossProblems)
	for id, want := range map[string]float64{"spread": 0.032, "likeness": 0.993, "follows": 0.99} {
		if !(math.Abs(measured[id]-want) <= 0.01) {
			t.Errorf("%s is %.3f, want %.3f", id, measured[id], want)
		}
	}
}

func TestSpreadAndLikenessCoverEveryPairOfProblems(t *testing.T) {
	pairs := func(relation, join string) string {
		return fmt.Sprintf(`%[1]s(diversity("de", "branin"), diversity("de", "camel6"))%[2]s`+
			`%[1]s(diversity("de", "branin"), diversity("de", "shekel7"))%[2]s`+
			`%[1]s(diversity("de", "camel6"), diversity("de", "shekel7"))`, relation, join)
	}
	text := strings.NewReplacer("DISTANCES", pairs("distance", " + "), "CORRELATIONS", pairs("correlation", ", ")).Replace(`
seeds = 2
budget = { iterations = 20 }
algorithms = ["de"]
problems = ["branin", "camel6", "shekel7"]
paper = { name = "test" }
claims = [
  { id = "spread", text = "-", test = 'spread(diversity("de")) > 0' },
  { id = "spread-excess", text = "-", test = 'spread(diversity("de")) - (DISTANCES) / 3 > 0' },
  { id = "likeness", text = "-", test = 'likeness(diversity("de")) > 0' },
  { id = "likeness-excess", text = "-", test = 'likeness(diversity("de")) - min(CORRELATIONS) > 0' },
]`)
	measured := measuredClaims(t, text)
	for _, id := range []string{"spread", "likeness"} {
		excess, found := measured[id+"-excess"]
		if measured[id] == 0 || !found || excess != 0 {
			t.Errorf("%s is %g, which exceeds the same written out in full by %g", id, measured[id], excess)
		}
	}

	lone := strings.Replace(acrossProblems, `"foxholes", `, "", 1)
	if _, err := manifest.Restore(settings.Source{Ref: "test", Text: lone}); err == nil || !strings.Contains(err.Error(), "spread compares one curve on 2 to") {
		t.Errorf("a spread over one problem gave the error %v", err)
	}
}
