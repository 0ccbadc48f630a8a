package problems

const (
	mfoPaper      = "Mirjalili (MFO, 2015)"
	woaAndMFO     = "Mirjalili and Lewis (WOA, 2016), and " + mfoPaper
	realWorld2020 = "The CEC 2020 suite of real-world constrained problems"

	agreedOptimum = "Of 40 random starts of SLSQP, at least 34 ended feasible, and all of those agree on the optimum to 10 digits. " +
		"That is strong evidence, not proof."
)

// designProblem minimises a formula under constraints g ≤ 0, each relative to its limit.
// The optimum's point is rounded to the safe side of the limits that it meets.
func designProblem(variables []Variable, optimum Optimum, objective func(x []float64) float64, constraints func(dst, x []float64) []float64) *Problem {
	start := func(env *Env) (Objective, error) {
		env.Constraints = constraints
		var limits []float64
		return func(x []float64) Value {
			v := Value{Objective: objective(x)}
			limits = constraints(limits[:0], x)
			for _, g := range limits {
				v.Constrain(g)
			}
			return v
		}, nil
	}
	return &Problem{Variables: variables, Optimum: &optimum, Constrained: true, Start: start}
}
