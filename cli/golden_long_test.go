//go:build long

package cli_test

import "testing"

// TestGoldenScorecard pins every verdict of the five papers on their first few seeds.
func TestGoldenScorecard(t *testing.T) {
	w := newWorkspace(t, t.TempDir())
	w.run(0, "reproduce --quick")
	scorecard := w.read("out/scorecard.csv")
	pin(t, "scorecard.csv", scorecard)
	eachRelease(t, func(t *testing.T, release string) {
		for _, loss := range lostCells(parseCSV(t, readFile(t, release+"/scorecard.csv")), parseCSV(t, scorecard), 0) {
			t.Error(loss)
		}
	})
}
