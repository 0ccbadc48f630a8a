package claims

import (
	"math"
	"slices"

	"reprise/internal/manifest/layout"
)

// A span bounds each value of a term. That of a test is 1 to 1 where it surely holds, 0 to 0
// where it surely fails, and 0 to 1 where it is open. A gap is NaN at both ends.
type span struct{ low, high vector }

func exactly(v vector) span { return span{v, v} }

// A standard says how strong the evidence must be.
type standard struct {
	// chance is that of a true value beyond either end of its span.
	chance float64
	// generous gives printed numbers the benefit of their rounding, and a best or worst that of more runs.
	generous bool
	// seeds is a multiple of ours, to ask what more of them would show.
	seeds float64
}

var (
	toSupport = standard{chance: 0.05, seeds: 1}
	toRefute  = standard{chance: 0.0001, generous: true, seeds: 1}
)

// over shares the chance of a false refutation among several values, any of which could cause one.
func (s standard) over(values int) standard {
	if s.generous {
		s.chance /= float64(max(1, values))
	}
	return s
}

// bound returns the span of a term. Whatever varies smoothly with the runs is resampled whole.
// Resampling misleads for the rest: of ten true but narrow leads, hardly a resample has all
// ten. So that is put together from the spans of its parts.
func (e *evaluator) bound(t *layout.Term, s standard) span {
	switch {
	case !e.rough(t, false):
		return e.resampled(t, s)
	case len(t.Args) == 0:
		return e.boundObserved(t, s)
	case t.Compares():
		return e.boundComparison(t, s)
	}
	args := make([]span, len(t.Args))
	for i, arg := range t.Args {
		args[i] = e.bound(arg, s.over(len(t.Args)))
	}
	if reductions[t.Op] != nil && len(args) == 1 {
		low := args[0].low
		if t.Op == "geomean" {
			low = e.combine("max", low, e.combine("-", args[0].high, args[0].high)) // at least 0, and a gap stays one
		}
		return span{reduce(t.Op, low), reduce(t.Op, args[0].high)}
	}
	switch t.Op {
	case "abs":
		a := args[0]
		negated := span{e.combine("-", scalar(0), a.high), e.combine("-", scalar(0), a.low)}
		outside := e.combine("max", a.low, negated.low)
		return span{e.combine("*", outside, e.combine(">", outside, scalar(0))), e.combine("max", a.high, negated.high)}
	case "+", "-", "*", "/", "min", "max", "and", "or":
		for _, next := range args[1:] {
			args[0] = e.corners(t.Op, args[0], next)
		}
		return args[0]
	}
	return unbounded(e.evaluate(t))
}

// rough reports whether resampling a term whole would mislead. Rounding and shares are
// smooth enough once they are averaged.
func (e *evaluator) rough(t *layout.Term, averaged bool) bool {
	switch t.Op {
	case "count", "wins", "rank", "p_better", "p_across", "design_value", "design_ratio", "and", "or":
		return true
	case "published":
		return !averaged
	case "statistic":
		return isExtreme(t.Statistic) || isShare(t.Statistic) && !averaged
	case "min", "max":
		if e.evaluate(t.Args[0]).x == nil {
			return true
		}
	case "average", "geomean":
		averaged = averaged || len(e.evaluate(t.Args[0]).y) > 1
	}
	return t.Compares() || slices.ContainsFunc(t.Args, func(arg *layout.Term) bool { return e.rough(arg, averaged) })
}

func (e *evaluator) boundComparison(t *layout.Term, s standard) span {
	a, b := e.boundSides(t, s)
	var sure, possible vector
	switch t.Op {
	case "<", "<=":
		sure, possible = e.combine(t.Op, a.high, b.low), e.combine(t.Op, a.low, b.high)
	case ">", ">=":
		sure, possible = e.combine(t.Op, a.low, b.high), e.combine(t.Op, a.high, b.low)
	default:
		sure = e.combine("and", e.combine("==", a.low, b.high), e.combine("==", a.high, b.low))
		possible = e.combine("and", e.combine("<=", a.low, b.high), e.combine(">=", a.high, b.low))
		if t.Op == "!=" {
			sure, possible = e.combine("-", scalar(1), possible), e.combine("-", scalar(1), sure)
		}
	}
	return span{sure, possible}
}

// boundSides bounds the two sides of a comparison. Where both are measured, their difference
// and 0 stand for them, as that is sharper. So do the ratio of two positive statistics and 1:
// the long tail of the larger one would stretch a difference past 0, however far apart they are.
func (e *evaluator) boundSides(t *layout.Term, s standard) (left, right span) {
	difference, level := &layout.Term{Op: "-", Args: t.Args}, 0.0
	positive := func(side *layout.Term) bool {
		return e.cannotBeNegative(side) && !slices.Contains(e.evaluate(side).y, 0)
	}
	if positive(t.Args[0]) && positive(t.Args[1]) {
		difference.Op, level = "/", 1
	}
	measured := func(side *layout.Term) bool {
		return side.Op != "number" && !slices.ContainsFunc(e.evaluate(side).y, func(y float64) bool { return math.IsInf(y, 0) })
	}
	if measured(t.Args[0]) && measured(t.Args[1]) && !e.rough(difference, false) {
		if e.differences[t] == nil {
			e.differences[t] = difference
		}
		return e.resampled(e.differences[t], s), exactly(scalar(level))
	}
	return e.bound(t.Args[0], s), e.bound(t.Args[1], s)
}

// corners applies an operation that is monotonic in each of its operands.
func (e *evaluator) corners(op string, a, b span) span {
	result := exactly(e.combine(op, a.low, b.low))
	for _, corner := range []vector{e.combine(op, a.low, b.high), e.combine(op, a.high, b.low), e.combine(op, a.high, b.high)} {
		result = span{e.combine("min", result.low, corner), e.combine("max", result.high, corner)}
	}
	if op == "/" {
		_, nearZero := e.align(result.low, e.combine("and", e.combine("<=", b.low, scalar(0)), e.combine(">=", b.high, scalar(0))))
		for i, holds := range nearZero.y {
			if holds == 1 && !math.IsNaN(result.low.y[i]) {
				result.low.y[i], result.high.y[i] = math.Inf(-1), math.Inf(1)
			}
		}
	}
	return result
}

// spanOf bounds each value of a vector that is no gap.
func spanOf(v vector, ends func(i int) (low, high float64)) span {
	s := span{vector{slices.Clone(v.y), v.names, v.x}, vector{slices.Clone(v.y), v.names, v.x}}
	for i, y := range v.y {
		if !math.IsNaN(y) {
			s.low.y[i], s.high.y[i] = ends(i)
		}
	}
	return s
}

func unbounded(v vector) span {
	return spanOf(v, func(int) (_, _ float64) { return math.Inf(-1), math.Inf(1) })
}

// boundTruth returns whether a test surely holds, and whether it may.
func (e *evaluator) boundTruth(test *layout.Term, s standard) (sure, possible bool) {
	if test.Compares() {
		truth := e.bound(test, s)
		known := truth.low.known()
		return len(known) > 0 && !slices.Contains(known, 0), !slices.Contains(truth.high.y, 0)
	}
	sureA, possibleA := e.boundTruth(test.Args[0], s.over(2))
	sureB, possibleB := e.boundTruth(test.Args[1], s.over(2))
	if test.Op == "or" {
		return sureA || sureB, possibleA || possibleB
	}
	return sureA && sureB, possibleA && possibleB
}
