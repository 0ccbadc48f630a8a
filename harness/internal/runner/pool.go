package runner

import (
	"context"
	"fmt"
	"runtime"
	"sync"

	"reprise/algorithms"
)

// rounds is how many passes a queue makes over the cells. Taking a slice of each cell's
// seeds per pass mixes long runs with short ones, which keeps the estimate of the time
// left true and the workers busy to the end, and leaves a broken-off grid evenly filled.
const rounds = 100

// A queue hands out the missing runs of some cells.
type queue struct {
	mu          sync.Mutex
	work        []*Work
	round, cell int
	position    int
}

func (q *queue) take() (w *Work, seed uint64, ok bool) {
	q.mu.Lock()
	defer q.mu.Unlock()
	for q.round < rounds && len(q.work) > 0 {
		w = q.work[q.cell]
		start, end := ceilShare(len(w.Missing), q.round), ceilShare(len(w.Missing), q.round+1)
		if at := start + q.position; at < end {
			q.position++
			return w, w.Missing[at], true
		}
		q.cell++
		q.position = 0
		if q.cell == len(q.work) {
			q.round++
			q.cell = 0
		}
	}
	return nil, 0, false
}

func ceilShare(n, round int) int { return (n*round + rounds - 1) / rounds }

// headroom spaces out garbage collections. Runs leave much garbage and keep almost
// nothing, so the collector, which waits for the heap to double, would otherwise start
// hundreds of times a second. An untouched block of this size raises its mark without
// changing a setting of the whole process: 16 MB, and up to twice that for many runs.
func headroom(runs int) int { return 16<<20 + min(runs, 4096)<<12 }

func countMissing(work []*Work) (runs int) {
	for _, w := range work {
		runs += len(w.Missing)
	}
	return runs
}

// Execute makes the missing runs of some cells on a number of workers, 0 for one per
// CPU, and hands each outcome to deliver, from several goroutines at once. It stops at
// the first error or when ctx is cancelled; runs under way are then dropped.
func Execute(ctx context.Context, work []*Work, workers int, deliver Delivery) error {
	if err := checkData(work); err != nil {
		return err
	}
	return execute(ctx, work, Options{Workers: workers}, func(ctx context.Context, w *Work, seed uint64) error {
		outcome, err := algorithms.Solve(ctx, w.Cell.Job(seed))
		if err != nil {
			return err
		}
		return deliver(w, seed, &outcome)
	})
}

// execute calls makeRun for each missing run, with the context of the worker that takes it.
func execute(ctx context.Context, work []*Work, options Options, makeRun func(context.Context, *Work, uint64) error) error {
	workers := options.Workers
	if workers < 0 {
		return fmt.Errorf("the number of workers cannot be %d", workers)
	}
	if workers == 0 {
		workers = runtime.GOMAXPROCS(0)
	}
	workers, warning, err := fitWorkers(work, workers, freeMemory)
	if err != nil {
		return err
	}
	if warning != "" && options.Warn != nil {
		options.Warn(warning)
	}
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	defer runtime.KeepAlive(make([]byte, headroom(countMissing(work))))
	q := &queue{work: work}
	var group sync.WaitGroup
	for range workers {
		group.Go(func() {
			own, release := context.WithCancel(ctx) // so that workers share no lock per run
			defer release()
			for w, seed, ok := q.take(); ok && own.Err() == nil; w, seed, ok = q.take() {
				if err := makeRun(own, w, seed); err != nil {
					stop(err)
				}
			}
		})
	}
	group.Wait()
	return context.Cause(ctx)
}
