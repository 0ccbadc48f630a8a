package algorithms

import (
	"reprise/numeric"
	"reprise/param"
)

func init() {
	register(Definition{
		Name:          "hpsso",
		Summary:       "Hybrid Particle Swallow Swarm Optimization: a swarm with local leaders, and aimless particles that search near them",
		Source:        "After Kaveh, Bakhshpoori and Afshari (2014)",
		Reconstructed: "The paper was not at hand. The roles and the update are from memory, and every number is assumed.",
		Notes: []string{
			"In each iteration the best particle is the head, the next are local leaders and the worst are aimless. The others are drawn to their own best, the best of all and the nearest local leader; the head and the leaders only to the first two. The inertia falls from 0.9 to 0.4. A step is at most half the range, and points are clamped.",
			"An aimless particle is put, at rest, near a local leader: within 1% of each range at first, and 0.1% at the end.",
		},
		New: func(p *param.Set) Algorithm {
			a := &hpsso{population: p.Int("population", 30, 2, param.MaxPopulation, "particles")}
			a.leaders = p.Int("leaders", max(a.population/10, 1), 1, param.MaxPopulation, "local leaders; by default a tenth of the population")
			a.aimless = p.Int("aimless", a.population/10, 0, param.MaxPopulation, "aimless particles; by default a tenth of the population")
			p.Require(a.leaders+a.aimless < a.population, "population", "must be above the %d leaders and aimless particles, not %d", a.leaders+a.aimless, a.population)
			return a
		},
	})
}

type hpsso struct{ population, leaders, aimless int }

// Minimize gives out the roles by rank, then moves and evaluates each particle.
func (a *hpsso) Minimize(run *Run) {
	swarm := run.RandomPopulation(a.population)
	ownBest, velocity := swarm.Clone(), numeric.Zeros(a.population, run.Dim()) // by ID
	leaders, best := NewPopulation(a.leaders, run.Dim()), make([]float64, run.Dim())
	width, slowest, fastest := boxWidths(run, 1), boxWidths(run, -0.5), boxWidths(run, 0.5)

	for run.Next(swarm) {
		swarm.Sort()
		copy(best, ownBest[ownBest.Best()].X)
		for k := range leaders {
			leaders[k].Set(&swarm[1+k])
		}
		inertia, spread := run.Linear(0.9, 0.4), run.Linear(0.01, 0.001)

		for rank := range swarm {
			particle := &swarm[rank]
			x, v, own := particle.X, velocity[particle.ID], &ownBest[particle.ID]
			if rank >= a.population-a.aimless {
				run.Rand.FillUniform(x, -spread, spread)
				numeric.AddProduct(x, leaders[run.Rand.IntN(a.leaders)].X, 1, width, x)
				clear(v)
			} else {
				numeric.Scale(v, inertia, v)
				run.Rand.Pull(v, 1, own.X, x)
				run.Rand.Pull(v, 1, best, x)
				if rank > a.leaders {
					run.Rand.Pull(v, 1, hpssoNearest(leaders, x), x)
				}
				numeric.ClampTo(v, v, slowest, fastest)
				numeric.Add(x, x, v)
			}
			run.Clamp(x)
			run.Score(particle)
			if particle.F < own.F {
				own.Set(particle)
			}
		}
	}
}

func hpssoNearest(leaders Population, x []float64) []float64 {
	nearest, least := leaders[0].X, numeric.SquaredDistance(leaders[0].X, x)
	for _, leader := range leaders[1:] {
		distance := numeric.SquaredDistance(leader.X, x)
		if distance < least {
			nearest, least = leader.X, distance
		}
	}
	return nearest
}
