package bbob

import (
	"math"

	"reprise/numeric"
)

// shiftAndMap sets z = m·(x − xopt).
func (s *scratch) shiftAndMap(z []float64, m [][]float64, x, xopt []float64) {
	numeric.Sub(s.t, x, xopt)
	numeric.MatVec(z, m, s.t)
}

// frequencies returns c₁ and c₂ of T_osz on the side of zero where v lies.
func frequencies(v float64) (c1, c2 float64) {
	if v > 0 {
		return 10, 7.9
	}
	return 5.5, 3.1
}

// tosz applies T_osz to one number.
func tosz(v float64) float64 {
	if v == 0 {
		return 0
	}
	c1, c2 := frequencies(v)
	log := numeric.Log(math.Abs(v))
	return float64(v * numeric.Exp(0.049*(numeric.Sin(c1*log)+numeric.Sin(c2*log))))
}

// oscillate applies T_osz to every element of z.
func (s *scratch) oscillate(z []float64) {
	for i, v := range z {
		s.t[i] = math.Abs(v)
		if v == 0 {
			s.t[i] = 1 // any finite factor leaves a zero alone
		}
	}
	numeric.LogTo(s.t, s.t)
	for i, log := range s.t {
		c1, c2 := frequencies(z[i])
		s.t[i], s.u[i] = c1*log, c2*log
	}
	numeric.SinTo(s.t, s.t)
	numeric.SinTo(s.u, s.u)
	numeric.Blend(s.t, 0.049, s.t, 0.049, s.u)
	numeric.ExpTo(s.t, s.t)
	numeric.Mul(z, z, s.t)
}

// skew applies T_asy^β to z, given beta = ramp(β).
func skew(z, beta []float64) {
	for i, v := range z {
		if v > 0 {
			z[i] = numeric.Pow(v, numeric.MulAdd(beta[i], math.Sqrt(v), 1))
		}
	}
}

// beyond returns Σ max(0, |xᵢ| − limit)². With limit = Bound it is f_pen.
func beyond(x []float64, limit float64) float64 {
	sum := 0.0
	for _, v := range x {
		if excess := math.Abs(v) - limit; excess > 0 {
			sum += numeric.Square(excess)
		}
	}
	return sum
}

// weightedSquares returns Σ wᵢzᵢ².
func (s *scratch) weightedSquares(w, z []float64) float64 {
	numeric.Mul(s.t, z, z)
	return numeric.Dot(w, s.t)
}

// ripple returns 10·(D − Σ cos 2πzᵢ), the rugged part of Rastrigin's function.
func ripple(z []float64) float64 {
	return float64(10 * (float64(len(z)) - numeric.SumCosPi(2, z)))
}

func rastrigin(z []float64) float64 { return ripple(z) + numeric.SumSquares(z) }

// valley returns the terms 100(zᵢ² − zᵢ₊₁)² + (zᵢ − 1)² of Rosenbrock's function, in t.
func (s *scratch) valley(z []float64) []float64 {
	terms := s.t[:len(z)-1]
	for i := range terms {
		terms[i] = numeric.MulAdd(100, numeric.Square(numeric.Square(z[i])-z[i+1]), numeric.Square(z[i]-1))
	}
	return terms
}
