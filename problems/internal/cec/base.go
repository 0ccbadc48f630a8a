package cec

import (
	"math"

	"reprise/numeric"
)

// A base is one of the functions that the suites are built from.
type base struct {
	title string
	// scale takes the box [−100, 100] to the function's usual one.
	scale float64
	// build returns the function of n variables. It may overwrite its argument.
	build func(n int) formula
}

var (
	elliptic    = &base{"elliptic", 1, newElliptic}
	cigar       = &base{"bent cigar", 1, newCigar}
	discus      = &base{"discus", 1, newDiscus}
	powers      = &base{"sum of different powers", 1, newPowers}
	zakharov    = &base{"Zakharov", 1, newZakharov}
	rosenbrock  = &base{"Rosenbrock", 0.02048, newRosenbrock}
	rastrigin   = &base{"Rastrigin", 0.0512, newRastrigin}
	ackley      = &base{"Ackley", 1, newAckley}
	weierstrass = &base{"Weierstrass", 0.005, newWeierstrass}
	griewank    = &base{"Griewank", 6, newGriewank}
	schwefel    = &base{"Schwefel", 10, newSchwefel}
	katsuura    = &base{"Katsuura", 0.05, newKatsuura}
	happyCat    = &base{"HappyCat", 0.05, newHappyCat}
	hgBat       = &base{"HGBat", 0.05, newHGBat}
	grieRosen   = &base{"Griewank-Rosenbrock", 0.05, newGriewankRosenbrock}
	schaffer6   = &base{"expanded Schaffer F6", 1, newSchaffer6}
	schaffer7   = &base{"Schaffer F7", 1, newSchaffer7}
	// The program of 2017 leaves Levy's minimum at (1, …, 1), so it is beside the shift.
	levy17 = &base{"Levy", 1, func(n int) formula { return newLevy(n, 1) }}
	levy22 = &base{"Levy", 1, func(n int) formula { return newLevy(n, 0) }}
	// lunacek needs the function's data, so its callers use newLunacek.
	lunacek = &base{"Lunacek bi-Rastrigin", 0.1, nil}
)

// sequence returns term(1), …, term(n).
func sequence(n int, term func(j float64) float64) []float64 {
	terms := make([]float64, n)
	for i := range terms {
		terms[i] = term(float64(i + 1))
	}
	return terms
}

func newElliptic(n int) formula {
	weights := sequence(n, func(j float64) float64 { return numeric.Pow(10, 6*(j-1)/float64(n-1)) })
	return func(v []float64) float64 {
		numeric.Mul(v, v, v)
		return numeric.Dot(weights, v)
	}
}

func newCigar(int) formula {
	return func(v []float64) float64 { return numeric.MulAdd(1e6, numeric.SumSquares(v[1:]), numeric.Square(v[0])) }
}

func newDiscus(int) formula {
	return func(v []float64) float64 { return numeric.MulAdd(1e6, numeric.Square(v[0]), numeric.SumSquares(v[1:])) }
}

func newPowers(n int) formula {
	exponents := sequence(n, func(j float64) float64 { return j })
	return func(v []float64) float64 {
		numeric.AbsTo(v, v)
		numeric.PowTo(v, v, exponents)
		return numeric.Sum(v)
	}
}

// newZakharov has the factor j that the reports leave out.
func newZakharov(n int) formula {
	weights := sequence(n, func(j float64) float64 { return j / 2 })
	return func(v []float64) float64 {
		q2 := numeric.Square(numeric.Dot(weights, v))
		return numeric.SumSquares(v) + q2 + numeric.Square(q2)
	}
}

func newRosenbrock(n int) formula {
	valley := make([]float64, n-1)
	return func(v []float64) float64 {
		numeric.AddConst(v, 1, v)
		numeric.AddProduct(valley, v[1:], -1, v[:n-1], v[:n-1])
		numeric.AddConst(v, -1, v)
		return numeric.MulAdd(100, numeric.SumSquares(valley), numeric.SumSquares(v[:n-1]))
	}
}

// ripples returns Rastrigin's Σ (10 − 10·cos 2πv).
func ripples(v []float64) float64 { return float64(10 * (float64(len(v)) - numeric.SumCosPi(2, v))) }

func newRastrigin(int) formula {
	return func(v []float64) float64 { return numeric.SumSquares(v) + ripples(v) }
}

func newAckley(n int) formula {
	return func(v []float64) float64 {
		funnel := numeric.Exp(-0.2 * math.Sqrt(numeric.SumSquares(v)/float64(n)))
		return numeric.MulAdd(-20, funnel, math.E) - numeric.Exp(numeric.SumCosPi(2, v)/float64(n)) + 20
	}
}

// newWeierstrass uses that each cosine of the constant term, cos 3ᵏπ, is −1.
func newWeierstrass(n int) formula {
	return func(v []float64) float64 {
		numeric.AddConst(v, 0.5, v)
		sum, height, frequency := 0.0, 1.0, 2.0
		for k := range 21 {
			if k == 11 { // drop the whole turns, since large angles are slow
				for j, a := range v {
					turns := float64(frequency / 2 * a)
					v[j] = turns - math.Floor(turns)
				}
				frequency = 2
			}
			sum = numeric.MulAdd(height, numeric.SumCosPi(frequency, v)+float64(n), sum)
			height /= 2
			frequency *= 3
		}
		return sum
	}
}

func newGriewank(n int) formula {
	roots := sequence(n, math.Sqrt)
	return func(v []float64) float64 {
		bowl := numeric.SumSquares(v) / 4000
		numeric.Div(v, v, roots)
		numeric.CosTo(v, v)
		return 1 + bowl - numeric.Product(v)
	}
}

// newSchwefel folds a coordinate beyond ±500 back inside, and charges for the excess.
// The reports round the constant to 418.9829; the programs do not.
func newSchwefel(n int) formula {
	sines := make([]float64, n)
	return func(v []float64) float64 {
		excess := 0.0
		for j := range v {
			a := v[j] + 420.9687462275036
			size := math.Abs(a)
			if size > 500 {
				excess += numeric.Square(size - 500)
				size = 500 - modulo500(size)
			}
			v[j] = math.Copysign(size, a)
			sines[j] = math.Sqrt(size)
		}
		numeric.SinTo(sines, sines)
		return numeric.MulAdd(418.9828872724338, float64(n), -numeric.Dot(v, sines)) + excess/float64(10_000*n)
	}
}

// modulo500 is math.Mod(a, 500) for 0 ≤ a < 2⁵³, and much faster. Beyond, the excess hides its term.
func modulo500(a float64) float64 {
	return min(math.Abs(numeric.MulAdd(-500, math.Floor(a/500), a)), 500)
}

func newKatsuura(n int) formula {
	exponent, c := 10/numeric.Pow(float64(n), 1.2), 10/float64(n*n)
	return func(v []float64) float64 {
		product := 1.0
		for j, a := range v {
			sawtooth, up, down := 0.0, 2.0, 0.5
			for range 32 {
				t := float64(up * a)
				sawtooth = numeric.MulAdd(math.Abs(t-math.Floor(t+0.5)), down, sawtooth)
				up *= 2
				down /= 2
			}
			product *= numeric.MulAdd(float64(j+1), sawtooth, 1)
		}
		return numeric.MulAdd(c, numeric.Pow(product, exponent), -c)
	}
}

// ridgeSums returns Q = Σ (v − 1)², T = Σ (v − 1), and the slope (Q/2 + T)/n + 1/2. It adds in the
// programs' order: on the ridge, where runs end, a root turns the last bit of Q into 10⁻⁴.
func ridgeSums(v []float64) (q, t, slope float64) {
	for _, a := range v {
		q += numeric.Square(a - 1)
		t += a - 1
	}
	return q, t, numeric.MulAdd(0.5, q, t)/float64(len(v)) + 0.5
}

func newHappyCat(n int) formula {
	return func(v []float64) float64 {
		q, _, slope := ridgeSums(v)
		return math.Sqrt(math.Sqrt(math.Abs(q-float64(n)))) + slope
	}
}

func newHGBat(int) formula {
	return func(v []float64) float64 {
		q, t, slope := ridgeSums(v)
		return math.Sqrt(math.Abs(numeric.Square(q)-numeric.Square(t))) + slope
	}
}

// following sets dst to each element's successor. The first follows the last.
func following(dst, v []float64) {
	copy(dst, v[1:])
	dst[len(v)-1] = v[0]
}

func newGriewankRosenbrock(n int) formula {
	t := make([]float64, n)
	return func(v []float64) float64 {
		numeric.AddConst(v, 1, v)
		following(t, v)
		for j, a := range v {
			t[j] = numeric.MulAdd(100, numeric.Square(numeric.Square(a)-t[j]), numeric.Square(a-1))
		}
		bowl := numeric.SumSquares(t) / 4000
		numeric.CosTo(t, t)
		return bowl + (float64(n) - numeric.Sum(t))
	}
}

func newSchaffer6(n int) formula {
	q := make([]float64, n)
	return func(v []float64) float64 {
		numeric.Mul(v, v, v)
		following(q, v)
		numeric.Add(q, q, v)
		for j := range v {
			v[j] = math.Sqrt(q[j])
		}
		numeric.SinTo(v, v)
		sum := 0.0
		for j, sine := range v {
			sum += 0.5 + (numeric.Square(sine)-0.5)/numeric.Square(numeric.MulAdd(0.001, q[j], 1))
		}
		return sum
	}
}

func newSchaffer7(n int) formula {
	r, sines := make([]float64, n-1), make([]float64, n-1)
	fifths := sequence(n-1, func(float64) float64 { return 0.2 })
	return func(v []float64) float64 {
		for j := range r {
			r[j] = math.Sqrt(numeric.Square(v[j]) + numeric.Square(v[j+1]))
		}
		numeric.PowTo(sines, r, fifths)
		numeric.Scale(sines, 50, sines)
		numeric.SinTo(sines, sines)
		sum := 0.0
		for j, sine := range sines {
			sum = numeric.MulAdd(math.Sqrt(r[j]), 1+numeric.Square(sine), sum)
		}
		return numeric.Square(sum / float64(n-1))
	}
}

// newLevy has its minimum where every coordinate is centre.
func newLevy(n int, centre float64) formula {
	sines := make([]float64, n-1)
	return func(w []float64) float64 {
		for j := range w {
			w[j] = numeric.MulAdd(0.25, w[j]-centre, 1)
		}
		numeric.Scale(sines, math.Pi, w[:n-1])
		numeric.AddConst(sines, 1, sines)
		numeric.SinTo(sines, sines)
		sum := numeric.Square(numeric.SinPi(w[0]))
		for j, sine := range sines {
			sum = numeric.MulAdd(numeric.Square(w[j]-1), numeric.MulAdd(10, numeric.Square(sine), 1), sum)
		}
		return numeric.MulAdd(numeric.Square(w[n-1]-1), 1+numeric.Square(numeric.SinPi(2*w[n-1])), sum)
	}
}

// newLunacek mirrors the coordinates where shift is negative. The matrix, if there is one,
// acts on the cosines alone.
func newLunacek(shift []float64, m matrix) formula {
	n := float64(len(shift))
	c := 1 - 1/numeric.MulAdd(2, math.Sqrt(n+20), -8.2)
	gap := 2.5 + math.Sqrt(5.25/c) // between the two funnels
	stretch, t := make([]float64, len(shift)), make([]float64, len(shift))
	for j, o := range shift {
		stretch[j] = math.Copysign(2, o)
	}
	return func(v []float64) float64 {
		numeric.Mul(t, v, stretch)
		numeric.AddConst(v, gap, t)
		funnel := min(numeric.SumSquares(t), numeric.MulAdd(c, numeric.SumSquares(v), n))
		return funnel + ripples(m.times(v, t))
	}
}
