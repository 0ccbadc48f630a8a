//go:build long

package cli_test

import "testing"

// TestGoldenScorecard pins every verdict of the five papers on their first few seeds.
func TestGoldenScorecard(t *testing.T) {
	w := newWorkspace(t, t.TempDir())
	w.run(0, "reproduce --quick")
	pin(t, "scorecard.csv", w.read("out/scorecard.csv"))
}
