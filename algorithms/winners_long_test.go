//go:build long

package algorithms

import (
	"bytes"
	"encoding/csv"
	"flag"
	"fmt"
	"math"
	"os"
	"slices"
	"strconv"
	"testing"

	"reprise/internal/competition/competitiontest"
	"reprise/internal/stats"
	"reprise/internal/suitedata"
	"reprise/results"
)

var winnerRuns = flag.Int("winner-runs", 8, "runs of jso and lsrtde on each CEC 2017 function; the competition made 51")

// authorsErrors returns an entrant's final errors in 10 variables, by function.
func authorsErrors(t *testing.T, file, entrant string) map[int][]float64 {
	t.Helper()
	text, err := os.ReadFile(competitiontest.Reference(t, "runs/"+file))
	if err != nil {
		t.Fatal(err)
	}
	rows, err := csv.NewReader(bytes.NewReader(text)).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	byFunction := map[int][]float64{}
	for _, row := range rows {
		if row[0] == entrant && row[3] == "10" {
			function := int(crossCheckNumber(t, row[2]))
			byFunction[function] = append(byFunction[function], asSubmitted(crossCheckNumber(t, row[5])))
		}
	}
	return byFunction
}

// asSubmitted rounds an error to the six digits of the authors' files, so that ties are ties.
func asSubmitted(excess float64) float64 {
	if excess <= 1e-8 {
		return 0
	}
	rounded, _ := strconv.ParseFloat(fmt.Sprintf("%.6g", excess), 64)
	return rounded
}

// The rule was fixed before any run. On each function of CEC 2017 in 10 variables, at the
// competition's budget, a two-sided rank-sum test compares our final errors with the
// authors'. None may be significant at 0.05 after Holm's correction over an algorithm's
// functions. Left out are F2, which the organisers withdrew, and four files of L-SRTDE
// that do not fit the organisers' functions (docs/rivals.md).
func TestWinnersCannotBeToldFromTheirAuthorsRuns(t *testing.T) {
	t.Setenv("REPRISE_DATA", t.TempDir())
	suite, err := suitedata.Find("cec2017")
	if err != nil {
		t.Fatal(err)
	}
	if _, err := suitedata.Add(t.Context(), suite, competitiontest.Reference(t, "cec2017.zip")); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		name, entrant, file string
		leftOut             []int
	}{
		{"jso", "jSO", "cec2017_runs.csv", []int{2}},
		{"lsrtde", "L-SRTDE", "lsrtde_cec2017_runs.csv", []int{2, 18, 19, 29, 30}},
	} {
		t.Run(c.name, func(t *testing.T) {
			theirs := authorsErrors(t, c.file, c.entrant)
			var lines []string
			var p []float64
			for function := 1; function <= 30; function++ {
				if slices.Contains(c.leftOut, function) {
					continue
				}
				ours := finalErrors(t, c.name, function)
				p = append(p, stats.MannWhitney(ours, theirs[function], stats.TwoSided).P)
				lines = append(lines, fmt.Sprintf("F%d: mean %.4g here, %.4g in the authors' %d runs",
					function, stats.Mean(ours), stats.Mean(theirs[function]), len(theirs[function])))
			}
			for i, holm := range stats.Holm(p) {
				t.Logf("%s; p %.2g, corrected %.2g", lines[i], p[i], holm)
				if !(holm >= 0.05) {
					t.Errorf("%s: they differ", lines[i])
				}
			}
		})
	}
}

func finalErrors(t *testing.T, algorithm string, function int) (errors []float64) {
	t.Helper()
	problem := builtInProblem(t, fmt.Sprintf("cec2017-f%02d", function), 10, settings{"error": true})
	for _, outcome := range outcomesOf(t, jobFor(t, algorithm, nil, problem, untilSuccess(1e-8, 100_000, 0)), *winnerRuns) {
		errors = append(errors, asSubmitted(outcome.Best))
	}
	return errors
}

// The rule was fixed before any run: the mean of 20 runs is within 3.5 standard errors of
// the difference from the printed one, beyond the 5% that its two digits may have lost.
// Means below 1e-13 show only how a formula rounds, and are left out.
func TestJADEAgreesWithItsPrintedMeans(t *testing.T) {
	const runs, printedRuns = 20, 50
	_, rows := crossCheckTable(t, "jade")
	for _, row := range rows {
		generations, mean, sd := int(crossCheckNumber(t, row[1])), crossCheckNumber(t, row[2]), crossCheckNumber(t, row[3])
		if mean < 1e-13 {
			continue
		}
		problem := classicalProblem(t, row[0], "none")
		if row[0] == "F6" {
			problem = builtInProblem(t, "step", 30, nil)
		}
		var values []float64
		for _, outcome := range outcomesOf(t, jobFor(t, "jade", nil, problem, results.Budget{Iterations: generations}), runs) {
			values = append(values, outcome.Best-problem.Optimum.Value)
		}
		ours := stats.Describe(values)
		t.Logf("%v: %.2g (%.2g) here", row, ours.Mean, ours.SD)
		if math.Abs(ours.Mean-mean) > 0.05*mean+3.5*math.Sqrt(ours.SD*ours.SD/runs+sd*sd/printedRuns) {
			t.Errorf("%v disagrees", row)
		}
	}
}
