package problems

import (
	"reprise/numeric"
	"reprise/param"
)

func init() {
	register(Definition{
		Name: "i-beam", Dim: 4,
		Summary: "Deflection of an I-beam of limited area, in two versions",
		Source:  "The objective and bounds as printed by " + mfoPaper + "; the standard limits are from memory",
		Notes: []string{
			"Minimise 5000/(tw·c³/12 + b·tf³/6 + 2·b·tf·((h − tf)/2)²), for flanges of width b and thickness tf, a height h, " +
				"and a web of thickness tw and height c = h − 2tf.",
			"The standard limits are area 2·b·tf + tw·c ≤ 300 and stress 180000·h/(tw·c³ + 2·b·tf·(4tf² + 3hc)) + 15000·b/(c·tw³ + 2·tf·b³) ≤ 6; " +
				"the optimum is 0.01307412. The stress there is 4.43, so limits of 16 (from memory) and 56 (in the package enoppy) give the same.",
			"Version mfo follows that paper, which has no limit on stress and writes 2·b·tw in the area. Its optimum, 0.00662596, is the paper's result; " +
				"that beam's true area is 108% over the limit.",
			agreedOptimum,
		},
		New: newIBeam,
	})
}

func newIBeam(_ int, p *param.Set) (*Problem, error) {
	constraints := iBeamConstraints
	optimum := Optimum{Value: 0.013074118905223335, X: []float64{50, 80, 0.9, 2.321792260692434}}
	if p.Choice("version", "standard", []string{"standard", "mfo"}, "the usual limits, or the one that the MFO paper prints") == "mfo" {
		constraints = iBeamConstraintsOfMFO
		optimum = Optimum{Value: 0.006625958165519034, X: []float64{50, 80, 1.764705882352924, 5}}
	}
	variables := []Variable{
		{Name: "b", Min: 10, Max: 50},
		{Name: "h", Min: 10, Max: 80},
		{Name: "tw", Min: 0.9, Max: 5},
		{Name: "tf", Min: 0.9, Max: 5},
	}
	return designProblem(variables, optimum, iBeamDeflection, constraints), nil
}

func iBeamDeflection(x []float64) float64 {
	b, h, tw, tf := x[0], x[1], x[2], x[3]
	c := h - float64(2*tf)
	inertia := tw*c*c*c/12 + b*tf*tf*tf/6 + float64(2*b*tf*numeric.Square((h-tf)/2))
	return 5000 / inertia
}

func iBeamConstraints(dst, x []float64) []float64 {
	b, h, tw, tf := x[0], x[1], x[2], x[3]
	c := h - float64(2*tf)
	area := float64(2*b*tf) + float64(tw*c)
	vertical := 180000 * h / (float64(tw*c*c*c) + float64(2*b*tf*(float64(4*tf*tf)+float64(3*h*c))))
	sideways := 15000 * b / (float64(c*tw*tw*tw) + float64(2*tf*b*b*b))
	return append(dst, area/300-1, (vertical+sideways)/6-1)
}

// iBeamConstraintsOfMFO gives the flanges the web's thickness, as that paper prints it.
func iBeamConstraintsOfMFO(dst, x []float64) []float64 {
	b, h, tw, tf := x[0], x[1], x[2], x[3]
	c := h - float64(2*tf)
	area := float64(2*b*tw) + float64(tw*c)
	return append(dst, area/300-1)
}
