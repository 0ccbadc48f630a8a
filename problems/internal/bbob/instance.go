package bbob

import (
	"math"

	"reprise/numeric"
)

// An instance draws the random parts of a function. Published results depend on
// the exact numbers, so this file follows COCO's generator and its seeds.
type instance struct {
	seed int64
	dim  int
}

// secondSeed is added to an instance's seed for its second rotation.
const secondSeed = 1_000_000

func newInstance(function, number, dim int) instance {
	if function == 4 || function == 18 {
		function-- // these are variants of the function before them
	}
	return instance{seed: int64(function) + 10_000*int64(number), dim: dim}
}

// uniform returns n numbers in (0, 1) from Park and Miller's generator behind a
// Bays-Durham shuffle of 32 slots.
func uniform(n int, seed int64) []float64 {
	const modulus, slots, warmUp = 1<<31 - 1, 32, 8
	next := func() int64 {
		seed = seed * 16807 % modulus
		return seed
	}
	for range warmUp {
		next()
	}
	var table [slots]int64
	for i := range table {
		table[slots-1-i] = next()
	}
	u := make([]float64, n)
	last := table[0]
	for i := range u {
		slot := last / (1<<26 + 1)
		last, table[slot] = table[slot], next()
		u[i] = float64(last) / modulus
	}
	return u
}

// normal returns n normal numbers, by the Box-Muller transform.
func normal(n int, seed int64) []float64 {
	u := uniform(2*n, seed)
	for i := range n {
		u[i] = math.Sqrt(-2*numeric.Log(u[i])) * numeric.CosPi(2*u[n+i])
	}
	return u[:n]
}

// fopt is a Cauchy number of scale 100, rounded to two decimals and held to ±1000.
func (in instance) fopt() float64 {
	cauchy := 1e4 * normal(1, in.seed)[0] / normal(1, in.seed+1)[0]
	return numeric.Clamp(math.Floor(cauchy+0.5)/100, -1000, 1000)
}

// xopt is uniform on a grid in [−4, 4], and never zero in any coordinate.
func (in instance) xopt() []float64 {
	x := uniform(in.dim, in.seed)
	for i, u := range x {
		x[i] = 8*math.Floor(1e4*u)/1e4 - 4
		if x[i] == 0 {
			x[i] = -1e-5
		}
	}
	return x
}

// second returns the instance that supplies the second rotation.
func (in instance) second() instance { return instance{in.seed + secondSeed, in.dim} }

// rotation returns a matrix of normal numbers whose columns have been made
// orthonormal by the Gram-Schmidt process.
func (in instance) rotation() [][]float64 {
	entries := normal(in.dim*in.dim, in.seed)
	columns := make([][]float64, in.dim)
	for i := range columns {
		column := entries[i*in.dim : (i+1)*in.dim]
		for _, earlier := range columns[:i] {
			numeric.AddScaled(column, column, -numeric.Dot(column, earlier), earlier)
		}
		numeric.Scale(column, 1/numeric.Norm(column), column)
		columns[i] = column
	}
	return transposed(columns)
}

// r and q return the rotations R and Q.
func (in instance) r() [][]float64 { return in.second().rotation() }
func (in instance) q() [][]float64 { return in.rotation() }

// ramp returns values that run evenly from 0 to top over the coordinates.
func (in instance) ramp(top float64) []float64 {
	v := make([]float64, in.dim)
	for i := range v {
		v[i] = top * float64(i) / float64(in.dim-1)
	}
	return v
}

// weights returns values that rise geometrically from 1 to top over the coordinates.
func (in instance) weights(top float64) []float64 {
	v := in.ramp(1)
	for i, e := range v {
		v[i] = numeric.Pow(top, e)
	}
	return v
}

// lambda returns the diagonal of Λ^α.
func (in instance) lambda(alpha float64) []float64 { return in.weights(math.Sqrt(alpha)) }

// lambdaQ returns Λ^α Q.
func (in instance) lambdaQ(alpha float64) [][]float64 {
	m := in.q()
	for i, scale := range in.lambda(alpha) {
		numeric.Scale(m[i], scale, m[i])
	}
	return m
}

// rLambdaQ returns R Λ^α Q.
func (in instance) rLambdaQ(alpha float64) [][]float64 {
	columns := transposed(in.lambdaQ(alpha))
	m := numeric.Zeros(in.dim, in.dim)
	for i, row := range in.r() {
		numeric.MatVec(m[i], columns, row)
	}
	return m
}

func transposed(m [][]float64) [][]float64 {
	t := numeric.Zeros(len(m), len(m))
	for i, row := range m {
		for j, v := range row {
			t[j][i] = v
		}
	}
	return t
}

// withSigns returns a vector of ±size, negative where v is.
func withSigns(size float64, v []float64) []float64 {
	signed := make([]float64, len(v))
	for i := range v {
		signed[i] = math.Copysign(size, v[i])
	}
	return signed
}
