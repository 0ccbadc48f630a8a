package algorithms

import (
	"cmp"
	"slices"

	"reprise/numeric"
	"reprise/param"
)

func init() {
	register(Definition{
		Name:    "lsrtde",
		Summary: "L-SRTDE: differential evolution on its latest successes, with F and its greed set by the success rate",
		Source:  `Stanovov and Semenkin, "Success Rate-based Adaptive Differential Evolution L-SRTDE for CEC 2024 Competition" (2024), as in Stanovov's program`,
		Notes: []string{
			"The paper was not at hand. There are two lists of points: the front holds the latest successes, and the elite the best so far. Diversity is that of the front. A coordinate that leaves the box is drawn anew.",
			"As in the program, donors are told apart by their places, even in different lists, and a generation that shrinks the lists can lose its last successes or drop the front's tail instead of its worst. Unlike there, the elite is sorted in the first generation too, which only changes who may not meet whom in it.",
			"Both lists shrink to 4 over the whole budget, so a longer run is a slower search, not the same one continued. The series success_rate is that of the last generation, and memory_cr the mean of the memory.",
		},
		New: func(p *param.Set) Algorithm {
			a := &lsrtde{}
			a.population, _ = p.OptionalInt("population", "20 × dim", lsrtdeLastSize, param.MaxPopulation, "points in each list at the start")
			a.memorySize = p.Int("memory", 5, 1, 10_000, "H, the cells that remember successful CR")
			return a
		},
	})
}

const lsrtdeLastSize = 4

type lsrtde struct {
	population int // 0 for the default
	memorySize int
}

// An lsrtdeSearch is the state of one run.
type lsrtdeSearch struct {
	run *Run
	// top is the elite, which is ranked. A generation's successes wait behind it.
	front, top Population
	// ranking lists the front's slots from best to worst, as they were when the generation began.
	ranking []int
	write   int // the slot of the front that takes the next success

	memory    []float64
	nextCell  int
	successes []deControl

	taken, ones, scratch []float64
}

// Minimize makes as many trials in a generation as the front has points.
func (a *lsrtde) Minimize(run *Run) {
	size := cmp.Or(a.population, min(20*run.Dim(), MaxCoordinates/run.Dim()/2))
	s := newLSRTDESearch(run, size, a.memorySize)
	successRate := 0.5
	record := func() {
		run.Record("success_rate", successRate)
		run.Record("memory_cr", numeric.Sum(s.memory)/float64(len(s.memory)))
	}

	for record(); run.Next(s.front); record() {
		n := len(s.front)
		meanF := numeric.MulAdd(0.25, numeric.Tanh(5*successRate), 0.4)
		bestCount := max(2, int(0.7*float64(n)*numeric.Exp(-7*successRate)))
		s.rankFront()
		s.successes = s.successes[:0]
		for range n {
			s.try(run.Rand.IntN(n), bestCount, meanF)
		}
		successRate = float64(len(s.successes)) / float64(n)
		s.learn()
		s.shrink(int(numeric.Lerp(float64(size), lsrtdeLastSize, run.Progress())))
	}
}

func newLSRTDESearch(run *Run, size, memorySize int) *lsrtdeSearch {
	s := &lsrtdeSearch{
		run: run, top: NewPopulation(2*size, run.Dim())[:size], ranking: make([]int, size),
		memory: slices.Repeat([]float64{1}, memorySize), successes: make([]deControl, 0, size),
		taken: make([]float64, run.Dim()), ones: slices.Repeat([]float64{1}, run.Dim()), scratch: make([]float64, run.Dim()),
	}
	s.front = run.RandomPopulation(size)
	s.front.Sort()
	for i := range s.front {
		s.top[i].Set(&s.front[i])
	}
	return s
}

func (s *lsrtdeSearch) rankFront() {
	s.ranking = s.ranking[:len(s.front)]
	for slot := range s.ranking {
		s.ranking[slot] = slot
	}
	slices.SortStableFunc(s.ranking, func(a, b int) int { return cmp.Compare(s.front[a].F, s.front[b].F) })
}

// try makes a trial from slot i of the front. If it is no worse, it joins the elite and
// overwrites the front's oldest point, not its parent.
func (s *lsrtdeSearch) try(i, bestCount int, meanF float64) {
	rand, parent := s.run.Rand, &s.front[i]
	grown := s.top[:len(s.top)+1]
	trial := &grown[len(s.top)]

	s.mutate(trial.X, i, bestCount, lsrtdeDrawF(rand, meanF))
	share := s.crossOver(trial.X, parent.X, drawCR(rand, s.memory[rand.IntN(len(s.memory))], 0.05))
	boundRedraw.apply(s.run, trial.X, parent.X, s.scratch)
	s.run.Score(trial)
	if trial.F > parent.F {
		return
	}
	s.top = grown
	if s.write < len(s.front) { // it can be past the end just after the front has shrunk
		s.front[s.write].Set(trial)
	}
	s.write = (s.write + 1) % len(s.front)
	// The program takes the gain after the write, so it is 0 where that replaced the parent.
	s.successes = append(s.successes, deControl{cr: share, gain: finiteGap(parent.F, trial.F)})
}

// lsrtdeDrawF returns a normal number of deviation 0.02, drawn again until it is in [0, 1].
func lsrtdeDrawF(rand *numeric.Stream, mean float64) float64 {
	for {
		f := numeric.MulAdd(0.02, rand.Normal(), mean)
		if f >= 0 && f <= 1 {
			return f
		}
	}
}

// mutate sets v = front_i + F·(elite_p − front_i) + F·(front_a − elite_b).
func (s *lsrtdeSearch) mutate(v []float64, i, bestCount int, f float64) {
	rand, n := s.run.Rand, len(s.front)
	p := i
	for p == i {
		p = rand.IntN(bestCount)
	}
	a, b := p, p
	for a == p {
		a = s.ranking[lsrtdeDrawRank(rand, n)]
	}
	for b == p || b == a {
		b = rand.IntN(n)
	}
	numeric.AddScaledDiff(v, s.front[i].X, f, s.top[p].X, s.front[i].X)
	numeric.AddScaledDiff(v, v, f, s.front[a].X, s.top[b].X)
}

// lsrtdeDrawRank draws a rank ρ below n with the weight exp(−3ρ/n): the whole part of an
// exponential number that is cut off at n.
func lsrtdeDrawRank(rand *numeric.Stream, n int) int {
	const expMinus3 = 0.049787068367863944
	return min(n-1, int(float64(n)/-3*numeric.Log(rand.Uniform(expMinus3, 1))))
}

// crossOver is binomialCrossover that returns the share of coordinates kept of the mutant.
func (s *lsrtdeSearch) crossOver(mutant, target []float64, cr float64) float64 {
	clear(s.taken)
	s.run.Rand.Crossover(s.taken, s.ones, cr)
	s.taken[s.run.Rand.IntN(len(mutant))] = 1
	numeric.ReplaceOutside(mutant, target, s.taken, s.ones, s.ones)
	return numeric.Sum(s.taken) / float64(len(mutant))
}

// learn moves the next cell halfway to the mean of the successes' shares, or to 1 if none gained.
func (s *lsrtdeSearch) learn() {
	if len(s.successes) == 0 {
		return
	}
	_, mean := lehmerMeans(s.successes)
	s.memory[s.nextCell] = numeric.Lerp(s.memory[s.nextCell], cmp.Or(mean, 1), 0.5)
	s.nextCell = (s.nextCell + 1) % len(s.memory)
}

// shrink cuts both lists to n points. The front keeps its order.
func (s *lsrtdeSearch) shrink(n int) {
	for len(s.front) > n {
		worst := 0
		for slot := range s.front {
			if s.front[slot].F > s.front[worst].F {
				worst = slot
			}
		}
		if worst == len(s.front)-1 {
			break // the program finds this point again and again, and so loses the tail
		}
		s.front = slices.Delete(s.front, worst, worst+1)
	}
	s.front = s.front[:n]

	// The program counts from the new size, and so overlooks the last successes.
	s.top[:n+len(s.successes)].Sort()
	s.top = s.top[:n]
}
