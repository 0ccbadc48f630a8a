// Package runner makes the runs of experiments that a store lacks.
package runner

import (
	"cmp"
	"slices"

	"reprise"
	"reprise/internal/manifest"
	"reprise/internal/settings"
	"reprise/internal/store"
)

// A Plan is the runs of one experiment, or of one shard of it.
type Plan struct {
	Experiment *manifest.Experiment
	// Entries are the experiment's cells as the store knows them, in the same order.
	Entries []store.Entry
	// Work has each distinct cell once: rows that differ only in label share their runs.
	Work []*Work
}

// Work is the runs of one cell.
type Work struct {
	Cell  *manifest.Cell
	Entry *store.Entry
	// Runs counts those in the plan, and Missing lists those still to be made.
	Runs    int
	Missing settings.Seeds
}

// NewPlan returns a shard's runs, all of them missing.
func NewPlan(e *manifest.Experiment, shard Shard) (*Plan, error) {
	if err := shard.check(); err != nil {
		return nil, err
	}
	entries, err := Entries(e)
	if err != nil {
		return nil, err
	}
	p := &Plan{Experiment: e, Entries: entries}
	seen := map[string]bool{}
	for i := range entries {
		if !seen[entries[i].Key] {
			seen[entries[i].Key] = true
			p.Work = append(p.Work, &Work{Cell: e.Cells[i], Entry: &entries[i]})
		}
	}
	slices.SortStableFunc(p.Work, func(a, b *Work) int { return cmp.Compare(a.Entry.ProblemPosition, b.Entry.ProblemPosition) })
	for i, w := range p.Work {
		w.Missing = e.Seeds
		if !shard.Whole() {
			w.keep(func(position int) bool { return shard.has(i*len(e.Seeds) + position) })
		}
		w.Runs = len(w.Missing)
	}
	return p, nil
}

// Entries returns an experiment's cells with the keys that identify them in any store.
func Entries(e *manifest.Experiment) ([]store.Entry, error) {
	positions := map[*manifest.Problem]int{}
	for i, p := range e.Problems {
		positions[p] = i
	}
	entries := make([]store.Entry, len(e.Cells))
	keys := settings.NewKeys()
	for i, c := range e.Cells {
		code, err := manifest.CodeOf(c.Settings())
		if err != nil {
			return nil, err
		}
		entries[i] = store.Entry{
			Algorithm: c.Algorithm.Label, Problem: c.Problem.Label, ProblemPosition: positions[c.Problem],
			AlgorithmReconstructed: c.Algorithm.Reconstructed, ProblemReconstructed: c.Problem.Reconstructed,
			Settings: c.Settings(), Code: code, Key: keys.Key(&c.Algorithm.Settings, &c.Problem.Settings, c.Settings(), code),
		}
	}
	return entries, nil
}

// keep drops the missing seeds at the positions that are not wanted. It makes a new
// list, since cells share the experiment's.
func (w *Work) keep(wanted func(position int) bool) {
	var kept settings.Seeds
	for position, seed := range w.Missing {
		if wanted(position) {
			kept = append(kept, seed)
		}
	}
	w.Missing = kept
}

func (p *Plan) keepOnly(only map[string]settings.Seeds) {
	if only == nil {
		return
	}
	for _, w := range p.Work {
		w.keep(func(position int) bool {
			_, listed := only[w.Entry.Key].Index(w.Missing[position])
			return listed
		})
		w.Runs = len(w.Missing)
	}
}

// SkipStored takes out of the plan the runs that a store has finished. Failed ones stay
// in, to be tried again. It does not change the store.
func (p *Plan) SkipStored(s *store.Store) error {
	for _, w := range p.Work {
		cell, known, err := s.FindCell(w.Entry.Key)
		if err != nil {
			return err
		}
		if !known {
			continue
		}
		finished := make([]bool, len(w.Missing))
		err = s.EachFinished(cell, func(seed uint64) {
			if position, ok := w.Missing.Index(seed); ok {
				finished[position] = true
			}
		})
		if err != nil {
			return err
		}
		w.keep(func(position int) bool { return !finished[position] })
	}
	return nil
}

// Count returns how many runs the plan has, and how many of them are missing.
func (p *Plan) Count() (runs, missing int) {
	for _, w := range p.Work {
		runs += w.Runs
	}
	return runs, countMissing(p.Work)
}

// Record makes the plan's experiment, as it is now, the latest revision in a store.
func (p *Plan) Record(s *store.Store) (*store.Revision, error) {
	e := p.Experiment
	revision := &store.Revision{Experiment: e.Name, Quick: e.Quick, Code: reprise.CodeHash(), Source: e.Source, Seeds: e.Seeds}
	return revision, s.Record(revision, p.Entries)
}

// skipRepeats leaves each run that several plans have in the first of them only.
func skipRepeats(plans []*Plan) {
	earlier := map[string][]*Work{}
	for _, p := range plans {
		for _, w := range p.Work {
			for _, other := range earlier[w.Entry.Key] {
				w.keep(func(position int) bool {
					_, taken := other.Missing.Index(w.Missing[position])
					return !taken
				})
			}
			earlier[w.Entry.Key] = append(earlier[w.Entry.Key], w)
		}
	}
}
