package algorithms

import (
	"math"

	"reprise/numeric"
	"reprise/param"
)

func init() {
	register(Definition{
		Name:    "hho",
		Summary: "Harris Hawks Optimization: hawks perch at random, then besiege and dive at the best point",
		Source:  `Heidari, Mirjalili, Faris, Aljarah, Mafarja and Chen, "Harris hawks optimization: Algorithm and applications" (2019), as in the authors' HHO.m`,
		Notes: []string{
			"The program evaluates a hawk again for each comparison, so a dive costs two or four evaluations. All are counted here: 30 hawks and 500 iterations, usually quoted as 15,000 evaluations, make 30,000 to 37,000.",
			"The program's Lévy step has no factor of 0.01. The paper's has one (from memory).",
			"The program evaluates a dive where it lands, even outside the box; here it is evaluated at the nearest point inside. Hawks go to the bound after all have moved. The result is the best point evaluated, where the program ignores a dive until the next iteration.",
			"Its moves favour the origin and the diagonal of the box. A shift that is the same in each coordinate hides much of this bias.",
			"As in the program, the first iteration is the evaluation of the start. The dives after the last, which cannot change the program's result, are not made. The energy falls over the budget, whether it is in iterations or in evaluations.",
		},
		New: func(p *param.Set) Algorithm {
			return &hho{population: p.Int("population", 30, 1, param.MaxPopulation, "hawks")}
		},
	})
}

type hho struct{ population int }

// An hhoHunt is the state of one run.
type hhoHunt struct {
	run           *Run
	hawks         Population
	rabbit        []float64 // the best point so far
	mean          meanPosition
	next          *Member // where the hawk whose turn it is may go
	step, scratch []float64
}

// Minimize moves the hawks in place, so that later ones see the moves of earlier ones.
func (a *hho) Minimize(run *Run) {
	hawks := run.RandomPopulation(a.population)
	best, work := newElite(1, hawks), NewPopulation(4, run.Dim())
	h := &hhoHunt{run: run, hawks: hawks, rabbit: best[0].X, mean: meanPosition{x: work[0].X}, next: &work[1], step: work[2].X, scratch: work[3].X}

	for nextPass(run, hawks) {
		greatestEnergy := 2 * (1 - passShare(run, hawks, 2))
		h.mean.reset(hawks)
		for i := range hawks {
			energy := run.Rand.Uniform(-greatestEnergy, greatestEnergy) // E, Eq. 3
			switch {
			case math.Abs(energy) >= 1:
				h.perch(&hawks[i])
			case run.Rand.Chance(0.5):
				h.besiege(&hawks[i], energy)
			default:
				h.dive(&hawks[i], energy)
			}
		}
		clampAndScore(run, hawks)
		best.admit(hawks)
	}
}

// perch is the exploration of Eq. 1. Each random factor is one number for all coordinates.
func (h *hhoHunt) perch(hawk *Member) {
	rand := h.run.Rand
	if rand.Chance(0.5) {
		other := h.hawks[rand.IntN(len(h.hawks))].X
		absoluteGap(h.step, rand.Uniform(0, 2), hawk.X, other)
		numeric.AddScaled(h.next.X, other, -rand.Float64(), h.step)
	} else {
		numeric.AddScaledDiff(h.step, h.run.Lower, rand.Float64(), h.run.Upper, h.run.Lower) // on the box's diagonal
		numeric.Sub(h.next.X, h.rabbit, h.mean.x)
		numeric.AddScaled(h.next.X, h.next.X, -rand.Float64(), h.step)
	}
	h.mean.move(hawk, h.next)
}

func (h *hhoHunt) besiege(hawk *Member, energy float64) {
	if math.Abs(energy) < 0.5 { // hard, Eq. 6
		h.approach(1, hawk.X, energy)
	} else { // soft, Eqs. 4 and 5
		h.approach(h.jump(), hawk.X, energy)
		numeric.Sub(h.next.X, h.next.X, hawk.X)
	}
	h.mean.move(hawk, h.next)
}

// dive tries Y and, if that fails, Z, which is a Lévy flight from Y (Eqs. 7-13).
func (h *hhoHunt) dive(hawk *Member, energy float64) {
	from := hawk.X
	if math.Abs(energy) < 0.5 {
		from = h.mean.x
	}
	h.approach(h.jump(), from, energy)
	if h.moveIfBetter(hawk) {
		return
	}
	fillLevyFlight(h.run.Rand, h.step, h.scratch)
	h.run.Rand.Fill(h.scratch)
	numeric.AddProduct(h.next.X, h.next.X, 1, h.scratch, h.step)
	h.moveIfBetter(hawk)
}

// jump draws J, the rabbit's jump strength.
func (h *hhoHunt) jump() float64 { return h.run.Rand.Uniform(0, 2) }

// approach sets the next point to rabbit − E·|J·rabbit − from|.
func (h *hhoHunt) approach(jump float64, from []float64, energy float64) {
	absoluteGap(h.step, jump, h.rabbit, from)
	numeric.AddScaled(h.next.X, h.rabbit, -energy, h.step)
}

// moveIfBetter evaluates the hawk again, as the program does, although its value is known.
func (h *hhoHunt) moveIfBetter(hawk *Member) bool {
	h.run.Score(h.next)
	h.run.Score(hawk)
	better := h.next.F < hawk.F
	if better {
		h.mean.move(hawk, h.next)
	}
	return better
}
