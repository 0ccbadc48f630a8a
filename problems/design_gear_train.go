package problems

import (
	"reprise/numeric"
	"reprise/param"
)

func init() {
	register(Definition{
		Name: "gear-train", Dim: 4,
		Summary: "Four whole numbers of teeth whose ratio is nearest to 1/6.931",
		Source:  "As printed by " + mfoPaper + ", with the variables in another order",
		Notes: []string{
			"Minimise (1/6.931 − a·b/(c·d))². Papers order the variables differently: MFO's ratio is x2·x3/(x1·x4).",
			"Of all 49⁴ points, four share the minimum: 16 and 19 over 43 and 49. The next values are 2.3078e-11 and 9.9399e-11, " +
				"so only a tolerance below 2e-11 makes success mean the optimum.",
			"The CEC 2020 real-world suite does not round the teeth, so its minimum is 0.",
		},
		New: newGearTrain,
	})
}

func newGearTrain(int, *param.Set) (*Problem, error) {
	best := []float64{16, 19, 43, 49}
	p := &Problem{Optimum: &Optimum{Value: gearRatioError(best), X: best}, Start: Function(gearRatioError)}
	for _, name := range []string{"a", "b", "c", "d"} {
		p.Variables = append(p.Variables, Variable{Name: name, Min: 12, Max: 60, Step: 1})
	}
	return p, nil
}

func gearRatioError(x []float64) float64 { return numeric.Square(1/6.931 - x[0]*x[1]/(x[2]*x[3])) }
