package algorithms

import (
	"math"

	"reprise/numeric"
	"reprise/param"
)

func init() {
	register(Definition{
		Name:    "woa",
		Summary: "Whale Optimization Algorithm: each whale encircles the best point, spirals to it or follows others",
		Source:  `Mirjalili and Lewis, "The Whale Optimization Algorithm" (2016), as in two copies of the authors' WOA.m`,
		Notes: []string{
			"A, C, l and p are drawn once for a whale, not for each coordinate. The paper has l in [-1, 1]; in the program its lower end falls to -2.",
			"A searching whale follows one random whale in the paper, and another in each coordinate in the program. That matters: on schwefel221 the program ends near 60 and random_per = \"whale\" far below 1.",
			"The step grows with the target's distance from the origin, so the results are far worse where the optimum is elsewhere.",
			clampedMoveNote, passesNote,
		},
		New: func(p *param.Set) Algorithm {
			return &woa{
				population: p.Int("population", 30, 1, param.MaxPopulation, "whales"),
				oneGuide:   declareEither(p, "random_per", "coordinate", "whale", "how often the whale to follow is drawn: as in the program, or as in the paper"),
			}
		},
	})
}

type woa struct {
	population int
	oneGuide   bool
}

// Minimize moves the whales in place, so that later ones see the moves of earlier ones.
func (w *woa) Minimize(run *Run) {
	whales := run.RandomPopulation(w.population)
	best := newElite(1, whales)
	prey, guide, distance := best[0].X, make([]float64, run.Dim()), make([]float64, run.Dim())

	encircle := func(x, target []float64, coefficient float64) {
		absoluteGap(distance, run.Rand.Uniform(0, 2), target, x) // Eqs. 2.1 and 2.4
		numeric.AddScaled(x, target, -coefficient, distance)     // Eq. 2.2
	}
	spiral := func(x []float64, l float64) { // Eq. 2.5
		absoluteGap(distance, 1, prey, x)
		numeric.AddScaled(x, prey, numeric.Exp(l)*numeric.CosPi(2*l), distance)
	}
	for nextPass(run, whales) {
		share := passShare(run, whales, 2)
		a := 2 * (1 - share)
		for i := range whales {
			coefficient := run.Rand.Uniform(-a, a) // A, Eq. 2.3
			switch {
			case run.Rand.Chance(0.5): // Eq. 2.6
				spiral(whales[i].X, run.Rand.Uniform(-1-share, 1))
			case math.Abs(coefficient) < 1:
				encircle(whales[i].X, prey, coefficient)
			default: // Eqs. 2.7 and 2.8
				w.drawGuide(run.Rand, guide, whales)
				encircle(whales[i].X, guide, coefficient)
			}
		}
		clampAndScore(run, whales)
		best.admit(whales)
	}
}

// drawGuide may draw the whale that is to follow it.
func (w *woa) drawGuide(rand *numeric.Stream, guide []float64, whales Population) {
	if w.oneGuide {
		numeric.Copy(guide, whales[rand.IntN(len(whales))].X)
		return
	}
	for j := range guide {
		guide[j] = whales[rand.IntN(len(whales))].X[j]
	}
}
