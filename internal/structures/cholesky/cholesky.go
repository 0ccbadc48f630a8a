// Package cholesky solves K(w)·x = b for many w, where K is sparse, symmetric,
// positive definite and linear in w, as a stiffness matrix is in its members'
// properties. The results have the same bits on every CPU.
//
// A [System] holds all that does not depend on w and may be shared. A [Solver]
// holds one factorisation K = L·D·Lᵀ and allocates nothing after it is made.
//
// The lower triangle is stored as a skyline of 4×4 tiles: each panel of four
// rows keeps the tiles from its first nonzero one to the diagonal. [Order]
// numbers the unknowns so that these are few.
package cholesky

import (
	"cmp"
	"slices"
	"unsafe"
)

// side is the number of rows and of columns in a tile: one AVX2 register.
const side = 4

// A tile is indexed by column, then row. A factored tile on the diagonal holds
// L below its diagonal and the reciprocals of D on it.
type tile [side][side]float64

// A panel is a row of tiles. Its tile in column k ≥ first has index base + k.
type panel struct{ first, base int }

// A Term adds w[Weight]·Coefficient to the entries (Row, Col) and (Col, Row) of
// K, or once to an entry of the diagonal.
type Term struct {
	Row, Col    int
	Weight      int
	Coefficient float64
}

// A product is a Term whose entry has been located among the stored values.
type product struct {
	at, weight  uint32
	coefficient float64
}

// A System is the pattern of a matrix and its dependence on the weights.
type System struct {
	n, weights int
	panels     []panel
	// The first product of each entry sets it, so that nothing needs clearing.
	set, add []product
}

// NewSystem returns the system of n ≥ 1 unknowns whose matrix is the sum of the
// terms.
func NewSystem(n int, terms []Term) *System {
	s := &System{n: n, panels: make([]panel, Len(n)/side)}
	for i := range s.panels {
		s.panels[i].first = i
	}
	for _, t := range terms {
		s.weights = max(s.weights, t.Weight+1)
		if p := &s.panels[max(t.Row, t.Col)/side]; t.Coefficient != 0 {
			p.first = min(p.first, min(t.Row, t.Col)/side)
		}
	}
	tiles := 0
	for i := range s.panels {
		s.panels[i].base = tiles - s.panels[i].first
		tiles += i - s.panels[i].first + 1
	}
	products := s.locate(terms)
	for i, p := range products {
		if i > 0 && products[i-1].at == p.at {
			s.add = append(s.add, p)
		} else {
			s.set = append(s.set, p)
		}
	}
	return s
}

// locate returns the terms in storage order, with those of the same entry and
// weight summed.
func (s *System) locate(terms []Term) []product {
	all := make([]product, 0, len(terms))
	for _, t := range terms {
		if t.Coefficient != 0 {
			at := s.index(max(t.Row, t.Col), min(t.Row, t.Col))
			all = append(all, product{uint32(at), uint32(t.Weight), t.Coefficient})
		}
	}
	slices.SortStableFunc(all, func(a, b product) int {
		return cmp.Or(cmp.Compare(a.at, b.at), cmp.Compare(a.weight, b.weight))
	})
	merged := all[:0]
	for _, p := range all {
		if last := len(merged) - 1; last >= 0 && merged[last].at == p.at && merged[last].weight == p.weight {
			merged[last].coefficient += p.coefficient
		} else {
			merged = append(merged, p)
		}
	}
	return slices.DeleteFunc(merged, func(p product) bool { return p.coefficient == 0 })
}

// index locates an entry of the skyline among the stored values.
func (s *System) index(row, col int) int {
	return ((s.panels[row/side].base+col/side)*side+col%side)*side + row%side
}

// Len returns the length of the vectors that Solve takes for n unknowns: n,
// rounded up to whole panels.
func Len(n int) int { return (n + side - 1) / side * side }

// A Solver factors and solves one System. It is not safe for concurrent use.
type Solver struct {
	system         *System
	matrix, factor []tile
	work           []tile // a tile for each panel
}

// NewSolver returns a solver with storage of its own.
func (s *System) NewSolver() *Solver {
	last := len(s.panels) - 1
	n := s.panels[last].base + last + 1
	tiles := alignedTiles(2*n + len(s.panels))
	v := &Solver{system: s, matrix: tiles[:n], factor: tiles[n : 2*n], work: tiles[2*n:]}
	for i := s.n; i < Len(s.n); i++ {
		values(v.matrix)[s.index(i, i)] = 1
	}
	return v
}

// alignedTiles returns n tiles that start on a cache line.
func alignedTiles(n int) []tile {
	const line = 64
	room := values(make([]tile, n+1))
	skip := -uintptr(unsafe.Pointer(&room[0])) % line / unsafe.Sizeof(room[0])
	return unsafe.Slice((*tile)(unsafe.Pointer(&room[skip])), n)
}

// values views tiles as one run of numbers.
func values(tiles []tile) []float64 {
	return unsafe.Slice(&tiles[0][0][0], len(tiles)*side*side)
}

// maxCancellation is the factor by which elimination may shrink a diagonal
// entry before the matrix counts as singular. Beyond it, fewer than five digits
// of the pivot are left.
const maxCancellation = 1e11

// Factor assembles and factors K(w). If K is not positive definite to working
// precision, ok is false and unknown is the first one that the others leave free.
func (v *Solver) Factor(w []float64) (unknown int, ok bool) {
	s := v.system
	assemble(values(v.matrix), w[:s.weights], s.set, s.add)
	factorize(v.factor, v.matrix, v.work, s.panels)
	for i, p := range s.panels {
		a, l := &v.matrix[p.base+i], &v.factor[p.base+i]
		for c := range side {
			if r := l[c][c]; !(r > 0 && a[c][c]*r < maxCancellation) {
				return side*i + c, false
			}
		}
	}
	return 0, true
}

// Solve sets x to the solution of K·x = b, after a Factor that succeeded. Both
// hold at least [Len] values, and b is zero beyond the unknowns.
func (v *Solver) Solve(x, b []float64) {
	s := v.system
	substitute(x[:Len(s.n)], b[:Len(s.n)], values(v.work), v.factor, s.panels)
}

// Band returns the matrix of the last Factor in LAPACK's lower band storage,
// for other solvers: band[d][j] is the entry (j + d, j).
func (v *Solver) Band() [][]float64 {
	s := v.system
	var band [][]float64
	for row := range s.n {
		for col := side * s.panels[row/side].first; col <= row; col++ {
			if a := values(v.matrix)[s.index(row, col)]; a != 0 {
				for len(band) <= row-col {
					band = append(band, make([]float64, s.n))
				}
				band[row-col][col] = a
			}
		}
	}
	return band
}
