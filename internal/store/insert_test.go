package store

import (
	"slices"
	"testing"

	"reprise/results"
)

func TestALargeBatchReplacesFailedRunsAndNoOthers(t *testing.T) {
	s := openNew(t)
	first := slices.Repeat([]results.Outcome{{Fingerprint: 1}}, rowsAtOnce+3)
	first[2].Failure, first[rowsAtOnce+1].Failure = "no", "no"
	save(t, s, "key", first...)
	save(t, s, "key", slices.Repeat([]results.Outcome{{Fingerprint: 2}}, 3*rowsAtOnce+1)...)
	got := column(t, s, "SELECT count(*) FROM results WHERE failure IS NULL GROUP BY fingerprint")
	if want := "65 128"; got != want {
		t.Errorf("runs of the first and second batch: %s, want %s", got, want)
	}
}
