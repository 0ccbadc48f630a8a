package declared

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"reprise/internal/settings"
	"reprise/reports/internal/dataset/datasettest"
	"reprise/reports/internal/verdict"
)

const untilPrinted = `
[[tables]]
statistics = ["best", "analyses"]
count = "to-printed-best"
runs = 1
margin = 0.25
published.best = "%s"
published.analyses = "%s"`

// Of 50 runs, 40 come to 5.05 after 400 to 439 evaluations, and go on to 4 at 900. The others stay at 9.
func TestAnalysesAreCountedUntilThePrintedBest(t *testing.T) {
	runs := datasettest.Fixture{Algorithm: "A", Problem: "f", Settings: settings.Cell{Problem: settings.Problem{Dim: 1}}}
	for i := range 40 {
		runs.Runs = append(runs.Runs, datasettest.Run(1000, 1, 9, float64(400+i), 5.05, 900, 4))
	}
	for range 10 {
		runs.Runs = append(runs.Runs, datasettest.Run(1000, 1, 9))
	}
	d := datasettest.Store(t, filepath.Join(t.TempDir(), "runs.db"), runs)
	for _, c := range []struct {
		best, analyses string
		want           verdict.Verdict
		measured       float64
		says           string
	}{
		{"5.0", "420", verdict.Reproduced, 419.5, "40 of our 50 runs reach"}, // 5.05 truncates to 5.0
		{"5.0", "200", verdict.Worse, 419.5, "420 against 200"},
		{"5.0", "990", verdict.Better, 419.5, "420 against 990"},
		{"5.00", "420", verdict.Worse, 900, "900 against 420"},
		{"3.0", "420", verdict.Inconclusive, 0, "0 of our 50 runs reach"},
	} {
		err := d.UseManifest(settings.Source{Ref: "study", Text: fmt.Sprintf(untilPrinted, c.best, c.analyses)})
		if err != nil {
			t.Fatal(err)
		}
		result, err := Table(d, d.Layout.Tables[0])
		if err != nil {
			t.Fatal(err)
		}
		r := result.Scorecard[1]
		if r.Verdict != c.want || c.measured > 0 && r.Measured != c.measured || !strings.Contains(r.Note+r.Sentence, c.says) {
			t.Errorf("%s in %s analyses: %+v", c.best, c.analyses, r)
		}
	}
}
