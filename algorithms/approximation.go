package algorithms

import (
	"math"
	"slices"

	"reprise/numeric"
	"reprise/param"
)

func init() {
	register(Definition{
		Name:          "approximation",
		Summary:       "Approximation concepts: sizes a truss by a sequence of convex problems in the reciprocals of its areas",
		Source:        "After Schmit and Farshi, and Schmit and Miura; textbook forms, from memory",
		Reconstructed: "These are the families of methods behind the classical designs of the 10-bar truss, not their authors' programs. The limits on moves are assumed.",
		Notes: []string{
			"The originals get their derivatives from one analysis. Here they are forward differences, so an iteration costs an evaluation for each variable, one for the design and, if that breaks a limit, one for the design scaled by its largest ratio to a limit, which makes a truss feasible.",
			"The first start is the centre of the box, scaled likewise, and uses no chance. It ends when the objective changes by less than 1e-7 of itself, or after 100 iterations. Later starts are random.",
			"The method reciprocal keeps the constraints that are past half their limit, and lets a size at most halve or double. The method linear, sequential linear programming, has a move limit of 50% that shrinks by a tenth each time. The method optimality-criteria resizes by estimates of the Lagrange multipliers, by at most a quarter.",
			"It is made for positive sizes and constraints of the form ratio − 1. A variable that can be 0 or less is measured from 1% of its range below its lower bound. Where no constraint is near, a step goes to its move limits, so it is a poor method for a function without constraints.",
			inspectorNote,
		},
		New: func(p *param.Set) Algorithm {
			return &approximation{
				method:   p.Choice("method", "reciprocal", []string{"reciprocal", "linear", "optimality-criteria"}, "how the derivatives give the next design"),
				restarts: p.Bool("restarts", true, "false ends the run when the first start has converged"),
			}
		},
	})
}

type approximation struct {
	method   string
	restarts bool
}

// A sizing is a design and its linear model. A size is a variable less its origin, and
// derivatives are by the logarithm of a size.
type sizing struct {
	run       *Run
	inspector *inspector
	solver    *barrierSolver

	x, origin   []float64
	objective   float64
	constraints []float64
	gradient    []float64
	jacobian    [][]float64 // by constraint

	// The factors on the sizes: those of the next step, and the limits that the bounds set.
	factor, least, most []float64
	multipliers         []float64
	probe, probed       []float64
}

// MaxDim keeps the subproblem, whose cost is cubic, within reach.
func (*approximation) MaxDim() int { return 500 }

// Minimize analyses, differentiates and resizes until the objective settles.
func (a *approximation) Minimize(run *Run) {
	s := newSizing(run)
	numeric.Blend(s.x, 0.5, run.Lower, 0.5, run.Upper)
	s.start()
	for step := 0; run.Next(nil); step++ {
		before := s.objective
		if step < 100 && s.differentiate() {
			a.resize(s, step)
			s.advance()
			if math.Abs(s.objective-before) > 1e-7*math.Abs(before) {
				continue
			}
		}
		if !a.restarts {
			return
		}
		run.RandomPoint(s.x)
		s.start()
		step = -1
	}
}

func (a *approximation) resize(s *sizing, step int) {
	switch a.method {
	case "linear":
		s.resizeLinearly(0.5 * numeric.PowInt(0.9, step))
	case "optimality-criteria":
		s.resizeByCriteria()
	default:
		s.resizeInReciprocals()
	}
}

func newSizing(run *Run) *sizing {
	rows := numeric.Zeros(7, run.Dim())
	s := &sizing{
		run: run, inspector: newInspector(run), solver: newBarrierSolver(run.Dim()),
		x: rows[0], origin: rows[1], gradient: rows[2], factor: rows[3], least: rows[4], most: rows[5], probe: rows[6],
	}
	for i, margin := range boxWidths(run, 0.01) {
		if run.Lower[i] <= 0 {
			s.origin[i] = run.Lower[i] - max(margin, 1e-300)
		}
	}
	return s
}

// start scales the design until its worst constraint is at its limit.
func (s *sizing) start() {
	s.multipliers = s.multipliers[:0]
	s.analyse()
	if len(s.constraints) > 0 {
		s.scaleToLimit(s.x)
		s.analyse()
	}
}

func (s *sizing) analyse() {
	s.run.Snap(s.x)
	s.run.Evaluate(s.x)
	s.objective, s.constraints = s.inspector.objective(), s.inspector.constraints(s.constraints)
}

// scaleToLimit sets dst to the design times its largest ratio, and a little for rounding.
func (s *sizing) scaleToLimit(dst []float64) {
	numeric.AddScaledDiff(dst, s.origin, 1+1e-12+slices.Max(s.constraints), s.x, s.origin)
}

// advance applies the factors. Only a feasible point counts as a run's best, so a design
// that is not is also tried scaled.
func (s *sizing) advance() {
	numeric.Sub(s.x, s.x, s.origin)
	numeric.AddProduct(s.x, s.origin, 1, s.factor, s.x)
	s.analyse()
	if len(s.constraints) > 0 && slices.Max(s.constraints) > 0 {
		s.scaleToLimit(s.probe)
		s.run.Evaluate(s.probe)
	}
}

// differentiate makes the linear model. It reports false if there is none: a value is not
// finite, or a step changes the number of constraints.
func (s *sizing) differentiate() bool {
	run := s.run
	for len(s.jacobian) < len(s.constraints) {
		s.jacobian = append(s.jacobian, make([]float64, run.Dim()))
	}
	for i, x := range s.x {
		size := x - s.origin[i]
		s.least[i], s.most[i] = (run.Lower[i]-s.origin[i])/size, (run.Upper[i]-s.origin[i])/size
		step := max(float64(1e-6*size), run.Step(i))
		if x+step > run.Upper[i] {
			step = -step
		}
		copy(s.probe, s.x)
		s.probe[i] += step
		run.Evaluate(s.probe)
		s.probed = s.inspector.constraints(s.probed)
		if len(s.probed) != len(s.constraints) {
			return false
		}
		s.gradient[i] = (s.inspector.objective() - s.objective) * (size / step)
		total := math.Abs(s.gradient[i])
		for j, g := range s.constraints {
			s.jacobian[j][i] = (s.probed[j] - g) * (size / step)
			total += math.Abs(s.jacobian[j][i])
		}
		if !(total <= math.MaxFloat64) {
			return false
		}
	}
	return true
}

// resizeInReciprocals solves for z = old size/new size, in which a truss's stresses and
// displacements are nearly linear.
func (s *sizing) resizeInReciprocals() {
	p := s.solver
	p.reset()
	for i, w := range s.gradient {
		// A size that lowers the objective is linearised too, which keeps the problem convex.
		p.reciprocal[i], p.linear[i] = max(w, 0), max(-w, 0)
		p.lower[i], p.upper[i] = max(0.5, 1/s.most[i]), min(2, 1/s.least[i])
	}
	for j, g := range s.constraints {
		if g > -0.5 {
			p.constrain(g, -1, s.jacobian[j])
		}
	}
	for i, z := range p.solve() {
		s.factor[i] = 1 / z
	}
}

// resizeLinearly solves the linear model within a limit on each size's relative change.
func (s *sizing) resizeLinearly(limit float64) {
	p := s.solver
	p.reset()
	for i, w := range s.gradient {
		p.reciprocal[i], p.linear[i] = 0, w
		p.lower[i], p.upper[i] = max(1-limit, s.least[i]), min(1+limit, s.most[i])
	}
	for j, g := range s.constraints {
		p.constrain(g, 1, s.jacobian[j])
	}
	copy(s.factor, p.solve())
}

// resizeByCriteria grows a size whose worth to the constraints is above its cost.
func (s *sizing) resizeByCriteria() {
	weight := math.Abs(s.objective)
	if len(s.multipliers) != len(s.constraints) {
		s.guessMultipliers(weight)
	}
	worth := s.factor
	clear(worth)
	for j, g := range s.constraints {
		s.multipliers[j] = max(s.multipliers[j]*numeric.Square(max(1+g, 0.001)), 1e-6*weight)
		numeric.AddScaled(worth, worth, -s.multipliers[j], s.jacobian[j])
	}
	for i, cost := range s.gradient {
		s.factor[i] = numeric.Clamp(math.Sqrt(worth[i]/cost), 0.8, 1.25)
	}
}

// guessMultipliers shares the weight among the constraints within a tenth of their limit.
func (s *sizing) guessMultipliers(weight float64) {
	active := 0.0
	for _, g := range s.constraints {
		if g > -0.1 {
			active++
		}
	}
	s.multipliers = s.multipliers[:0]
	for _, g := range s.constraints {
		share := 0.001
		if g > -0.1 {
			share = 1 / active
		}
		s.multipliers = append(s.multipliers, share*weight)
	}
}
