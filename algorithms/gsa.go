package algorithms

import (
	"math"

	"reprise/numeric"
	"reprise/param"
)

func init() {
	register(Definition{
		Name:    "gsa",
		Summary: "Gravitational Search Algorithm: agents fall towards the better ones under a fading gravity",
		Source:  `Rashedi, Nezamabadi-pour and Saryazdi, "GSA: A Gravitational Search Algorithm" (2009), as in copies of the authors' GSA.m`,
		Notes: []string{
			"The pull does not fall with distance, and the gravity is not scaled to the box, so the defaults suit boxes some tens to hundreds wide. The best point so far steers nothing.",
			"The share of agents that attract falls from all to 2%. Of fewer than 25 agents, none attracts at the end.",
			"A move is always kept. A coordinate that leaves the box is drawn anew, and its velocity is kept. An agent without a finite value has no mass.",
			passesNote,
		},
		New: func(p *param.Set) Algorithm {
			return &gsa{
				population: p.Int("population", 30, 2, param.MaxPopulation, "agents"),
				gravity:    p.Float("g0", 100, 0, 1e12, "G0, the gravity at the start"),
				decay:      p.Float("alpha", 20, 0, 1000, "α: the gravity ends at G0·exp(-α)"),
			}
		},
	})
}

type gsa struct {
	population     int
	gravity, decay float64
}

// Minimize finds all accelerations before any agent moves.
func (a *gsa) Minimize(run *Run) {
	const lastShare, epsilon = 0.02, 0x1p-52
	agents := run.RandomPopulation(a.population)
	velocity, masses, scratch := numeric.Zeros(a.population, run.Dim()), make([]float64, a.population), make([]float64, run.Dim())

	for nextPass(run, agents) {
		share := passShare(run, agents, 1)
		gravity := a.gravity * numeric.Exp(-a.decay*share) // Eq. 28
		attracting := int(math.Round(float64(a.population) * numeric.Lerp(1, lastShare, share)))
		agents.Sort()
		gsaMasses(masses, agents)

		for i := range agents {
			x, v := agents[i].X, velocity[agents[i].ID]
			run.Rand.Fill(scratch)
			numeric.Mul(v, scratch, v) // Eq. 11
			for k := range attracting {
				if k != i { // Eqs. 7, 10 and 21: the agent's own mass cancels
					run.Rand.Pull(v, gravity*masses[k]/(numeric.Distance(agents[k].X, x)+epsilon), agents[k].X, x)
				}
			}
		}
		for i := range agents {
			x := agents[i].X
			numeric.Add(x, x, velocity[agents[i].ID]) // Eq. 12
			boundRedraw.apply(run, x, nil, scratch)
			run.Score(&agents[i])
		}
	}
}

// gsaMasses gives ranked agents masses that add up to 1 and fall linearly with their values,
// to 0 for the worst (Eqs. 15 and 16).
func gsaMasses(masses []float64, agents Population) {
	last := len(agents) - 1
	for last > 0 && math.IsInf(agents[last].F, 1) {
		last--
	}
	half := func(i int) float64 { return float64(0.5 * agents[i].F) } // so that differences stay finite
	best, worst := half(0), half(last)
	clear(masses)
	for i := range last + 1 {
		masses[i] = 1
		if best < worst {
			masses[i] = (worst - half(i)) / (worst - best)
		}
	}
	numeric.Scale(masses, 1/numeric.Sum(masses), masses)
}
