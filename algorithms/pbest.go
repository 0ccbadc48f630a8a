package algorithms

import (
	"math"

	"reprise/numeric"
)

// This file holds the steps that JADE and its descendants share.

// A pbestSearch is differential evolution by current-to-pbest/1/bin with an archive.
type pbestSearch struct {
	run *Run
	// members are ranked when a generation begins.
	members, trials     Population
	archive             pbestArchive
	controls, successes []deControl
	scratch             []float64
}

func newPBestSearch(run *Run, size, archiveCapacity int) *pbestSearch {
	s := &pbestSearch{
		run: run, archive: pbestArchive(NewPopulation(archiveCapacity, run.Dim())[:0]), trials: NewPopulation(size, run.Dim()),
		controls: make([]deControl, size), successes: make([]deControl, 0, size), scratch: make([]float64, run.Dim()),
	}
	s.members = run.RandomPopulation(size)
	s.members.Sort()
	return s
}

// drawPBest returns the rank of one of a share of the best members, or of the best two.
func (s *pbestSearch) drawPBest(share float64) int {
	return s.run.Rand.IntN(max(2, int(math.Round(share*float64(len(s.members))))))
}

// try makes and evaluates member i's trial. A coordinate that leaves the box goes
// halfway from the member to the bound.
func (s *pbestSearch) try(i int, control deControl, pBest int, pull float64) {
	trial, x := s.trials[i].X, s.members[i].X
	s.controls[i] = control
	s.mutate(trial, i, pBest, pull, control.f)
	boundMidpoint.apply(s.run, trial, x, s.scratch)
	binomialCrossover(s.run.Rand, trial, x, control.cr)
	s.run.Score(&s.trials[i])
}

// mutate sets v = x + pull·(pbest − x) + F·(r1 − r2), where r2 may come from the archive.
func (s *pbestSearch) mutate(v []float64, i, pBest int, pull, f float64) {
	members, n := s.members, len(s.members)
	r1, r2 := i, i
	for r1 == i {
		r1 = s.run.Rand.IntN(n)
	}
	for r2 == i || r2 == r1 {
		r2 = s.run.Rand.IntN(n + len(s.archive))
	}
	source := members
	if r2 >= n {
		source, r2 = Population(s.archive), r2-n
	}
	numeric.AddScaledDiff(v, members[i].X, pull, members[pBest].X, members[i].X)
	numeric.AddScaledDiff(v, v, f, members[r1].X, source[r2].X)
}

// selectTrials is SHADE's selection, after which the members are ranked again. A trial
// replaces its parent if it is no worse. If it is better it is a success, and its
// counterpart among the archived, which are the members or the trials, is archived.
func (s *pbestSearch) selectTrials(archived Population, archiveLimit int) (successes []deControl) {
	successes = s.successes[:0]
	for i := range s.members {
		if s.trials[i].F < s.members[i].F {
			s.controls[i].gain = finiteGap(s.members[i].F, s.trials[i].F)
			successes = append(successes, s.controls[i])
			s.archive.add(s.run.Rand, &archived[i], archiveLimit)
		}
		if s.trials[i].F <= s.members[i].F {
			s.members[i], s.trials[i] = s.trials[i], s.members[i]
		}
	}
	s.members.Sort()
	return successes
}

// shrink drops the worst members, so that their number falls linearly over the budget
// from first to last, and reports whether it dropped any.
func (s *pbestSearch) shrink(first, last int) bool {
	before := len(s.members)
	s.members = s.members[:int(math.Round(numeric.Lerp(float64(first), float64(last), s.run.Progress())))]
	return len(s.members) < before
}

// A pbestArchive holds points that have left the population.
type pbestArchive Population

// add stores a copy of the point, in place of a random one if there are limit already.
func (a *pbestArchive) add(rand *numeric.Stream, point *Member, limit int) {
	if n := len(*a); n < limit {
		*a = (*a)[:n+1]
		(*a)[n].Set(point)
	} else if n > 0 {
		(*a)[rand.IntN(n)].Set(point)
	}
}

// trim drops random points until limit are left.
func (a *pbestArchive) trim(rand *numeric.Stream, limit int) {
	for n := len(*a); n > limit; n-- {
		(*a)[rand.IntN(n)].Set(&(*a)[n-1])
		*a = (*a)[:n-1]
	}
}

// cutTail drops the points after the first limit.
func (a *pbestArchive) cutTail(limit int) { *a = (*a)[:min(len(*a), limit)] }
