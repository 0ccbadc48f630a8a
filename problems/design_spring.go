package problems

import (
	"reprise/numeric"
	"reprise/param"
)

func init() {
	register(Definition{
		Name: "spring", Dim: 3,
		Summary: "Weight of a tension/compression spring",
		Source:  "As printed by " + woaAndMFO,
		Notes: []string{
			"Minimise (N + 2)·D·d², for a wire of diameter d in N coils of diameter D. N is continuous.",
			"The limits are deflection D³·N/(71785·d⁴) ≥ 1, shear (4D² − d·D)/(12566·(D·d³ − d⁴)) + 1/(5108·d²) ≤ 1, " +
				"surge 140.45·d/(D²·N) ≥ 1 and d + D ≤ 1.5.",
			"Both papers print the shear limit as ≤ 0, which no spring with D > d meets. D = d divides by zero, and is infeasible.",
			"The penalty's factor, 0.1, suits a weight near 0.01. It was chosen from 0.1, 1, 10 and 10⁶ on seeds 1001 to 1040: " +
				"with the usual 10⁶, 8 of those runs of L-SHADE end more than a relative 1e-6 above the optimum after 60,000 evaluations, and with 0.1 none.",
			agreedOptimum,
		},
		New: newSpring,
	})
}

func newSpring(int, *param.Set) (*Problem, error) {
	variables := []Variable{{Name: "d", Min: 0.05, Max: 2}, {Name: "D", Min: 0.25, Max: 1.3}, {Name: "N", Min: 2, Max: 15}}
	optimum := Optimum{Value: 0.012665232788319417, X: []float64{0.05168906108, 0.3567177397329549, 11.28896575551148}}
	p := designProblem(variables, optimum, springWeight, springConstraints)
	p.Penalty = Penalty{Additive, 0.1}
	return p, nil
}

func springWeight(x []float64) float64 {
	wire, coil, turns := x[0], x[1], x[2]
	return (turns + 2) * coil * wire * wire
}

func springConstraints(dst, x []float64) []float64 {
	wire, coil, turns := x[0], x[1], x[2]
	deflection := numeric.PowInt(coil, 3) * turns / (71785 * numeric.PowInt(wire, 4))
	shear := coil*(float64(4*coil)-wire)/(12566*numeric.PowInt(wire, 3)*(coil-wire)) + 1/(5108*wire*wire)
	surge := 140.45 * wire / (coil * coil * turns)
	return append(dst, 1-deflection, shear-1, 1-surge, (wire+coil)/1.5-1)
}
