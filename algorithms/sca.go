package algorithms

import (
	"reprise/numeric"
	"reprise/param"
)

func init() {
	register(Definition{
		Name:    "sca",
		Summary: "Sine Cosine Algorithm: random steps scaled by the distance to the best point",
		Source:  `Mirjalili, "SCA: A Sine Cosine Algorithm for solving optimization problems" (2016), as in a copy of the author's SCA.m`,
		Notes: []string{
			"A step is as likely to lead away from the best point as towards it. Its size grows with that point's distance from the origin, so the results are far worse where the optimum is elsewhere. The last step has length 0, and is evaluated all the same.",
			clampedMoveNote, passesNote,
		},
		New: func(p *param.Set) Algorithm {
			return &sca{
				population: p.Int("population", 30, 1, param.MaxPopulation, "agents"),
				amplitude:  p.Float("a", 2, 0, 100, "the amplitude r1 at the start, which falls linearly to 0"),
			}
		},
	})
}

type sca struct {
	population int
	amplitude  float64
}

// Minimize moves all agents, then evaluates them.
func (a *sca) Minimize(run *Run) {
	agents := run.RandomPopulation(a.population)
	destination := newElite(1, agents)
	wave, distance := make([]float64, run.Dim()), make([]float64, run.Dim())

	for nextPass(run, agents) {
		r1 := a.amplitude * (1 - passShare(run, agents, 0)) // Eq. 3.4
		for i := range agents {
			// The program tosses a coin between the sine and the cosine of a uniform angle.
			// Both have one distribution, so the sine will do.
			run.Rand.FillUniform(wave, 0, 2)
			numeric.SinPiTo(wave, wave)
			randomAbsoluteGap(run.Rand, distance, destination[0].X, agents[i].X)
			numeric.AddProduct(agents[i].X, agents[i].X, r1, wave, distance) // Eq. 3.3
		}
		clampAndScore(run, agents)
		destination.admit(agents)
	}
}
