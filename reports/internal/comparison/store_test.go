package comparison

import (
	"math"
	"path/filepath"
	"slices"
	"testing"

	"reprise/internal/render/figure"
	"reprise/internal/settings"
	"reprise/reports/internal/dataset/datasettest"
	"reprise/results"
)

func fromStore(t *testing.T, cells ...datasettest.Fixture) *Comparison {
	return must(New(datasettest.Store(t, filepath.Join(t.TempDir(), "runs.db"), cells...), Options{}))
}

// twoLabels has the same runs twice: they reach the errors 5 and 0.5 at 10 and 100, 5 and 0.5 at 20 and 300, and 5 at 30.
func twoLabels(t *testing.T, maximize bool) *Comparison {
	s := 1.0
	if maximize {
		s = -1
	}
	cell := datasettest.Fixture{
		Algorithm: "A", Problem: "f",
		Settings: settings.Cell{Problem: settings.Problem{Dim: 2, Optimum: new(s * 7), Maximize: maximize}},
		Runs: []results.Outcome{
			datasettest.Run(1000, 10, s*12, 100, s*7.5), datasettest.Run(1000, 20, s*12, 300, s*7.5), datasettest.Run(1000, 30, s*12),
		},
	}
	twin := cell
	twin.Algorithm = "B"
	return fromStore(t, cell, twin)
}

func TestFixedTargets(t *testing.T) {
	for _, maximize := range []bool{false, true} {
		c := twoLabels(t, maximize)
		expect(t, texts(section(c, "ert").Tables[0])[0], "A | 20 (3/3) | 700 (2/3) | ∞ (0/3) | ∞ (0/3) | ∞ (0/3) | ∞ (0/3) | ∞ (0/3)")

		// Of the 51 targets, 7 are at least 5, and 12 at least 0.5. Restarts lead to all of those.
		curves := section(c, "ecdf").Figures[0].Plot.(figure.Curves).Panels[0].Series
		shareAt := func(evaluations float64) float64 {
			i, _ := slices.BinarySearch(curves[0].X, evaluations/2)
			return curves[0].Y[i]
		}
		expect(t, []float64{shareAt(5), shareAt(50), shareAt(500)}, []float64{0, 7.0 / 51, (7 + 5*2.0/3) / 51})
		expect(t, math.Abs(shareAt(10_000)-12.0/51) < 1e-3, true)
		expect(t, curves[1].Y, curves[0].Y)
	}
}

func TestConvergenceIsTheMedianError(t *testing.T) {
	for _, maximize := range []bool{false, true} {
		curves := section(twoLabels(t, maximize), "convergence").Figures[0].Plot.(figure.Curves).Panels[0].Series
		for i, evaluations := range curves[0].X {
			want := 0.5
			if evaluations < 20 {
				want = math.Inf(1)
			} else if evaluations < 300 {
				want = 5
			}
			expect(t, curves[0].Y[i], want)
		}
		expect(t, curves[0].X[len(curves[0].X)-1], 1000.0)
		expect(t, curves[1].Y, curves[0].Y)
	}
}

func TestABeatenOptimumGivesANegativeError(t *testing.T) {
	c := fromStore(t, datasettest.Fixture{
		Algorithm: "A", Problem: "square", Settings: settings.Cell{Problem: settings.Problem{Dim: 1, Optimum: new(1.0)}},
		Runs: []results.Outcome{datasettest.Run(9, 1, 0.25), datasettest.Run(9, 1, 0.5)},
	})
	expect(t, section(c, "boxes").Figures[0].Plot.(figure.Boxes).Panels[0].Boxes[0].Values, []float64{-0.75, -0.5})
	expect(t, section(c, "convergence").Figures[0].Plot.(figure.Curves).Panels[0].Series[0].Y[0], -0.625)
}

func TestBias(t *testing.T) {
	var cells []datasettest.Fixture
	add := func(algorithm, name string, plain, shifted [2]float64) {
		for label, best := range map[string][2]float64{name: plain, "shifted " + name: shifted} {
			p := settings.Problem{Name: name, Dim: 2, Optimum: new(0.0)}
			if label != name {
				p.Shift = 0.2
			}
			cells = append(cells, datasettest.Fixture{
				Algorithm: algorithm, Problem: label, Settings: settings.Cell{Problem: p},
				Runs: []results.Outcome{datasettest.Run(9, 1, best[0]), datasettest.Run(9, 1, best[1])},
			})
		}
	}
	add("fair", "f", [2]float64{1e-200, 0}, [2]float64{1e-20, 1e-9})
	add("fair", "g", [2]float64{1, 1}, [2]float64{4, 4})
	add("centred", "f", [2]float64{0, 0}, [2]float64{1e-4, 1e-4})
	add("centred", "g", [2]float64{2, 2}, [2]float64{2, 2})
	add("unlucky", "g", [2]float64{2, 2}, [2]float64{1, 79})
	add("unshifted", "g", [2]float64{2, 2}, [2]float64{2, 2})
	cells = slices.DeleteFunc(cells, func(c datasettest.Fixture) bool { return c.Algorithm == "unshifted" && c.Problem != "g" })
	c := fromStore(t, cells...)
	expect(t, texts(section(c, "bias").Tables[0]), []string{
		"fair | 1.00 | 4.00 | 2.00 | 2.00 | 2.00", "centred | 10000 | 1.00 | 100 biased | 100 | 100", "unlucky | – | 20.0 | 20.0 biased? | 0.500 | 39.5",
	})
	expect(t, c.Findings("bias"), []string{
		"Shifting the optimum raises the error more than tenfold for 1 of 3 algorithms: centred (100 times). Results on unshifted problems overstate it.",
		"The ratio of shifted to unshifted error is above 10 for unlucky (20 times), but these runs do not rule out chance.",
	})
}
