package claims

import (
	"cmp"
	"math"
	"slices"

	"reprise/internal/manifest/layout"
	"reprise/internal/stats"
	"reprise/reports/internal/dataset"
)

// observe evaluates a function of the runs or of the tables.
func (e *evaluator) observe(t *layout.Term) vector {
	switch t.Op {
	case "convergence", "diversity", "series":
		return e.curve(t, dataset.Quantity{Kind: layout.PlotKind(t.Op), Series: t.Series})
	case "scaled_diversity":
		return e.curve(t, dataset.Quantity{Kind: layout.Diversity, Scaled: true})
	}
	v := e.onProblems(t)
	switch known := v.known(); {
	case len(known) == 0:
		return v
	case t.Op == "wins":
		return scalar(stats.Sum(known))
	case t.Op == "p_across":
		return scalar(stats.Wilcoxon(known, stats.Less).P)
	}
	return v
}

func (e *evaluator) onProblems(t *layout.Term) vector {
	v := vector{names: t.Problems}
	for i, problem := range t.Problems {
		v.y = append(v.y, e.onProblem(t, i, problem))
	}
	return v
}

// published returns a printed number. Resamples take the two ends of its rounding in turn.
func (e *evaluator) published(entry layout.Entry) float64 {
	switch {
	case !entry.Given():
		return math.NaN()
	case e.resample == 0:
		return entry.Value
	case e.resample%2 == 0:
		return entry.Low()
	}
	return entry.High()
}

func (e *evaluator) onProblem(t *layout.Term, i int, problem string) float64 {
	sign := e.data.Problem(problem).Sign(t.Statistic)
	switch t.Op {
	case "published":
		return e.published(t.Entries[i])
	case "design_value", "design_ratio":
		return e.design(t, i, problem)
	case "rank", "wins":
		return e.rank(t, problem, sign)
	case "p_across":
		a, b := e.statistic(t.Statistic, t.Algorithms[0], problem), e.statistic(t.Statistic, t.Algorithms[1], problem)
		if a == b {
			return 0
		}
		return sign * (a - b)
	case "p_better":
		a, b := e.cell(t.Algorithms[0], problem), e.cell(t.Algorithms[1], problem)
		if a == nil || b == nil {
			return math.NaN()
		}
		scores := dataset.Scores(dataset.Ranked(a, b)...)
		return stats.MannWhitney(scores[0], scores[1], stats.Less).P
	}
	return e.statistic(t.Statistic, t.Algorithms[0], problem)
}

// cell finds an algorithm's runs under the reading, and notes that they were measured.
func (e *evaluator) cell(algorithm, problem string) *dataset.RunSet {
	if slices.Contains(e.reading.Algorithms, algorithm) {
		algorithm = e.reading.LabelOf(algorithm)
	}
	c := e.data.Find(algorithm, problem)
	if c != nil && e.noting && !slices.Contains(e.measured, c) {
		e.measured = append(e.measured, c)
		e.seeds = max(e.seeds, len(c.Runs))
		e.noteProblem(c.Problem)
	}
	return c
}

func (e *evaluator) noteProblem(p *dataset.Problem) {
	if !slices.Contains(e.problems, p) {
		e.problems = append(e.problems, p)
	}
}

func (e *evaluator) countRuns(runs int) {
	if e.fewest == 0 || runs < e.fewest {
		e.fewest = runs
	}
}

func (e *evaluator) statistic(s layout.Statistic, algorithm, problem string) float64 {
	c := e.cell(algorithm, problem)
	switch {
	case !dataset.Defined(c, s):
		return math.NaN()
	case e.resample > 0:
		return e.memory.resampledStatistic(c, s)[e.resample-1]
	}
	counted := len(dataset.Take(c.Runs, s, false).Values)
	if counted > 0 {
		e.noteLeftOut(c, s)
	}
	if counted == 0 || isShare(s) {
		counted = len(c.Runs)
	}
	e.countRuns(counted)
	return statisticOf(c, s)
}

// statisticOf is worst where none of the runs counts.
func statisticOf(c *dataset.RunSet, s layout.Statistic) float64 {
	value := dataset.Of(c, s, layout.Column{})
	if math.IsNaN(value) && (s != layout.SD || len(c.Runs) > 1) {
		return c.Problem.Sign(s) * math.Inf(1)
	}
	return value
}

// noteLeftOut says so if a statistic passes over some of a cell's runs.
func (e *evaluator) noteLeftOut(c *dataset.RunSet, s layout.Statistic) {
	if dataset.Take(c.Runs, s, false).Share() == 1 {
		return
	}
	switch {
	case s == layout.Evaluations:
		e.doubt("Evaluations are of the successful runs only, and not every run succeeded")
	case dataset.IsValue(s) || s == layout.SD || s == layout.Analyses:
		e.doubt("Runs that failed or were infeasible are left out")
	}
}

// rank gives an algorithm's rank on a problem, or whether it wins there.
func (e *evaluator) rank(t *layout.Term, problem string, sign float64) float64 {
	own := sign * e.statistic(t.Statistic, t.Algorithms[0], problem)
	if math.IsNaN(own) {
		return own
	}
	rank, alone := 1.0, true
	for _, rival := range t.Field {
		if rival != t.Algorithms[0] {
			other := sign * e.statistic(t.Statistic, rival, problem)
			// One without any value is last, even among others that have none.
			ahead := other < own || math.IsInf(own, 1) && other == own
			rank, alone = rank+truthOf(ahead), alone && !(other <= own)
		}
	}
	if t.Op == "wins" {
		return truthOf(alone)
	}
	return rank
}

func (e *evaluator) design(t *layout.Term, i int, problem string) float64 {
	p := e.data.Problem(problem)
	e.noteProblem(p)
	e.designs = append(e.designs, printedDesign{p, t.Column})
	f, err := p.Audit(t.Designs[i])
	switch {
	case err != nil:
		e.doubt("The design cannot be analysed: " + err.Error())
		return math.NaN()
	case t.Op == "design_value":
		return f.Objective
	case math.IsNaN(f.Ratio): // every constraint holds, and they have no scale
		return 1
	}
	return f.Ratio
}

func (e *evaluator) curve(t *layout.Term, q dataset.Quantity) vector {
	key := curveKey{e.cell(t.Algorithms[0], t.Problems[0]), q}
	c := e.memory.curves[key]
	if c == nil {
		var err error
		c, err = readCurve(key)
		e.memory.curves[key], e.err = c, cmp.Or(e.err, err)
	}
	switch {
	case len(c.mean.x) == 0:
		e.doubt(t.Algorithms[0] + " has no such curve on " + t.Problems[0])
	case e.resample > 0:
		return vector{y: c.resampled[e.resample-1], x: c.mean.x}
	default:
		e.countRuns(min(len(key.cell.Runs), dataset.MostTraced))
	}
	return c.mean
}
