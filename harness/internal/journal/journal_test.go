package journal

import (
	"errors"
	"math"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"
)

var (
	aRun    = Run{Key: "0123", Seed: 7}
	trusted = Options{Stateless: true, Check: func() error { return nil }}
)

const recordSize = headSize + 2*numberSize + sumSize

// evaluate asks a journal about the points from first to last, and returns how often the problem was called.
func evaluate(t *testing.T, j *Journal, first, last int) (calls int) {
	t.Helper()
	for i := first; i <= last; i++ {
		answer, err := j.Evaluate([]float64{float64(i)}, func(x []float64) []float64 {
			calls++
			time.Sleep(costly)
			return []float64{2 * x[0], math.NaN()}
		})
		if err != nil || answer[0] != float64(2*i) || !math.IsNaN(answer[1]) {
			t.Fatalf("point %d: %v, %v", i, answer, err)
		}
	}
	return calls
}

func resume(t *testing.T, folder Folder, run Run, options Options) (calls int) {
	t.Helper()
	j := folder.Open(run, options)
	calls = evaluate(t, j, 1, 3)
	if err := errors.Join(j.Doubt(true), j.Close()); err != nil {
		t.Fatal(err)
	}
	return calls
}

func newFolder(t *testing.T) Folder { return Beside(filepath.Join(t.TempDir(), "reprise.db")) }

func TestDamageCostsOnlyTheRecordsFromThere(t *testing.T) {
	folder := newFolder(t)
	resume(t, folder, aRun, trusted)
	whole, _ := os.ReadFile(folder.path(aRun))
	if len(whole) != 3*recordSize {
		t.Fatalf("three records have %d bytes", len(whole))
	}
	for at := range whole {
		flipped := slices.Clone(whole)
		flipped[at] ^= 0x80
		cases := [][]byte{whole[:at], flipped}
		if at%recordSize < timeSize {
			cases = cases[:1] // a time has no checksum
		}
		for _, damaged := range cases {
			if err := os.WriteFile(folder.path(aRun), damaged, 0o644); err != nil {
				t.Fatal(err)
			}
			if calls, want := resume(t, folder, aRun, trusted), 3-at/recordSize; calls != want {
				t.Fatalf("damage at byte %d cost %d calls, want %d", at, calls, want)
			}
			if calls := resume(t, folder, aRun, trusted); calls != 0 {
				t.Fatalf("damage at byte %d was not mended: %d calls", at, calls)
			}
		}
	}
}

func TestAJournalUnderAnotherNameIsEmpty(t *testing.T) {
	folder, other := newFolder(t), Run{Key: "4567", Seed: 7}
	resume(t, folder, aRun, trusted)
	if err := os.Rename(folder.path(aRun), folder.path(other)); err != nil {
		t.Fatal(err)
	}
	if calls := resume(t, folder, other, trusted); calls != 3 {
		t.Errorf("%d calls, want 3", calls)
	}
}

func TestTheTestOfStateTakesNaNForItself(t *testing.T) {
	folder := newFolder(t)
	resume(t, folder, aRun, trusted)
	if calls := resume(t, folder, aRun, Options{Check: trusted.Check}); calls != 1 {
		t.Errorf("%d calls, want 1", calls)
	}
}

func TestARunThatEndsEarlierIsInDoubt(t *testing.T) {
	folder := newFolder(t)
	resume(t, folder, aRun, trusted)
	j := folder.Open(aRun, trusted)
	evaluate(t, j, 1, 2)
	if !errors.Is(j.Doubt(true), ErrOtherPoints) || j.Doubt(false) != nil {
		t.Errorf("doubts: %v if it ended well, %v if it failed", j.Doubt(true), j.Doubt(false))
	}
}

func TestTwoJobsOnOneRunDoNotHarmEachOther(t *testing.T) {
	folder := newFolder(t)
	ahead, behind := folder.Open(aRun, trusted), folder.Open(aRun, trusted)
	evaluate(t, ahead, 1, 3)
	evaluate(t, behind, 1, 1)
	if err := errors.Join(ahead.Close(), behind.Close()); err != nil {
		t.Fatal(err)
	}
	if calls := resume(t, folder, aRun, trusted); calls != 0 {
		t.Errorf("the job that was behind cost the other %d evaluations", calls)
	}
}

// BenchmarkFastProblem shows what a journal adds to one evaluation in 30 variables.
func BenchmarkFastProblem(b *testing.B) {
	j := Beside(filepath.Join(b.TempDir(), "reprise.db")).Open(aRun, trusted)
	x, answer := make([]float64, 30), []float64{1}
	for b.Loop() {
		_, _ = j.Evaluate(x, func([]float64) []float64 { return answer })
	}
	if err := j.Close(); err != nil {
		b.Fatal(err)
	}
}
