//go:build unix

// Command overhead compares what reprise spends around the optimiser, on runs of 100
// evaluations, with a bare batched insert of the rows that it stored. It exits with 1 if
// that is more than twice as much. It compares CPU times.
package main

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"time"

	"golang.org/x/sys/unix"

	"reprise/algorithms"
	"reprise/internal/harness"
	"reprise/internal/manifest"
	"reprise/internal/settings"
	"reprise/internal/store"
)

const mostRatio = 2

const study = `name = "overhead"
seeds = %d
budget = { evaluations = 100 }
algorithms = [{ name = "de", params = { population = %d } }]
problems = [{ name = "rastrigin", dim = %d }]
`

func main() {
	runs := flag.Int("runs", 20_000, "the runs in each repeat")
	repeats := flag.Int("repeats", 5, "how often to measure, in turn")
	flag.Parse()
	fmt.Printf("%9s %10s %10s %10s %10s %9s  %s\n", "variables", "population", "inside µs", "outside µs", "insert µs", "bytes/row", "ratio (range)")
	missed := false
	for _, size := range []struct{ dim, population int }{{5, 10}, {30, 50}} {
		e, err := manifest.Restore(settings.Source{Ref: "overhead", Text: fmt.Sprintf(study, *runs, size.population, size.dim)})
		samples := make([]sample, max(1, *repeats))
		for i := 0; err == nil && i < len(samples); i++ {
			samples[i], err = measure(e)
		}
		if err != nil {
			fmt.Fprintln(os.Stderr, "overhead:", err)
			os.Exit(2)
		}
		slices.SortFunc(samples, func(a, b sample) int { return cmp.Compare(a.ratio(), b.ratio()) })
		median := samples[len(samples)/2]
		each := func(d time.Duration) float64 { return d.Seconds() * 1e6 / float64(*runs) }
		fmt.Printf("%9d %10d %10.1f %10.1f %10.1f %9d  %.2f (%.2f to %.2f)\n", size.dim, size.population, each(median.inside), each(median.outside),
			each(median.insert), median.bytes/int64(*runs), median.ratio(), samples[0].ratio(), samples[len(samples)-1].ratio())
		missed = missed || median.ratio() > mostRatio
	}
	if missed {
		fmt.Fprintf(os.Stderr, "overhead: the target of %d is missed\n", mostRatio)
		os.Exit(1)
	}
}

type sample struct {
	inside, outside, insert time.Duration
	bytes                   int64
}

func (s sample) ratio() float64 { return s.outside.Seconds() / s.insert.Seconds() }

func cpuClock() time.Duration {
	var t unix.Timespec
	_ = unix.ClockGettime(unix.CLOCK_PROCESS_CPUTIME_ID, &t) // fails only for a clock that does not exist
	return time.Duration(t.Nano())
}

// cpuTime counts every thread, the garbage collector's too.
func cpuTime(work func() error) (time.Duration, error) {
	runtime.GC()
	start := cpuClock()
	err := work()
	return cpuClock() - start, err
}

// timed notes the time of each run inside an optimiser's loop, its evaluations included.
// Outside is all the rest: setting the run up, encoding and storing it, collecting garbage.
type timed struct {
	algorithms.Algorithm
	times []time.Duration
}

func (t *timed) Minimize(run *algorithms.Run) {
	start := time.Now() // a thread's CPU clock takes a system call, which would add to the outside
	defer func() { t.times = append(t.times, time.Since(start)) }()
	t.Algorithm.Minimize(run)
}

// total counts a run that took five times the median as a median one: it lost the CPU.
func (t *timed) total() (sum time.Duration) {
	slices.Sort(t.times)
	median := t.times[len(t.times)/2]
	for _, d := range t.times {
		if d > 5*median {
			d = median
		}
		sum += d
	}
	return sum
}

func measure(e *manifest.Experiment) (s sample, err error) {
	dir, err := os.MkdirTemp("", "reprise-overhead")
	if err != nil {
		return s, err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	path := filepath.Join(dir, "reprise.db")
	column := e.Cells[0].Algorithm
	optimiser := &timed{column.Algorithm, make([]time.Duration, 0, len(e.Seeds))}
	column.Algorithm = optimiser
	defer func() { column.Algorithm = optimiser.Algorithm }()
	whole, err := cpuTime(func() error {
		into, err := store.Open(path)
		if err != nil {
			return err
		}
		_, err = harness.Run(context.Background(), into, harness.Options{Workers: 1}, e)
		return errors.Join(err, into.Close())
	})
	if err != nil {
		return s, err
	}
	info, err := os.Stat(path)
	if err != nil {
		return s, err
	}
	s.inside = optimiser.total()
	s.outside, s.bytes = whole-s.inside, info.Size()
	s.insert, err = timeInsert(path, filepath.Join(dir, "bare.db"))
	return s, err
}
