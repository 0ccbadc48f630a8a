package truss

import (
	"math"
	"slices"

	"reprise/internal/structures/cholesky"
	"reprise/internal/structures/model"
	"reprise/numeric"
)

// An allowance holds the reciprocals of the allowable tension and compression,
// each with the sign of its stress. It is zero for a removed member.
type allowance [2]float64

// ratio returns a stress over the allowable stress of its sign.
func (a *allowance) ratio(stress float64) float64 {
	return float64(stress * a[math.Float64bits(stress)>>63])
}

type analyzer struct {
	*Truss
	solver     *cholesky.Solver
	weights    []float64
	u          []float64   // displacements in the current load case
	allowances []allowance // by class
	// For the buckling rule: the power of the area that gives 1/r, by group.
	powers, exponents []float64
}

// NewAnalyzer returns an analyzer for one goroutine.
func (t *Truss) NewAnalyzer() model.Analyzer { return t.newAnalyzer() }

func (t *Truss) newAnalyzer() *analyzer {
	a := &analyzer{
		Truss:      t,
		solver:     t.system.NewSolver(),
		weights:    make([]float64, len(t.lengths)+len(t.droppable)),
		u:          make([]float64, t.ground()+len(axisNames)),
		allowances: make([]allowance, len(t.classes)),
		powers:     make([]float64, len(t.lengths)),
	}
	if t.rule != nil {
		a.exponents = slices.Repeat([]float64{-t.rule.exponent}, len(t.groups))
	}
	return a
}

func (a *analyzer) Evaluate(x []float64) model.Outcome {
	o := model.Outcome{Weight: a.density * numeric.Dot(x, a.lengths)}
	if _, ok := a.factor(x); !ok {
		// Penalties grow with the weight, so a light mechanism is charged as if it
		// were the heaviest design. Otherwise no members at all would look best.
		o.Violation, o.Excess = model.MechanismViolation, model.MechanismViolation*max(1, a.heaviest/max(1, o.Weight))
		return o
	}
	a.allow(x)
	for _, load := range a.loads {
		a.solver.Solve(a.u, load)
		a.check(&o)
	}
	return o
}

// check takes in every limit of the load case that was solved last.
func (a *analyzer) check(o *model.Outcome) {
	u, bars, allowances, perLimit := a.u, a.bars, a.allowances, a.displacement.perLimit
	for i := range bars {
		b := &bars[i]
		o.Check(allowances[b.class].ratio(b.stress(u)))
	}
	for i, limited := 0, a.limited; i < len(limited); i++ {
		o.Check(float64(math.Abs(u[limited[i].unknown]) * perLimit))
	}
}

// factor factors the stiffness matrix of the areas x.
func (a *analyzer) factor(x []float64) (unknown int, ok bool) {
	if len(a.droppable) == 0 {
		return a.solver.Factor(x)
	}
	springs := a.weights[copy(a.weights, x):]
	for i, d := range a.droppable {
		springs[i] = 1
		for _, g := range d.groups {
			if x[g] != 0 {
				springs[i] = 0
				break
			}
		}
	}
	return a.solver.Factor(a.weights)
}

// allow sets the allowable stresses of the areas x.
func (a *analyzer) allow(x []float64) {
	if a.rule != nil {
		a.allowBuckling(x)
		return
	}
	for g := range a.groups { // each group is one class
		a.allowances[g] = a.groups[g].allowed
		if x[g] == 0 {
			a.allowances[g] = allowance{}
		}
	}
}

// allowBuckling applies AISC-ASD (1989), as in Eqs. 13-15 of Kaveh and
// Nasrollahi (2014). Here t is the slenderness L/r over Cc = √(2π²E/Fy), in
// which the elastic limit 12π²E/(23(L/r)²) reads 6Fy/(23t²).
func (a *analyzer) allowBuckling(x []float64) {
	perYield := 1 / a.rule.yield
	perLength := 1 / (a.rule.factor * math.Sqrt(2*math.Pi*math.Pi*a.modulus*perYield))
	tension := perYield / 0.6
	numeric.PowTo(a.powers, x, a.exponents)
	for i, c := range a.classes {
		t := float64(c.length * perLength * a.powers[c.group])
		square := numeric.Square(t)
		switch {
		case x[c.group] == 0:
			a.allowances[i] = allowance{}
		case t < 1:
			safety := numeric.MulAdd(t/8, 3-square, 5.0/3)
			a.allowances[i] = allowance{tension, -perYield * safety / numeric.MulAdd(square, -0.5, 1)}
		default:
			a.allowances[i] = allowance{tension, -perYield * (23.0 / 6) * square}
		}
	}
}

// stress returns the bar's stress under the displacements u, tension positive.
// In a plane truss the third gain is zero.
func (b *bar) stress(u []float64) float64 {
	from, to := int(b.from), int(b.to)
	return float64(b.gain[0]*(u[to]-u[from])) + float64(b.gain[1]*(u[to+1]-u[from+1])) + float64(b.gain[2]*(u[to+2]-u[from+2]))
}

func (a *analyzer) Band() [][]float64 { return a.solver.Band() }
