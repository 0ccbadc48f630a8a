package problems

import (
	"math"

	"reprise/numeric"
	"reprise/param"
)

func init() {
	register(Definition{
		Name: "welded-beam", Dim: 4,
		Summary: "Cost of a bar welded to a wall, in four versions",
		Source: "Version A after Ragsdell and Phillips, and Deb, and B after Coello, both from memory; C as printed by " + woaAndMFO +
			"; D is problem 19 of the CEC 2020 real-world suite",
		Notes: []string{
			"Minimise 1.10471·h²·l + 0.04811·t·b·(14 + l), for a weld of thickness h and length l, and a bar of height t and thickness b. " +
				"P = 6000, L = 14, E = 30e6 and G = 12e6.",
			"The limits are shear τ ≤ 13600, bending 6PL/(b·t²) ≤ 30000, h ≤ b, deflection δ ≤ 0.25, buckling load Pc ≥ P, h ≥ 0.125 and, " +
				"except in D, 0.10471·h² + 0.04811·t·b·(14 + l) ≤ 5. WOA and MFO print 1.10471 in the last, which is not active at an optimum.",
			"τ² = τ1² + τ1·τ2·l/R + τ2², where τ1 = P/(√2·h·l), τ2 = P·(L + l/2)·R/J and R² = l²/4 + (h + t)²/4. " +
				"Below, q = (4.013·t·b³/L²)·(1 − (t/2L)·√(E/4G)).",
			"A has J = √2·h·l·(l²/12 + (h + t)²/4), Pc = q·√(EG)/6 and δ = 4PL³/(E·t³·b); its optimum is 2.38095658. " +
				"It is from memory, and fits three printed designs near 2.4.",
			"B, which most papers solve, has twice A's J, Pc = q·E/6 and A's δ; its optimum is 1.72485231. " +
				"It is from memory, and fits ten printed designs from 1.72 to 1.88.",
			"C has J = 2√2·h·l·(l²/4 + (h + t)²/4), B's Pc and δ = 6PL³/(E·t²·b); its optimum is 1.69524716. " +
				"D is C with Pc = q·E/√30; its optimum is 1.67021773.",
			"WOA and MFO print version C, but their designs are those of B. A feasible cost below 1.72485 shows another version, not a better search.",
			agreedOptimum,
		},
		New: newWeldedBeam,
	})
}

// A weldedBeam holds what differs between the versions.
type weldedBeam struct {
	// The weld's polar moment J is polarFactor·h·l·(l²/lengthDivisor + (h + t)²/4).
	polarFactor, lengthDivisor float64
	// The buckling load Pc is q·bucklingModulus.
	bucklingModulus float64
	// The deflection δ is deflectionFactor·PL³/(E·t^heightPower·b).
	deflectionFactor float64
	heightPower      int
	limitsCost       bool
	optimum          Optimum
}

const (
	weldLoad, weldOverhang = 6000.0, 14.0 // P and L
	weldE, weldG           = 30e6, 12e6
)

func newWeldedBeam(_ int, p *param.Set) (*Problem, error) {
	beam := weldedBeam{
		polarFactor: 2 * math.Sqrt2, lengthDivisor: 12, bucklingModulus: weldE / 6, deflectionFactor: 4, heightPower: 3, limitsCost: true,
		optimum: Optimum{Value: 1.724852308597365, X: []float64{0.20572963978608, 3.470488665628066, 9.036623910357667, 0.20572963978608}},
	}
	switch p.Choice("version", "B", []string{"A", "B", "C", "D"}, "the formulas for the weld's polar moment, buckling and deflection") {
	case "A":
		beam.polarFactor, beam.bucklingModulus = math.Sqrt2, math.Sqrt(weldE*weldG)/6
		beam.optimum = Optimum{Value: 2.380956580322518, X: []float64{0.2443689758017264, 6.217519715174753, 8.291471390486828, 0.2443689758017264}}
	case "C":
		beam.lengthDivisor, beam.deflectionFactor, beam.heightPower = 4, 6, 2
		beam.optimum = Optimum{Value: 1.6952471649037546, X: []float64{0.20572963978608, 3.253120040744178, 9.036623910357667, 0.20572963978608}}
	case "D":
		beam.lengthDivisor, beam.deflectionFactor, beam.heightPower = 4, 6, 2
		beam.bucklingModulus, beam.limitsCost = weldE/math.Sqrt(30), false
		beam.optimum = Optimum{Value: 1.6702177262798563, X: []float64{0.1988323072243294, 3.337365298646157, 9.192024322481084, 0.1988323072243294}}
	}
	variables := []Variable{
		{Name: "h", Min: 0.1, Max: 2},
		{Name: "l", Min: 0.1, Max: 10},
		{Name: "t", Min: 0.1, Max: 10},
		{Name: "b", Min: 0.1, Max: 2},
	}
	return designProblem(variables, beam.optimum, weldedBeamCost, beam.constraints), nil
}

func weldedBeamCost(x []float64) float64 {
	h, l, t, b := x[0], x[1], x[2], x[3]
	return float64(1.10471*h*h*l) + weldedBarCost(l, t, b)
}

func weldedBarCost(l, t, b float64) float64 { return float64(0.04811 * t * b * (weldOverhang + l)) }

func (w *weldedBeam) constraints(dst, x []float64) []float64 {
	h, l, t, b := x[0], x[1], x[2], x[3]
	bending := 6 * weldLoad * weldOverhang / (b * t * t)
	deflection := w.deflectionFactor * weldLoad * numeric.PowInt(weldOverhang, 3) / (weldE * numeric.PowInt(t, w.heightPower) * b)
	correction := 1 - float64(t/(2*weldOverhang)*math.Sqrt(weldE/(4*weldG)))
	buckling := 4.013 * t * b * b * b / (weldOverhang * weldOverhang) * correction * w.bucklingModulus
	dst = append(dst, w.shear(h, l, t)/13600-1, bending/30000-1, h/b-1, float64(deflection/0.25)-1, 1-buckling/weldLoad, 1-float64(h/0.125))
	if w.limitsCost {
		dst = append(dst, (float64(0.10471*h*h)+weldedBarCost(l, t, b))/5-1)
	}
	return dst
}

// shear returns τ, which joins the weld's direct shear τ1 and that of torsion, τ2.
func (w *weldedBeam) shear(h, l, t float64) float64 {
	halfLength, halfDepth := float64(l/2), (h+t)/2
	radius := math.Sqrt(numeric.Square(halfLength) + numeric.Square(halfDepth))
	polarMoment := w.polarFactor * h * l * (l*l/w.lengthDivisor + numeric.Square(halfDepth))
	direct := weldLoad / (math.Sqrt2 * h * l)
	torsion := weldLoad * (weldOverhang + halfLength) * radius / polarMoment
	return math.Sqrt(numeric.Square(direct) + direct*torsion*l/radius + numeric.Square(torsion))
}
