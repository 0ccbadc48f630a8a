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
	used := run.Evaluations
	if run.Success() && !toStop {
		used = run.EvaluationsToSuccess
	}
	switch statistic {
	case layout.Evaluations, layout.Success:
		return float64(used), run.Success()
	case layout.Cost:
		return float64(used), true
	case layout.Spent:
		return float64(run.Evaluations), true
	case layout.Failed:
		return 0, run.Failed()
	case layout.Analyses:
		return float64(run.EvaluationsToBest), Feasible(run)
	}
	return run.Best, Feasible(run)
}

// Feasible reports whether a run has a feasible value and did not fail.
func Feasible(run *Run) bool { return run.Feasible && !run.Failed() }

// Defined reports whether a cell, which may be nil, has runs and what the statistic needs.
func Defined(c *Cell, statistic layout.Statistic) bool {
	needsSuccess := statistic == layout.Evaluations || statistic == layout.Success || statistic == layout.Cost
	return c != nil && len(c.Runs) > 0 && (!needsSuccess || c.CanSucceed())
}

// Runs returns the runs behind a statistic. A best or worst grows more extreme with the
// number of runs, so it is taken over the column's published count, if there is one.
func Runs(c *Cell, statistic layout.Statistic, column layout.Column) []Run {
	if (statistic == layout.Best || statistic == layout.Worst) && column.Runs > 0 {
		return c.Runs[:min(len(c.Runs), column.Runs)]
	}
	return c.Runs
}

// Of returns a statistic of a cell, or NaN if it is not defined or no run counts.
func Of(c *Cell, statistic layout.Statistic, column layout.Column) float64 {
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
	case statistic == layout.Cost:
		return stats.Mean(s.Values) / Take(c.Runs, layout.Success, false).Share()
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

// Sign is −1 where more of a statistic is better, and otherwise 1.
func Sign(p *Problem, statistic layout.Statistic) float64 {
	if statistic == layout.Success || statistic == layout.Feasible || p.Maximize && IsValue(statistic) {
		return -1
	}
	return 1
}

// BestRun returns the best feasible run, else the one of least violation, else nil.
// Of equals it takes the first.
func BestRun(p *Problem, runs []Run) (best *Run) {
	for i := range runs {
		if run := &runs[i]; !run.Failed() && !math.IsNaN(run.Best) && (best == nil || beats(p, run, best)) {
			best = run
		}
	}
	return best
}

func beats(p *Problem, a, b *Run) bool {
	if a.Feasible && b.Feasible {
		return Sign(p, layout.Best)*(a.Best-b.Best) < 0
	}
	return a.Feasible || !b.Feasible && a.Violation < b.Violation
}
