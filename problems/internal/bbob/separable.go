package bbob

import (
	"reprise/numeric"
)

// sphere is f1.
func sphere(_ instance, xopt []float64) landscape {
	return func(x []float64, _ *scratch) float64 {
		return numeric.SquaredDistance(x, xopt)
	}
}

// separableEllipsoid is f2.
func separableEllipsoid(in instance, xopt []float64) landscape {
	w := in.weights(1e6)
	return func(x []float64, s *scratch) float64 {
		numeric.Sub(s.z, x, xopt)
		s.oscillate(s.z)
		return s.weightedSquares(w, s.z)
	}
}

// separableRastrigin is f3.
func separableRastrigin(in instance, xopt []float64) landscape {
	beta, lambda := in.ramp(0.2), in.lambda(10)
	return func(x []float64, s *scratch) float64 {
		numeric.Sub(s.z, x, xopt)
		s.oscillate(s.z)
		skew(s.z, beta)
		numeric.Mul(s.z, lambda, s.z)
		return rastrigin(s.z)
	}
}

// buecheRastrigin is f4. Every other coordinate is ten times steeper above its
// optimum, which lies on the positive side.
func buecheRastrigin(in instance, xopt []float64) landscape {
	lambda := in.lambda(10)
	return func(x []float64, s *scratch) float64 {
		numeric.Sub(s.z, x, xopt)
		s.oscillate(s.z)
		numeric.Mul(s.z, lambda, s.z)
		for i := 0; i < len(x); i += 2 {
			if s.z[i] > 0 {
				s.z[i] *= 10
			}
		}
		return numeric.MulAdd(100, beyond(x, Bound), rastrigin(s.z))
	}
}

// linearSlope is f5. It falls toward a corner of the box and is flat beyond it.
func linearSlope(in instance, xopt []float64) landscape {
	slope := in.weights(10)
	downhill := withSigns(1, xopt)
	return func(x []float64, s *scratch) float64 {
		for i, v := range x {
			s.z[i] = max(0, numeric.MulAdd(-downhill[i], v, Bound))
		}
		return numeric.Dot(slope, s.z)
	}
}
