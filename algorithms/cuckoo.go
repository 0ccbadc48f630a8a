package algorithms

import (
	"reprise/numeric"
	"reprise/param"
)

func init() {
	register(Definition{
		Name:    "cuckoo",
		Summary: "Cuckoo search: Lévy flights scaled by the distance to the best nest, and steps along differences of nests",
		Source:  `Yang and Deb, "Cuckoo search via Lévy flights" (2009), as in a copy of Yang's cuckoo_search_new.m`,
		Notes: []string{
			"The method is known for abandoning a share pa of its nests. The program abandons none: it changes each coordinate of every nest with the chance 1 - pa, and keeps the result only if it is no worse.",
			"An iteration makes two evaluations for each nest. The best nest's Lévy step is 0, and is evaluated all the same. A coordinate that leaves the box goes to the bound.",
		},
		New: func(p *param.Set) Algorithm {
			return &cuckoo{
				population: p.Int("population", 25, 2, param.MaxPopulation, "nests"),
				spared:     p.Float("pa", 0.25, 0, 1, "the chance that discovery leaves a coordinate as it is"),
				stepScale:  p.Float("alpha", 0.01, 0, 100, "the scale of a Lévy flight"),
			}
		},
	})
}

type cuckoo struct {
	population        int
	spared, stepScale float64
}

// Minimize makes all trials of a step from the nests as they were before it.
func (a *cuckoo) Minimize(run *Run) {
	nests, trials := run.RandomPopulation(a.population), NewPopulation(a.population, run.Dim())
	best, work := newElite(1, nests), numeric.Zeros(2, run.Dim())
	to, from := make([]int, a.population), make([]int, a.population)

	keepIfNoWorse := func() {
		clampAndScore(run, trials)
		for i := range nests {
			if trials[i].F <= nests[i].F {
				nests[i], trials[i] = trials[i], nests[i]
			}
		}
	}
	for run.Next(nests) {
		for i := range nests {
			a.fly(run.Rand, trials[i].X, nests[i].X, best[0].X, work)
		}
		keepIfNoWorse()

		// Discovery, with one scale for all nests.
		scale := run.Rand.Float64()
		run.Rand.Perm(to)
		run.Rand.Perm(from)
		for i := range nests {
			numeric.AddScaledDiff(trials[i].X, nests[i].X, scale, nests[to[i]].X, nests[from[i]].X)
			run.Rand.Crossover(trials[i].X, nests[i].X, a.spared)
		}
		keepIfNoWorse()
		best.admit(nests)
	}
}

// fly sets trial = x + α·Lévy⊙n⊙(x − best), where n is standard normal.
func (a *cuckoo) fly(rand *numeric.Stream, trial, x, best []float64, work [][]float64) {
	flight, scratch := work[0], work[1]
	fillLevyFlight(rand, flight, scratch)
	rand.FillNormal(scratch)
	numeric.Mul(flight, flight, scratch)
	numeric.Sub(scratch, x, best)
	numeric.AddProduct(trial, x, a.stepScale, flight, scratch)
}
