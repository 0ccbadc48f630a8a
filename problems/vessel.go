package problems

import (
	"math"

	"reprise/numeric"
	"reprise/param"
)

func init() {
	register(Definition{
		Name: "pressure-vessel", Dim: 4,
		Summary: "Cost of a cylindrical pressure vessel, with plates in steps of 1/16 in",
		Source:  ncAndSG + ": NC Eqs. 14-15, SG Eqs. 13-14",
		Notes: []string{
			"Minimise 0.6224·Ts·R·L + 1.7781·Th·R² + 3.1661·Ts²·L + 19.84·Ts²·R, where the shell and head thicknesses Ts and Th are " +
				"multiples of 0.0625 up to 99, and the radius R and length L lie from 10 to 200 in.",
			"The limits are Ts ≥ 0.0193·R, Th ≥ 0.00954·R, a volume of at least 1,296,000 in³ and L ≤ 240, each as a ratio.",
			"Both papers print the optimal design with a cost of 6059.1313. Their formula gives 6059.7143; " +
				"3.1611 in place of 3.1661 gives their figure.",
			"The penalty adds 10⁶ times the excesses. One that multiplies the cost draws a search to the smallest, infeasible vessel.",
		},
		New: newVessel,
	})
}

func newVessel(int, *param.Set) (*Problem, error) {
	const plate = 0.0625
	return &Problem{
		Variables: []Variable{
			{Name: "Ts", Min: plate, Max: 99, Step: plate},
			{Name: "Th", Min: plate, Max: 99, Step: plate},
			{Name: "R", Min: 10, Max: 200},
			{Name: "L", Min: 10, Max: 200},
		},
		// The shell and the volume are at their limits; R and L are rounded to the safe side.
		Optimum:     &Optimum{Value: 6059.714335048436, X: []float64{0.8125, 0.4375, 42.0984455958549, 176.63659584244}},
		Constrained: true,
		Penalty:     Penalty{Additive, 1e6},
		Start: func(env *Env) (Objective, error) {
			env.Constraints = vesselConstraints
			return vessel, nil
		},
	}, nil
}

func vessel(x []float64) Value {
	shell, head, radius, length := x[0], x[1], x[2], x[3]
	v := Value{Objective: float64(0.6224*shell*radius*length) + float64(1.7781*head*radius*radius) +
		float64(3.1661*shell*shell*length) + float64(19.84*shell*shell*radius)}
	for _, g := range vesselConstraints(make([]float64, 0, 4), x) {
		v.Constrain(g)
	}
	return v
}

func vesselConstraints(dst, x []float64) []float64 {
	shell, head, radius, length := x[0], x[1], x[2], x[3]
	volume := math.Pi * radius * radius * numeric.MulAdd(4.0/3, radius, length)
	return append(dst, 0.0193*radius/shell-1, 0.00954*radius/head-1, 1-volume/1_296_000, length/240-1)
}
