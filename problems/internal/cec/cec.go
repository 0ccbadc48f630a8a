// Package cec implements the bound-constrained suites of CEC 2014, 2017 and 2022 as the
// organisers' C programs compute them, since the published results came from those.
// Their technical reports differ in many places, which docs/cec.md lists.
//
// A part of a function has a shift o, a matrix M and, in a hybrid, a permutation.
package cec

import (
	"math"
	"slices"
	"strings"

	"reprise/internal/competition"
	"reprise/numeric"
)

// Bound is half the width of the search box, which is centred on the origin.
const Bound = 100.0

// A formula has scratch space of its own, so it is for one goroutine. It does not allocate.
type formula = func(x []float64) float64

// A landscape is a function without its data and its optimal value.
type landscape interface {
	title() string
	// build returns a formula that leaves its argument alone.
	build(parts []competition.Part) formula
}

// Title says what a function is made of.
func Title(f competition.Function) string { return definition(f).title() }

// New reads an instance's data and returns its function, for one goroutine.
func New(in competition.Instance) (func(x []float64) float64, error) {
	parts, err := in.Load()
	if err != nil {
		return nil, err
	}
	excess, optimum := definition(in.Function).build(parts), in.Optimum()
	return func(x []float64) float64 { return excess(x) + optimum }, nil
}

// A matrix is kept by columns, so that a product adds its terms in the programs' order and
// has their bits. Nil is the identity.
type matrix [][]float64

// newMatrix returns a part's M, with its rows permuted if the part has a permutation.
func newMatrix(p competition.Part) matrix {
	dim := len(p.Shift)
	columns := numeric.Zeros(dim, dim)
	for r := range dim {
		from := r
		if len(p.Shuffle) > 0 {
			from = int(p.Shuffle[r]) - 1
		}
		for c := range dim {
			columns[c][r] = p.Matrix[from*dim+c]
		}
	}
	return columns
}

// times returns M·v, for which it may use dst.
func (m matrix) times(dst, v []float64) []float64 {
	if m == nil {
		return v
	}
	numeric.VecMat(dst, v, m)
	return dst
}

// moved returns x ↦ g(M·scale·(x − o)).
func moved(g formula, m matrix, scale float64, shift []float64) formula {
	scratch := numeric.Zeros(2, len(shift))
	y, z := scratch[0], scratch[1]
	return func(x []float64) float64 {
		numeric.Sub(y, x, shift)
		if scale != 1 {
			numeric.Scale(y, scale, y)
		}
		return g(m.times(z, y))
	}
}

// rotated is a base function with a shift and a matrix.
type rotated struct{ g *base }

func (r rotated) title() string { return "rotated " + r.g.title }

func (r rotated) build(parts []competition.Part) formula {
	p := parts[0]
	if r.g == lunacek {
		return moved(newLunacek(p.Shift, newMatrix(p)), nil, r.g.scale, p.Shift)
	}
	return moved(r.g.build(len(p.Shift)), newMatrix(p), r.g.scale, p.Shift)
}

// shifted is a base function with a shift alone.
type shifted struct{ g *base }

func (s shifted) title() string { return s.g.title }

func (s shifted) build(parts []competition.Part) formula {
	shift := parts[0].Shift
	return moved(s.g.build(len(shift)), nil, s.g.scale, shift)
}

// A hybrid permutes M·(x − o), cuts it into blocks, and adds a base function of each.
type hybrid []struct {
	g *base
	// tenths is the block's share of the variables.
	tenths int
}

func (h hybrid) title() string {
	var titles []string
	for _, block := range h {
		titles = append(titles, block.g.title)
	}
	return "hybrid of " + strings.Join(titles, ", ")
}

func (h hybrid) build(parts []competition.Part) formula {
	type term struct {
		g     formula
		scale float64
		from  int
		v     []float64
	}
	p := parts[0]
	var terms []term
	start := 0
	for _, block := range h {
		n := block.tenths * len(p.Shift) / 10
		t := term{scale: block.g.scale, from: start, v: make([]float64, n)}
		if block.g == lunacek {
			t.g = newLunacek(p.Shift[:n], nil) // signs from the start of o, whichever variables the block has
		} else {
			t.g = block.g.build(n)
		}
		if block.g == schaffer7 {
			t.from = 0 // the programs read the start of the vector, so the block's own variables have no effect
		}
		terms = append(terms, t)
		start += n
	}
	sum := func(y []float64) (total float64) {
		for _, t := range terms {
			numeric.Scale(t.v, t.scale, y[t.from:][:len(t.v)])
			total += t.g(t.v)
		}
		return total
	}
	return moved(sum, newMatrix(p), 1, p.Shift)
}

// A composition is a weighted mean of λ·G + b over its parts. Each weighs most near its own shift.
type composition []struct {
	g                   landscape
	lambda, sigma, bias float64
}

func (c composition) title() string {
	var titles []string
	for _, part := range c {
		if _, isHybrid := part.g.(hybrid); isHybrid {
			return "composition of three hybrids"
		}
		titles = append(titles, strings.TrimPrefix(part.g.title(), "rotated "))
	}
	return "composition of " + strings.Join(titles, ", ")
}

func (c composition) build(parts []competition.Part) formula {
	formulas := make([]formula, len(c))
	for i, part := range c {
		formulas[i] = part.g.build(parts[i:])
	}
	weights := make([]float64, len(c))
	return func(x []float64) float64 {
		c.weigh(weights, x, parts)
		total, mean := numeric.Sum(weights), 0.0
		for i, part := range c {
			mean = numeric.MulAdd(weights[i]/total, numeric.MulAdd(part.lambda, formulas[i](x), part.bias), mean)
		}
		return mean
	}
}

func (c composition) weigh(weights, x []float64, parts []competition.Part) {
	const atTheShift = 1e99
	for i, part := range c {
		d := numeric.SquaredDistance(x, parts[i].Shift)
		weights[i] = atTheShift
		if d != 0 {
			weights[i] = math.Sqrt(1/d) * numeric.Exp(-d/float64(2*len(x))/numeric.Square(part.sigma))
		}
	}
	if slices.Max(weights) == 0 { // far outside the box
		for i := range weights {
			weights[i] = 1
		}
	}
}
