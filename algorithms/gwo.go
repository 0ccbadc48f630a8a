package algorithms

import (
	"reprise/numeric"
	"reprise/param"
)

func init() {
	register(Definition{
		Name:    "gwo",
		Summary: "Grey Wolf Optimizer: each wolf moves to the mean of three points scattered about the leaders",
		Source:  `Mirjalili, Mirjalili and Lewis, "Grey Wolf Optimizer" (2014), as in the authors' GWO.m`,
		Notes: []string{
			"The paper's leaders are the three best points so far. In the program a leader that is beaten is dropped, not demoted, and a tie changes nothing. The published results need this: with leaders = \"demoted\" the error on the sphere is some thousand times lower.",
			"The scatter about a leader grows with its distance from the origin, so the results are far worse where the optimum is elsewhere.",
			clampedMoveNote, passesNote,
		},
		New: func(p *param.Set) Algorithm {
			return &gwo{
				population: p.Int("population", 30, 1, param.MaxPopulation, "wolves"),
				demote:     declareEither(p, "leaders", "dropped", "demoted", "what becomes of a beaten leader: as in the program, or as in the paper"),
			}
		},
	})
}

type gwo struct {
	population int
	demote     bool
}

// Minimize moves the whole pack, then evaluates it.
func (g *gwo) Minimize(run *Run) {
	pack := run.RandomPopulation(g.population)
	leaders := NewPopulation(3, run.Dim()) // α, β and δ: at the origin until a wolf takes their place
	work := numeric.Zeros(3, run.Dim())

	g.chooseLeaders(leaders, pack)
	for nextPass(run, pack) {
		a := 2 * (1 - passShare(run, pack, 2))
		for i := range pack {
			gwoHunt(run.Rand, pack[i].X, leaders, a, work)
		}
		clampAndScore(run, pack)
		g.chooseLeaders(leaders, pack)
	}
}

func (g *gwo) chooseLeaders(leaders, pack Population) {
	if g.demote {
		elite(leaders).admit(pack)
		return
	}
	for i := range pack {
		for rank := range leaders {
			if pack[i].F < leaders[rank].F {
				leaders[rank].Set(&pack[i])
				break
			}
			if pack[i].F == leaders[rank].F {
				break
			}
		}
	}
}

// gwoHunt moves x to the mean over the leaders L of L − A·|C·L − x|.
func gwoHunt(rand *numeric.Stream, x []float64, leaders Population, a float64, work [][]float64) {
	sum, distance, coefficient := work[0], work[1], work[2]
	clear(sum)
	for i := range leaders {
		randomAbsoluteGap(rand, distance, leaders[i].X, x) // Eqs. 3.4 and 3.5
		rand.FillUniform(coefficient, -a, a)               // Eq. 3.3
		numeric.Add(sum, sum, leaders[i].X)
		numeric.AddProduct(sum, sum, -1, coefficient, distance) // Eq. 3.6
	}
	numeric.Scale(x, 1.0/3, sum) // Eq. 3.7
}
