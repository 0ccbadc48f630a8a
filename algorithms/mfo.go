package algorithms

import (
	"math"

	"reprise/numeric"
	"reprise/param"
)

func init() {
	register(Definition{
		Name:    "mfo",
		Summary: "Moth-Flame Optimization: moths spiral about a shrinking list of the best points",
		Source:  `Mirjalili, "Moth-flame optimization algorithm" (2015), as in a copy of the author's MFO.m`,
		Notes: []string{
			"As in the program, the flames lag one iteration behind the moths, and the first moths enter them twice. A moth beyond the number of flames circles the last flame, but takes its distance from the flame of its own number.",
			"The result is the best point evaluated. The program reports its best flame, which leaves out the last iteration.",
			clampedMoveNote, passesNote,
		},
		New: func(p *param.Set) Algorithm {
			return &mfo{population: p.Int("population", 30, 1, param.MaxPopulation, "moths")}
		},
	})
}

type mfo struct{ population int }

// Minimize moves all moths, then evaluates them.
func (a *mfo) Minimize(run *Run) {
	n := a.population
	moths := run.RandomPopulation(n)
	pool, work := NewPopulation(2*n, run.Dim()), numeric.Zeros(3, run.Dim())
	previous, flames := pool[:n], pool[n:]
	for i := range moths {
		flames[i].Set(&moths[i])
	}
	flames.Sort()

	for nextPass(run, moths) {
		share := passShare(run, moths, 1)
		burning := int(math.Round(numeric.Lerp(float64(n), 1, share))) // Eq. 3.14
		for i := range moths {
			previous[i].Set(&moths[i])
			mfoSpiral(run.Rand, moths[i].X, flames[i].X, flames[min(i, burning-1)].X, -1-share, work)
		}
		clampAndScore(run, moths)

		// The new flames are the best of the old ones and of the moths before this move.
		pool.Sort()
		for i := range flames {
			flames[i], pool[i] = pool[i], flames[i]
		}
	}
}

// mfoSpiral sets x = centre + |own − x|·eˡ·cos 2πl, with an l from lowest to 1 for each coordinate.
func mfoSpiral(rand *numeric.Stream, x, own, centre []float64, lowest float64, work [][]float64) {
	distance, growth, turn := work[0], work[1], work[2]
	absoluteGap(distance, 1, own, x) // Eq. 3.13
	rand.FillUniform(turn, lowest, 1)
	numeric.ExpTo(growth, turn)
	numeric.Scale(turn, 2, turn)
	numeric.CosPiTo(turn, turn)
	numeric.Mul(distance, distance, growth)
	numeric.AddProduct(x, centre, 1, distance, turn) // Eq. 3.12
}
