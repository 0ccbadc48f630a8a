package dataset

import (
	"cmp"
	"math"
	"slices"

	"reprise/internal/manifest/layout"
	"reprise/internal/stats"
)

// A Class is the first thing that runs are ranked by.
type Class int

// The classes, from best to worst.
const (
	Feasible Class = iota
	Infeasible
	Failed
)

func (c Class) String() string { return [...]string{"feasible", "infeasible", "failed"}[c] }

// Class returns the run's class. A feasible run without a finite value has failed.
func (r *Run) Class() Class {
	switch {
	case r.Failed() || r.Feasible && (math.IsNaN(r.Best) || math.IsInf(r.Best, 0)):
		return Failed
	case r.Feasible:
		return Feasible
	}
	return Infeasible
}

// A Quality is a run's place in the order of runs; less is better.
type Quality struct {
	Class Class
	// Value is the objective as if minimised, or the violation of an infeasible run.
	Value float64
}

// Quality returns the quality of a run on the problem.
func (p *Problem) Quality(run *Run) Quality {
	switch class := run.Class(); {
	case class == Feasible:
		return Quality{class, p.Sign(layout.Best) * run.Best}
	case class == Failed:
		return Quality{Class: class}
	case math.IsNaN(run.Violation):
		return Quality{class, math.Inf(1)}
	}
	return Quality{Infeasible, run.Violation}
}

// Compare is −1 if q is the better, 1 if the other is, and 0 if they tie.
func (q Quality) Compare(other Quality) int {
	return cmp.Or(cmp.Compare(q.Class, other.Class), cmp.Compare(q.Value, other.Value))
}

// Minus is how much worse q is than the other: infinitely, across classes. Differences that
// are equal as decimals are equal.
func (q Quality) Minus(other Quality) float64 {
	switch {
	case q == other:
		return 0
	case q.Class != other.Class:
		return math.Inf(q.Compare(other))
	}
	return stats.DecimalDifference(q.Value, other.Value)
}

// BestRun returns the best feasible run, else the one of least violation, else nil.
// Of equals it takes the first.
func BestRun(p *Problem, runs []Run) (best *Run) {
	for i := range runs {
		run := &runs[i]
		if !run.Failed() && !math.IsNaN(run.Best) && (best == nil || p.beats(run, best)) {
			best = run
		}
	}
	return best
}

// BestOf returns the best run of some algorithms on a problem, and its cell; nil if there is none.
func (d *Dataset) BestOf(labels []string, p *Problem) (cell *RunSet, best *Run) {
	for _, label := range labels {
		if c := d.Find(label, p.Title); c != nil {
			if run := BestRun(p, c.Runs); run != nil && (best == nil || p.beats(run, best)) {
				cell, best = c, run
			}
		}
	}
	return cell, best
}

func (p *Problem) beats(a, b *Run) bool { return p.Quality(a).Compare(p.Quality(b)) < 0 }

// Ranked returns the qualities of each cell's runs for rank tests, best first. The cells are of one
// problem. Successes tie: all values up to the worst successful one count as it. Runs from another
// tool's file were never judged, so they succeed if they are within the widest tolerance.
func Ranked(cells ...*RunSet) [][]Quality {
	tolerance := math.Inf(-1)
	for _, c := range cells {
		if c.CanSucceed() {
			tolerance = max(tolerance, *c.Budget.Tolerance)
		}
	}
	ranked := make([][]Quality, len(cells))
	worstSuccess := math.Inf(-1)
	for i, c := range cells {
		for _, run := range c.Runs {
			q := c.Problem.Quality(&run)
			if q.Class == Feasible && (run.Success() || c.Problem.Error(run.Best) <= tolerance) {
				worstSuccess = max(worstSuccess, q.Value)
			}
			ranked[i] = append(ranked[i], q)
		}
	}
	for _, sample := range ranked {
		for j, q := range sample {
			if q.Class == Feasible {
				sample[j].Value = max(q.Value, worstSuccess)
			}
		}
		slices.SortFunc(sample, Quality.Compare)
	}
	return ranked
}

// Median takes qualities, best first. Of two middle runs in different classes, the worse one stands.
func Median(ranked []Quality) Quality {
	low, high := ranked[(len(ranked)-1)/2], ranked[len(ranked)/2]
	if low.Class == high.Class && low != high {
		high.Value = float64(low.Value/2) + float64(high.Value/2)
	}
	return high
}

// Scores numbers the distinct qualities of all samples in order, for tests that take numbers.
// Only the order of the numbers has a meaning, and only within one call.
func Scores(samples ...[]Quality) [][]float64 {
	distinct := slices.Concat(samples...)
	slices.SortFunc(distinct, Quality.Compare)
	distinct = slices.Compact(distinct)
	scores := make([][]float64, len(samples))
	for i, sample := range samples {
		scores[i] = make([]float64, len(sample))
		for j, q := range sample {
			place, _ := slices.BinarySearchFunc(distinct, q, Quality.Compare)
			scores[i][j] = float64(place)
		}
	}
	return scores
}
