package results

import "sort"

// A Trace is the course of a run, thinned so that its size has a cap.
type Trace struct {
	// Improvements follows the best feasible value. Of improvements within about 3% of
	// each other in evaluations only the last is kept, besides the first success, the
	// first to reach each of the errors 10^(2 − k/5), k = 0 to 50, and the best at each of
	// the problem's checkpoints.
	Improvements []Improvement
	// Generations has the state after each iteration, from 0 for the first population.
	// Beyond 512 of them only every second, fourth and so on is kept, and the last.
	Generations []Generation
	// Series are the algorithm's own records.
	Series []Series
	// Snapshots are the populations that the manifest asked for.
	Snapshots []Snapshot
}

// An Improvement is a new best feasible value.
type Improvement struct {
	Evaluation int
	Value      float64
}

// A Generation is the state of a run after one iteration.
type Generation struct {
	Iteration   int
	Evaluations int
	// Best is the best feasible value so far, or NaN.
	Best float64
	// Diversity is the mean distance of the population from its best member, each
	// coordinate divided by its range; NaN if the algorithm shows no population.
	Diversity float64
}

// A Series has one value for each of a trace's Generations, NaN before the first.
type Series struct {
	Name   string
	Values []float64
}

// A Snapshot is a population's positions after one iteration, and any points that
// the algorithm marked in it.
type Snapshot struct {
	Iteration int
	Positions [][]float64
	Marks     []Mark
}

// A Mark is a named point, such as a swarm's centre.
type Mark struct {
	Name string
	X    []float64
}

// BestAt returns the best feasible value on record after so many evaluations, and
// false if there was none.
func (t *Trace) BestAt(evaluations int) (float64, bool) {
	n := sort.Search(len(t.Improvements), func(i int) bool { return t.Improvements[i].Evaluation > evaluations })
	if n == 0 {
		return 0, false
	}
	return t.Improvements[n-1].Value, true
}
