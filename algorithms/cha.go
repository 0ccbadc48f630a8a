package algorithms

import (
	"math"
	"slices"

	"reprise/numeric"
	"reprise/param"
)

func init() {
	register(Definition{
		Name:          "cha",
		Summary:       "Continuous Hybrid Algorithm: a genetic algorithm finds the region, and Nelder-Mead finishes",
		Source:        "After Chelouah and Siarry (2003)",
		Reconstructed: "Only the paper's abstract was at hand. The operators are from memory, and the schedules and limits are assumed.",
		Notes: []string{
			"The genetic phase ends after 2D generations without gain, when all members are within 0.02 of the best, or at 150D generations. The simplex then runs for up to 200D evaluations, and again while that gains. Lengths are shares of the ranges, and points are clamped.",
			"The original also spaces its first points apart and shrinks its population; this does not.",
			"An iteration is one generation or one step of the simplex. Where the method would stop it starts anew, so it spends its budget. Published counts may run to that stop.",
		},
		New: func(p *param.Set) Algorithm {
			return &cha{
				population: p.Int("population", 30, 2, param.MaxPopulation, "members"),
				crossover:  p.Float("crossover_rate", 0.85, 0, 1, "the chance that a pair is crossed"),
				mutation:   p.Float("mutation_rate", 0.9, 0, 1, "the chance that a child mutates, which falls by the factor e in 2D generations"),
				edge:       p.Float("edge", 0.05, 1e-12, 0.5, "the simplex's first edges, as a share of each range"),
				tolerance:  p.Float("tolerance", 1e-7, 0, math.Inf(1), "the spread of values at which a simplex stops, and the gain for which it runs again"),
			}
		},
	})
}

type cha struct {
	population                           int
	crossover, mutation, edge, tolerance float64
}

type chaSearch struct {
	*cha
	run               *Run
	cube              unitCube
	members, children Population
	fitness           []float64
	simplex           *nelderMeadSimplex
}

// MaxDim is the limit that the size of the simplex sets.
func (*cha) MaxDim() int { return maxSquareDim }

// Minimize goes through the two phases, again and again.
func (a *cha) Minimize(run *Run) {
	s := &chaSearch{
		cha: a, run: run, cube: newUnitCube(run), simplex: newSimplex(run), fitness: make([]float64, a.population),
		members: run.RandomPopulation(a.population), children: NewPopulation(a.population, run.Dim()),
	}
	for {
		s.polish(s.evolve())
		if !run.Next(s.members) {
			return
		}
		scatterUniformly(run, s.members)
	}
}

// evolve runs the genetic phase and returns its best member.
func (s *chaSearch) evolve() *Member {
	dim, best := s.run.Dim(), &s.members[s.members.Best()]
	apart := func(m Member) bool { return !s.cube.near(m.X, best.X, 0.02) }
	for generation, stalled := 0, 0; generation < 150*dim && stalled < 2*dim && s.run.Next(s.members); generation++ {
		s.breed(s.mutation * numeric.Exp(-float64(generation)/float64(2*dim)))
		if s.children[s.children.Best()].F < best.F {
			stalled = 0
		} else {
			s.children[s.children.Worst()].Set(best)
			stalled++
		}
		s.members, s.children = s.children, s.members
		best = &s.members[s.members.Best()]
		if !slices.ContainsFunc(s.members, apart) {
			break
		}
	}
	return best
}

// breed picks parents by roulette on their distance in value from the worst.
func (s *chaSearch) breed(mutationRate float64) {
	rand := s.run.Rand
	for i := range s.members {
		s.fitness[i] = s.members[i].F
	}
	scaleFitness(s.fitness, s.fitness)
	for i := range s.children {
		s.children[i].Set(&s.members[rand.Roulette(s.fitness)])
		if i%2 == 1 && rand.Chance(s.crossover) {
			chaCross(rand, s.children[i-1].X, s.children[i].X)
		}
	}
	for i := range s.children {
		x := s.children[i].X
		if rand.Chance(mutationRate) {
			j := rand.IntN(len(x))
			x[j] = numeric.MulAdd(rand.Uniform(-1, 1)/chaDivisor(rand), s.cube.width[j], x[j])
		}
		s.run.Clamp(x)
		s.run.Score(&s.children[i])
	}
}

// chaCross swaps the coordinates after a random one, and draws that one's values together.
func chaCross(rand *numeric.Stream, x, y []float64) {
	i := rand.IntN(len(x))
	for j := i + 1; j < len(x); j++ {
		x[j], y[j] = y[j], x[j]
	}
	shift := (y[i] - x[i]) / chaDivisor(rand)
	x[i] += shift
	y[i] -= shift
}

func chaDivisor(rand *numeric.Stream) float64 { return float64(1 + rand.IntN(10)) }

// polish runs the simplex from a point, and again from its result while that gains.
func (s *chaSearch) polish(start *Member) {
	run, vertices := s.run, s.simplex.vertices
	vertices[0].Set(start)
	for gained := true; gained && run.Next(s.members); {
		before, limit := vertices[0].F, run.Evaluations()+200*run.Dim()
		s.simplex.unfold(s.edge)
		for !s.simplex.converged(s.tolerance) && run.Evaluations() < limit && run.Next(vertices) {
			s.simplex.step()
		}
		gained = before-vertices[0].F > s.tolerance
	}
}
