package algorithms

import (
	"reprise/numeric"
	"reprise/param"
)

func init() {
	register(Definition{
		Name:    "ga",
		Summary: "A real-coded genetic algorithm with rank roulette, arithmetic crossover and one elite",
		Source:  n3kcaSource + ", section 4.1 and Table 2",
		Notes: []string{
			"The paper names the operators and their rates only. The roulette weighs by rank: its Griewank results retrace its Sphere results, which weights by value would not give. A pair is blended with one uniform factor. The best parent replaces the worst child. Points are clamped.",
			`"Uniform mutation" is read as uniform noise within 10% of the range, a width fitted to the published results. The textbook operator, which redraws the gene, is far worse than they are.`,
		},
		New: func(p *param.Set) Algorithm {
			return &ga{
				population:    p.Int("population", 30, 2, param.MaxPopulation, "members"),
				crossoverRate: p.Float("crossover_rate", 0.7, 0, 1, "the chance that a pair is blended"),
				mutationRate:  p.Float("mutation_rate", 0.1, 0, 1, "the chance that a gene mutates"),
				redraw:        declareEither(p, "mutation", "noise", "redraw", "a gene gets uniform noise, or a uniform value from its whole range"),
				mutationWidth: p.Float("mutation_width", 0.1, 0, 1, "the largest noise, as a share of the range"),
			}
		},
	})
}

type ga struct {
	population                                 int
	crossoverRate, mutationRate, mutationWidth float64
	redraw                                     bool
}

// Minimize replaces the whole population in each generation, but for the elite.
func (a *ga) Minimize(run *Run) {
	parents := run.RandomPopulation(a.population)
	children := parents.Clone()
	widths, mutant := boxWidths(run, a.mutationWidth), make([]float64, run.Dim())

	for run.Next(parents) {
		parents.Sort()
		var mother, father []float64
		var share float64
		for i := range children {
			if i%2 == 0 {
				mother, father = parents[rankRoulette(run.Rand, len(parents))].X, parents[rankRoulette(run.Rand, len(parents))].X
				share = 0
				if run.Rand.Chance(a.crossoverRate) {
					share = run.Rand.Float64()
				}
			} else {
				mother, father = father, mother
			}
			numeric.AddScaledDiff(children[i].X, mother, share, father, mother)
			a.mutate(run, children[i].X, widths, mutant)
			run.Score(&children[i])
		}
		children[children.Worst()].Set(&parents[0])
		parents, children = children, parents
	}
}

func (a *ga) mutate(run *Run, x, widths, mutant []float64) {
	if a.redraw {
		run.RandomPoint(mutant)
	} else {
		run.Rand.FillUniform(mutant, -1, 1)
		numeric.AddProduct(mutant, x, 1, mutant, widths)
	}
	run.Rand.Crossover(x, mutant, a.mutationRate)
	run.Clamp(x)
}
