package stats

import (
	"math"
	"math/rand/v2"
	"sort"
)

// Attempt is one run's try at one target.
type Attempt struct {
	Evaluations float64 // until the target was hit, or all that the run spent if it was not
	Hit         bool
}

// Hits counts the attempts that reached their target.
func Hits(attempts []Attempt) (hits int) {
	for _, a := range attempts {
		if a.Hit {
			hits++
		}
	}
	return hits
}

// ERT is the expected running time as COCO defines it: the evaluations of all attempts over the number of hits.
// It is +Inf without a hit.
func ERT(attempts []Attempt) float64 {
	hits := Hits(attempts)
	if hits == 0 {
		return math.Inf(1)
	}
	var spent float64
	for _, a := range attempts {
		spent += a.Evaluations
	}
	return spent / float64(hits)
}

// restartSamples is the least number of running times simulated for one problem and target.
const restartSamples = 200

// ECDF is the distribution of running times over pairs of a problem and a target, with COCO's simulated restarts:
// an attempt that misses is followed by others, drawn at random, until one hits. Every pair weighs the same, and
// one that no attempt solved stays in the denominator.
type ECDF struct {
	budgets []float64
	solved  []float64 // the weight first solved within each budget
	pairs   int
	random  *rand.PCG
}

// NewECDF returns an empty distribution, to be read at the given ascending numbers of evaluations.
func NewECDF(budgets []float64, seed uint64) *ECDF {
	return &ECDF{budgets: budgets, solved: make([]float64, len(budgets)), random: rand.NewPCG(seed, 0)}
}

// Add includes the attempts at one target of one problem.
func (e *ECDF) Add(attempts []Attempt) {
	e.pairs++
	if Hits(attempts) == 0 || len(e.budgets) == 0 {
		return
	}
	// Each attempt comes first equally often, so only the restarts are left to chance.
	repeats := (restartSamples + len(attempts) - 1) / len(attempts)
	weight := 1 / float64(len(attempts))
	for _, first := range attempts {
		if first.Hit {
			e.record(first.Evaluations, weight)
			continue
		}
		for range repeats {
			e.record(e.restart(first.Evaluations, attempts), weight/float64(repeats))
		}
	}
}

// restart adds attempts to what was spent until one hits or the largest budget is passed.
func (e *ECDF) restart(spent float64, attempts []Attempt) float64 {
	for spent <= e.budgets[len(e.budgets)-1] {
		next := attempts[Pick(e.random, len(attempts))]
		spent += next.Evaluations
		if next.Hit {
			break
		}
	}
	return spent
}

func (e *ECDF) record(evaluations, weight float64) {
	if i := sort.SearchFloat64s(e.budgets, evaluations); i < len(e.solved) {
		e.solved[i] += weight
	}
}

// Shares returns the share of pairs solved within each budget.
func (e *ECDF) Shares() []float64 {
	shares := make([]float64, len(e.solved))
	var solved float64
	for i, weight := range e.solved {
		solved += weight
		shares[i] = share(solved / float64(max(e.pairs, 1)))
	}
	return shares
}
