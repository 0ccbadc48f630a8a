package algorithms

import (
	"reprise/numeric"
	"reprise/param"
)

func init() {
	const flyBack = "Constraints are kept by flying back, not by the penalty: a first particle is redrawn until it is feasible, up to `draws` times, and one that moves to a greater violation returns to where it was, with its new velocity. Every draw counts as an evaluation."
	register(Definition{
		Name:    "psopc",
		Summary: "Particle swarm with passive congregation: each particle is also pulled towards a random one",
		Source:  "He, Wu, Wen, Saunders and Paton (2004), as used on trusses by Li, Huang, Liu and Wu (2007); from two public programs by third parties",
		Notes: []string{
			"A particle that leaves the box returns to where it was, and is evaluated there, so that an iteration always costs one evaluation for each.", flyBack,
		},
		Reconstructed: "The velocity step is confirmed second-hand. The settings, the feasible start and the rule at the bounds are from memory.",
		New:           func(p *param.Set) Algorithm { return newPSOPC(p) },
	})
	register(Definition{
		Name:    "hpso",
		Summary: "Heuristic particle swarm: psopc with the bounds kept as in Harmony Search",
		Source:  "Li, Huang, Liu and Wu (2007), from its abstract",
		Notes: []string{
			"A coordinate that leaves the box is copied from a random particle's best point.", flyBack,
		},
		Reconstructed: "Only the ideas are confirmed. The settings, the feasible start and the exact rule at the bounds are from memory.",
		New: func(p *param.Set) Algorithm {
			a := newPSOPC(p)
			a.harmony = &harmony{memoryRate: 1}
			return a
		},
	})
	register(Definition{
		Name:    "hpsaco",
		Summary: "Heuristic particle swarm with ants: hpso, and for each particle a normal sample round the global best",
		Source:  "Kaveh and Talatahari (2009), from its summary by Kaveh and Javadi (2014)",
		Notes: []string{
			"A coordinate that leaves the box is improvised from the particles' best points, as in Harmony Search, and discrete variables are rounded. An ant replaces its particle if it is better and violates no more, so an iteration costs two evaluations for each.", flyBack,
		},
		Reconstructed: "Only the ingredients are confirmed. The steps are from memory and the ants' spread is assumed; it is constant here, where the original's, from memory, shrinks.",
		New: func(p *param.Set) Algorithm {
			a := newPSOPC(p)
			repair := declareHarmony(p, "hmcr", 0.95, 0.1)
			a.harmony, a.ants = &repair, true
			a.sigma = p.Float("sigma", 0.01, 0, 1, "the ants' standard deviation, as a share of the range")
			return a
		},
	})
}

type psopc struct {
	swarm   pso
	c3      float64
	draws   int
	harmony *harmony // nil if a particle that leaves the box flies back
	ants    bool
	sigma   float64
}

func newPSOPC(p *param.Set) *psopc {
	a := &psopc{swarm: standardPSO()}
	a.swarm.population = p.Int("population", 50, 1, param.MaxPopulation, "particles")
	a.swarm.c1 = p.Float("c1", 0.8, 0, 10, "the pull of a particle's own best")
	a.swarm.c2 = p.Float("c2", 0.8, 0, 10, "the pull of the global best")
	a.c3 = p.Float("c3", 0.6, 0, 10, "the pull of a random particle")
	a.swarm.inertiaStart = p.Float("inertia_start", 0.9, -2, 2, "the inertia in the first iteration")
	a.swarm.inertiaEnd = p.Float("inertia_end", 0.4, -2, 2, "the inertia in the last iteration")
	a.draws = p.Int("draws", 100, 1, 1_000_000, "the most draws for one first particle to be feasible")
	return a
}

func (a *psopc) Minimize(run *Run) {
	particles := a.feasibleStart(run)
	swarm := a.swarm.newSwarm(particles, run.Lower, run.Upper)
	trial, sigma := &NewPopulation(1, run.Dim())[0], boxWidths(run, a.sigma)

	for run.Next(particles) {
		a.accelerate(run, swarm)
		for i := range particles {
			particle := &particles[i]
			numeric.Add(trial.X, particle.X, swarm.velocity[i])
			a.confine(run, trial.X, particle.X, swarm.personalBest)
			run.Score(trial)
			if trial.Violation <= particle.Violation {
				particle.Set(trial)
			}
			if !a.ants {
				continue
			}
			run.Rand.FillNormal(trial.X)
			numeric.AddProduct(trial.X, swarm.globalBest(), 1, sigma, trial.X)
			run.Snap(trial.X)
			run.Score(trial)
			if trial.Violation <= particle.Violation && trial.F < particle.F {
				particle.Set(trial)
			}
		}
		swarm.remember()
	}
}

// feasibleStart returns particles that are each the first feasible draw, or else the
// least violated.
func (a *psopc) feasibleStart(run *Run) Population {
	particles, trial := run.RandomPopulation(a.swarm.population), &NewPopulation(1, run.Dim())[0]
	for i := range particles {
		for draw := 1; draw < a.draws && particles[i].Violation > 0; draw++ {
			run.RandomPoint(trial.X)
			run.Score(trial)
			if trial.Violation < particles[i].Violation {
				particles[i].Set(trial)
			}
		}
	}
	return particles
}

// accelerate sets v = w·v + c1·r1·(p − x) + c2·r2·(g − x) + c3·r3·(y − x), for a random particle y.
func (a *psopc) accelerate(run *Run, s *psoSwarm) {
	inertia := run.Linear(s.inertiaStart, s.inertiaEnd)
	for i, v := range s.velocity {
		x := s.particles[i].X
		numeric.Scale(v, inertia, v)
		run.Rand.Pull(v, s.c1, s.personalBest[i].X, x)
		run.Rand.Pull(v, s.c2, s.globalBest(), x)
		run.Rand.Pull(v, a.c3, s.particles[run.Rand.IntN(len(s.particles))].X, x)
		numeric.ClampTo(v, v, s.slowest, s.fastest)
	}
}

// confine brings x, which came from the point previous, into the box.
func (a *psopc) confine(run *Run, x, previous []float64, personalBest Population) {
	if a.harmony != nil {
		a.harmony.repair(run, x, personalBest)
	} else if !numeric.Inside(x, run.Lower, run.Upper) {
		numeric.Copy(x, previous)
	}
	if a.ants {
		run.Snap(x)
	}
}
