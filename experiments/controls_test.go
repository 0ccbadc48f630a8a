package experiments_test

import (
	"slices"
	"testing"

	"reprise/internal/manifest"
)

func TestGWOsNegativeSDsAreRefutedAndNoMeanIs(t *testing.T) {
	var refuted []string
	for _, row := range withoutRuns(t, "gwo/tables5-7", 0).scorecard(t) {
		if row.Verdict == "refuted" && row.Statistic != "claim" {
			refuted = append(refuted, row.Row+" "+row.Statistic)
		}
	}
	want := []string{"F8 sd", "F16 sd", "F19 sd", "F20 sd", "F21 sd", "F22 sd", "F23 sd"}
	if !slices.Equal(refuted, want) {
		t.Errorf("got %v, want %v", refuted, want)
	}
}

func TestCECControlsLoadWithoutTheData(t *testing.T) {
	t.Setenv("REPRISE_DATA", t.TempDir())
	for paper, functions := range map[string]int{"lshade": 30, "jso": 29} {
		var dims []int
		for _, name := range manifest.OfPaper(paper) {
			e := bundled(t, name)
			dim := e.Problems[0].Settings.Dim
			dims = append(dims, dim)
			if len(e.Cells) != functions || len(e.Seeds) != 51 || e.Cells[0].Budget.Evaluations != 10_000*dim {
				t.Errorf("%s does not follow the competition's protocol", name)
			}
		}
		if !slices.Equal(dims, []int{10, 30, 50, 100}) {
			t.Errorf("%s has the dimensions %v", paper, dims)
		}
	}
}
