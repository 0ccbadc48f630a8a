package dataset_test

import (
	"math"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"reprise/internal/manifest/layout"
	"reprise/internal/settings"
	"reprise/internal/stats"
	"reprise/reports/internal/dataset"
	"reprise/reports/internal/dataset/datasettest"
	"reprise/results"
)

// stored returns the runs of A on f, whose optimum is 0, by way of a store.
func stored(t *testing.T, runs ...results.Outcome) *dataset.Dataset {
	return datasettest.Store(t, filepath.Join(t.TempDir(), "runs.db"), datasettest.Fixture{
		Algorithm: "A", Problem: "f", Runs: runs,
		Settings: settings.Cell{Problem: settings.Problem{Dim: 1, Optimum: new(0.0)}, Budget: results.Budget{Tolerance: new(0.5)}},
	})
}

func TestPlaceAddsOnlyWhatIsNew(t *testing.T) {
	var d dataset.Dataset
	place := func(label string, dim int) *dataset.RunSet {
		return d.Place(dataset.Algorithm{Label: label}, dataset.Problem{Label: "f", Problem: settings.Problem{Dim: dim}})
	}
	place("B", 2).Runs = make([]dataset.Run, 3)
	place("A", 5)
	again := place("B", 2)
	d.TitleProblems()
	titles := d.Titles(dataset.Any)
	if len(again.Runs) != 3 || len(d.Cells) != 2 || len(titles) != 2 || !slices.Equal(d.Labels(), []string{"B", "A"}) {
		t.Fatalf("%d cells of %v on %v", len(d.Cells), d.Labels(), titles)
	}
	if d.Find("B", titles[0]) != again || d.Find("B", titles[1]) != nil || d.Find("A", titles[1]) != nil {
		t.Error("Find must give the cells that have runs, and no others")
	}
}

func TestErrorForgivesOnlyRounding(t *testing.T) {
	for _, sign := range []float64{1, -1} {
		p := dataset.Problem{Problem: settings.Problem{Optimum: new(sign * 1024), Maximize: sign < 0}}
		for excess, want := range map[float64]float64{2: 2, 0x1p-30: 0x1p-30, -0x1p-30: 0, -0x1p-20: -0x1p-20} {
			if got := p.Error(sign * (1024 + excess)); got != want {
				t.Errorf("sign %v, excess %v: got %v, want %v", sign, excess, got, want)
			}
		}
	}
}

// Hits at 100 and 300 and a miss after 1,000 give 700, as in docs/statistics.md.
func TestOneExpectedRunningTime(t *testing.T) {
	runs := []results.Outcome{datasettest.Run(1000, 100, 0.5), datasettest.Run(1000, 1, 4, 300, 0.25), datasettest.Run(1000, 1, 4)}
	runs[0].EvaluationsToSuccess, runs[1].EvaluationsToSuccess = 100, 300
	c := stored(t, runs...).Find("A", "f")
	attempts, err := c.Attempts([]float64{0.5})
	if err != nil {
		t.Fatal(err)
	}
	got := []float64{stats.ERT(attempts[0]), dataset.Of(c, layout.ERT, layout.Column{}), dataset.Of(c, layout.Cost, layout.Column{}), c.ERT(true)}
	if want := []float64{700, 700, 700, 1500}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestAFailedRunRanksLastInACurveAndLeavesItsMean(t *testing.T) {
	failed := datasettest.Run(9, 1, 0)
	failed.Failure = "panic"
	c := stored(t, datasettest.Run(9, 1, 1), datasettest.Run(9, 1, 3), failed).Find("A", "f")
	curve, err := dataset.Trace(c, dataset.Quantity{Kind: layout.Convergence, ByEvaluations: true})
	if err != nil || curve.Mean[0] != 2 || curve.Median[0] != 3 || !math.IsInf(curve.High[0], 1) {
		t.Errorf("got %+v, %v", curve, err)
	}
}

func TestABeatenOptimumIsAWarning(t *testing.T) {
	if got := stored(t, datasettest.Run(9, 1, -1e-12)).Warnings; len(got) > 0 {
		t.Errorf("rounding gives the warnings %q", got)
	}
	got := stored(t, datasettest.Run(9, 1, -1), datasettest.Run(9, 1, -2)).Warnings
	if len(got) != 1 || !strings.Contains(got[0], "A reached -2 with seed 2") {
		t.Errorf("got %q", got)
	}
}
