package problems

import (
	"math"

	"reprise/numeric"
	"reprise/param"
)

func init() {
	register(Definition{
		Name: "speed-reducer", Dim: 7,
		Summary: "Weight of a gearbox with two shafts, in three versions",
		Source:  realWorld2020 + "; the usual constants 7.4777 and 16.9e6 are from memory",
		Notes: []string{
			"Minimise 0.7854·b·m²·(3.3333·z² + 14.9334·z − 43.0934) − 1.508·b·(d1² + d2²) + 7.4777·(d1³ + d2³) + 0.7854·(l1·d1² + l2·d2²), " +
				"for a face width b, a module m, z teeth, and shafts of lengths l1, l2 and diameters d1, d2. " +
				"z is whole; the optimum is the same if it is not.",
			"The limits are b·m²·z ≥ 27, b·m²·z² ≥ 397.5, m·z·d1⁴ ≥ 1.93·l1³, m·z·d2⁴ ≥ 1.93·l2³, " +
				"√((745·l1/(m·z))² + 16.9e6) ≤ 110·d1³, √((745·l2/(m·z))² + 157.5e6) ≤ 85·d2³, m·z ≤ 40, 5m ≤ b ≤ 12m, " +
				"l1 ≥ 1.5·d1 + 1.9 and l2 ≥ 1.1·d2 + 1.9.",
			"Versions 7.3 and 7.8 are named for the least l2. Their optima, 2994.471066 and 2996.348165, are those that public test suites quote. " +
				"Version cec2020 has 7.477, 16.91e6 and l2 ≥ 7.3; its optimum is 2994.424466.",
			agreedOptimum,
		},
		New: newSpeedReducer,
	})
}

// A speedReducer holds the two constants that differ between the versions.
type speedReducer struct{ shaftFactor, firstTorsion float64 }

func newSpeedReducer(_ int, p *param.Set) (*Problem, error) {
	reducer := speedReducer{shaftFactor: 7.4777, firstTorsion: 16.9e6}
	shortest := 7.3
	optimum := Optimum{Value: 2994.4710661468202, X: []float64{3.5, 0.7, 17, 7.3, 7.715319911478341, 3.350214666096459, 5.28665446498024}}
	switch p.Choice("version", "7.3", []string{"7.3", "7.8", "cec2020"}, "the least l2, or the constants of CEC 2020") {
	case "7.8":
		shortest = 7.8
		optimum = Optimum{Value: 2996.3481649685295, X: []float64{3.5, 0.7, 17, 7.3, 7.8, 3.350214666096459, 5.286683229757934}}
	case "cec2020":
		reducer = speedReducer{shaftFactor: 7.477, firstTorsion: 16.91e6}
		optimum = Optimum{Value: 2994.424465756736, X: []float64{3.5, 0.7, 17, 7.3, 7.715319911478341, 3.350540949105903, 5.28665446498024}}
	}
	variables := []Variable{
		{Name: "b", Min: 2.6, Max: 3.6},
		{Name: "m", Min: 0.7, Max: 0.8},
		{Name: "z", Min: 17, Max: 28, Step: 1},
		{Name: "l1", Min: 7.3, Max: 8.3},
		{Name: "l2", Min: shortest, Max: 8.3},
		{Name: "d1", Min: 2.9, Max: 3.9},
		{Name: "d2", Min: 5, Max: 5.5},
	}
	return designProblem(variables, optimum, reducer.weight, reducer.constraints), nil
}

func (r speedReducer) weight(x []float64) float64 {
	b, m, z, l1, l2, d1, d2 := x[0], x[1], x[2], x[3], x[4], x[5], x[6]
	gears := float64(0.7854 * b * m * m * (float64(3.3333*z*z) + float64(14.9334*z) - 43.0934))
	bores := float64(1.508 * b * (numeric.Square(d1) + numeric.Square(d2)))
	hubs := float64(r.shaftFactor * (float64(d1*d1*d1) + float64(d2*d2*d2)))
	shafts := float64(0.7854 * (float64(l1*d1*d1) + float64(l2*d2*d2)))
	return gears - bores + hubs + shafts
}

func (r speedReducer) constraints(dst, x []float64) []float64 {
	b, m, z, l1, l2, d1, d2 := x[0], x[1], x[2], x[3], x[4], x[5], x[6]
	pinion := m * z // its diameter
	deflection := func(l, d float64) float64 { return 1.93 * l * l * l / (pinion * numeric.PowInt(d, 4)) }
	stress := func(l, d, torsion float64) float64 {
		return math.Sqrt(numeric.Square(745*l/pinion)+torsion) / (d * d * d)
	}
	return append(dst,
		27/(b*m*pinion)-1, 397.5/(b*pinion*pinion)-1,
		deflection(l1, d1)-1, deflection(l2, d2)-1,
		stress(l1, d1, r.firstTorsion)/110-1, stress(l2, d2, 157.5e6)/85-1,
		pinion/40-1, 5*m/b-1, b/(12*m)-1,
		numeric.MulAdd(1.5, d1, 1.9)/l1-1, numeric.MulAdd(1.1, d2, 1.9)/l2-1)
}
