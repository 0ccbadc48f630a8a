//go:build unix

// Command overhead compares what reprise spends around the optimiser, on runs of 100
// evaluations, with a bare batched insert of the rows that it stored. It exits with 1 if
// that is more than twice as much. It compares CPU times.
package main

import (
	"cmp"
	"context"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"time"

	"golang.org/x/sys/unix"

	"reprise/algorithms"
	"reprise/harness"
	"reprise/param"
)

const mostRatio = 2

const study = `name = "overhead"
seeds = %d
budget = { evaluations = 100 }
algorithms = [{ name = "timed-de", params = { population = %d } }]
problems = [{ name = "rastrigin", dim = %d }]
`

func main() {
	runs := flag.Int("runs", 20_000, "the runs in each repeat")
	repeats := flag.Int("repeats", 5, "how often to measure, in turn")
	flag.Parse()
	registerTimedDE()
	fmt.Printf("%9s %10s %10s %10s %10s %9s  %s\n", "variables", "population", "inside µs", "outside µs", "insert µs", "bytes/row", "ratio (range)")
	missed := false
	for _, size := range []struct{ dim, population int }{{5, 10}, {30, 50}} {
		manifest := fmt.Sprintf(study, *runs, size.population, size.dim)
		var err error
		samples := make([]sample, max(1, *repeats))
		for i := 0; err == nil && i < len(samples); i++ {
			samples[i], err = measure(manifest, *runs)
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

// loopTimes has the time of each run inside the optimiser's loop, its evaluations included.
// Outside is all the rest: setting the run up, encoding and storing it, collecting garbage.
var loopTimes []time.Duration

// timed adds each of an algorithm's runs to loopTimes, so it needs a single worker.
type timed struct{ algorithms.Algorithm }

func (t timed) Minimize(run *algorithms.Run) {
	start := time.Now() // a thread's CPU clock takes a system call, which would add to the outside
	defer func() { loopTimes = append(loopTimes, time.Since(start)) }()
	t.Algorithm.Minimize(run)
}

func registerTimedDE() {
	de, err := algorithms.Lookup("de")
	if err != nil {
		panic(err) // it is built in
	}
	algorithms.Register(algorithms.Definition{
		Name: "timed-de", Summary: "Differential evolution, with its loop timed",
		New: func(p *param.Set) algorithms.Algorithm { return timed{de.New(p)} },
	})
}

// totalLoopTime counts a run that took five times the median as a median one: it lost the CPU.
func totalLoopTime() (sum time.Duration) {
	slices.Sort(loopTimes)
	median := loopTimes[len(loopTimes)/2]
	for _, d := range loopTimes {
		if d > 5*median {
			d = median
		}
		sum += d
	}
	return sum
}

func measure(manifest string, runs int) (s sample, err error) {
	dir, err := os.MkdirTemp("", "reprise-overhead")
	if err != nil {
		return s, err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	experiment, path := filepath.Join(dir, "overhead.toml"), filepath.Join(dir, "reprise.db")
	if err := os.WriteFile(experiment, []byte(manifest), 0o666); err != nil {
		return s, err
	}
	ctx, options := context.Background(), harness.RunOptions{Store: path, Workers: 1}
	// A plan hashes the program's code. That is done once, so it is no cost of a run.
	if err := harness.Plan(ctx, io.Discard, experiment, harness.PlanOptions{RunOptions: options}); err != nil {
		return s, err
	}
	loopTimes = make([]time.Duration, 0, runs)
	whole, err := cpuTime(func() error {
		_, err := harness.Run(ctx, experiment, options)
		return err
	})
	if err != nil {
		return s, err
	}
	info, err := os.Stat(path)
	if err != nil {
		return s, err
	}
	s.inside = totalLoopTime()
	s.outside, s.bytes = whole-s.inside, info.Size()
	s.insert, err = timeInsert(path, filepath.Join(dir, "bare.db"))
	return s, err
}
