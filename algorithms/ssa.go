package algorithms

import (
	"reprise/numeric"
	"reprise/param"
)

func init() {
	register(Definition{
		Name:    "ssa",
		Summary: "Salp Swarm Algorithm: leaders sample about the best point, and a chain of followers trails them",
		Source:  `Mirjalili, Gandomi, Mirjalili, Saremi, Faris and Mirjalili, "Salp Swarm Algorithm" (2017), as in a copy of the authors' SSA.m`,
		Notes: []string{
			"The first half of the salps lead, as in the program. The paper has one leader (from memory). The chain is never reordered.",
			"A leader's step is a multiple of a random point of the box, not of the box's width. So it is too long in a box that lies far from the origin.",
			clampedMoveNote, passesNote,
		},
		New: func(p *param.Set) Algorithm {
			return &ssa{population: p.Int("population", 30, 2, param.MaxPopulation, "salps")}
		},
	})
}

type ssa struct{ population int }

// Minimize moves the chain from its head to its tail, then evaluates it.
func (a *ssa) Minimize(run *Run) {
	salps := run.RandomPopulation(a.population)
	food, leaders := newElite(1, salps), a.population/2
	step, reversed := make([]float64, run.Dim()), make([]float64, run.Dim())

	for nextPass(run, salps) {
		c1 := 2 * numeric.Exp(-numeric.Square(4*passShare(run, salps, 0))) // Eq. 3.2
		for i := range leaders {
			run.RandomPoint(step)
			numeric.Scale(reversed, -1, step)
			run.Rand.Crossover(step, reversed, 0.5)
			numeric.AddScaled(salps[i].X, food[0].X, c1, step) // Eq. 3.1
		}
		for i := leaders; i < len(salps); i++ {
			numeric.Blend(salps[i].X, 0.5, salps[i].X, 0.5, salps[i-1].X) // Eq. 3.4
		}
		clampAndScore(run, salps)
		food.admit(salps)
	}
}
