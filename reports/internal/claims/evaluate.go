package claims

import (
	"math"
	"slices"

	"reprise/internal/manifest/layout"
	"reprise/internal/stats"
	"reprise/reports/internal/dataset"
)

// A vector is the value of a term: one number, one for each problem, or a curve.
// NaN is a gap, and a test is 1 or 0.
type vector struct {
	y []float64
	// names has the problems, or x the iterations of a curve.
	names []string
	x     []float64
}

func scalar(value float64) vector { return vector{y: []float64{value}} }

// known returns the values that are no gaps.
func (v vector) known() []float64 { return slices.DeleteFunc(slices.Clone(v.y), math.IsNaN) }

// number returns the one value of a vector, or NaN.
func (v vector) number() float64 {
	if len(v.y) != 1 {
		return math.NaN()
	}
	return v.y[0]
}

// An evaluator works out one case of a claim under one reading.
type evaluator struct {
	data    *dataset.Dataset
	memory  memory
	reading layout.Reading
	// resample counts from 1, and is 0 for the runs as they are.
	resample int
	// fewest is the least number of runs behind a value since it was last set to 0.
	fewest int

	spreads     map[*layout.Term]spread
	differences map[*layout.Term]*layout.Term
	rivals      map[rankKey][]*layout.Term

	record
	err error
}

// A record is what an evaluator notes while it first measures a test.
type record struct {
	noting bool
	// shown has each comparison as text, and doubts the sentences on what limits the result.
	shown, doubts []string
	// compared is the number of values in the first comparison, and seeds the most runs of a cell.
	compared, seeds int
	measured        []*dataset.RunSet
	problems        []*dataset.Problem
	designs         []printedDesign
}

func newEvaluator(data *dataset.Dataset, m memory, reading layout.Reading) *evaluator {
	return &evaluator{
		data: data, memory: m, reading: reading, record: record{noting: true},
		spreads: map[*layout.Term]spread{}, differences: map[*layout.Term]*layout.Term{}, rivals: map[rankKey][]*layout.Term{},
	}
}

func (e *evaluator) doubt(sentence string) {
	if e.noting && !slices.Contains(e.doubts, sentence) {
		e.doubts = append(e.doubts, sentence)
	}
}

var reductions = map[string]func([]float64) float64{
	"min": slices.Min[[]float64], "max": slices.Max[[]float64], "average": stats.Mean, "sum": stats.Sum, "count": stats.Sum,
	"geomean": stats.GeometricMean,
}

func reduce(op string, v vector) vector {
	if known := v.known(); len(known) > 0 {
		return scalar(reductions[op](known))
	}
	return scalar(math.NaN())
}

func (e *evaluator) evaluate(t *layout.Term) vector {
	if t.Op == "number" {
		return scalar(t.Number)
	}
	if len(t.Args) == 0 {
		return e.observe(t)
	}
	args := make([]vector, len(t.Args))
	for i, arg := range t.Args {
		args[i] = e.evaluate(arg)
	}
	v := args[0]
	if reductions[t.Op] != nil && len(args) == 1 {
		return reduce(t.Op, v)
	}
	switch t.Op {
	case "abs":
		return e.combine("abs", v, v)
	case "at":
		if i := slices.Index(v.x, args[1].number()); i >= 0 {
			return scalar(v.y[i])
		}
		e.doubt("The curve has no value at that iteration")
		return scalar(math.NaN())
	case "between":
		return between(v, args[1].number(), args[2].number())
	case "settles":
		return scalar(settles(v, args[1].number()))
	case "distance", "correlation":
		return scalar(e.relate(t.Op, v, args[1]))
	}
	for _, next := range args[1:] {
		v = e.combine(t.Op, v, next)
	}
	return v
}

func (e *evaluator) combine(op string, a, b vector) vector {
	a, b = e.align(a, b)
	result := vector{make([]float64, len(a.y)), a.names, a.x}
	plain := operations[op]
	for i := range result.y {
		if plain != nil && !math.IsNaN(a.y[i]) && !math.IsNaN(b.y[i]) {
			result.y[i] = plain(a.y[i], b.y[i])
		} else {
			result.y[i] = operate(op, a.y[i], b.y[i])
		}
	}
	return result
}

// align gives two vectors one length: it repeats a lone number, and cuts curves to their
// common iterations. Lists of problems pair up in their order.
func (e *evaluator) align(a, b vector) (_, _ vector) {
	switch {
	case a.x != nil && slices.Equal(a.x, b.x):
		return a, b
	case a.x != nil && b.x != nil:
		return common(a, b), common(b, a)
	case len(a.y) == len(b.y):
		if a.names == nil {
			a.names = b.names
		}
		return a, b
	case len(a.y) == 1:
		return vector{slices.Repeat(a.y, len(b.y)), b.names, b.x}, b
	case len(b.y) == 1:
		return a, vector{slices.Repeat(b.y, len(a.y)), a.names, a.x}
	}
	if len(a.y) > 0 && len(b.y) > 0 {
		e.doubt("The test pairs lists of different lengths")
	}
	return vector{}, vector{}
}

func (v vector) where(keep func(x float64) bool) (part vector) {
	for i, x := range v.x {
		if keep(x) {
			part.x = append(part.x, x)
			part.y = append(part.y, v.y[i])
		}
	}
	return part
}

func common(a, b vector) vector {
	return a.where(func(x float64) bool {
		_, found := slices.BinarySearch(b.x, x)
		return found
	})
}

func between(curve vector, first, last float64) vector {
	return curve.where(func(x float64) bool { return first <= x && x <= last })
}

// settles returns the iteration from which a curve stays within a share of its range of its last value.
func settles(curve vector, share float64) float64 {
	if len(curve.x) == 0 {
		return math.NaN()
	}
	i := len(curve.y) - 1
	last, width := curve.y[i], share*(slices.Max(curve.y)-slices.Min(curve.y))
	for i > 0 && math.Abs(curve.y[i-1]-last) <= width {
		i--
	}
	return curve.x[i]
}

// relate gives the distance or correlation of two vectors, where both are finite.
func (e *evaluator) relate(op string, a, b vector) float64 {
	a, b = e.align(a, b)
	var x, y, gaps []float64
	for i := range a.y {
		if gap := math.Abs(a.y[i] - b.y[i]); gap < math.Inf(1) {
			x = append(x, a.y[i])
			y = append(y, b.y[i])
			gaps = append(gaps, gap)
		}
	}
	if op == "distance" {
		return stats.Mean(gaps)
	}
	return stats.Pearson(x, y)
}

func truthOf(holds bool) float64 {
	if holds {
		return 1
	}
	return 0
}

// logic joins two truths, of which one may decide although the other is not known.
func logic(op string, a, b float64) float64 {
	if decisive := truthOf(op == "or"); a == decisive || b == decisive {
		return decisive
	}
	return (a + b) / 2
}

func operate(op string, a, b float64) float64 {
	gap := math.IsNaN(a) || math.IsNaN(b)
	switch {
	case op == "and" || op == "or":
		return logic(op, a, b)
	case gap && op != "min" && op != "max":
		return math.NaN()
	case math.IsNaN(a):
		return b
	case gap:
		return a
	}
	return operations[op](a, b)
}

var operations = map[string]func(a, b float64) float64{
	"+": func(a, b float64) float64 { return a + b },
	"-": func(a, b float64) float64 { return a - b },
	"*": func(a, b float64) float64 { return a * b },
	"/": func(a, b float64) float64 { return a / b },

	"<":  func(a, b float64) float64 { return truthOf(a < b) },
	"<=": func(a, b float64) float64 { return truthOf(a <= b) },
	">":  func(a, b float64) float64 { return truthOf(a > b) },
	">=": func(a, b float64) float64 { return truthOf(a >= b) },
	"==": func(a, b float64) float64 { return truthOf(a == b) },
	"!=": func(a, b float64) float64 { return truthOf(a != b) },

	"min": math.Min, "max": math.Max,
	"abs": func(a, _ float64) float64 { return math.Abs(a) },
}
