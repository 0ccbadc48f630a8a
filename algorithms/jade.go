package algorithms

import (
	"math"
	"slices"

	"reprise/numeric"
	"reprise/param"
)

func init() {
	register(Definition{
		Name:    "jade",
		Summary: "JADE: differential evolution towards the best few, with an archive and running means of successful F and CR",
		Source:  `Zhang and Sanderson, "JADE: Adaptive Differential Evolution With Optional External Archive" (2009), as in two adapted copies of Zhang's program`,
		Notes: []string{
			"The paper was not at hand. From memory, it has 30, 100 and 400 members for up to 10, 30 and 100 variables, also runs without an archive (archive_rate = 0), and does not remove duplicates from the archive, as the program does.",
			"The copies differ in the archive's size. The default is that of one of them, and of the SHADE paper's account; the other has 0.05.",
			"Only a strictly better trial replaces its parent. A coordinate that leaves the box goes halfway from the parent to the bound. The series mean_f and mean_cr are μF and μCR.",
		},
		New: func(p *param.Set) Algorithm {
			return &jade{
				population:   p.Int("population", 100, 4, param.MaxPopulation, "members"),
				bestShare:    p.Float("p", 0.05, 0, 1, "the share of the best members that mutants head for; at least two"),
				learningRate: p.Float("c", 0.1, 0, 1, "the weight of one generation in the means of F and CR"),
				archiveRate:  p.Float("archive_rate", 1, 0, 10, "the archive's size over the population's"),
			}
		},
	})
}

type jade struct {
	population                           int
	bestShare, learningRate, archiveRate float64
}

// Minimize gives each member one trial per generation, with its own F and CR.
func (a *jade) Minimize(run *Run) {
	archiveLimit := int(math.Round(a.archiveRate * float64(a.population)))
	s := newPBestSearch(run, a.population, archiveLimit+a.population)
	meanF, meanCR := 0.5, 0.5
	record := func() {
		run.Record("mean_f", meanF)
		run.Record("mean_cr", meanCR)
	}

	for record(); run.Next(s.members); record() {
		for i := range s.members {
			control := deControl{cr: drawCR(run.Rand, meanCR, 0.1), f: drawF(run.Rand, meanF)}
			s.try(i, control, s.drawPBest(a.bestShare), control.f)
		}
		successes := jadeSelect(s)
		s.archive.trim(run.Rand, archiveLimit)
		if len(successes) > 0 {
			f, cr := jadeMeans(successes)
			meanF, meanCR = numeric.Lerp(meanF, f, a.learningRate), numeric.Lerp(meanCR, cr, a.learningRate)
		}
	}
}

// jadeSelect lets each better trial replace its parent, which joins the archive unless
// it is there already, and ranks the members again.
func jadeSelect(s *pbestSearch) (successes []deControl) {
	successes = s.successes[:0]
	for i := range s.members {
		parent := &s.members[i]
		if s.trials[i].F >= parent.F {
			continue
		}
		successes = append(successes, s.controls[i])
		if !slices.ContainsFunc(s.archive, func(m Member) bool { return slices.Equal(m.X, parent.X) }) {
			s.archive.add(s.run.Rand, parent, cap(s.archive))
		}
		*parent, s.trials[i] = s.trials[i], *parent
	}
	s.members.Sort()
	return successes
}

// jadeMeans returns the Lehmer mean of F and the arithmetic mean of CR, without weights.
func jadeMeans(successes []deControl) (meanF, meanCR float64) {
	var f, fSquared, cr float64
	for _, s := range successes {
		f += s.f
		fSquared += numeric.Square(s.f)
		cr += s.cr
	}
	return fSquared / f, cr / float64(len(successes))
}
