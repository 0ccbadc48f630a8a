package algorithms

import "reprise/param"

func init() {
	register(Definition{
		Name:    "shade",
		Summary: "SHADE 1.1: differential evolution that learns F and CR from a history of its successes",
		Source:  `Tanabe and Fukunaga, "Success-History Based Parameter Adaptation for Differential Evolution" (2013), as in the authors' program 1.1.1`,
		Notes: []string{
			"This is version 1.1 of the L-SHADE paper: lshade with a constant population. SHADE 1.0 of the 2013 paper is another method, with a memory of 100, an arithmetic mean for CR and a random p; its tables do not apply.",
			"As in the program, the archive takes the parent, and a memory cell that gives CR = 0 is overwritten at its next update. A coordinate that leaves the box goes halfway from the parent to the bound. The series memory_f and memory_cr are the means of the two memories.",
		},
		New: func(p *param.Set) Algorithm {
			a := &lshade{terminalOverwritten: true}
			a.population = p.Int("population", 100, 4, param.MaxPopulation, "members")
			a.populationEnd = a.population
			a.memorySize, _ = p.OptionalInt("memory", "dim", 1, 10_000, "H, the cells that remember successful F and CR")
			a.bestShare = p.Float("p", 0.1, 0, 1, "the share of the best members that mutants head for; at least two")
			a.archiveRate = p.Float("archive_rate", 2, 0, 10, "the archive's size over the population's")
			return a
		},
	})
}
