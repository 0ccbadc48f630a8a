package dataset

import (
	"math"
	"slices"

	"reprise/internal/manifest/layout"
	"reprise/internal/stats"
)

// A Sample is what a statistic is made from: one value for each run that counts.
type Sample struct {
	// Values are in the order of the seeds. Runs includes the runs that give none.
	Values []float64
	Runs   int
}

// Share returns the share of the runs that count: the successful or feasible ones.
func (s Sample) Share() float64 { return float64(len(s.Values)) / float64(s.Runs) }

// FewerThan reports whether significantly fewer runs count than so many of a total.
func (s Sample) FewerThan(counted, runs int) bool {
	return len(s.Values)*runs < counted*s.Runs && stats.Significant(stats.Fisher(len(s.Values), s.Runs, counted, runs, stats.Less).P)
}

// Take returns the sample of a statistic from some runs. With toStop, a successful
// run's evaluations are counted to its end.
func Take(runs []Run, statistic layout.Statistic, toStop bool) Sample {
	s := Sample{Runs: len(runs), Values: make([]float64, 0, len(runs))}
	for i := range runs {
		if value, counts := valueOf(&runs[i], statistic, toStop); counts {
			s.Values = append(s.Values, value)
		}
	}
	return s
}

func valueOf(run *Run, statistic layout.Statistic, toStop bool) (value float64, counts bool) {
	switch statistic {
	case layout.Evaluations, layout.Success:
		return run.attempt(toStop).Evaluations, run.Success()
	case layout.ERT, layout.Cost:
		return run.attempt(toStop).Evaluations, true
	case layout.Spent:
		return float64(run.Evaluations), true
	case layout.Failed:
		return 0, run.Failed()
	case layout.Analyses:
		return float64(run.EvaluationsToBest), run.Class() == Feasible
	}
	return run.Best, run.Class() == Feasible
}

// attempt is the run's try at success.
func (r *Run) attempt(toStop bool) stats.Attempt {
	if r.Success() && !toStop {
		return stats.Attempt{Evaluations: float64(r.EvaluationsToSuccess), Hit: true}
	}
	return stats.Attempt{Evaluations: float64(r.Evaluations), Hit: r.Success()}
}

// ERT is the expected running time to success. With toStop, a successful run is counted to its end.
func (c *RunSet) ERT(toStop bool) float64 {
	attempts := make([]stats.Attempt, len(c.Runs))
	for i := range c.Runs {
		attempts[i] = c.Runs[i].attempt(toStop)
	}
	return stats.ERT(attempts)
}

// Successes counts the successful runs.
func (c *RunSet) Successes() int { return len(Take(c.Runs, layout.Success, false).Values) }

// Defined reports whether a cell, which may be nil, has runs and what the statistic needs.
func Defined(c *RunSet, statistic layout.Statistic) bool {
	needsSuccess := statistic == layout.Evaluations || statistic == layout.Success || statistic == layout.ERT || statistic == layout.Cost
	return c != nil && len(c.Runs) > 0 && (!needsSuccess || c.CanSucceed())
}

// Runs returns the runs behind a statistic. A best or worst grows more extreme with the
// number of runs, so it is taken over the column's published count, if there is one.
func Runs(c *RunSet, statistic layout.Statistic, column layout.Column) []Run {
	if (statistic == layout.Best || statistic == layout.Worst) && column.Runs > 0 {
		return c.Runs[:min(len(c.Runs), column.Runs)]
	}
	return c.Runs
}

// Of returns a statistic of a cell, or NaN if it is not defined or no run counts.
func Of(c *RunSet, statistic layout.Statistic, column layout.Column) float64 {
	if !Defined(c, statistic) {
		return math.NaN()
	}
	s := Take(Runs(c, statistic, column), statistic, column.ToStop)
	switch {
	case statistic == layout.Success:
		return s.Share()
	case statistic == layout.Feasible || statistic == layout.Failed:
		return float64(len(s.Values))
	case len(s.Values) == 0:
		return math.NaN()
	case statistic == layout.ERT || statistic == layout.Cost:
		return c.ERT(column.ToStop)
	case statistic == layout.Median:
		return stats.Median(s.Values)
	case statistic == layout.SD:
		return stats.SD(s.Values)
	case statistic != layout.Best && statistic != layout.Worst:
		return stats.Mean(s.Values)
	case (statistic == layout.Best) == c.Problem.Maximize:
		return slices.Max(s.Values)
	}
	return slices.Min(s.Values)
}

// IsValue reports whether a statistic is a value of the objective.
func IsValue(statistic layout.Statistic) bool {
	return slices.Contains([]layout.Statistic{layout.Best, layout.Mean, layout.Median, layout.Worst}, statistic)
}
