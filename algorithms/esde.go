package algorithms

import (
	"reprise/numeric"
	"reprise/param"
)

func init() {
	register(Definition{
		Name:          "es-de",
		Summary:       "Eagle Strategy with differential evolution: Lévy flights about the best point alternate with DE",
		Source:        "After Talatahari et al. (2015); the strategy is from Yang and Deb, arXiv 1004.4165 and 1203.6586",
		Reconstructed: "The paper was not at hand. The idea is from the abstracts of the strategy's own papers, and every number is assumed.",
		Notes: []string{
			"The budget is split into equal stages. The first starts from uniform points. Each later one keeps the best point and scatters the others about it by Lévy steps, half as far as the stage before. Within a stage it is DE/rand/1/bin. Points are clamped.",
		},
		New: func(p *param.Set) Algorithm {
			return &esDE{
				local: de{
					population: p.Int("population", 20, 4, param.MaxPopulation, "members"),
					f:          p.Float("f", 0.7, 0, 2, "F, the scale of a difference"),
					cr:         p.Float("cr", 0.9, 0, 1, "CR, the crossover rate"),
				},
				stages: p.Int("stages", 5, 1, 1000, "parts of the budget, each with a new population"),
				flight: p.Float("flight", 0.05, 0, 1, "the scale of the first Lévy steps, as a share of each range"),
			}
		},
	})
}

type esDE struct {
	local  de
	stages int
	flight float64
}

// Minimize spends an iteration on the flights whenever a stage's share of the budget is gone.
func (a *esDE) Minimize(run *Run) {
	members := run.RandomPopulation(a.local.population)
	trials, scale := members.Clone(), boxWidths(run, a.flight)
	for stage := 1; run.Next(members); {
		if stage < a.stages && run.Progress() > float64(stage)/float64(a.stages) {
			esDEFly(run, members, scale, trials[0].X)
			numeric.Scale(scale, 0.5, scale)
			stage++
		} else {
			a.evolve(run, members, trials)
		}
	}
}

// esDEFly scatters all members but the best about it.
func esDEFly(run *Run, members Population, scale, scratch []float64) {
	members.Sort()
	for i := 1; i < len(members); i++ {
		x := members[i].X
		fillLevyFlight(run.Rand, x, scratch)
		numeric.AddProduct(x, members[0].X, 1, scale, x)
		run.Clamp(x)
		run.Score(&members[i])
	}
}

// evolve is one generation of DE.
func (a *esDE) evolve(run *Run, members, trials Population) {
	for i := range trials {
		a.local.mutate(run.Rand, trials[i].X, members, i, 0, nil)
		binomialCrossover(run.Rand, trials[i].X, members[i].X, a.local.cr)
		run.Clamp(trials[i].X)
		run.Score(&trials[i])
	}
	for i := range trials {
		if trials[i].F <= members[i].F {
			members[i].Set(&trials[i])
		}
	}
}
