package runner

import (
	"sync"
	"time"

	"reprise/results"
)

// A Delivery takes the outcome of one run from Execute.
type Delivery = func(w *Work, seed uint64, outcome *results.Outcome) error

// Counting returns deliver, made to tell progress a few times a second how many of the
// work's missing runs it has had. progress may be nil.
func Counting(work []*Work, progress func(done, total int), deliver Delivery) Delivery {
	if progress == nil {
		return deliver
	}
	var mu sync.Mutex
	done, total, told := 0, countMissing(work), time.Now()
	return func(w *Work, seed uint64, outcome *results.Outcome) error {
		mu.Lock()
		done++
		if time.Since(told) >= flushEvery {
			progress(done, total)
			told = time.Now()
		}
		mu.Unlock()
		return deliver(w, seed, outcome)
	}
}
