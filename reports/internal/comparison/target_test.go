package comparison

import (
	"math"
	"slices"
	"strings"
	"testing"

	"reprise/internal/render/figure"
	"reprise/internal/settings"
	"reprise/reports/internal/dataset/datasettest"
	"reprise/results"
)

func TestTheToleranceIsTheLastTarget(t *testing.T) {
	for decade, tolerance := range []float64{10, 1, 1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8} {
		c := fromStore(t, datasettest.Fixture{
			Algorithm: "A", Problem: "f", Runs: []results.Outcome{datasettest.Run(100, 1, 1.2*tolerance)},
			Settings: settings.Cell{
				Problem: settings.Problem{Dim: 1, Optimum: new(0.0)}, Budget: results.Budget{Tolerance: &tolerance, StopOnSuccess: true},
			},
		})
		targets := float64(6 + 5*decade) // the run reaches all but the last
		share := slices.Max(section(c, "ecdf").Figures[0].Plot.(figure.Curves).Panels[0].Series[0].Y)
		if math.Abs(share-(targets-1)/targets) > 1e-12 {
			t.Errorf("tolerance %g: the share is %g, want %g of %g", tolerance, share, targets-1, targets)
		}
	}
}

func TestTheCaptionSaysThatRunsShareAnInstance(t *testing.T) {
	for _, fromSeed := range []bool{false, true} {
		problem := settings.Problem{Name: "bbob-f01", Dim: 2, Optimum: new(0.0), Params: map[string]any{"instance_from_seed": fromSeed}}
		c := fromStore(t, datasettest.Fixture{
			Algorithm: "A", Problem: "f", Settings: settings.Cell{Problem: problem}, Runs: []results.Outcome{datasettest.Run(9, 1, 1)},
		})
		expect(t, strings.Contains(section(c, "ert").Tables[0].Caption, "share one instance"), !fromSeed)
	}
}
