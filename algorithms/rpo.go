package algorithms

import (
	"reprise/numeric"
	"reprise/param"
)

func init() {
	register(Definition{
		Name:    "rpo",
		Summary: "Ranked Particles Optimization: a swarm drawn to its best point and to a ranked centre of its memory",
		Source:  `Kaveh and Nasrollahi, "A new hybrid meta-heuristic for structural design: ranked particles optimization" (2014)`,
		Notes: []string{
			"The defaults are the paper's, which runs 100 iterations; the preset structures has its α of 1 for trusses. The iteration limit drives the decay of the inertia.",
			"The velocity is updated before the move, as Eq. 3 indexes it. The memory holds the best points ever seen. A particle keeps a move that made it worse.",
			"A coordinate that leaves the box is replaced as in harmony search (Eq. 6), and its velocity is kept. That conflicts with the paper's definition (e), by which a velocity is the new position less the old: see velocity. The paper gives no width for a neighbouring value; it is 1% of the range, or one step of a discrete variable.",
			"The other choices of centre and bounds are those that the paper argues against, as controls. " + massNote,
		},
		New: newRPO,
	})
}

type rpo struct {
	population, memory    int
	approach, alpha, beta float64
	harmony               harmony

	scalarRandom, bestOfIteration, immediate bool
	inverseCost, displacement                bool
	bounds                                   string
}

func newRPO(p *param.Set) Algorithm {
	alpha := 0.5
	if declareEither(p, "preset", "functions", "structures", "the default of alpha") {
		alpha = 1
	}
	a := &rpo{population: p.Int("population", 20, 1, param.MaxPopulation, "particles")}
	a.memory = p.Int("memory", min(5, a.population), 1, param.MaxPopulation, "PMS, the best points kept")
	p.Require(a.memory <= a.population, "memory", "must be at most the population, %d, not %d", a.population, a.memory)
	a.approach = p.Float("approach", 0.95, 0, 1, "P, the chance that a particle moves towards the centre, not away from it")
	a.alpha = p.Float("alpha", alpha, 0, 10, "α, the inertia at the start")
	a.beta = p.Float("beta", 1, 0, 100, "β, the power by which the inertia decays")
	a.harmony = declareHarmony(p, "pmcr", 0.95, 0.1)
	a.scalarRandom = declareEither(p, "random_per", "coordinate", "particle", "how often the two random factors are drawn")
	a.bestOfIteration = declareEither(p, "best", "so-far", "iteration", "the best point of the run, or of the present swarm")
	a.immediate = declareEither(p, "update", "generation", "immediate", "when a particle enters the memory")
	a.inverseCost = declareAddedEither(p, "centre", "rank", "inverse-cost", "what weighs the memory in its centre")
	a.bounds = p.OptionalChoice("bounds", []string{"harmony", "clamp", "fly-back"},
		"a coordinate that leaves the box is replaced by Eq. 6 or goes to the bound, or the particle returns to where it was")
	a.displacement = declareAddedEither(p, "velocity", "kept", "displacement", "the velocity of a particle that was brought back into the box")
	return a
}

// Minimize moves the particles one after another.
func (a *rpo) Minimize(run *Run) {
	swarm := run.RandomPopulation(a.population) // Eq. 7
	memory := newElite(a.memory, swarm)
	velocity := numeric.Zeros(a.population, run.Dim())
	rows := numeric.Zeros(3, run.Dim())
	centre, best, previous := rows[0], rows[1], rows[2]

	remember := func(moved Population) {
		memory.admit(moved)
		if a.inverseCost {
			centreOfMass(centre, Population(memory))
		} else {
			rankedCentre(centre, memory) // Eq. 2
		}
		if a.bestOfIteration {
			numeric.Copy(best, swarm[swarm.Best()].X)
		} else {
			numeric.Copy(best, memory[0].X)
		}
		run.Mark("best", best)
		run.Mark("ranked centre", centre)
	}

	remember(nil)
	for run.Next(swarm) {
		inertia := a.alpha * numeric.Pow(1-run.Progress(), a.beta)
		for i := range swarm {
			numeric.Copy(previous, swarm[i].X)
			a.move(run.Rand, swarm[i].X, velocity[i], inertia, centre, best) // Eqs. 3-5
			a.repair(run, swarm[i].X, velocity[i], previous, memory)         // Eq. 6
			run.Score(&swarm[i])
			if a.immediate {
				remember(swarm[i : i+1])
			}
		}
		if !a.immediate {
			remember(swarm)
		}
	}
}

// rankedCentre weighs a memory of n points by n for the best down to 1.
func rankedCentre(centre []float64, memory elite) {
	n := len(memory)
	clear(centre)
	for rank := range memory {
		numeric.AddScaled(centre, centre, float64(n-rank)/float64(n*(n+1)/2), memory[rank].X)
	}
}

func (a *rpo) move(rand *numeric.Stream, x, v []float64, inertia float64, centre, best []float64) {
	r := -1.0
	if rand.Chance(a.approach) { // Eq. 5
		r = 1
	}
	numeric.Scale(v, inertia, v) // Eq. 4
	if a.scalarRandom {
		numeric.AddScaledDiff(v, v, r*rand.Float64(), centre, x)
		numeric.AddScaledDiff(v, v, rand.Float64(), best, x)
	} else {
		rand.Pull(v, r, centre, x)
		rand.Pull(v, 1, best, x)
	}
	numeric.Add(x, x, v) // Eq. 3
}

// repair brings a particle that has moved from previous to x back into the box.
func (a *rpo) repair(run *Run, x, v, previous []float64, memory elite) {
	if numeric.Inside(x, run.Lower, run.Upper) {
		return
	}
	switch a.bounds {
	case "clamp":
		run.Clamp(x)
	case "fly-back":
		copy(x, previous)
	default:
		a.harmony.repair(run, x, Population(memory))
	}
	if a.displacement {
		numeric.Sub(v, x, previous)
	}
}
