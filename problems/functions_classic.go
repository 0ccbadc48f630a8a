package problems

import (
	"math"
	"slices"

	"reprise/numeric"
	"reprise/param"
)

const fromYao = `Yao, Liu and Lin, "Evolutionary programming made faster" (1999), as Mirjalili's GWO program computes it`

// These are the functions of the classical 23 that the five papers do not use.
func init() {
	const shekelFormula = "-Σi 1/(Σj (xj - aij)^2 + ci)."
	registerFunctions(
		testFunction{
			name: "schwefel222", summary: "Schwefel 2.22: the sum and the product of the sizes", source: fromYao,
			notes:      []string{"Σ |xi| + Π |xi|. F2 of the classical 23.", "From about 550 variables the product overflows in most of the box."},
			defaultDim: 30, lower: -10, upper: 10,
			start: withScratch(schwefel222),
		},
		testFunction{
			name: "schwefel12", summary: "Schwefel 1.2: the squares of the partial sums", source: fromYao,
			notes:      []string{"Σi (x1 + ... + xi)^2. F3 of the classical 23."},
			defaultDim: 30, lower: -100, upper: 100,
			start: withScratch(schwefel12),
		},
		testFunction{
			name: "step-smooth", summary: "Step without its floor: a sphere moved by a half", source: fromYao,
			notes: []string{
				"Σ (xi + 0.5)^2. F6 of the classical 23 in the programs of GWO, WOA and HHO, and so in their tables.",
				"Yao, Liu and Lin round each term down first, which is the problem step.",
			},
			defaultDim: 30, lower: -100, upper: 100, minimizers: [][]float64{{-0.5}},
			start: withScratch(stepSmooth),
		},
		testFunction{
			name: "penalized2", summary: "The second generalised penalised function", source: fromYao,
			notes: []string{
				"0.1 {sin^2(3π x1) + Σ (xi - 1)^2 [1 + sin^2(3π x[i+1])] + (xn - 1)^2 [1 + sin^2(2π xn)]}, the sum over i < n; " +
					"plus Σ 100 max(0, |xi| - 5)^4. F13 of the classical 23.",
				"The WOA and MFO papers print sin^2(3π xi + 1) and sum to n. Yao's Table I loses the square on (xn - 1).",
			},
			defaultDim: 30, lower: -50, upper: 50, minimizers: [][]float64{{1}},
			start: withScratch(penalized2),
		},
		testFunction{
			name: "kowalik", summary: "Kowalik: a rational function fitted to eleven points", source: fromYao,
			notes: []string{"Σk (ak - x1 (bk^2 + bk x2)/(bk^2 + bk x3 + x4))^2. F15 of the classical 23. The denominator has zeros inside the box."},
			dim:   4, lower: -5, upper: 5, minimum: 0.00030748598780560606,
			minimizers: [][]float64{{0.19283345298, 0.19083623878, 0.12311729628, 0.13576598998}},
			start:      plain(kowalik),
		},
		testFunction{
			name: "hartman6-yao", summary: "Hartman in six variables, with Yao's 0.1415 for 0.1451", source: fromYao,
			notes: []string{
				"hartman6 with p32 = 0.1415. F20 of the classical 23.",
				"The swapped digits raise the minimum from -3.322368 to -3.321995, so no run comes within 1e-4 of the usual value.",
			},
			dim: 6, lower: 0, upper: 1, minimum: -3.321995171584242,
			minimizers: [][]float64{{0.20170761789, 0.14678094565, 0.47674485123, 0.27534239096, 0.31165187530, 0.65727516422}},
			start:      hartman6Yao,
		},
		testFunction{
			name: "shekel5", summary: "Shekel: five narrow wells in four variables", source: fromYao,
			notes: []string{shekelFormula + " F21 of the classical 23."},
			dim:   4, lower: 0, upper: 10, minimum: -10.153199679058227,
			minimizers: [][]float64{{4.00003715282, 4.00013327659, 4.00003715282, 4.00013327659}},
			start:      shekel(5),
		},
		testFunction{
			name: "shekel10", summary: "Shekel: ten narrow wells in four variables", source: fromYao,
			notes: []string{shekelFormula + " F23 of the classical 23. The GWO and WOA papers give the minimum as -10.5363, about 1e-4 too high."},
			dim:   4, lower: 0, upper: 10, minimum: -10.536409816692043,
			minimizers: [][]float64{{4.00074653159, 4.00059293414, 3.99966339804, 3.99950980059}},
			start:      shekel(10),
		},
	)
	register(Definition{
		Name: "schwefel226", Summary: "Schwefel 2.26: the best well lies near a corner, far from the second best", Source: fromYao, DefaultDim: 30,
		Notes: []string{
			"-Σ xi sin √|xi|, on ±500. F8 of the classical 23. The minimum is -418.9829 n; the GWO, WOA and MFO papers print -418.9829 × 5.",
			"The formula has deeper wells outside the box. So the bounds are fixed, and where a shift reaches beyond one, the coordinate counts as that bound.",
		},
		New: newSchwefel226,
	})
}

func schwefel222(x, t []float64) float64 {
	numeric.AbsTo(t, x)
	return numeric.Sum(t) + numeric.Product(t)
}

func schwefel12(x, t []float64) float64 {
	sum := 0.0
	for i, v := range x {
		sum += v
		t[i] = sum
	}
	return numeric.SumSquares(t)
}

func stepSmooth(x, t []float64) float64 {
	numeric.AddConst(t, 0.5, x)
	return numeric.SumSquares(t)
}

func newSchwefel226(dim int, _ *param.Set) (*Problem, error) {
	const bound, minimizer, minimumPerVariable = 500, 420.968746359982, -418.9828872724337
	start := func(*Env) (Objective, error) {
		inside, sines := make([]float64, dim), make([]float64, dim)
		return func(x []float64) Value {
			for i, v := range x {
				inside[i] = numeric.Clamp(v, -bound, bound)
				sines[i] = math.Sqrt(math.Abs(inside[i]))
			}
			numeric.SinTo(sines, sines)
			return Value{Objective: -numeric.Dot(inside, sines)}
		}, nil
	}
	return &Problem{
		Variables: Box(dim, -bound, bound),
		Optimum:   &Optimum{Value: minimumPerVariable * float64(dim), X: slices.Repeat([]float64{minimizer}, dim)},
		Start:     start,
	}, nil
}

func penalized2(x, sines []float64) float64 {
	walls := quarticWalls(x, 5, sines)
	numeric.Scale(sines, 3, x)
	numeric.SinPiTo(sines, sines)
	last := x[len(x)-1]
	sum := numeric.MulAdd(numeric.Square(last-1), 1+numeric.Square(numeric.SinPi(2*last)), numeric.Square(sines[0]))
	for i, sine := range sines[1:] {
		sum = numeric.MulAdd(numeric.Square(x[i]-1), 1+numeric.Square(sine), sum)
	}
	return numeric.MulAdd(100, walls, float64(0.1*sum))
}

var kowalikPoints = [11]struct{ a, b float64 }{
	{0.1957, 4}, {0.1947, 2}, {0.1735, 1}, {0.16, 1.0 / 2}, {0.0844, 1.0 / 4}, {0.0627, 1.0 / 6},
	{0.0456, 1.0 / 8}, {0.0342, 1.0 / 10}, {0.0323, 1.0 / 12}, {0.0235, 1.0 / 14}, {0.0246, 1.0 / 16},
}

func kowalik(x []float64) float64 {
	sum := 0.0
	for _, point := range &kowalikPoints {
		fitted := x[0] * polynomial(point.b, 0, x[1], 1) / polynomial(point.b, x[3], x[2], 1)
		sum += numeric.Square(point.a - fitted)
	}
	return sum
}

func hartman6Yao(dim int, env *Env) Objective {
	wells := hartman6
	wells[2].p = slices.Clone(wells[2].p)
	wells[2].p[1] = 0.1415
	return plain(wells.at)(dim, env)
}
