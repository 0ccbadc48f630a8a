package experiments_test

import (
	"math"
	"strings"
	"testing"

	"reprise/internal/manifest"
	"reprise/results"
)

func TestRunsWithoutValuesReproduceNothing(t *testing.T) {
	t.Parallel()
	failed := results.Outcome{Failure: "panic", Best: math.NaN(), Violation: math.NaN()}
	for _, paper := range manifest.Papers() {
		for _, name := range manifest.OfPaper(paper) {
			for _, runs := range [][]results.Outcome{nil, {failed, failed}} {
				s := withoutRuns(t, name, 0)
				s.add(t, func(int) []results.Outcome { return runs })
				s.findings(t) // the report can be printed, though it has no number
				for _, row := range s.scorecard(t) {
					agrees := row.Verdict == "reproduced" || row.Verdict == "close" || row.Verdict == "better"
					needsRuns := row.Statistic != "design" && !strings.Contains(row.Note, "Test: design_")
					if agrees && needsRuns {
						t.Errorf("%s with %d failed runs: %+v", name, len(runs), row)
					}
				}
			}
		}
	}
}
