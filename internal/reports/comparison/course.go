package comparison

import (
	"math"
	"sort"

	"reprise/internal/stats"
	"reprise/results"
)

// mostTraced is the number of a cell's runs whose traces are read.
const mostTraced = 1000

// course is how one run's best feasible value fell, as if minimised. A failed run has no improvements.
type course struct {
	improvements []results.Improvement
	evaluations  int
}

// courses reads an algorithm's traces from the store. Runs from other files have none.
func (p *problem) courses(algorithm int) ([]course, error) {
	c := p.cells[algorithm]
	if c == nil || !c.HasOutcomes() {
		return nil, nil
	}
	var courses []course
	err := c.Each(c.Runs[:min(len(c.Runs), mostTraced)], func(_ uint64, o *results.Outcome) error {
		run := course{evaluations: o.Evaluations}
		if !o.Failed() {
			run.improvements = make([]results.Improvement, len(o.Trace.Improvements))
			for i, step := range o.Trace.Improvements {
				run.improvements[i] = results.Improvement{Evaluation: step.Evaluation, Value: sign(p.Maximize) * step.Value}
			}
		}
		courses = append(courses, run)
		return nil
	})
	return courses, err
}

// tracedNote is a caption's sentence on runs whose traces were not read.
func (c *Comparison) tracedNote() string {
	if c.total(func(c *cell) int { return max(len(c.Runs)-mostTraced, 0) }) == 0 {
		return ""
	}
	return " Only the first 1,000 runs of a cell are used."
}

// bestAt is +Inf before the first feasible evaluation.
func (c course) bestAt(evaluations int) float64 {
	trace := results.Trace{Improvements: c.improvements}
	if value, ok := trace.BestAt(evaluations); ok {
		return value
	}
	return math.Inf(1)
}

// first gives the run's attempt at the first value that is good enough.
func (c course) first(goodEnough func(value float64) bool) stats.Attempt {
	i := sort.Search(len(c.improvements), func(i int) bool { return goodEnough(c.improvements[i].Value) })
	if i == len(c.improvements) {
		return stats.Attempt{Evaluations: float64(c.evaluations)}
	}
	return stats.Attempt{Evaluations: float64(c.improvements[i].Evaluation), Hit: true}
}

func longest(courses []course) float64 {
	most := 1
	for _, c := range courses {
		most = max(most, c.evaluations)
	}
	return float64(most)
}
