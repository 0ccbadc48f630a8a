package algorithms

import (
	"cmp"
	"math"
	"slices"

	"reprise/numeric"
	"reprise/param"
)

func init() {
	register(Definition{
		Name:    "lshade",
		Summary: "L-SHADE: differential evolution that learns F and CR from its successes and shrinks its population",
		Source:  `Tanabe and Fukunaga, "Improving the Search Performance of SHADE Using Linear Population Size Reduction" (2014)`,
		Notes: []string{
			"The defaults are the paper's text, which neither released program follows. The preset 1.0.0 is the program of the CEC 2014 competition and of the paper's tables: it archives the trial instead of the parent, which its author calls a bug. The preset 1.0.1 is the corrected program, with a memory of 5 and an archive rate of 1.4.",
			"In the paper a memory cell whose successes all had CR = 0 gives CR = 0 from then on, and the archive is trimmed at random. Both programs overwrite such a cell at its next update, and cut off the archive's tail. They also count an error below 1e-8 as 0 during the search; here an algorithm does not know the optimum.",
			"A coordinate that leaves the box goes halfway from the parent to the bound.",
			"The population shrinks over the whole budget, so a longer run is a slower search, not the same one continued. The series memory_f and memory_cr are the means of the two memories.",
		},
		New: newLSHADE,
	})
}

type lshade struct {
	population, populationEnd int // population is 0 for the default
	memorySize                int // 0 for the number of variables
	bestShare, archiveRate    float64

	terminalOverwritten, archivesTrial, cutsTail bool
}

func newLSHADE(p *param.Set) Algorithm {
	a := &lshade{memorySize: 6, archiveRate: 2.6}
	terminal := "overwritten"
	switch p.OptionalChoice("preset", []string{"paper", "1.0.0", "1.0.1"}, "the paper's text or a released program: its archive, and the defaults of the other parameters") {
	case "1.0.0":
		a.archivesTrial, a.cutsTail = true, true
	case "1.0.1":
		a.memorySize, a.archiveRate, a.cutsTail = 5, 1.4, true
	default:
		terminal = "permanent"
	}
	a.population, _ = p.OptionalInt("population", "18 × dim", 4, param.MaxPopulation, "members at the start")
	a.populationEnd = p.Int("population_end", 4, 4, param.MaxPopulation, "members at the end")
	p.Require(a.population == 0 || a.populationEnd <= a.population, "population_end", "must be at most the population, %d, not %d", a.population, a.populationEnd)
	a.memorySize = p.Int("memory", a.memorySize, 1, 10_000, "H, the cells that remember successful F and CR")
	a.bestShare = p.Float("p", 0.11, 0, 1, "the share of the best members that mutants head for; at least two")
	a.archiveRate = p.Float("archive_rate", a.archiveRate, 0, 10, "the archive's size over the population's")
	a.terminalOverwritten = p.Choice("terminal_cr", terminal, []string{"permanent", "overwritten"}, "how long a cell keeps giving CR = 0") == "overwritten"
	return a
}

// MaxDim is the limit that the size of the population or its archive sets. The default
// population shrinks to fit, but not below its size at the end.
func (a *lshade) MaxDim() int {
	size := max(a.population, a.populationEnd)
	return MaxCoordinates / max(size, a.archiveSize(size))
}

// Minimize gives each member one trial per generation, with its own F and CR.
func (a *lshade) Minimize(run *Run) {
	dim, size := run.Dim(), a.population
	if size == 0 {
		size = max(a.populationEnd, min(18*dim, MaxCoordinates/dim/(1+int(a.archiveRate))))
	}
	archiveLimit := a.archiveSize(size)
	s := newPBestSearch(run, size, archiveLimit)
	memory := newLSHADEMemory(cmp.Or(a.memorySize, dim), a.terminalOverwritten)
	archived := s.members
	if a.archivesTrial {
		archived = s.trials
	}

	for recordMemories(run, memory.f, memory.cr); run.Next(s.members); recordMemories(run, memory.f, memory.cr) {
		for i := range s.members {
			control := memory.draw(run.Rand)
			s.try(i, control, s.drawPBest(a.bestShare), control.f)
		}
		memory.learn(s.selectTrials(archived, archiveLimit))

		switch {
		case !s.shrink(size, a.populationEnd):
		case a.cutsTail: // the programs round this limit down, though not the first
			archiveLimit = int(a.archiveRate * float64(len(s.members)))
			s.archive.cutTail(archiveLimit)
		default:
			archiveLimit = a.archiveSize(len(s.members))
			s.archive.trim(run.Rand, archiveLimit)
		}
	}
}

func (a *lshade) archiveSize(members int) int {
	return int(math.Round(a.archiveRate * float64(members)))
}

// An lshadeMemory holds the means of the successful F and CR of recent generations.
type lshadeMemory struct {
	f, cr               []float64 // a cr of 0 is the terminal value
	next                int
	terminalOverwritten bool
}

func newLSHADEMemory(size int, terminalOverwritten bool) *lshadeMemory {
	halves := slices.Repeat([]float64{0.5}, size)
	return &lshadeMemory{f: halves, cr: slices.Clone(halves), terminalOverwritten: terminalOverwritten}
}

func (m *lshadeMemory) draw(rand *numeric.Stream) deControl {
	cell := rand.IntN(len(m.f))
	return drawAboutMeans(rand, m.f[cell], m.cr[cell])
}

// learn writes the means of a generation's successes to the next cell.
func (m *lshadeMemory) learn(successes []deControl) {
	if len(successes) == 0 {
		return
	}
	f, cr := lehmerMeans(successes)
	m.f[m.next] = f
	if m.cr[m.next] > 0 || m.terminalOverwritten {
		m.cr[m.next] = cr
	}
	m.next = (m.next + 1) % len(m.f)
}
