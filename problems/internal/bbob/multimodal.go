package bbob

import (
	"math"

	"reprise/numeric"
)

// rotatedRastrigin is f15.
func rotatedRastrigin(in instance, xopt []float64) landscape {
	r, m, beta := in.r(), in.rLambdaQ(10), in.ramp(0.2)
	return func(x []float64, s *scratch) float64 {
		s.shiftAndMap(s.y, r, x, xopt)
		s.oscillate(s.y)
		skew(s.y, beta)
		numeric.MatVec(s.z, m, s.y)
		return rastrigin(s.z)
	}
}

// weierstrass is f16.
func weierstrass(in instance, xopt []float64) landscape {
	const harmonics = 12
	r, m, d := in.r(), in.rLambdaQ(0.01), float64(in.dim)
	return func(x []float64, s *scratch) float64 {
		s.shiftAndMap(s.y, r, x, xopt)
		s.oscillate(s.y)
		numeric.MatVec(s.z, m, s.y)
		numeric.AddConst(s.z, 0.5, s.z)
		// Each harmonic is least at cos(π·3ᵏ) = −1, so adding 1 subtracts f₀.
		sum, amplitude, frequency := 0.0, 1.0, 2.0
		for range harmonics {
			sum = numeric.MulAdd(amplitude, numeric.SumCosPi(frequency, s.z)/d+1, sum)
			amplitude, frequency = amplitude/2, frequency*3
		}
		return numeric.MulAdd(10, numeric.PowInt(sum, 3), 10*beyond(x, Bound)/d)
	}
}

// schaffer returns f17 or f18, by the condition.
func schaffer(condition float64) func(instance, []float64) landscape {
	return func(in instance, xopt []float64) landscape {
		r, m, beta := in.r(), in.lambdaQ(condition), in.ramp(0.5)
		fifths := make([]float64, in.dim-1)
		numeric.AddConst(fifths, 0.2, fifths)
		return func(x []float64, s *scratch) float64 {
			s.shiftAndMap(s.y, r, x, xopt)
			skew(s.y, beta)
			numeric.MatVec(s.z, m, s.y)
			radius, wave := s.t[1:], s.u[1:]
			for i := range radius {
				radius[i] = math.Sqrt(numeric.Square(s.z[i]) + numeric.Square(s.z[i+1]))
			}
			numeric.PowTo(wave, radius, fifths)
			numeric.Scale(wave, 50, wave)
			numeric.SinTo(wave, wave)
			for i, sine := range wave {
				wave[i] = math.Sqrt(radius[i]) * (1 + numeric.Square(sine))
			}
			mean := numeric.Sum(wave) / float64(len(wave))
			return numeric.MulAdd(10, beyond(x, Bound), numeric.Square(mean))
		}
	}
}

// griewankRosenbrock is f19.
func griewankRosenbrock(in instance, _ []float64) landscape {
	terms := in.rotatedValley()
	return func(x []float64, s *scratch) float64 {
		t := terms(x, s)
		bowl := numeric.Sum(t) / 4000
		numeric.CosTo(t, t)
		return 10*(bowl-numeric.Sum(t))/float64(len(t)) + 10
	}
}

// schwefel is f20.
func schwefel(in instance, xopt []float64) landscape {
	// The term −z·sin√|z| is least at z = 100·best, where it is −depth.
	const best, depth = schwefelBest, 418.9828872724339
	mirror, lambda := withSigns(2, xopt), in.lambda(10)
	return func(x []float64, s *scratch) float64 {
		previous := 0.0
		for i, v := range x {
			offset := numeric.MulAdd(mirror[i], v, -best)
			s.z[i] = 100 * numeric.MulAdd(lambda[i], numeric.MulAdd(0.25, previous, offset), best)
			s.t[i] = math.Sqrt(math.Abs(s.z[i]))
			previous = offset
		}
		numeric.SinTo(s.t, s.t)
		return (beyond(s.z, 500) + depth - numeric.Dot(s.z, s.t)/float64(len(x))) / 100
	}
}

// katsuura is f23.
func katsuura(in instance, xopt []float64) landscape {
	const octaves = 32
	m, d := in.rLambdaQ(100), float64(in.dim)
	power, height := 10/numeric.Pow(d, 1.2), 10/(d*d)
	return func(x []float64, s *scratch) float64 {
		s.shiftAndMap(s.z, m, x, xopt)
		for i, v := range s.z {
			teeth, size := 0.0, 1.0
			for range octaves {
				v, size = v+v, size/2
				teeth = numeric.MulAdd(size, math.Abs(v-math.RoundToEven(v)), teeth)
			}
			s.t[i] = numeric.MulAdd(float64(i+1), teeth, 1)
		}
		// The product is taken through logarithms, or it would overflow in high dimensions.
		numeric.LogTo(s.t, s.t)
		return numeric.MulAdd(height, numeric.Exp(power*numeric.Sum(s.t))-1, beyond(x, Bound))
	}
}

// lunacek is f24: two funnels, of which the wider is the shallower.
func lunacek(in instance, xopt []float64) landscape {
	m, d := in.rLambdaQ(100), float64(in.dim)
	mirror := withSigns(2, xopt)
	width := 1 - 0.5/(math.Sqrt(d+20)-4.1)
	mu1 := -math.Sqrt((mu0*mu0 - 1) / width)
	return func(x []float64, s *scratch) float64 {
		numeric.Mul(s.z, mirror, x)
		numeric.AddConst(s.y, -mu0, s.z)
		numeric.AddConst(s.z, -mu1, s.z)
		funnel := min(numeric.SumSquares(s.y), numeric.MulAdd(width, numeric.SumSquares(s.z), d))
		numeric.MatVec(s.z, m, s.y)
		return numeric.MulAdd(1e4, beyond(x, Bound), funnel+ripple(s.z))
	}
}
