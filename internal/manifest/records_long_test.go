//go:build long

package manifest_test

import (
	"math"
	"strings"
	"testing"

	"reprise/algorithms"
)

func TestRecordsComeNearTheirReferences(t *testing.T) {
	records := loadBundled(t, "records")
	if len(records.Layout.Records) != len(records.Problems) {
		t.Errorf("%d references for %d problems", len(records.Layout.Records), len(records.Problems))
	}
	for _, record := range records.Layout.Records {
		cell, err := records.FindCell("lshade", record.Problem)
		if err != nil {
			t.Fatal(err)
		}
		outcome, err := algorithms.Solve(t.Context(), cell.Job(1))
		within := 0.001
		if strings.HasPrefix(record.Problem, "frame") {
			within = 0.01
		}
		if err != nil || !outcome.Feasible || math.Abs(outcome.Best/record.Reference.Value-1) > within {
			t.Errorf("%s: %v (feasible: %t) against %v: %v", record.Problem, outcome.Best, outcome.Feasible, record.Reference.Value, err)
		}
	}
}
