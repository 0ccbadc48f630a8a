package structures

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"reprise/internal/structures/model"
)

// The expected values in this file come from an independent implementation.

func mustBuiltIn(t testing.TB, name string) *Structure {
	t.Helper()
	s, err := BuiltIn(name)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// point reads areas or section names.
func point(t testing.TB, s *Structure, text string) (x []float64) {
	t.Helper()
	variables := s.Variables()
	for i, field := range strings.Fields(strings.ReplaceAll(text, ",", " ")) {
		value, err := strconv.ParseFloat(field, 64)
		if k := slices.Index(variables[i].Sections, field); k >= 0 {
			value = variables[i].Values[k]
		} else if err != nil {
			t.Fatal(err)
		}
		x = append(x, value)
	}
	if len(x) != len(variables) {
		t.Fatalf("%d values for %d variables", len(x), len(variables))
	}
	return x
}

// wantDigits checks that got rounds to the digits of want.
func wantDigits(t *testing.T, what string, got float64, want string) {
	t.Helper()
	_, decimals, _ := strings.Cut(want, ".")
	if rounded := strconv.FormatFloat(got, 'f', len(decimals), 64); rounded != want {
		t.Errorf("%s = %v, want %s", what, got, want)
	}
}

// bestDesigns are the lightest feasible designs known.
var bestDesigns = []struct{ name, x, weight, strength, movement string }{
	{"truss10-case1", "30.52183,0.1,23.1999,15.22289,0.1,0.55136,7.45721,21.03644,21.52847,0.1", "5060.8570", "0.999999", "0.999999"},
	{"truss10-case2", "23.53075,0.1,25.28509,14.37451,0.1,1.96973,12.39061,12.82771,20.32858,0.1", "4676.9236", "1.000000", "1.000000"},
	{"truss11", "193.548,0,128.38684,99.9998,0,0,46.58055,141.9352,141.9352,0,0", "2250.769", "0.78350", "0.99987"},
	{"truss25", "0.01,1.98705,2.99349,0.01,0.01,0.68396,1.6769,2.66215", "545.1645", "0.999995", "0.999997"},
	{"dome120", "3.02424,14.78461,5.07903,3.13664,8.47893,3.28236,2.49648", "33249.44", "0.999999", "1.000000"},
	{"dome120-rpo", "3.0189,3.97509,3.2375,2.23639,1.57794,2.4819,2.3006", "18246.48", "0.999998", "0.999999"},
	{"tower582", `2.03442,11.74318,6.13133,10.18825,5.41892,1.54767,8.59508,5.00571,1.58209,7.76322,4.03478,7.24229,10.79635,
		9.18588,8.28323,7.46577,7.5055,4.88827,1.51258,5.84796,4.24529,0.775,4.40966,3.67971,0.775,3.24448,2.99676,0.775,
		1.98453,1.93633,0.775,1.88879`, "199733.25", "1.000000", "0.439434"},
	{"frame15", "W14X90 W36X170 W14X82 W24X104 W12X65 W18X86 W14X48 W14X61 W12X35 W8X35 W21X44", "86797.90", "0.999977", "0.984777"},
	{"frame24", `W30X90 W6X15 W24X55 W6X8.5 W14X159 W14X132 W14X109 W14X74 W14X61 W14X38 W14X38 W14X22
		W14X90 W14X99 W14X90 W14X90 W14X74 W14X61 W14X30 W14X22`, "200970.00", "0.957957", "0.999324"},
}

func TestBestDesigns(t *testing.T) {
	for _, c := range bestDesigns {
		t.Run(c.name, func(t *testing.T) {
			s := mustBuiltIn(t, c.name)
			analyzer, x := s.NewAnalyzer(), point(t, s, c.x)
			r := analyzer.Respond(x)
			wantDigits(t, "weight", r.Weight, c.weight)
			wantDigits(t, "strength", r.Strength.Worst().Ratio, c.strength)
			wantDigits(t, "movement", r.Movement[0].Worst().Ratio, c.movement)
			if r.Violation != 0 {
				t.Errorf("violation = %v", r.Violation)
			}
			if n := testing.AllocsPerRun(3, func() { analyzer.Evaluate(x) }); n != 0 {
				t.Errorf("%v allocations", n)
			}
		})
	}
}

func TestTruss11Has46StableTopologies(t *testing.T) {
	analyzer, stable := mustBuiltIn(t, "truss11").NewAnalyzer(), 0
	for kept := range 1 << 10 {
		x := make([]float64, 11)
		for i := range 10 {
			x[i] = float64(kept>>i&1) * (10 + 20*float64(i))
		}
		switch o := analyzer.Evaluate(x); {
		case math.IsNaN(o.Excess):
			t.Fatalf("%v: %+v", x, o)
		case o.Violation != model.MechanismViolation:
			stable++
		}
	}
	if stable != 46 {
		t.Errorf("%d stable topologies", stable)
	}
}

func BenchmarkEvaluate(b *testing.B) {
	for _, c := range bestDesigns {
		b.Run(c.name, func(b *testing.B) {
			s := mustBuiltIn(b, c.name)
			analyzer, x := s.NewAnalyzer(), point(b, s, c.x)
			for b.Loop() {
				analyzer.Evaluate(x)
			}
		})
	}
}
