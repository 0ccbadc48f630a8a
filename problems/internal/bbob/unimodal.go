package bbob

import (
	"math"

	"reprise/numeric"
)

// attractiveSector is f6.
func attractiveSector(in instance, xopt []float64) landscape {
	m := in.rLambdaQ(10)
	return func(x []float64, s *scratch) float64 {
		s.shiftAndMap(s.z, m, x, xopt)
		for i, v := range s.z {
			if v*xopt[i] > 0 {
				s.z[i] = 100 * v
			}
		}
		return numeric.Pow(tosz(numeric.SumSquares(s.z)), 0.9)
	}
}

// stepEllipsoid is f7.
func stepEllipsoid(in instance, xopt []float64) landscape {
	inner, outer, w := in.lambdaQ(10), in.r(), in.weights(100)
	return func(x []float64, s *scratch) float64 {
		s.shiftAndMap(s.y, inner, x, xopt)
		tilt := math.Abs(s.y[0]) / 1e4
		for i, v := range s.y {
			if math.Abs(v) > 0.5 {
				s.y[i] = math.Floor(v + 0.5)
			} else {
				s.y[i] = math.Floor(numeric.MulAdd(10, v, 0.5)) / 10
			}
		}
		numeric.MatVec(s.z, outer, s.y)
		return numeric.MulAdd(0.1, max(tilt, s.weightedSquares(w, s.z)), beyond(x, Bound))
	}
}

// valleyScale stretches Rosenbrock's function in more than 64 dimensions.
func (in instance) valleyScale() float64 { return max(1, math.Sqrt(float64(in.dim))/8) }

// plainRosenbrock is f8.
func plainRosenbrock(in instance, xopt []float64) landscape {
	scale := in.valleyScale()
	return func(x []float64, s *scratch) float64 {
		for i, v := range x {
			s.z[i] = numeric.MulAdd(scale, v-xopt[i], 1)
		}
		return numeric.Sum(s.valley(s.z))
	}
}

// rotatedValley returns the terms of Rosenbrock's function at z = scale·Q·x + ½,
// which f9 and f19 share, and the x at which z is all ones.
func (in instance) rotatedValley() (terms func([]float64, *scratch) []float64) {
	q, scale := in.q(), in.valleyScale()
	for _, row := range q {
		numeric.Scale(row, scale, row)
	}
	return func(x []float64, s *scratch) []float64 {
		numeric.MatVec(s.z, q, x)
		numeric.AddConst(s.z, 0.5, s.z)
		return s.valley(s.z)
	}
}

// rotatedRosenbrock is f9.
func rotatedRosenbrock(in instance, _ []float64) landscape {
	terms := in.rotatedValley()
	return func(x []float64, s *scratch) float64 { return numeric.Sum(terms(x, s)) }
}

// rotatedQuadric is Σ wᵢzᵢ² at z = T_osz(R(x − x_opt)).
func rotatedQuadric(in instance, xopt, w []float64) landscape {
	r := in.r()
	return func(x []float64, s *scratch) float64 {
		s.shiftAndMap(s.z, r, x, xopt)
		s.oscillate(s.z)
		return s.weightedSquares(w, s.z)
	}
}

// rotatedEllipsoid is f10.
func rotatedEllipsoid(in instance, xopt []float64) landscape {
	return rotatedQuadric(in, xopt, in.weights(1e6))
}

// discus is f11.
func discus(in instance, xopt []float64) landscape {
	w := in.weights(1)
	w[0] = 1e6
	return rotatedQuadric(in, xopt, w)
}

// bentCigar is f12. COCO draws its optimum from the second seed.
func bentCigar(in instance, xopt []float64) landscape {
	r, beta := in.r(), in.ramp(0.5)
	return func(x []float64, s *scratch) float64 {
		s.shiftAndMap(s.y, r, x, xopt)
		skew(s.y, beta)
		numeric.MatVec(s.z, r, s.y)
		return numeric.MulAdd(1e6, numeric.SumSquares(s.z[1:]), numeric.Square(s.z[0]))
	}
}

// sharpRidge is f13.
func sharpRidge(in instance, xopt []float64) landscape {
	m := in.rLambdaQ(10)
	return func(x []float64, s *scratch) float64 {
		s.shiftAndMap(s.z, m, x, xopt)
		return numeric.MulAdd(100, numeric.Norm(s.z[1:]), numeric.Square(s.z[0]))
	}
}

// differentPowers is f14.
func differentPowers(in instance, xopt []float64) landscape {
	r, powers := in.r(), in.ramp(4)
	numeric.AddConst(powers, 2, powers)
	return func(x []float64, s *scratch) float64 {
		s.shiftAndMap(s.z, r, x, xopt)
		numeric.AbsTo(s.z, s.z)
		numeric.PowTo(s.z, s.z, powers)
		return math.Sqrt(numeric.Sum(s.z))
	}
}
