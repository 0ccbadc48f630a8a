package algorithms

import (
	"math"

	"reprise/param"
)

// agentNotes are the readings that NC and SG share.
var agentNotes = []string{
	"The iteration limit drives the schedules of the population, the neighbours, C1 and C2, so changing it changes the search. Without one they follow the evaluations spent. A population can collapse to one point, after which most moves are skipped unevaluated.",
	"C1 and C2 are printed as products, which makes C2 negative. They are read as powers of a2, which the text calls a base. The move has one random factor for the whole vector. Guided and randomised agents are accepted whatever their value.",
	"The paper also stops when two successive best values are close. That ends nearly every run at its first iteration without progress, so it is off unless patience is set. The paper states no rule at the bounds; points are clamped.",
	"Step 5 does next to nothing as the steps are ordered: a random agent nearly always ranks last, so the next iteration drops or guides it before it has moved. With random_agents = \"spared\" it takes part in one iteration first. The population shrinks by dropping the worst agents; the paper does not say which go.",
	"The paper defines no variant with fixed neighbours. network = \"fixed\" is ours, as a control: each agent keeps those that it drew first, and draws again only for one that was dropped.",
}

// An agentPreset is a set of the parameters that the papers name.
type agentPreset struct {
	name                       string
	size, sizeEnd              int // Ns, Ne
	neighbours, neighboursEnd  int // Nbs, Nbe
	guides, guided, randomised int // m, i_ma, q
	a1, a2, a3, a4             float64
}

var agentLargePreset = agentPreset{
	name: "large", size: 60, sizeEnd: 41, neighbours: 12, neighboursEnd: 4, guides: 10, guided: 2, randomised: 1, a1: 1.4, a2: 1.2, a3: 1.2, a4: 2.4,
}

// Besides itself, an agent cannot have these as neighbours.
const (
	excludeBest   = "best"   // the best agent and the guided ones
	excludeGuides = "guides" // all the guides and the guided ones
	excludeNone   = "none"
)

// agentSearch is NC and SG, which differ only in weigh.
type agentSearch struct {
	agentPreset
	// weigh sets each agent's weight as a neighbour from the values and the scaled fitness.
	weigh func(weights, values, fitness []float64)

	products, randomPerCoordinate, normalGuidance, immediate bool
	spareRandom, fixedNetwork                                bool

	exclude        string
	bounds         boundRule
	patience       int
	stallTolerance float64
}

func newAgentSearch(p *param.Set, presets []agentPreset) *agentSearch {
	const most = param.MaxPopulation
	names := make([]string, len(presets))
	for i := range presets {
		names[i] = presets[i].name
	}
	preset := presets[declareIndex(p, "preset", names, "the defaults of the parameters from population to a4")]

	a := &agentSearch{}
	a.size = p.Int("population", preset.size, 2, most, "Ns, agents in the first iteration")
	inProportion := max(2, (a.size*preset.sizeEnd+preset.size/2)/preset.size)
	a.sizeEnd = p.Int("population_end", inProportion, 2, most, "Ne, agents in the last iteration; the default keeps the preset's proportion")
	p.Require(a.sizeEnd <= a.size, "population_end", "must be at most the population, %d, not %d", a.size, a.sizeEnd)
	a.neighbours = p.Int("neighbours", preset.neighbours, 1, 1000, "Nbs, neighbours drawn in the first iteration")
	a.neighboursEnd = p.Int("neighbours_end", preset.neighboursEnd, 1, 1000, "Nbe, neighbours drawn in the last iteration")
	a.guides = p.Int("guides", preset.guides, 2, most, "m, the best agents, whose mean and spread guide the worst")
	a.guided = p.Int("guided", preset.guided, 0, most, "the worst agents, moved to the guides in each iteration")
	a.randomised = p.Int("randomised", preset.randomised, 0, most, "the worst agents, replaced by uniform points in each iteration")
	a.a1 = p.Float("a1", preset.a1, 0, 100, "the reach of guidance, in standard deviations")
	a.a2 = p.Float("a2", preset.a2, 0.01, 100, "the base of C1 and C2")
	a.a3 = p.Float("a3", preset.a3, 0, 100, "the growth of C1, the weight of present positions")
	a.a4 = p.Float("a4", preset.a4, 0, 100, "the decay of C2, the weight of previous positions")

	a.products = declareEither(p, "coefficients", "powers", "products", "C1 and C2 as the text describes them, or as printed")
	a.randomPerCoordinate = declareEither(p, "random_per", "vector", "coordinate", "how often the random factor of a move is drawn")
	a.normalGuidance = declareEither(p, "guidance", "uniform", "normal", "the distribution of guided agents: as in the equation, or as in the text")
	a.exclude = p.Choice("exclude", excludeBest, []string{excludeBest, excludeGuides, excludeNone},
		"who cannot be a neighbour: the best and the guided, all the guides and the guided, or no one")
	a.immediate = declareEither(p, "update", "generation", "immediate", "when other agents see a move")
	a.bounds = declareBoundRule(p, boundClamp)
	a.patience = p.Int("patience", 0, 0, math.MaxInt32, "stop after this many iterations in a row without progress; 0 never stops")
	a.stallTolerance = p.Float("stall_tolerance", 1e-8, 0, math.Inf(1), "a gain in the best value that does not count as progress")
	a.spareRandom = declareAddedEither(p, "random_agents", "ranked", "spared", "a random agent is ranked with the rest at once, or is neither dropped nor guided for one iteration")
	a.fixedNetwork = declareAddedEither(p, "network", "redrawn", "fixed", "neighbours are drawn in each iteration, or once, as a control")
	return a
}
