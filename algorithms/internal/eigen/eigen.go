// Package eigen finds the eigenvalues and eigenvectors of symmetric matrices, with the
// same bits on every CPU.
//
// Householder reflections reduce the matrix to a tridiagonal one, which implicit QR
// steps with Wilkinson's shift then make diagonal.
package eigen

import (
	"math"

	"reprise/numeric"
)

const (
	// An element beside the diagonal of the scaled matrix counts as zero if it is below
	// epsilon times its neighbours, or so small that its square could underflow.
	epsilon    = 0x1p-53
	negligible = 0x1p-500

	maxStepsPerValue = 30
)

// A Solver decomposes matrices of one size, and allocates nothing to do so.
type Solver struct {
	// Values are the eigenvalues, in no particular order.
	Values []float64
	// Vectors[k] is the unit eigenvector of Values[k].
	Vectors [][]float64

	reduced [][]float64 // the matrix as it is reduced, and the reflections that did it
	beside  []float64   // beside[k] joins rows k and k + 1 of the tridiagonal matrix
	spare   []float64
}

// NewSolver returns a Solver for n by n matrices.
func NewSolver(n int) *Solver {
	rows := numeric.Zeros(3, n)
	return &Solver{Values: rows[0], Vectors: numeric.Zeros(n, n), reduced: numeric.Zeros(n, n), beside: rows[1], spare: rows[2]}
}

// Decompose sets Values and Vectors from the lower triangle of a, which it leaves as
// it is. It returns false if an element is not finite or the iteration fails.
func (s *Solver) Decompose(a [][]float64) bool {
	largest := 0.0
	for i, row := range a {
		largest = max(largest, numeric.MaxAbs(row[:i+1]))
	}
	if !(largest <= math.MaxFloat64) {
		return false
	}
	// Scaling by a power of two is exact, and keeps the squares below in range.
	_, exponent := math.Frexp(largest)
	exponent = min(max(exponent, -1022), 1022)
	scale := math.Ldexp(1, -exponent)
	for i, row := range a {
		for j, element := range row[:i+1] {
			s.reduced[i][j], s.reduced[j][i] = element*scale, element*scale
		}
	}

	s.tridiagonalise()
	s.accumulate()
	converged := s.diagonalise()
	numeric.Scale(s.Values, 1/scale, s.Values)
	return converged
}

// tridiagonalise works from the last row up. The reflection I − u·uᵀ that clears row i
// acts on the rows and columns before it, and u is left in that row.
func (s *Solver) tridiagonalise() {
	a := s.reduced
	for i := len(a) - 1; i > 0; i-- {
		s.Values[i] = a[i][i]
		u, p := a[i][:i], s.spare[:i]
		length := math.Copysign(numeric.Norm(u), u[i-1])
		s.beside[i-1] = -length
		if math.Abs(length) < negligible {
			clear(u)
			continue
		}
		u[i-1] += length
		numeric.Scale(u, 1/math.Sqrt(length*u[i-1]), u)

		for k := range p {
			p[k] = numeric.Dot(a[k][:i], u)
		}
		numeric.AddScaled(p, p, -0.5*numeric.Dot(p, u), u)
		for k := range p {
			row := a[k][:i]
			numeric.AddScaled(row, row, -u[k], p)
			numeric.AddScaled(row, row, -p[k], u)
		}
	}
	s.Values[0] = a[0][0]
}

// accumulate sets Vectors to the product of the reflections.
func (s *Solver) accumulate() {
	for i, vector := range s.Vectors {
		clear(vector)
		vector[i] = 1
		u := s.reduced[i][:i]
		for _, earlier := range s.Vectors[:i] {
			numeric.AddScaled(earlier[:i], earlier[:i], -numeric.Dot(earlier[:i], u), u)
		}
	}
}

// diagonalise splits off one eigenvalue after another at the bottom of the matrix.
func (s *Solver) diagonalise() bool {
	steps := maxStepsPerValue * len(s.Values)
	for last := len(s.Values) - 1; last > 0; {
		first := last
		for first > 0 && !s.splitsAfter(first-1) {
			first--
		}
		if first == last {
			last--
			continue
		}
		steps--
		if steps < 0 {
			return false
		}
		s.step(first, last)
	}
	return true
}

func (s *Solver) splitsAfter(k int) bool {
	if math.Abs(s.beside[k]) <= max(negligible, epsilon*(math.Abs(s.Values[k])+math.Abs(s.Values[k+1]))) {
		s.beside[k] = 0
	}
	return s.beside[k] == 0
}

// step is one implicit QR step on the rows from first to last: a rotation that brings
// in the shift, then more that chase the bulge it makes off the end.
func (s *Solver) step(first, last int) {
	d, e := s.Values, s.beside
	half := float64(0.5 * (d[last-1] - d[last]))
	shift := d[last] - numeric.Square(e[last-1])/(half+math.Copysign(hypot(half, e[last-1]), half))

	x, bulge := d[first]-shift, e[first]
	for k := first; k < last; k++ {
		r := hypot(x, bulge)
		cos, sin := 1.0, 0.0
		if r > negligible {
			cos, sin = x/r, bulge/r
		} else {
			r = x
		}
		if k > first {
			e[k-1] = r
		}
		t := float64(sin*(d[k+1]-d[k])) + float64(2*cos*e[k])
		d[k], d[k+1] = numeric.MulAdd(sin, t, d[k]), numeric.MulAdd(-sin, t, d[k+1])
		e[k] = numeric.MulAdd(cos, t, -e[k])
		if k+1 < last {
			x, bulge = e[k], sin*e[k+1]
			e[k+1] *= cos
		}

		u, v := s.Vectors[k], s.Vectors[k+1]
		numeric.Blend(s.spare, cos, u, sin, v)
		numeric.Blend(v, -sin, u, cos, v)
		s.Vectors[k], s.spare = s.spare, u
	}
}

func hypot(x, y float64) float64 { return math.Sqrt(numeric.Square(x) + numeric.Square(y)) }
