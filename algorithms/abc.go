package algorithms

import (
	"reprise/numeric"
	"reprise/param"
)

func init() {
	register(Definition{
		Name:    "abc",
		Summary: "Artificial Bee Colony: one coordinate at a time, more often at the better food sources",
		Source:  `Karaboga and Basturk, Journal of Global Optimization 39 (2007), as in a copy of the authors' runABC.m of 2009`,
		Notes: []string{
			"The defaults are from memory. A limit of the number of sources times the number of variables is also common. An iteration is one cycle: an evaluation for each bee, and one more if a source is abandoned.",
			"As in the program, a trial is judged by its fitness, 1/(1 + f), and not by f. So progress stalls near f = 1e-16. A coordinate that leaves the box goes to the bound.",
			"An onlooker stops at a source with the chance 0.1 + 0.9·fitness/greatest fitness. The authors' program of 2008 has fitness/total fitness instead.",
		},
		New: func(p *param.Set) Algorithm {
			bees := p.Int("population", 20, 4, param.MaxPopulation, "bees in the colony; there are half as many food sources")
			p.Require(bees%2 == 0, "population", "must be even, since half of the bees are onlookers, not %d", bees)
			return &abc{sources: bees / 2, limit: p.Int("limit", 100, 0, 1_000_000_000, "a source is abandoned after more failures in a row than this")}
		},
	})
}

type abc struct{ sources, limit int }

// An abcColony is the state of one run.
type abcColony struct {
	run      *Run
	sources  Population
	failures []int
	chances  []float64
}

// Minimize sends out the three kinds of bee in turn.
func (a *abc) Minimize(run *Run) {
	c := &abcColony{run: run, sources: run.RandomPopulation(a.sources), failures: make([]int, a.sources), chances: make([]float64, a.sources)}
	for run.Next(c.sources) {
		for i := range c.sources { // the employed bees
			c.try(i)
		}
		c.sendOnlookers()
		c.sendScout(a.limit)
	}
}

func abcFitness(f float64) float64 {
	if f < 0 {
		return 1 - f
	}
	return 1 / (1 + f)
}

// try moves one coordinate of source i along its difference from another source, and
// undoes that unless the fitness rises.
func (c *abcColony) try(i int) {
	rand, source := c.run.Rand, &c.sources[i]
	var other [1]int
	rand.Distinct(other[:], len(c.sources), i)
	j := rand.IntN(len(source.X))
	before, old := *source, source.X[j]

	moved := numeric.MulAdd(rand.Uniform(-1, 1), old-c.sources[other[0]].X[j], old)
	source.X[j] = numeric.Clamp(moved, c.run.Lower[j], c.run.Upper[j])
	c.run.Score(source)
	if abcFitness(source.F) > abcFitness(before.F) {
		c.failures[i] = 0
		return
	}
	*source = before
	source.X[j] = old
	c.failures[i]++
}

// sendOnlookers walks round the sources from the first, until each onlooker has stopped at one.
func (c *abcColony) sendOnlookers() {
	greatest := abcFitness(c.sources[c.sources.Best()].F)
	for i := range c.sources {
		c.chances[i] = 1
		if greatest > 0 { // it is 0 until some value is finite
			c.chances[i] = numeric.MulAdd(0.9, abcFitness(c.sources[i].F)/greatest, 0.1)
		}
	}
	for i, waiting := 0, len(c.sources); waiting > 0; i = (i + 1) % len(c.sources) {
		if c.run.Rand.Chance(c.chances[i]) {
			c.try(i)
			waiting--
		}
	}
}

// sendScout replaces at most one source: the last of those that have failed most.
func (c *abcColony) sendScout(limit int) {
	stalest := 0
	for i, count := range c.failures {
		if count >= c.failures[stalest] {
			stalest = i
		}
	}
	if c.failures[stalest] > limit {
		c.failures[stalest] = 0
		c.run.RandomPoint(c.sources[stalest].X)
		c.run.Score(&c.sources[stalest])
	}
}
