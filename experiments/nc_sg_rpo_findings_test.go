package experiments_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"reprise/algorithms"
)

// No run is made: all of this follows from the printed numbers. The expected values are
// from an independent implementation of the problems.
func TestTheAuditFindsWhatIsWrongWithThePrintedDesigns(t *testing.T) {
	for _, c := range []struct {
		manifest, item, column, statistic string
		verdict                           string
		measured, within                  float64
		note                              string
	}{
		{"nc/table3", "table3", "NC", "design", "refuted", 6059.7144, 1e-4, "not 6059.1313"},
		{"sg/table4", "table4", "SG", "design", "refuted", 6059.7144, 1e-4, "not 6059.1313"},
		{"nc/table6", "table6", "NC", "design", "reproduced", 4676.77, 0.01, "within its rounding"},
		{"sg/table10", "table10", "SG", "sd", "refuted", 0, 0, "at least 0.011"},
		{"sg/table11", "table11", "SG", "design", "inconclusive", 84551, 1, "1.33 times its limit"},
		{"sg/table11", "table11", "ECBO", "design", "reproduced", 86936, 1, "reconstructed"},
		{"sg/table12", "table12", "SG", "design", "inconclusive", 201522, 1, "2.07 times its limit"},
		{"sg/table12", "table12", "ECBO", "design", "reproduced", 201618, 1, "reconstructed"},
		{"rpo/table5", "table5", "RPO", "design", "refuted", 545.376, 1e-3, "not 545.132"},
		{"rpo/table5", "table5", "PSO", "design", "refuted", 545.078, 1e-3, "infeasible"},
		{"rpo/table6", "same-problem", "", "claim", "inconclusive", 3.2349, 1e-4, "from memory"},
		{"rpo/table6", "within-limits", "", "claim", "inconclusive", 1.00405, 1e-5, "reconstructed"},
		{"rpo/table7", "table7", "RPO β=1/4", "design", "reproduced", 220710.54, 0.01, "reconstructed"},
	} {
		row := withoutRuns(t, c.manifest, 1).row(t, c.item, c.column, c.statistic)
		if row.Verdict != c.verdict || !strings.Contains(row.Note, c.note) || c.within > 0 && !(math.Abs(row.Measured-c.measured) <= c.within) {
			t.Errorf("%s: got %+v, want %s at %g, noting %q", c.manifest, row, c.verdict, c.measured, c.note)
		}
	}
}

// An independent implementation needs 1.21, 1.18 and 1.10 times the published counts,
// with Becker-Lago as each paper prints it.
func TestCountsExceedThePublishedOnesAndSomeRunsFail(t *testing.T) {
	t.Parallel()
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
		runs := runColumn(t, c.paper+"/table2", label, 50)
		counts := card(runs.scorecard(t)).at("", "table2", "", label)
		for _, row := range counts {
			if slices.Contains(c.failures, row.Row) && row.Verdict != "worse" {
				t.Errorf("%s on %s is %s, although many runs fail", label, row.Row, row.Verdict)
			}
		}
		ratio := counts.ratio(t)
		if !(math.Abs(ratio-c.ratio) <= 0.06) {
			t.Errorf("%s needs %.3f times the published evaluations, want about %.2f", label, ratio, c.ratio)
		}
		findings := strings.Join(runs.findings(t), "\n")
		for _, want := range append(c.failures, fmt.Sprintf("%s needs %.2f times", label, ratio)) {
			if !strings.Contains(findings, want) {
				t.Errorf("the findings do not say %q:\n%s", want, findings)
			}
		}
	}
}

// The least weights are those of a gradient search from many starts.
func TestNCAndSGReachTheLightestTrusses(t *testing.T) {
	t.Parallel()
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
		best := runColumn(t, c.manifest, label, 20).row(t, item, label, "best").Measured
		if !(c.least <= best && best <= c.goal) {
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
