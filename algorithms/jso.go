package algorithms

import (
	"math"
	"slices"

	"reprise/numeric"
	"reprise/param"
)

func init() {
	register(Definition{
		Name:    "jso",
		Summary: "jSO: L-SHADE with F, CR and the pull towards the best restrained early in the run",
		Source:  `Brest, Sepesy Maučec and Bošković, "Single objective real-parameter optimization: Algorithm jSO" (2017), as in the authors' program`,
		Notes: []string{
			"The paper was not at hand. In the program the memory of F starts at 0.3, and the share of the best members falls from 0.25 to 0.125. From memory, the paper has 0.5 and a share that rises.",
			"The last memory cell always gives 0.9 for both means, but takes its turn to be updated, so one update in five is lost. A coordinate that leaves the box goes halfway from the parent to the bound.",
			"The population shrinks to 4 over the whole budget, so a longer run is a slower search, not the same one continued. One variable gets the default population of two. The series memory_f and memory_cr are the means of the cells that learn.",
		},
		New: func(p *param.Set) Algorithm {
			a := &jso{}
			a.population, _ = p.OptionalInt("population", "25 √dim ln dim", jsoLastSize, param.MaxPopulation, "members at the start")
			a.memorySize = p.Int("memory", 5, 2, 10_000, "H, the cells that remember successful F and CR, with the fixed one")
			a.bestShare = p.Float("p", 0.25, 0, 1, "the share of the best members that mutants head for at the start; it falls to half of that")
			return a
		},
	})
}

const jsoLastSize = 4

type jso struct {
	population int // 0 for the default
	memorySize int
	bestShare  float64
}

// Minimize gives each member one trial per generation. Its schedules follow t, the share
// of the budget that was spent when the generation began.
func (a *jso) Minimize(run *Run) {
	size := a.population
	if size == 0 {
		dim := float64(max(run.Dim(), 2))
		size = min(int(math.Round(25*math.Sqrt(dim)*numeric.Log(dim))), MaxCoordinates/run.Dim())
	}
	s := newPBestSearch(run, size, size)
	memory := jsoMemory{f: slices.Repeat([]float64{0.3}, a.memorySize-1), cr: slices.Repeat([]float64{0.8}, a.memorySize-1)}
	bestShare := a.bestShare

	for recordMemories(run, memory.f, memory.cr); run.Next(s.members); recordMemories(run, memory.f, memory.cr) {
		t := run.Progress()
		for i := range s.members {
			control := jsoRestrain(memory.draw(run.Rand), t)
			pBest := s.drawPBest(bestShare)
			for t < 0.5 && pBest == i {
				pBest = s.drawPBest(bestShare)
			}
			s.try(i, control, pBest, jsoPullWeight(t)*control.f)
		}
		memory.learn(s.selectTrials(s.members, len(s.members)))

		if s.shrink(size, jsoLastSize) {
			s.archive.cutTail(len(s.members))
			bestShare = a.bestShare * numeric.Lerp(1, 0.5, run.Progress())
		}
	}
}

// jsoRestrain keeps CR high and F low early in the run. A success records these values.
func jsoRestrain(c deControl, t float64) deControl {
	switch {
	case t < 0.25:
		c.cr = max(c.cr, 0.7)
	case t < 0.5:
		c.cr = max(c.cr, 0.6)
	}
	if t < 0.6 {
		c.f = min(c.f, 0.7)
	}
	return c
}

// jsoPullWeight returns the factor on F in the step towards one of the best.
func jsoPullWeight(t float64) float64 {
	switch {
	case t < 0.2:
		return 0.7
	case t < 0.4:
		return 0.8
	}
	return 1.2
}

// A jsoMemory has the cells that learn. The fixed cell comes after them.
type jsoMemory struct {
	f, cr []float64
	next  int
}

func (m *jsoMemory) draw(rand *numeric.Stream) deControl {
	cell := rand.IntN(len(m.f) + 1)
	if cell == len(m.f) {
		return drawAboutMeans(rand, 0.9, 0.9)
	}
	return drawAboutMeans(rand, m.f[cell], m.cr[cell])
}

// learn moves the next cell halfway to the means of a generation's successes.
func (m *jsoMemory) learn(successes []deControl) {
	if len(successes) == 0 {
		return
	}
	cell := m.next
	m.next = (m.next + 1) % (len(m.f) + 1)
	if cell == len(m.f) {
		return // the program updates the fixed cell too, but never reads it
	}
	f, cr := lehmerMeans(successes)
	if cr == 0 {
		cr = -1 // L-SHADE's terminal mark, which the program averages like any mean
	}
	m.f[cell], m.cr[cell] = numeric.Lerp(m.f[cell], f, 0.5), numeric.Lerp(m.cr[cell], cr, 0.5)
}
