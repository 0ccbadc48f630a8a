package algorithms

import (
	"math"

	"reprise/numeric"
	"reprise/param"
)

func init() {
	register(Definition{
		Name:    "nelder-mead",
		Summary: "The downhill simplex method, restarted from random points",
		Source:  "Nelder and Mead, The Computer Journal 7 (1965), from memory",
		Notes: []string{
			"The simplex starts at a uniform point, with one edge along each axis. Points are clamped to the box. It starts anew when its values agree within the tolerance or it has shrunk to a point. An iteration is one step of the simplex, or one restart.",
			"Reflection, expansion, contraction and shrinking use 1, 2, 1/2 and 1/2. The adaptive coefficients, 1, 1 + 2/n, 3/4 − 1/(2n) and 1 − 1/n (Gao and Han, 2012; from memory), do better with many variables.",
		},
		New: func(p *param.Set) Algorithm {
			return &nelderMead{
				edge:      p.Float("edge", 0.1, 1e-12, 0.5, "the first edges, as a share of each range"),
				tolerance: p.Float("tolerance", 1e-7, 0, math.Inf(1), "restart when the worst and best values differ by no more"),
				adaptive:  declareEither(p, "coefficients", "standard", "adaptive", "fixed, or set by the number of variables"),
			}
		},
	})
}

type nelderMead struct {
	edge, tolerance float64
	adaptive        bool
}

// A nelderMeadSimplex keeps its vertices sorted from best to worst.
type nelderMeadSimplex struct {
	run                               *Run
	expansion, contraction, shrinkage float64

	vertices         Population
	reflected, other *Member
	sum, centroid    []float64 // of all vertices; of all but the worst
	updates          int       // of sum, since it was last added up afresh
	collapsed        bool
}

// MaxDim is the limit that the size of the simplex sets.
func (*nelderMead) MaxDim() int { return maxSquareDim }

// Minimize steps the simplex downhill until it has converged, again and again.
func (a *nelderMead) Minimize(run *Run) {
	n, s := run.Dim(), newSimplex(run)
	if a.adaptive && n > 2 {
		s.expansion, s.contraction, s.shrinkage = 1+2/float64(n), 0.75-0.5/float64(n), 1-1/float64(n)
	}

	s.start(a.edge)
	for run.Next(s.vertices) {
		if s.converged(a.tolerance) {
			s.start(a.edge)
		} else {
			s.step()
		}
	}
}

func newSimplex(run *Run) *nelderMeadSimplex {
	n := run.Dim()
	trials, rows := NewPopulation(2, n), numeric.Zeros(2, n)
	return &nelderMeadSimplex{
		run: run, expansion: 2, contraction: 0.5, shrinkage: 0.5,
		vertices: NewPopulation(n+1, n), reflected: &trials[0], other: &trials[1], sum: rows[0], centroid: rows[1],
	}
}

func (s *nelderMeadSimplex) converged(tolerance float64) bool {
	// The spread is NaN if every value is +Inf, which is a reason to stop too.
	spread := s.vertices[len(s.vertices)-1].F - s.vertices[0].F
	return !(spread > tolerance) || s.collapsed
}

func (s *nelderMeadSimplex) start(edge float64) {
	s.run.RandomPoint(s.vertices[0].X)
	s.run.Score(&s.vertices[0])
	s.unfold(edge)
}

// unfold makes a new simplex from the first vertex.
func (s *nelderMeadSimplex) unfold(edge float64) {
	run, origin := s.run, s.vertices[0].X
	for j := range origin {
		vertex := &s.vertices[j+1]
		copy(vertex.X, origin)
		length := float64(edge * (run.Upper[j] - run.Lower[j]))
		if origin[j]+length > run.Upper[j] {
			length = -length
		}
		vertex.X[j] += length
		run.Score(vertex)
	}
	s.vertices.Sort()
	s.addUp()
	s.collapsed = false
}

func (s *nelderMeadSimplex) step() {
	n := len(s.vertices) - 1
	best, secondWorst, worst := &s.vertices[0], &s.vertices[n-1], &s.vertices[n]
	numeric.Sub(s.centroid, s.sum, worst.X)
	numeric.Scale(s.centroid, 1/float64(n), s.centroid)

	switch reflected := s.try(s.reflected, 1); {
	case reflected < best.F && s.try(s.other, s.expansion) < reflected:
		s.replaceWorst(s.other)
	case reflected < secondWorst.F:
		s.replaceWorst(s.reflected)
	case reflected < worst.F && s.try(s.other, s.contraction) <= reflected,
		reflected >= worst.F && s.try(s.other, -s.contraction) < worst.F:
		s.replaceWorst(s.other)
	default:
		s.shrink()
	}
}

// try evaluates the point at t on the line from the worst vertex (−1) through the
// centroid (0).
func (s *nelderMeadSimplex) try(m *Member, t float64) float64 {
	numeric.AddScaledDiff(m.X, s.centroid, t, s.centroid, s.vertices[len(s.vertices)-1].X)
	s.run.Clamp(m.X)
	s.run.Score(m)
	return m.F
}

func (s *nelderMeadSimplex) replaceWorst(m *Member) {
	v, worst := s.vertices, &s.vertices[len(s.vertices)-1]
	numeric.AddScaledDiff(s.sum, s.sum, 1, m.X, worst.X)
	worst.Set(m)
	v.insertLast()
	// A running sum keeps a step linear in the dimension, but gathers rounding errors.
	s.updates++
	if s.updates >= len(v) {
		s.addUp()
	}
}

func (s *nelderMeadSimplex) shrink() {
	best := s.vertices[0].X
	s.collapsed = true
	for i := 1; i < len(s.vertices); i++ {
		x := s.vertices[i].X
		numeric.AddScaledDiff(x, best, s.shrinkage, x, best)
		s.run.Score(&s.vertices[i])
		s.collapsed = s.collapsed && s.coincide(x, best)
	}
	s.vertices.Sort()
	s.addUp()
}

// coincide reports whether two points are as close as rounding lets them come. Noise or
// a jump in the objective keeps their values apart even then.
func (s *nelderMeadSimplex) coincide(x, y []float64) bool {
	for j := range x {
		if math.Abs(x[j]-y[j]) > 1e-15*max(math.Abs(y[j]), s.run.Upper[j]-s.run.Lower[j]) {
			return false
		}
	}
	return true
}

func (s *nelderMeadSimplex) addUp() {
	clear(s.sum)
	for i := range s.vertices {
		numeric.Add(s.sum, s.sum, s.vertices[i].X)
	}
	s.updates = 0
}
