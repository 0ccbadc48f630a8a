package algorithms

import (
	"math"
	"slices"

	"reprise/numeric"
)

// An agentGraph is one run of NC or SG. Equation numbers are NC's; SG's are one lower.
type agentGraph struct {
	*agentSearch
	run    *Run
	agents Population

	// The snapshot: positions by ID, now and an iteration ago, and the rest by index.
	position, previous       [][]float64
	values, fitness, weights []float64
	candidates               *wheel
	network                  *fixedNetwork // nil if the neighbours are drawn afresh

	// For each neighbour of the moving agent: its index, the vector to it, and that
	// vector's factor in Σ H·U and in Xc.
	drawn         []int
	offsets       [][]float64
	present, past []float64

	trial              *Member
	first, second, aid []float64
}

// Minimize runs the steps in the order of the papers' text.
func (a *agentSearch) Minimize(run *Run) {
	g := a.start(run) // Eq. 2
	best, stalled := g.agents[g.agents.Best()].F, 0
	for run.Next(g.agents) {
		g.shrink(roundedLinear(run, a.size, a.sizeEnd))
		g.guide()    // Eq. 3
		g.snapshot() // Eqs. 4 and 6

		c1, c2 := a.coefficients(run.Progress()) // Eq. 11
		neighbours := g.drawn[:roundedLinear(run, a.neighbours, a.neighboursEnd)]
		g.network.locate(g.agents)
		for i := range g.agents {
			g.candidates.fillExcept(run.Rand, neighbours, i) // Eq. 5
			g.network.recall(neighbours, g.agents, i)
			g.move(i, neighbours, c1, c2) // Eqs. 7-10 and 12
		}

		g.agents.Sort()
		g.randomise() // Eq. 13

		stalled++
		if best-g.agents[0].F > a.stallTolerance {
			stalled = 0
		}
		best = g.agents[0].F
		if a.patience > 0 && stalled >= a.patience {
			return
		}
	}
}

func roundedLinear(run *Run, first, last int) int {
	return int(math.Round(run.Linear(float64(first), float64(last))))
}

func (a *agentSearch) start(run *Run) *agentGraph {
	n, dim, most := a.size, run.Dim(), max(a.neighbours, a.neighboursEnd)
	agents := run.RandomPopulation(n)
	perAgent, perNeighbour, points := numeric.Zeros(3, n), numeric.Zeros(2, most), numeric.Zeros(3, dim)
	g := &agentGraph{
		agentSearch: a, run: run, agents: agents,
		position: numeric.Zeros(n, dim), previous: numeric.Zeros(n, dim),
		values: perAgent[0], fitness: perAgent[1], weights: perAgent[2], candidates: newWheel(n),
		drawn: make([]int, most), offsets: numeric.Zeros(most, dim), present: perNeighbour[0], past: perNeighbour[1],
		trial: &NewPopulation(1, dim)[0], first: points[0], second: points[1], aid: points[2],
	}
	for i := range agents {
		copy(g.position[i], agents[i].X)
	}
	if a.fixedNetwork {
		g.network = newFixedNetwork(n)
	}
	return g
}

// shrink ranks the agents and keeps the best. Spared random agents, which the last
// iteration left at the end, are put ahead of those that will be dropped or guided.
func (g *agentGraph) shrink(size int) {
	if g.spareRandom && g.run.Iteration() > 1 {
		first := g.firstOfWorst(g.randomised)
		count := len(g.agents) - first
		place := max(size-g.guided-count, 1)
		rest := g.agents[place:]
		slices.Reverse(rest)
		slices.Reverse(rest[count:])
		g.agents[:place+count].Sort()
	} else {
		g.agents.Sort()
	}
	g.agents = g.agents[:size]
}

func (a *agentSearch) coefficients(progress float64) (c1, c2 float64) {
	if a.products {
		return a.a2 * a.a3 * progress, -a.a2 * a.a4 * progress
	}
	return numeric.Pow(a.a2, a.a3*progress), numeric.Pow(a.a2, -a.a4*progress)
}

// firstOfWorst returns the index at which the count worst begin. They never include the best.
func (g *agentGraph) firstOfWorst(count int) int { return max(len(g.agents)-count, 1) }

// guide scatters the worst agents about the mean of the best, by their standard deviation.
func (g *agentGraph) guide() {
	guides := g.agents[:min(g.guides, len(g.agents))]
	mean, deviation, noise := g.first, g.second, g.aid
	clear(mean)
	clear(deviation)
	for i := range guides {
		numeric.AddScaled(mean, mean, 1/float64(len(guides)), guides[i].X)
	}
	for i := range guides {
		numeric.Sub(noise, guides[i].X, mean)
		numeric.AddProduct(deviation, deviation, 1/float64(len(guides)-1), noise, noise)
	}
	for j := range deviation {
		deviation[j] = math.Sqrt(deviation[j])
	}

	for i := g.firstOfWorst(g.guided); i < len(g.agents); i++ {
		if g.normalGuidance {
			g.run.Rand.FillNormal(noise)
		} else {
			g.run.Rand.FillUniform(noise, -1, 1)
		}
		numeric.AddProduct(g.agents[i].X, mean, g.a1, noise, deviation)
		g.bounds.apply(g.run, g.agents[i].X, mean, noise)
		g.run.Score(&g.agents[i])
	}
}

// snapshot fixes what the moves of this iteration read, and who may be a neighbour.
func (g *agentGraph) snapshot() {
	n := len(g.agents)
	values, fitness := g.values[:n], g.fitness[:n]
	g.position, g.previous = g.previous, g.position
	for i := range g.agents {
		numeric.Copy(g.position[g.agents[i].ID], g.agents[i].X)
		values[i] = g.agents[i].F
	}
	scaleFitness(fitness, values)
	g.weigh(g.weights[:n], values, fitness)

	if g.exclude != excludeNone {
		fitness[g.agents.Best()] = 0
		clear(fitness[g.firstOfWorst(g.guided):])
	}
	if g.exclude == excludeGuides {
		clear(fitness[:min(g.guides, n)])
	}
	g.candidates.set(fitness)
}

// scaleFitness is Eq. 4: 1 for the least value and 0 for the greatest, or 1 if they
// are equal. A value of +Inf gets 0, and takes no part in the scale.
func scaleFitness(fitness, values []float64) {
	least, greatest := finiteRange(values)
	for i, f := range values {
		switch {
		case f > greatest:
			fitness[i] = 0
		case f == least:
			fitness[i] = 1
		default:
			// The cap is for a range that overflows.
			fitness[i] = min(greatest-f, math.MaxFloat64) / min(greatest-least, math.MaxFloat64)
		}
	}
}

// finiteRange returns the least and greatest of the values other than +Inf.
func finiteRange(values []float64) (least, greatest float64) {
	least, greatest = math.Inf(1), math.Inf(-1)
	for _, f := range values {
		if f < least {
			least = f
		}
		if f > greatest && f <= math.MaxFloat64 {
			greatest = f
		}
	}
	return least, greatest
}

// seen returns the position and value of agent j as the others see them.
func (g *agentGraph) seen(j int) (x []float64, f float64) {
	if g.immediate {
		return g.agents[j].X, g.agents[j].F
	}
	return g.position[g.agents[j].ID], g.values[j]
}

// move tries one step of agent i, towards its better neighbours and away from its worse.
func (g *agentGraph) move(i int, neighbours []int, c1, c2 float64) {
	agent, count := &g.agents[i], len(neighbours)
	total := 0.0
	for _, j := range neighbours {
		total += g.weights[j]
	}
	meanDistance := 0.0
	for k, j := range neighbours {
		x, f := g.seen(j)
		numeric.Sub(g.offsets[k], x, agent.X)
		h, distance := g.weights[j]/total, numeric.Distance(x, agent.X)
		meanDistance = numeric.MulAdd(h, distance, meanDistance)
		g.present[k] = 0
		if distance > 0 && f != agent.F {
			g.present[k] = math.Copysign(1, agent.F-f) * h / distance // Eq. 7
		}
		g.past[k] = g.present[k] * numeric.Distance(g.previous[g.agents[j].ID], g.previous[agent.ID])
	}

	t1, xc := g.first, g.second
	numeric.VecMat(xc, g.past[:count], g.offsets[:count]) // Eq. 8
	numeric.VecMat(t1, g.present[:count], g.offsets[:count])
	xcNorm, xcFactor := numeric.Norm(xc), 0.0
	if xcNorm > 0 {
		xcFactor = c2 / xcNorm
	}
	numeric.Blend(t1, c1, t1, xcFactor, xc)             // Eq. 9
	t2 := float64(c1*meanDistance) + float64(c2*xcNorm) // Eq. 10
	t1Norm := numeric.Norm(t1)
	length := t2 / t1Norm
	if !(t1Norm <= math.MaxFloat64 && math.Abs(length) <= math.MaxFloat64) {
		return // there is no direction to go in
	}

	if g.randomPerCoordinate { // Eq. 12
		g.run.Rand.Fill(g.aid)
		numeric.AddProduct(g.trial.X, agent.X, length, g.aid, t1)
	} else {
		numeric.AddScaled(g.trial.X, agent.X, g.run.Rand.Float64()*length, t1)
	}
	g.bounds.apply(g.run, g.trial.X, agent.X, g.aid)
	challenge(g.run, agent, g.trial)
}

// randomise replaces the worst agents by uniform points.
func (g *agentGraph) randomise() {
	for i := g.firstOfWorst(g.randomised); i < len(g.agents); i++ {
		g.run.RandomPoint(g.agents[i].X)
		g.run.Score(&g.agents[i])
	}
}
