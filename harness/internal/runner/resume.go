package runner

import (
	"context"
	"fmt"
	"sync"
	"time"

	"reprise/algorithms"
	"reprise/harness/internal/journal"
	"reprise/internal/command"
	"reprise/internal/manifest"
	"reprise/internal/settings"
	"reprise/internal/store"
	"reprise/problems"
	"reprise/results"
)

// A keeper makes a job's runs and stores them, with journals for those of outside problems.
type keeper struct {
	store   *store.Store
	writer  *store.Writer
	folder  journal.Folder
	options map[*manifest.Problem]journal.Options // of the problems that have journals
	warn    func(...string)

	mu     sync.Mutex
	warned map[string]bool
	// resumed counts the runs that took answers from a journal, and replayed those answers.
	resumed, replayed int
}

func newKeeper(s *store.Store, writer *store.Writer, work []*Work, options Options) *keeper {
	k := &keeper{
		store: s, writer: writer, folder: options.Journals, warn: options.Warn,
		options: map[*manifest.Problem]journal.Options{}, warned: map[string]bool{},
	}
	for _, w := range work {
		p := w.Cell.Problem
		_, known := k.options[p]
		if k.folder != "" && !known && len(w.Missing) > 0 && p.IsCommand() && p.State != manifest.Stateful {
			k.options[p] = journal.Options{Stateless: p.State == manifest.Stateless, Check: p.WatchFiles()}
		}
	}
	return k
}

// keep makes a run and hands it to the writer.
func (k *keeper) keep(ctx context.Context, w *Work, seed uint64) (*results.Outcome, error) {
	options, journalled := k.options[w.Cell.Problem]
	if journalled {
		return k.keepJournalled(ctx, w, seed, options)
	}
	start := time.Now()
	outcome, err := algorithms.Solve(ctx, w.Cell.Job(seed))
	if err != nil {
		return nil, err
	}
	return &outcome, k.writer.AddTimed(w.Entry.Cell, seed, &outcome, time.Since(start))
}

func (k *keeper) keepJournalled(ctx context.Context, w *Work, seed uint64, options journal.Options) (*results.Outcome, error) {
	run, title := journal.Run{Key: w.Entry.Key, Seed: seed}, w.Cell.Problem.Title
	j := k.folder.Open(run, options)
	start := time.Now()
	outcome, err := algorithms.Solve(ctx, withJournal(w.Cell.Job(seed), j))
	if fault := j.Close(); fault != nil {
		k.warnOnce("the evaluations of %s are not being recorded, so a run that is broken off will lose them: %v", title, fault)
	}
	if err != nil {
		return nil, err
	}
	if doubt := j.Doubt(!outcome.Failed()); doubt != nil {
		k.warnOnce("a run of %s on %s could not be resumed, and is made from its start: %v", w.Entry.Algorithm, title, doubt)
		if err := k.folder.Remove(run); err != nil {
			return nil, err
		}
		return k.keepJournalled(ctx, w, seed, options)
	}
	k.noteResumed(j, title, options)
	if err := k.writer.AddTimed(w.Entry.Cell, seed, &outcome, time.Since(start)+j.Saved); err != nil {
		return nil, err
	}
	// A run that failed goes on from its journal next time, unless no answer in it was a number.
	allNaN := outcome.Evaluations > 1 && outcome.X == nil
	if !j.OnDisk() || outcome.Failed() && !allNaN {
		return &outcome, nil
	}
	return &outcome, k.dropJournal(run, j)
}

// dropJournal first sees the run into the store.
func (k *keeper) dropJournal(run journal.Run, j *journal.Journal) error {
	err := k.writer.Flush()
	if err == nil && j.Durable() {
		err = k.store.Sync()
	}
	if err == nil {
		_ = k.folder.Remove(run) // or else the next job's sweep does
	}
	return err
}

// withJournal puts a journal between a job and its outside problem.
func withJournal(job algorithms.Job, j *journal.Journal) algorithms.Job {
	problem, start := *job.Problem, job.Problem.Start
	problem.Start = func(env *problems.Env) (problems.Objective, error) {
		objective, err := start(env)
		if err != nil {
			return nil, err
		}
		ask := command.AskOf(env, objective)
		return command.ObjectiveOf(env, func(x []float64) []float64 {
			answer, doubt := j.Evaluate(x, ask)
			if doubt != nil {
				env.Fail(doubt)
			}
			return answer
		}), nil
	}
	job.Problem = &problem
	return job
}

func (k *keeper) noteResumed(j *journal.Journal, title string, options journal.Options) {
	if j.Replayed == 0 {
		return
	}
	if !options.Stateless {
		k.warnOnce("runs on %s were resumed, which is right only if its answers do not depend on earlier calls. One point of each "+
			"was evaluated again and agreed, and `reprise verify` tests them all; `stateless = true` or `false` in its row settles it", title)
	}
	k.mu.Lock()
	defer k.mu.Unlock()
	k.resumed++
	k.replayed += j.Replayed
}

func (k *keeper) warnOnce(format string, args ...any) {
	text := fmt.Sprintf(format, args...)
	k.mu.Lock()
	defer k.mu.Unlock()
	if k.warn != nil && !k.warned[text] {
		k.warned[text] = true
		k.warn(text)
	}
}

// sweep removes the journals of finished runs, which a job leaves if it is killed as it stores one.
func sweep(s *store.Store, folder journal.Folder) error {
	for _, run := range folder.Runs() {
		cell, known, err := s.FindCell(run.Key)
		if err == nil && known {
			err = s.Each(cell, settings.Seeds{run.Seed}, store.Numbers, func(_ uint64, outcome *results.Outcome) error {
				if !outcome.Failed() {
					_ = folder.Remove(run) // it does no harm if it stays
				}
				return nil
			})
		}
		if err != nil {
			return err
		}
	}
	return nil
}
