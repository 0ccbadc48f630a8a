package papers_test

import (
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"reprise/algorithms"
	"reprise/harness/internal/runner"
	"reprise/internal/manifest"
	"reprise/internal/reports/assembly"
	"reprise/internal/reports/dataset"
	"reprise/internal/reports/verdict"
	"reprise/internal/settings"
	"reprise/internal/store"
)

// runColumn runs the first seeds of one column of a manifest, or nothing for an empty label.
func runColumn(t *testing.T, e *manifest.Experiment, label string, seeds int) *dataset.Dataset {
	t.Helper()
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	must(e.UseSeeds(seeds))
	entries, err := runner.Entries(e)
	must(err)
	only := map[string]settings.Seeds{}
	for i, entry := range entries {
		if e.Cells[i].Algorithm.Label == label {
			only[entry.Key] = e.Seeds
		}
	}
	s, err := store.Open(filepath.Join(t.TempDir(), "runs.db"))
	must(err)
	t.Cleanup(func() { must(s.Close()) })
	summary, err := runner.Run(t.Context(), s, runner.Options{Only: only}, e)
	must(err)
	d, err := dataset.Load(s, summary.Revisions[0])
	must(err)
	return d
}

func buildReport(t *testing.T, d *dataset.Dataset) *assembly.Report {
	t.Helper()
	report, err := assembly.Build(d)
	if err != nil {
		t.Fatal(err)
	}
	return report
}

// reportOnColumn leaves out the plots, which take most of the time.
func reportOnColumn(t *testing.T, e *manifest.Experiment, label string, seeds int) *assembly.Report {
	t.Helper()
	d := runColumn(t, e, label, seeds)
	d.Layout.Plots = nil
	return buildReport(t, d)
}

func scorecardRow(t *testing.T, report *assembly.Report, item, column, statistic string) verdict.Row {
	t.Helper()
	i := slices.IndexFunc(report.Scorecard, func(r verdict.Row) bool {
		return r.Item == item && r.Column == column && r.Statistic == statistic
	})
	if i < 0 {
		t.Fatalf("the scorecard has no %s for %q in %s", statistic, column, item)
	}
	return report.Scorecard[i]
}

// No run is made: all of this follows from the printed numbers. The expected values are
// from an independent implementation of the problems.
func TestTheAuditFindsWhatIsWrongWithThePrintedDesigns(t *testing.T) {
	for _, c := range []struct {
		manifest, item, column, statistic string
		verdict                           verdict.Verdict
		measured, within                  float64
		note                              string
	}{
		{"nc/table3", "table3", "NC", "design", verdict.Refuted, 6059.7144, 1e-4, "not 6059.1313"},
		{"sg/table4", "table4", "SG", "design", verdict.Refuted, 6059.7144, 1e-4, "not 6059.1313"},
		{"nc/table6", "table6", "NC", "design", verdict.Refuted, 4676.77, 0.01, "infeasible"},
		{"sg/table10", "table10", "SG", "sd", verdict.Refuted, 0, 0, "at least 0.011"},
		{"sg/table11", "table11", "SG", "design", verdict.Refuted, 84551, 1, "1.33 times its limit"},
		{"sg/table11", "table11", "ECBO", "design", verdict.Reproduced, 86936, 1, "reconstructed"},
		{"sg/table12", "table12", "SG", "design", verdict.Refuted, 201522, 1, "2.07 times its limit"},
		{"sg/table12", "table12", "ECBO", "design", verdict.Reproduced, 201618, 1, "reconstructed"},
		{"rpo/table5", "table5", "RPO", "design", verdict.Refuted, 545.376, 1e-3, "not 545.132"},
		{"rpo/table5", "table5", "PSO", "design", verdict.Refuted, 545.078, 1e-3, "infeasible"},
		{"rpo/table6", "same-problem", "", "claim", verdict.Refuted, 3.2349, 1e-4, ""},
		{"rpo/table6", "within-limits", "", "claim", verdict.Inconclusive, 1.00405, 1e-5, "reconstructed"},
		{"rpo/table7", "table7", "RPO β=1/4", "design", verdict.Reproduced, 220710.54, 0.01, "reconstructed"},
	} {
		row := scorecardRow(t, reportOnColumn(t, bundled(t, c.manifest), "", 1), c.item, c.column, c.statistic)
		if row.Verdict != c.verdict || !strings.Contains(row.Note, c.note) || c.within > 0 && !(math.Abs(row.Measured-c.measured) <= c.within) {
			t.Errorf("%s: got %+v, want %s at %g, noting %q", c.manifest, row, c.verdict, c.measured, c.note)
		}
	}
}

// An independent implementation needs 1.21, 1.18 and 1.10 times the published counts,
// with Becker-Lago as each paper prints it.
func TestCountsExceedThePublishedOnesAndSomeRunsFail(t *testing.T) {
	for _, c := range []struct {
		paper    string
		ratio    float64
		failures []string
	}{
		{"nc", 1.21, []string{"Hartman6"}},
		{"sg", 1.18, []string{"Hartman6"}},
		{"rpo", 1.10, []string{"CM", "Griewank", "Rastrigin"}},
	} {
		label := strings.ToUpper(c.paper)
		report := reportOnColumn(t, bundled(t, c.paper+"/table2"), label, 50)
		sum, rows := 0.0, 0.0
		for _, row := range report.Scorecard {
			if row.Item != "table2" || row.Column != label {
				continue
			}
			published, err := strconv.ParseFloat(row.Published, 64)
			if err != nil {
				t.Fatal(err)
			}
			sum, rows = sum+math.Log(row.Measured/published), rows+1
			if slices.Contains(c.failures, row.Row) && row.Verdict != verdict.Worse {
				t.Errorf("%s on %s is %s, although many runs fail", label, row.Row, row.Verdict)
			}
		}
		ratio := math.Exp(sum / rows)
		if !(math.Abs(ratio-c.ratio) <= 0.06) {
			t.Errorf("%s needs %.3f times the published evaluations, want about %.2f", label, ratio, c.ratio)
		}
		findings := strings.Join(report.Document.Findings, "\n")
		for _, want := range append(c.failures, fmt.Sprintf("%s needs %.2f times", label, ratio)) {
			if !strings.Contains(findings, want) {
				t.Errorf("the findings do not say %q:\n%s", want, findings)
			}
		}
	}
}

// The least weights are those of a gradient search from many starts.
func TestNCAndSGReachTheLightestTrusses(t *testing.T) {
	for _, c := range []struct {
		manifest    string
		least, goal float64
	}{
		{"nc/table5", 5060.8536, 5060.86}, {"sg/table6", 5060.8536, 5060.86},
		{"nc/table6", 4676.9226, 4676.93}, {"sg/table7", 4676.9226, 4676.93},
		{"sg/table10", 545.1626, 545.17},
	} {
		paper, item, _ := strings.Cut(c.manifest, "/")
		label, e := strings.ToUpper(paper), bundled(t, c.manifest)
		if best := scorecardRow(t, reportOnColumn(t, e, label, 20), item, label, "best").Measured; !(c.least <= best && best <= c.goal) {
			t.Errorf("%s: the best feasible weight of 20 runs is %.4f, want %g to %g", c.manifest, best, c.least, c.goal)
		}
		cell, err := e.FindCell(label, e.Problems[0].Title)
		if err != nil {
			t.Fatal(err)
		}
		outcome, err := algorithms.Solve(t.Context(), cell.Job(1))
		if err != nil || outcome.Evaluations > 13_500 {
			t.Errorf("%s: a run took %d analyses (%v), want about 13,000", c.manifest, outcome.Evaluations, err)
		}
	}
}
