package comparison

import (
	"slices"

	"reprise/internal/stats"
	"reprise/reports/internal/dataset"
)

// The statistics that can stand for a cell, as in [dataset.Summary].
const (
	ofMedian = "median"
	ofMean   = "mean"
	ofBest   = "best"
)

// centre gives a statistic of qualities that are in order. A mean exists only if all are feasible.
func centre(ranked []dataset.Quality, statistic string) dataset.Quality {
	q := ranked[len(ranked)-1]
	switch {
	case statistic == ofMedian:
		q = dataset.Median(ranked)
	case statistic == ofBest:
		q = ranked[0]
	case statistic == ofMean && q.Class == dataset.Feasible:
		values := make([]float64, len(ranked))
		for i := range ranked {
			values[i] = ranked[i].Value
		}
		q.Value = stats.Mean(values)
	}
	q.Value = stats.Decimal(q.Value)
	return q
}

// centreValue is the value that is shown for the cell's centre. In it, successes do not tie.
func (p *problem) centreValue(c *sample) float64 {
	switch p.statistic {
	case ofMedian:
		return stats.Median(c.values)
	case ofMean:
		return stats.Mean(c.values)
	case ofBest:
		return c.values[0]
	}
	return c.values[len(c.values)-1]
}

// statistic names what stands for a cell across problems.
func (c *Comparison) statistic() string {
	switch {
	case slices.ContainsFunc(c.problems, func(p *problem) bool { return p.statistic != c.problems[0].statistic }):
		return "typical value"
	case c.problems[0].statistic == ofMedian && c.oneRunEach && !c.hasSummary():
		return "value"
	case c.problems[0].statistic == ofMedian || c.problems[0].statistic == ofMean:
		return c.problems[0].statistic
	}
	return c.problems[0].statistic + " value"
}

// rankedBy is a clause such as " by medians", or nothing where each cell is one plain value.
func (c *Comparison) rankedBy() string {
	if c.oneRunEach && !c.hasSummary() {
		return ""
	}
	return " by " + c.statistic() + "s"
}

// hasSummary reports whether a file gives only a statistic of some cell.
func (c *Comparison) hasSummary() bool { return slices.ContainsFunc(c.problems, (*problem).hasSummary) }

func (p *problem) hasSummary() bool {
	return slices.ContainsFunc(p.cells, func(c *sample) bool { return c != nil && c.Summary != nil })
}

// mixedStatistics reports whether, say, one algorithm's mean stands against another's best.
func (p *problem) mixedStatistics() bool {
	return slices.ContainsFunc(p.cells, func(c *sample) bool { return c != nil && c.Summary != nil && c.Summary.Statistic != p.statistic })
}
