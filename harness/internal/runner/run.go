package runner

import (
	"context"
	"fmt"
	"runtime"
	"sync/atomic"
	"time"

	"reprise/harness/internal/journal"
	"reprise/internal/build"
	"reprise/internal/lookup"
	"reprise/internal/manifest"
	"reprise/internal/settings"
	"reprise/internal/store"
)

// flushEvery bounds the finished work that a kill or a power cut can lose.
const flushEvery = 250 * time.Millisecond

// Options say how to run.
type Options struct {
	// Workers is the number of runs at a time; 0 for one per CPU.
	Workers int
	Shard   Shard
	// Only, if not nil, leaves out all runs but these: seeds by the key of their cell.
	Only map[string]settings.Seeds
	// Progress, if not nil, is told a few times a second how many runs are stored.
	Progress func(done, total int)
	// Journals, if not empty, records the evaluations of outside problems, and resumes their runs.
	Journals journal.Folder
	// Warn, if not nil, is told when there is memory for fewer workers, and of doubts about journals.
	Warn func(warnings ...string)
}

// A Summary says what a call of Run did.
type Summary struct {
	// Revisions has one for each experiment.
	Revisions []*store.Revision
	// Reused runs were in the store already. Of the Missing ones, Made were made and
	// stored, and Failed of those failed.
	Reused, Missing, Made, Failed int
	// Resumed runs took Replayed evaluations from their journals.
	Resumed, Replayed int
	// FirstFailure describes one of the runs that failed.
	FirstFailure string
}

// Run makes each experiment the latest revision in the store, and makes the runs that
// the store lacks. When ctx is cancelled it stores those that have finished and returns
// the context's error.
func Run(ctx context.Context, s *store.Store, options Options, all ...*manifest.Experiment) (Summary, error) {
	var summary Summary
	for _, e := range all {
		if err := lookup.CheckName(s, e); err != nil {
			return summary, err
		}
	}
	var plans []*Plan
	for _, e := range all {
		plan, err := NewPlan(e, options.Shard)
		if err == nil {
			plan.keepOnly(options.Only)
			err = plan.SkipStored(s)
		}
		if err == nil {
			err = checkData(plan.Work)
		}
		if err != nil {
			return summary, err
		}
		revision, err := plan.Record(s)
		if err != nil {
			return summary, err
		}
		runs, missing := plan.Count()
		plans = append(plans, plan)
		summary.Revisions = append(summary.Revisions, revision)
		summary.Reused += runs - missing
	}
	defer options.Journals.Tidy()
	if err := sweep(s, options.Journals); err != nil {
		return summary, err
	}
	skipRepeats(plans)
	var work []*Work
	for _, plan := range plans {
		_, missing := plan.Count()
		work = append(work, plan.Work...)
		summary.Missing += missing
	}
	if summary.Missing == 0 {
		return summary, nil
	}
	err := summary.makeRuns(ctx, s, work, options)
	return summary, err
}

func (summary *Summary) makeRuns(ctx context.Context, s *store.Store, work []*Work, options Options) error {
	writer, err := s.NewWriter(store.Build{Version: build.Version, GoVersion: runtime.Version(), Platform: build.Platform})
	if err != nil {
		return err
	}
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	k := newKeeper(s, writer, work, options)
	var failed atomic.Int64
	finished := make(chan error)
	go func() {
		finished <- execute(ctx, work, options, func(ctx context.Context, w *Work, seed uint64) error {
			outcome, err := k.keep(ctx, w, seed)
			if err == nil && outcome.Failed() && failed.Add(1) == 1 {
				summary.FirstFailure = fmt.Sprintf("%s on %s, seed %d: %s", w.Entry.Algorithm, w.Cell.Problem.Title, seed, outcome.Failure)
			}
			return err
		})
	}()

	ticker := time.NewTicker(flushEvery)
	defer ticker.Stop()
	for running := true; running; {
		select {
		case <-ticker.C:
		case err = <-finished:
			running = false
		}
		if flushErr := writer.Flush(); flushErr != nil {
			stop(flushErr)
			err = flushErr
		}
		summary.Made, summary.Failed = writer.Stored(), int(failed.Load())
		if options.Progress != nil {
			options.Progress(summary.Made, summary.Missing)
		}
	}
	summary.Resumed, summary.Replayed = k.resumed, k.replayed
	return err
}
