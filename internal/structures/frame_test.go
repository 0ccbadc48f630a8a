package structures

import (
	"strings"
	"testing"
)

const portal = `units = { length = "in", force = "kip", stress = "ksi" }
material = { E = 29000, Fy = 36 }
geometry = { bays = [240], story_heights = [144] }
limits = { story_drift_divisor = 300 }
[[group]]
members = "columns"
lines = [1, 2]
sections = "W14"
[[group]]
members = "beams"
bays = [1]
sections = ["w21 × 44", "W24"]
[[lateral_load]]
line = 1
force = 10
`

func TestPortalMatchesTheClosedForm(t *testing.T) {
	// By virtual work, with the columns' axial strain: under the antisymmetric half
	// of the load, the beam's shear v is the one redundant.
	const p, e, h, span, columnI, columnA, beamI = 10.0, 29000.0, 144.0, 240.0, 999.0, 26.5, 843.0
	const half = span / 2
	coupling := p / 2 * h * h / 2 * half / columnI
	flexibility := half*half*h/columnI + half*half*half/(3*beamI) + h/columnA
	v := coupling / flexibility
	sway := (p/2*h*h*h/3 - v*half*h*h/2) / (e * columnI)

	s := mustRead(t, portal)
	r := s.NewAnalyzer().Respond(point(t, s, "W14X90 W21X44"))
	wantClose(t, "sway", r.Movement[0].Checks[0].Value, sway, 1e-13)
	wantClose(t, "weight", r.Weight, 2*12*90+20*44, 1e-15)

	metric := mustRead(t, edited(t, portal, `"in"`, `"mm"`, `"kip"`, `"kN"`, `"ksi"`, `"psi"`, "29000", "29e6", "36", "36e3",
		"240", "6096", "144", "3657.6", "force = 10", "force = 44.482216152605"))
	m := metric.NewAnalyzer().Respond(point(t, s, "W14X90 W21X44"))
	wantClose(t, "sway in mm", m.Movement[0].Checks[0].Value, 25.4*sway, 1e-13)
	wantClose(t, "interaction in other units", m.Strength.Worst().Ratio, r.Strength.Worst().Ratio, 1e-13)
}

func TestSectionLists(t *testing.T) {
	variables := mustBuiltIn(t, "frame24").Variables()
	if all, w14 := len(variables[0].Sections), len(variables[4].Sections); all != 267 || w14 != 37 {
		t.Errorf("%d shapes, %d of them W14", all, w14)
	}
}

// Other readings of the rules, against an independent implementation's largest
// ratio for the ECBO and SG designs.
func TestOtherReadings(t *testing.T) {
	const columns24 = " W24X55 W6X8.5 W14X145 W14X132 W14X99 W14X90 W14X74 W14X38 W14X38 W14X22 W14X99 W14X99 W14X99 W14X82 W14X68 W14X61 W14X30 W14X22"
	designs := map[string][2]string{
		"frame15": {
			"W14X99 W27X161 W27X84 W24X104 W14X61 W30X90 W14X48 W14X61 W14X30 W12X40 W21X44",
			"W27X102 W30X124 W14X82 W24X104 W21X62 W18X71 W14X61 W12X53 W14X43 W14X43 W21X44",
		},
		"frame24": {"W30X90 W6X15" + columns24, "W30X90 W8X13" + columns24},
	}
	for _, c := range []struct{ name, old, new, ratios string }{
		{"frame15", "", "", "0.998389 1.331"},
		{"frame15", `"ltb"`, `"plastic"`, "0.9984 1.331"},
		{"frame15", `"moments"`, "1", "1.075 1.360"},
		{"frame15", "base_G = 1.0", "base_G = 0", "0.9984 1.331"},
		{"frame15", "force = 30.0", "force = 27", "0.972 1.303"},
		{"frame15", "force = 30.0", "force = 33", "1.036 1.359"},
		{"frame15", "w = 50.0", "w = 45", "0.940 1.226"},
		{"frame15", "w = 50.0", "w = 55", "1.072 1.436"},
		{"frame15", "fraction = 0.2", "fraction = 1", "0.9984 1.331"},
		{"frame15", "[4.0, 3.5,", "[3.5, 4.0,", "0.9983 1.331"},
		{"frame24", "", "", "0.999917 2.066"},
		{"frame24", `"ltb"`, `"plastic"`, "0.9999 1.504"},
		{"frame24", `"moments"`, "1", "1.685 3.851"},
		{"frame24", "beam_unbraced_fraction = 1.0", "beam_unbraced_fraction = 0.2", "0.9999 0.9999"},
		{"frame24", "line = 1\nfrom_story = 1\nto_story = 24\nforce = ", "line = 4\nforce = -", "1.094 2.569"},
		{"frame24", `"mean"`, `"column"`, "1.000660 2.066"},
	} {
		text, _ := File(c.name)
		s := mustRead(t, edited(t, string(text), c.old, c.new))
		for i, want := range strings.Fields(c.ratios) {
			r := s.NewAnalyzer().Respond(point(t, s, designs[c.name][i]))
			wantDigits(t, c.name+" with "+c.new, r.Governing().Ratio, want)
			wantClose(t, "violation", r.Violation, max(0, r.Governing().Ratio-1), 1e-11)
		}
	}
}
