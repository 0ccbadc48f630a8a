package problems

import (
	"math"

	"reprise/numeric"
	"reprise/param"
)

// These functions take any number of variables, and have many local minima.
func init() {
	const levyFormula = "(π/n) {10 sin^2(π y1) + Σ (yi - 1)^2 [1 + 10 sin^2(π y[i+1])] + (yn - 1)^2}, the sum over i < n"
	registerFunctions(
		testFunction{
			name: "rastrigin", summary: "Rastrigin: a bowl with a minimum near every whole-numbered point", source: fromN3KCA,
			notes:      []string{"Σ (xi^2 - 10 cos(2π xi) + 10)."},
			defaultDim: 30, lower: -5.12, upper: 5.12,
			start: plain(rastrigin),
		},
		testFunction{
			name: "rastrigin-noncontinuous", summary: "Rastrigin with coordinates rounded to halves, away from the centre", source: fromN3KCA,
			notes:      []string{"Rastrigin's function at y, where yi = xi if |xi| < 0.5 and round(2 xi)/2 otherwise."},
			defaultDim: 30, lower: -5.12, upper: 5.12,
			start: withScratch(rastriginNoncontinuous),
		},
		testFunction{
			name: "ackley", summary: "Ackley: a funnel in a rippled plain", source: fromN3KCA,
			notes:      []string{"-20 exp(-0.2 √(Σ xi^2 / n)) - exp(Σ cos(2π xi) / n) + 20 + e."},
			defaultDim: 30, lower: -32, upper: 32,
			start: plain(ackley),
		},
		testFunction{
			name: "griewank", summary: "Griewank: a wide bowl less a product of cosines", source: fromN3KCA,
			notes: []string{
				"Σ xi^2 / 4000 - Π cos(xi/√i) + 1.",
				"The N3KCA paper prints cos(π xi/√i), while the local minima in its results fit cos(xi). Both are options.",
			},
			defaultDim: 30, lower: -600, upper: 600,
			form: griewank,
		},
		testFunction{
			name: "levy", summary: "Levy, in the form with 10 sin² and π/n", source: fromSG,
			notes: []string{
				levyFormula + ", with yi = 1 + (xi - 1)/4.",
				"The paper never defines y; this is the usual convention. It is not the commoner function called Levy.",
			},
			defaultDim: 20, lower: -10, upper: 10, minimizers: [][]float64{{1}},
			start: withScratch(func(x, t []float64) float64 { return levy(x, 1, t) }),
		},
		testFunction{
			name: "penalized", summary: "Generalised penalised function: Levy's between steep walls", source: fromN3KCA,
			notes: []string{
				levyFormula + ", with yi = 1 + (xi + 1)/4; plus Σ 100 max(0, |xi| - 10)^4.",
				"The minimum is at -1 in every coordinate, not at 0 as the paper prints.",
			},
			defaultDim: 30, lower: -50, upper: 50, minimizers: [][]float64{{-1}},
			start: withScratch(penalized),
		},
	)
}

func rastrigin(x []float64) float64 {
	return numeric.MulAdd(10, float64(len(x))-numeric.SumCosPi(2, x), numeric.SumSquares(x))
}

func rastriginNoncontinuous(x, y []float64) float64 {
	for i, v := range x {
		if math.Abs(v) >= 0.5 {
			v = math.Round(2*v) / 2
		}
		y[i] = v
	}
	return rastrigin(y)
}

// ackley pairs each exponential with its constant, so that the origin gives exactly 0.
func ackley(x []float64) float64 {
	n := float64(len(x))
	radius := math.Sqrt(numeric.SumSquares(x) / n)
	cosine := numeric.SumCosPi(2, x) / n
	funnel, ripple := 1-numeric.Exp(-0.2*radius), 1-numeric.Exp(cosine-1)
	return float64(20*funnel) + float64(math.E*ripple)
}

func griewank(p *param.Set) starter {
	form := p.Choice("form", "standard", []string{"standard", "printed", "no-divisor"},
		"the cosines' argument: xi/√i; π xi/√i, as the N3KCA paper prints; or xi")
	halfTurns := func(i float64) float64 { // of cosine i, per unit of xi
		switch form {
		case "printed":
			return 1 / math.Sqrt(i)
		case "no-divisor":
			return 1 / math.Pi
		}
		return 1 / (math.Pi * math.Sqrt(i))
	}
	return func(dim int, _ *Env) Objective {
		frequencies, t := byIndex(dim, halfTurns), make([]float64, dim)
		return func(x []float64) Value {
			numeric.Mul(t, frequencies, x)
			numeric.CosPiTo(t, t)
			return Value{Objective: numeric.SumSquares(x)/4000 + (1 - numeric.Product(t))}
		}
	}
}

// levy has its minimum where every coordinate is centre. It works in w = y − 1,
// which keeps the digits near there and changes no sin²(πy).
func levy(x []float64, centre float64, sines []float64) float64 {
	numeric.AddConst(sines, -centre, x)
	numeric.Scale(sines, 0.25, sines)
	numeric.SinPiTo(sines, sines)
	w2 := func(v float64) float64 { return numeric.Square(0.25 * (v - centre)) }
	last := len(x) - 1
	sum := numeric.MulAdd(10*sines[0], sines[0], w2(x[last]))
	for i, sine := range sines[1:] {
		sum = numeric.MulAdd(w2(x[i]), numeric.MulAdd(10*sine, sine, 1), sum)
	}
	return float64(math.Pi / float64(len(x)) * sum)
}

func penalized(x, t []float64) float64 {
	return numeric.MulAdd(100, quarticWalls(x, 10, t), levy(x, -1, t))
}

// quarticWalls returns Σ max(0, |xi| − edge)⁴.
func quarticWalls(x []float64, edge float64, t []float64) float64 {
	for i, v := range x {
		t[i] = numeric.Square(max(0, math.Abs(v)-edge))
	}
	return numeric.SumSquares(t)
}
