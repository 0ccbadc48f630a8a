package assembly

import (
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"reprise/algorithms"
	"reprise/internal/manifest"
	"reprise/internal/render/figure"
	"reprise/internal/settings"
	"reprise/reports/internal/dataset"
	"reprise/reports/internal/dataset/datasettest"
	"reprise/reports/internal/verdict"
)

// runManifest makes every run of a manifest in testdata.
func runManifest(t *testing.T, name string) *dataset.Dataset {
	t.Helper()
	text, err := os.ReadFile(filepath.Join("testdata", name))
	if err != nil {
		t.Fatal(err)
	}
	source := settings.Source{Ref: name, Text: string(text)}
	experiment, err := manifest.Restore(source)
	if err != nil {
		t.Fatal(err)
	}
	var cells []datasettest.Fixture
	for _, cell := range experiment.Cells {
		fixture := datasettest.Fixture{Algorithm: cell.Algorithm.Label, Problem: cell.Problem.Label, Settings: cell.Settings()}
		for _, seed := range experiment.Seeds {
			outcome, err := algorithms.Solve(t.Context(), cell.Job(seed))
			if err != nil {
				t.Fatal(err)
			}
			fixture.Runs = append(fixture.Runs, outcome)
		}
		cells = append(cells, fixture)
	}
	return datasettest.StoreOf(t, filepath.Join(t.TempDir(), "runs.db"), source, cells...)
}

func TestBothConvergenceFiguresShowTheMedianOfAllRuns(t *testing.T) {
	d := runManifest(t, "two-convergence-figures.toml")
	checked := 0
	for _, section := range build(t, d).Document.Sections {
		for _, f := range section.Figures {
			if !strings.HasPrefix(f.ID, "conv") {
				continue
			}
			for _, series := range f.Plot.(figure.Curves).Panels[0].Series {
				var values []float64
				for _, run := range d.Find(series.Label, d.Problems[0].Title).Runs {
					values = append(values, run.Best)
				}
				slices.Sort(values)
				want := (values[124]+values[125])/2 - 5/(4*math.Pi) // of 250 runs, less Branin's minimum
				if got := series.Y[len(series.Y)-1]; math.Abs(got-want) > 1e-12 {
					t.Errorf("%s ends on %v for %s, want %v", f.ID, got, series.Label, want)
				}
				checked++
			}
		}
	}
	if checked != 4 {
		t.Errorf("%d curves, want two in each of two figures", checked)
	}
}

func TestADesignMayHaveThousandsSeparators(t *testing.T) {
	r := build(t, runManifest(t, "thousands-in-design.toml"))
	designs := slices.DeleteFunc(r.Scorecard, func(row verdict.Row) bool { return row.Statistic != "design" })
	if len(designs) != 2 || len(r.Document.Warnings) > 0 {
		t.Fatalf("got %+v, with the warnings %q", designs, r.Document.Warnings)
	}
	for _, row := range designs {
		if row.Verdict != verdict.Reproduced || row.Measured != 18251.58 {
			t.Errorf("got %+v", row)
		}
	}
}

func TestAReportCarriesTheWarningOnModels(t *testing.T) {
	d := grid(t, "")
	d.ModelWarning = "No drawings."
	if got := build(t, d).Document.Warnings; !slices.Contains(got, d.ModelWarning) {
		t.Errorf("got %q", got)
	}
}
