package claims

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/stat/distuv"

	"reprise/internal/manifest/layout"
	"reprise/reports/internal/dataset"
	"reprise/reports/internal/design"
	"reprise/reports/internal/verdict"
)

// The middle 95% of a term's resamples reaches so many standard errors each way.
const (
	middleTail  = 0.025
	middleReach = 1.96
)

// A spread is a term's value, and the ends of the middle 95% of its resamples.
type spread struct {
	value  vector
	middle span
	// runs is the fewest that count in any of its cells, or 0 if it measures none.
	runs int
}

// resampled bounds a smooth term. The middle of its resamples is stretched to the standard's
// chance as Student's t is, since the far tails of a resample are too short.
func (e *evaluator) resampled(t *layout.Term, s standard) span {
	if t.Op == "number" {
		return exactly(scalar(t.Number))
	}
	found, known := e.spreads[t]
	if !known {
		found = e.spreadOf(t)
		e.spreads[t] = found
	}
	stretch := 1.0
	switch runs := float64(found.runs) * s.seeds; {
	case found.runs == 1:
		return unbounded(found.value)
	case found.runs > 1:
		chance := s.over(len(found.value.y)).chance
		stretch = distuv.StudentsT{Sigma: 1, Nu: runs - 1}.Quantile(1-chance) / middleReach * math.Sqrt(runs/(runs-1)/s.seeds)
	}
	positive := e.cannotBeNegative(t)
	return spanOf(found.value, func(i int) (low, high float64) {
		value := found.value.y[i]
		low, high = stretched(value, found.middle.low.y[i], stretch, positive), stretched(value, found.middle.high.y[i], stretch, positive)
		return min(low, value), max(high, value)
	})
}

// cannotBeNegative reports whether a term is a statistic on problems with no value below zero, or a ratio of two.
func (e *evaluator) cannotBeNegative(t *layout.Term) bool {
	if t.Op == "/" {
		return e.cannotBeNegative(t.Args[0]) && e.cannotBeNegative(t.Args[1])
	}
	return t.Op == "statistic" && !slices.ContainsFunc(t.Problems, func(problem string) bool {
		p := e.data.Problem(problem)
		return p.Maximize || p.Optimum == nil || *p.Optimum < 0
	})
}

// stretched moves an end away from a value. An end that is farther from zero moves by its ratio,
// which allows for the long tail of poor runs. So does either end of a value that must be positive.
func stretched(value, end, factor float64, positive bool) float64 {
	switch {
	case end == value || math.IsInf(end, 0):
		return end
	case math.IsInf(value, 0):
		return -value
	case (end/value > 1 || positive && end > 0) && value != 0 && factor > 1:
		return value * math.Pow(end/value, factor)
	}
	return value + factor*(end-value)
}

func (e *evaluator) spreadOf(t *layout.Term) spread {
	e.fewest = 0
	found := spread{value: e.evaluate(t)}
	found.runs = e.fewest
	draws := make([][]float64, len(found.value.y))
	for e.resample = 1; e.resample <= resamples; e.resample++ {
		for i, y := range e.evaluate(t).y {
			if i < len(draws) && !math.IsNaN(y) {
				draws[i] = append(draws[i], y)
			}
		}
	}
	e.resample = 0
	found.middle = spanOf(found.value, func(i int) (low, high float64) {
		// A resample that gives no value could lie on either side.
		beyond := int(middleTail*resamples) - 1 - (resamples - len(draws[i]))
		if beyond < 0 {
			return math.Inf(-1), math.Inf(1)
		}
		slices.Sort(draws[i])
		return draws[i][beyond], draws[i][len(draws[i])-1-beyond]
	})
	return found
}

func isExtreme(s layout.Statistic) bool { return s == layout.Best || s == layout.Worst }

func isShare(s layout.Statistic) bool {
	return s == layout.Success || s == layout.Feasible || s == layout.Failed
}

// boundObserved bounds a rough function of the runs or of the tables.
func (e *evaluator) boundObserved(t *layout.Term, s standard) span {
	switch t.Op {
	case "rank", "wins":
		return e.boundRank(t, s)
	case "p_better", "p_across":
		return e.boundP(t, s)
	}
	v := e.evaluate(t)
	s = s.over(len(v.y))
	return spanOf(v, func(i int) (low, high float64) {
		switch {
		case t.Op == "statistic" && isShare(t.Statistic):
			return boundShare(e.cell(t.Algorithms[0], t.Problems[i]), t.Statistic, s)
		case !s.generous:
			return v.y[i], v.y[i]
		case t.Op == "published":
			return t.Entries[i].Low(), t.Entries[i].High()
		case t.Op == "statistic":
			return verdict.Extreme(e.cell(t.Algorithms[0], t.Problems[i]), t.Statistic, s.chance)
		}
		f, _ := e.data.Problem(t.Problems[i]).Audit(t.Designs[i]) // an error made a gap
		switch {
		case t.Op == "design_value":
			return f.Low, f.High
		case f.Feasibility != design.Infeasible:
			return min(v.y[i], 1), v.y[i]
		}
		return v.y[i], v.y[i]
	})
}

// boundShare is Clopper and Pearson's interval, which unlike a resample allows for failures that we did not see.
func boundShare(c *dataset.RunSet, statistic layout.Statistic, s standard) (low, high float64) {
	counted := float64(len(dataset.Take(c.Runs, statistic, false).Values))
	if statistic != layout.Success { // a count of our own runs
		return counted, counted
	}
	hits, misses := counted*s.seeds, (float64(len(c.Runs))-counted)*s.seeds
	low, high = 0, 1
	if hits > 0 {
		low = distuv.Beta{Alpha: hits, Beta: misses + 1}.Quantile(s.chance)
	}
	if misses > 0 {
		high = distuv.Beta{Alpha: hits + 1, Beta: misses}.Quantile(1 - s.chance)
	}
	return low, high
}

// boundP bounds a p-value. A small one stands, as it is a test already. A large one says that
// the claim is false only if the opposite is significant.
func (e *evaluator) boundP(t *layout.Term, s standard) span {
	opposite := *t
	opposite.Algorithms = []string{t.Algorithms[1], t.Algorithms[0]}
	own, other := e.evaluate(t), e.evaluate(&opposite)
	s = s.over(len(own.y))
	withSeeds := func(p float64) float64 {
		if s.seeds == 1 || t.Op == "p_across" || math.IsNaN(p) {
			return p
		}
		return distuv.UnitNormal.CDF(distuv.UnitNormal.Quantile(p) * math.Sqrt(s.seeds))
	}
	return spanOf(own, func(i int) (low, high float64) {
		p := withSeeds(own.y[i])
		if !s.generous || min(p, withSeeds(other.y[i])) < s.chance {
			return p, p
		}
		return 0, 1
	})
}

// boundRank counts the rivals that are surely ahead, and those that may be.
func (e *evaluator) boundRank(t *layout.Term, s standard) span {
	ranks := e.onProblems(t)
	s = s.over(len(t.Problems) * (len(t.Field) - 1))
	bounds := spanOf(ranks, func(i int) (low, high float64) {
		for _, test := range e.rivalsAhead(t, t.Problems[i]) {
			if sure, possible := e.boundTruth(test, s); !math.IsNaN(e.evaluate(test).number()) {
				low += truthOf(sure)
				high += truthOf(possible)
			}
		}
		if t.Op == "wins" {
			return truthOf(high == 0), truthOf(low == 0)
		}
		return min(1+low, ranks.y[i]), max(1+high, ranks.y[i])
	})
	if t.Op == "wins" {
		return span{reduce("sum", bounds.low), reduce("sum", bounds.high)}
	}
	return bounds
}

type rankKey struct {
	term    *layout.Term
	problem string
}

// rivalsAhead returns a test for each rival: that it is ahead, or for a win, at least level.
func (e *evaluator) rivalsAhead(t *layout.Term, problem string) []*layout.Term {
	key := rankKey{t, problem}
	if e.rivals[key] != nil {
		return e.rivals[key]
	}
	op := "<"
	if e.data.Problem(problem).Sign(t.Statistic) < 0 {
		op = ">"
	}
	if t.Op == "wins" {
		op += "="
	}
	statistic := func(algorithm string) *layout.Term {
		return &layout.Term{Op: "statistic", Statistic: t.Statistic, Algorithms: []string{algorithm}, Problems: []string{problem}}
	}
	for _, rival := range t.Field {
		if rival != t.Algorithms[0] {
			e.rivals[key] = append(e.rivals[key], &layout.Term{Op: op, Args: []*layout.Term{statistic(rival), statistic(t.Algorithms[0])}})
		}
	}
	return e.rivals[key]
}
