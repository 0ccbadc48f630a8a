package algorithms

import (
	"slices"

	"reprise/param"
)

func init() {
	register(Definition{
		Name:    "sg",
		Summary: "Star Graph: Neuronal Communication with neighbours weighted by their inverse values",
		Source:  `Asil Gharebaghi, Kaveh and Ardalan Asl, "A new meta-heuristic optimization algorithm using star graph" (2017)`,
		Notes: append([]string{
			"Eq. 5 weighs a neighbour by Fmax/F, which divides by zero at 0 and favours the worse among negative values. So the values are first shifted to a least of 1, unless all are positive; then the two rules agree. The sum in Eq. 5 runs over the neighbours, not to Ni as printed.",
			"The paper gives ranges for the parameters but not the values it used. The presets lie inside those ranges and were chosen by comparison with its tables, on seeds that no report uses; vessel guides more agents than the paper advises. They are meant for 1,000 iterations (default), 300 (vessel) or as many as the problem needs (large).",
			"The paper requires a population that shrinks, but that of the preset default is constant: the paper's advice to guide under 5% of the agents leaves no room below 21. The other presets shrink, and so does any with a smaller population_end.",
		}, agentNotes...),
		New: newSG,
	})
}

var sgPresets = []agentPreset{
	{name: "default", size: 21, sizeEnd: 21, neighbours: 8, neighboursEnd: 3, guides: 3, guided: 1, randomised: 2, a1: 1.3, a2: 1.5, a3: 1.5, a4: 3},
	agentLargePreset,
	{name: "vessel", size: 100, sizeEnd: 20, neighbours: 5, neighboursEnd: 3, guides: 10, guided: 4, randomised: 1, a1: 3, a2: 1.5, a3: 1.5, a4: 3},
}

func newSG(p *param.Set) Algorithm {
	a := newAgentSearch(p, sgPresets)
	a.weigh = sgShiftedWeights
	if declareEither(p, "weights", "shifted", "printed", "Eq. 5 made safe for values that are not positive, or as printed") {
		a.weigh = sgPrintedWeights
	}
	return a
}

// sgShiftedWeights is Eq. 5 with Fmin for Fmax. Either cancels, and this cannot overflow.
func sgShiftedWeights(weights, values, _ []float64) {
	least := slices.Min(values)
	for j, f := range values {
		weights[j] = relativeMass(f, least)
	}
}

func sgPrintedWeights(weights, values, _ []float64) {
	_, greatest := finiteRange(values)
	for j, f := range values {
		weights[j] = greatest / f
	}
}
