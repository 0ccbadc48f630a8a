package declared

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"reprise/internal/render/figure"
	"reprise/internal/settings"
	"reprise/reports/internal/dataset"
	"reprise/reports/internal/dataset/datasettest"
	"reprise/results"
)

// study has A and B on f, which is maximised and has the optimum 10. A's three runs end on 9.5, 9 and 5,
// and the first two succeed, at 100 and 300 of 1,000 evaluations. B's three end on 2.
func study(t *testing.T, manifest string) *dataset.Dataset {
	t.Helper()
	a := datasettest.Fixture{
		Algorithm: "A", Problem: "f",
		Settings: settings.Cell{Problem: settings.Problem{Dim: 1, Optimum: new(10.0), Maximize: true}, Budget: results.Budget{Tolerance: new(1.0)}},
		Runs:     []results.Outcome{datasettest.Run(1000, 1, 0, 100, 9.5), datasettest.Run(1000, 1, 0, 300, 9), datasettest.Run(1000, 1, 5)},
	}
	a.Runs[0].EvaluationsToSuccess, a.Runs[1].EvaluationsToSuccess = 100, 300
	b := a
	b.Algorithm, b.Runs = "B", slices.Repeat([]results.Outcome{datasettest.Run(1000, 1, 2)}, 3)
	d := datasettest.Store(t, filepath.Join(t.TempDir(), "runs.db"), a, b)
	if err := d.UseManifest(settings.Source{Ref: "study", Text: manifest}); err != nil {
		t.Fatal(err)
	}
	return d
}

func TestATableMarksTheWinnerInTheProblemsDirection(t *testing.T) {
	d := study(t, "[[tables]]\nstatistics = ['ert', 'success', 'best', 'median', 'worst']")
	result, err := Table(d, d.Layout.Tables[0])
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, row := range result.Sections[0].Tables[0].Rows {
		for _, cell := range row.Cells {
			got = append(got, cell.Text+map[bool]string{true: "*"}[cell.Winner])
		}
	}
	if want := "A 700* 0.67* 9.500* 9.000* 5.000* B ∞ 0.00 2.000 2.000 2.000"; strings.Join(got, " ") != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestConvergenceShowsErrorsWithTheBandInOrder(t *testing.T) {
	d := study(t, "[[plots]]\nkind = 'convergence'")
	figures, warnings, err := Plot(d, d.Layout.Plots[0])
	if err != nil || len(warnings) > 0 {
		t.Fatal(warnings, err)
	}
	s := figures[0].Plot.(figure.Curves).Panels[0].Series[0]
	got := [][]float64{s.X, s.Y, s.Low, s.High}
	want := [][]float64{{1, 100, 300, 1000}, {10, 5, 1, 1}, {7.5, 2.75, 0.75, 0.75}, {10, 7.5, 3, 3}}
	if !slices.EqualFunc(got, want, slices.Equal) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestWhatCannotBeDrawnIsAWarning(t *testing.T) {
	for plot, want := range map[string]string{
		"kind = 'design'":                  "cannot evaluate f",
		"kind = 'series'\nseries = 'step'": `no run has a record of a series "step"`,
	} {
		d := study(t, "[[plots]]\n"+plot)
		figures, warnings, err := Plot(d, d.Layout.Plots[0])
		if err != nil || len(figures) > 0 || len(warnings) != 1 || !strings.Contains(warnings[0], want) {
			t.Errorf("%s: %d figures, %q, %v", plot, len(figures), warnings, err)
		}
	}
}

func TestDigitsTellTheNearestValuesApart(t *testing.T) {
	for want, values := range map[int][]float64{4: {1, 2}, 6: {5060, 5061, 7000}, 7: {1, 1.00000001}} {
		if got := digitsFor(values); got != want {
			t.Errorf("%v: got %d digits, want %d", values, got, want)
		}
	}
}
