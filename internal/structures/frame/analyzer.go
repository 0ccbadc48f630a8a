package frame

import (
	"math"

	"reprise/internal/structures/cholesky"
	"reprise/internal/structures/model"
	"reprise/numeric"
)

type analyzer struct {
	*Frame
	solver *cholesky.Solver
	shapes []shape

	chosen     []int     // each group's index into shapes
	properties []float64 // each group's A and Ix
	u          []float64
	// ratios is G at each joint: Σ Ix/L of its columns, over that of its beams.
	ratios, beams []float64
}

// NewAnalyzer returns an analyzer for one goroutine.
func (f *Frame) NewAnalyzer() model.Analyzer {
	return &analyzer{
		Frame: f, solver: f.system.NewSolver(), shapes: shapes(),
		chosen:     make([]int, len(f.groups)),
		properties: make([]float64, 2*len(f.groups)),
		u:          make([]float64, f.ground()+perJoint),
		ratios:     make([]float64, len(f.unknown)),
		beams:      make([]float64, len(f.unknown)),
	}
}

func (a *analyzer) Evaluate(x []float64) model.Outcome {
	o := model.Outcome{Weight: a.choose(x)}
	if _, ok := a.solver.Factor(a.properties); !ok {
		o.Violation, o.Excess = model.MechanismViolation, model.MechanismViolation
		return o
	}
	a.solver.Solve(a.u, a.load)
	a.restrainJoints()
	perLimit := 1 / a.interaction
	for i := range a.members {
		m := &a.members[i]
		axial, c, moments := a.demand(m)
		// Most members pass by a margin that no rounding can close, even on a crude bound.
		if p := math.Abs(axial); !(interaction(p, c.mostBending(moments))*perLimit < 0.999) {
			o.Check(float64(interaction(p, c.bending(moments, m.span.segments, a.uniform)) * perLimit))
		}
	}
	for story, limit := range a.driftLimits {
		o.Check(a.drift(story, story+1) / limit)
	}
	if a.swayLimit > 0 {
		o.Check(a.drift(0, a.stories) / a.swayLimit)
	}
	return o
}

// choose takes the sections that x numbers and returns their weight in pounds.
func (a *analyzer) choose(x []float64) (weight float64) {
	for g, group := range a.groups {
		a.chosen[g] = int(numeric.Clamp(x[g]-0.5, 0, float64(len(a.shapes)-1)))
		s := &a.shapes[a.chosen[g]]
		a.properties[2*g], a.properties[2*g+1] = s.area, s.ix
		weight += float64(s.weight * group.length)
	}
	return weight / inchesPerFoot
}

// restrainJoints sets G at every joint.
func (a *analyzer) restrainJoints() {
	clear(a.ratios)
	clear(a.beams)
	members, properties := a.members, a.properties
	for i := range members {
		m, sums := &members[i], a.beams
		if m.column {
			sums = a.ratios
		}
		stiffness := float64(properties[2*m.group+1] * m.perLength)
		sums[m.from] += stiffness
		sums[m.to] += stiffness
	}
	numeric.Div(a.ratios, a.ratios, a.beams)
	for base := range a.lines {
		a.ratios[base] = a.baseG
	}
}

// forces returns a member's axial force, tension positive, and its moments, by
// the slope-deflection equations.
func (a *analyzer) forces(m *member) (axial float64, moments diagram) {
	u, from, to := a.u, a.unknown[m.from], a.unknown[m.to]
	stretch, shift := u[to+sway]-u[from+sway], u[to+rise]-u[from+rise]
	if m.column {
		stretch, shift = shift, -stretch
	}
	k := a.steel.e * m.perLength
	chord, flexural := float64(shift*m.perLength), float64(k*a.properties[2*m.group+1])
	start, end := u[from+turn]-chord, u[to+turn]-chord
	load := float64(0.5 * m.load * m.span.length) // wL²/2
	return k * a.properties[2*m.group] * stretch, diagram{
		c0: -float64(2*flexural*(start+start+end)) - float64(load*(1.0/6)),
		c1: float64(6*flexural*(start+end)) + load,
		c2: -load,
	}
}

// demand returns a member's axial ratio, negative in compression, and the capacity
// and moments that give its bending ratio.
func (a *analyzer) demand(m *member) (axial float64, c *capacity, moments diagram) {
	c = &m.capacities[a.chosen[m.group]]
	force, moments := a.forces(m)
	strength := c.braced
	if force >= 0 {
		strength = c.tension
	} else if m.column {
		if slender := c.inPlane * swayFactor(a.ratios[m.from], a.ratios[m.to]); slender > c.slender {
			strength = c.squash * bucklingFactor(slender)
		}
	}
	return force * strength, c, moments
}

// drift returns how far one floor moves against a lower one: the mean over the
// column lines, or the most on any.
func (a *analyzer) drift(lower, upper int) float64 {
	var sum, most float64
	u, above, below := a.u, a.unknown[upper*a.lines:][:a.lines], a.unknown[lower*a.lines:][:a.lines]
	for line := range above {
		d := u[above[line]+sway] - u[below[line]+sway]
		sum += d
		if a.byColumn {
			most = larger(most, math.Abs(d))
		}
	}
	if a.byColumn {
		return most
	}
	return math.Abs(sum) / float64(a.lines)
}

func (a *analyzer) Band() [][]float64 { return a.solver.Band() }
