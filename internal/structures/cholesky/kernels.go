package cholesky

import "math"

// The functions here define the order of every rounding. Their twins in
// assembly follow them operation for operation.

// less returns c − a·b, rounded once.
func less(c, a, b float64) float64 { return math.FMA(-a, b, c) }

func assembleGo(matrix, w []float64, set, add []product) {
	for _, p := range set {
		matrix[p.at] = w[p.weight] * p.coefficient
	}
	for _, p := range add {
		matrix[p.at] += float64(w[p.weight] * p.coefficient)
	}
}

// factorizeGo sets l to the factors of a, a panel at a time. It keeps the
// current panel of L·D in work.
func factorizeGo(l, a, work []tile, panels []panel) {
	for i, row := range panels {
		for j := row.first; j <= i; j++ {
			above := panels[j]
			from := max(row.first, above.first)
			s := &work[j-row.first]
			reduce(s, &a[row.base+j], work[from-row.first:j-row.first], l[above.base+from:above.base+j])
			if j < i {
				eliminate(&l[row.base+j], s, &l[above.base+j])
			} else {
				pivot(&l[row.base+j], s)
			}
		}
	}
}

// reduce sets s = a − Σ ld[k]·l[k]ᵀ. Even and odd columns are summed apart,
// which gives the processor eight independent chains.
func reduce(s, a *tile, ld, l []tile) {
	for c := range side {
		for r := range side {
			even, odd := a[c][r], 0.0
			for k := range ld {
				p, q := &ld[k], &l[k]
				even = less(less(even, p[0][r], q[0][c]), p[2][r], q[2][c])
				odd = less(less(odd, p[1][r], q[1][c]), p[3][r], q[3][c])
			}
			s[c][r] = even + odd
		}
	}
}

// eliminate turns the reduced tile s into its part of L·D, and sets l to its
// part of L, given the factored diagonal tile of its column.
func eliminate(l, s, diagonal *tile) {
	for c := range side {
		for r := range side {
			for k := range c {
				s[c][r] = less(s[c][r], s[k][r], diagonal[k][c])
			}
			l[c][r] = s[c][r] * diagonal[c][c]
		}
	}
}

// pivot sets l to the factors of the reduced diagonal tile s.
func pivot(l, s *tile) {
	for c := range side {
		l[c][c] = 1 / s[c][c]
		for k := c + 1; k < side; k++ {
			l[c][k] = s[c][k] * l[c][c]
			for r := k; r < side; r++ {
				s[k][r] = less(s[k][r], s[c][r], l[c][k])
			}
		}
	}
}

// substituteGo solves L·y = b, then Lᵀ·x = D⁻¹·y.
func substituteGo(x, b, y []float64, l []tile, panels []panel) {
	for i, row := range panels {
		diagonal := &l[row.base+i]
		for r := range side {
			sums := [side]float64{b[side*i+r]}
			for k := row.first; k < i; k++ {
				for c := range side {
					sums[c] = less(sums[c], l[row.base+k][c][r], y[side*k+c])
				}
			}
			sum := ((sums[0] + sums[1]) + sums[2]) + sums[3]
			for c := range r {
				sum = less(sum, diagonal[c][r], y[side*i+c])
			}
			y[side*i+r] = sum
			x[side*i+r] = sum * diagonal[r][r]
		}
	}
	for row := side*len(panels) - 1; row > 0; row-- {
		p := panels[row/side]
		for col := side * p.first; col < row; col++ {
			x[col] = less(x[col], l[p.base+col/side][col%side][row%side], x[row])
		}
	}
}
