package command

import (
	"fmt"
	"hash/maphash"
	"math"
	"slices"

	"reprise/algorithms"
)

const (
	// maxSeries keeps a name with a counter in it from filling the store.
	maxSeries = 100
	// longestIteration ends a run that has only a budget of iterations and never ends one.
	longestIteration = 1_000_000
)

// A search is the run of an outside algorithm, in whatever protocol it speaks.
type search struct {
	run *algorithms.Run
	// countsItself says that the algorithm keeps to a budget of iterations without calling next.
	countsItself bool

	scores     []float64
	population algorithms.Population
	values     valueMemory
	series     []string
	countAtTop int // evaluations when this iteration began
}

// evaluate takes points one after another, and returns their values and then their
// violations, which are good until the next call. The end of the budget unwinds it.
func (s *search) evaluate(points []float64) []float64 {
	members := s.members(points)
	s.scores = slices.Grow(s.scores[:0], 2*len(members))[:2*len(members)]
	for i := range members {
		s.run.Score(&members[i])
	}
	for i, m := range members {
		s.scores[i], s.scores[len(members)+i] = m.F, m.Violation
	}
	if s.run.MaxEvaluations() == 0 && !s.countsItself && s.run.Evaluations()-s.countAtTop > longestIteration {
		s.run.Fail(fmt.Errorf("it made %d evaluations without ending an iteration; call run.next, or give it a budget of `evaluations`", longestIteration))
	}
	return s.scores
}

// remember keeps the values of the last call of evaluate, for next. It is a step of its
// own so that the reply need not wait for it.
func (s *search) remember() {
	for _, m := range s.population {
		s.values.keep(m.X, m.F)
	}
}

func (s *search) members(points []float64) algorithms.Population {
	s.population = s.population[:0]
	for x := range slices.Chunk(points, s.run.Dim()) {
		s.population = append(s.population, algorithms.Member{X: x})
	}
	return s.population
}

// next is Run.Next for a population's points, which may be none. Diversity needs its best
// member, so without values it takes those that it remembers. If it remembers none, the
// iteration has no diversity.
func (s *search) next(points, values []float64) bool {
	members, anyKnown := s.members(points), false
	for i := range members {
		f, known := math.Inf(1), true
		switch {
		case len(values) == 0:
			f, known = s.values.recall(members[i].X)
		case !math.IsNaN(values[i]):
			f = values[i]
		}
		members[i].F, anyKnown = f, anyKnown || known
	}
	if !anyKnown {
		members = nil
	}
	s.values.ageBeyond(fewValues)
	s.countAtTop = s.run.Evaluations()
	return s.run.Next(members)
}

func (s *search) record(name string, value float64) error {
	if !slices.Contains(s.series, name) {
		s.series = append(s.series, name)
	}
	if len(s.series) > maxSeries {
		return fmt.Errorf("it records more than %d series, the last of them %q", maxSeries, abridged(name))
	}
	s.run.Record(name, value)
	return nil
}

// A valueMemory forgets between iterations once it has fewValues, and within one at manyValues.
const (
	fewValues  = 1 << 12
	manyValues = 1 << 17
)

// A valueMemory has the values of the points that were lately evaluated or in the population.
type valueMemory struct {
	seed          maphash.Seed
	recent, older map[uint64]float64
}

func (m *valueMemory) key(x []float64) uint64 {
	if m.recent == nil {
		m.seed, m.recent, m.older = maphash.MakeSeed(), map[uint64]float64{}, map[uint64]float64{}
	}
	return maphash.Bytes(m.seed, bytesOf(x))
}

func (m *valueMemory) keep(x []float64, f float64) {
	key := m.key(x)
	m.ageBeyond(manyValues)
	m.recent[key] = f
}

// recall returns +Inf for a point that it does not know.
func (m *valueMemory) recall(x []float64) (f float64, known bool) {
	key := m.key(x)
	f, known = m.recent[key]
	if known {
		return f, true
	}
	f, known = m.older[key]
	if !known {
		return math.Inf(1), false
	}
	m.recent[key] = f
	return f, true
}

func (m *valueMemory) ageBeyond(size int) {
	if len(m.recent) >= size {
		clear(m.older)
		m.recent, m.older = m.older, m.recent
	}
}
