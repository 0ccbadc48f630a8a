package problems

import "reprise/param"

func init() {
	register(Definition{
		Name: "himmelblau", Dim: 5,
		Summary: "Himmelblau's constrained problem of five variables, in two versions",
		Source:  realWorld2020 + "; version 0.00026 as in Stripinis's Himmelblaus.m, after Hu, Eberhart and Shi (2003)",
		Notes: []string{
			"Minimise 5.3578547·x3² + 0.8356891·x1·x5 + 37.293239·x1 − 40792.141. This is not his function of two variables.",
			"The limits are 0 ≤ u ≤ 92, 90 ≤ v ≤ 110 and 20 ≤ w ≤ 25, where u = 85.334407 + 0.0056858·x2·x5 + k·x1·x4 − 0.0022053·x3·x5, " +
				"v = 80.51249 + 0.0071317·x2·x5 + 0.0029955·x1·x2 + 0.0021813·x3² and " +
				"w = 9.300961 + 0.0047026·x3·x5 + 0.0012547·x1·x3 + 0.0019085·x3·x4. Both limits on u are relative to 92.",
			"The version is k. The optimum is −30665.53867 with 0.0006262, and −31025.56024 with 0.00026; " +
				"the second's point has u = 93.29 under the first.",
			agreedOptimum,
		},
		New: newHimmelblau,
	})
}

func newHimmelblau(_ int, p *param.Set) (*Problem, error) {
	k := 0.0006262
	optimum := Optimum{Value: -30665.538671783317, X: []float64{78, 33, 29.99525602568441, 45, 36.77581290578251}}
	if p.Choice("version", "0.0006262", []string{"0.0006262", "0.00026"}, "the factor k of x1·x4 in u") == "0.00026" {
		k = 0.00026
		optimum = Optimum{Value: -31025.560242497937, X: []float64{78, 33, 27.07099710517833, 45, 44.96924255009998}}
	}
	variables := append([]Variable{{Min: 78, Max: 102}, {Min: 33, Max: 45}}, Box(3, 27, 45)...)
	constraints := func(dst, x []float64) []float64 { return himmelblauConstraints(dst, x, k) }
	return designProblem(variables, optimum, himmelblau, constraints), nil
}

func himmelblau(x []float64) float64 {
	x1, x3, x5 := x[0], x[2], x[4]
	return float64(5.3578547*x3*x3) + float64(0.8356891*x1*x5) + float64(37.293239*x1) - 40792.141
}

func himmelblauConstraints(dst, x []float64, k float64) []float64 {
	x1, x2, x3, x4, x5 := x[0], x[1], x[2], x[3], x[4]
	u := 85.334407 + float64(0.0056858*x2*x5) + float64(k*x1*x4) - float64(0.0022053*x3*x5)
	v := 80.51249 + float64(0.0071317*x2*x5) + float64(0.0029955*x1*x2) + float64(0.0021813*x3*x3)
	w := 9.300961 + float64(0.0047026*x3*x5) + float64(0.0012547*x1*x3) + float64(0.0019085*x3*x4)
	return append(dst, -u/92, u/92-1, 1-v/90, v/110-1, 1-w/20, w/25-1)
}
