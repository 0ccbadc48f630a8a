package design

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"reprise/problems"
)

func build(t *testing.T, name string) *problems.Problem {
	t.Helper()
	d, err := problems.Lookup(name)
	if err != nil {
		t.Fatal(err)
	}
	p, err := d.Build(0, nil)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func audit(t *testing.T, problem, x string) Finding {
	t.Helper()
	f, err := Audit(build(t, problem), strings.Fields(x))
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func TestValuesAreReadAsPrinted(t *testing.T) {
	for text, want := range map[string]struct{ value, slack float64 }{
		"0.101": {0.101, 0.0005}, "30": {30, 0.5}, " −1.5E2 ": {-150, 5}, "1e-0003": {0.001, 0.0005}, "2.": {2, 0.5}, //nolint:gocritic // the spaces are part of the case
		"18,251.58": {18251.58, 0.005},
	} {
		value, err := parseValue(&problems.Variable{}, text)
		slack := unpadded([]string{text})[0].Slack
		if err != nil || value != want.value || math.Abs(slack/want.slack-1) > 1e-12 {
			t.Errorf("%q: %v ± %v, %v", text, value, slack, err)
		}
	}
	for _, text := range []string{"", "NaN", "inf", "1e999", "0x1p2", "1,5", "0,125", "1_0"} {
		if _, err := parseValue(&problems.Variable{}, text); err == nil {
			t.Errorf("%q is accepted", text)
		}
	}
}

func TestPaddingZerosAreNotPrecision(t *testing.T) {
	for texts, want := range map[string][]int{
		"30.5210 0.1000 7.4570": {-3, -3, -3},
		"25.1900 0.3630 3.1440": {-2, -3, -3},
		"30.5218 0.1000 23.20":  {-4, -4, -2},
		"1.0000 200 3.0":        {-1, 0, 0},
		"47.700000 117.701000":  {-3, -3},
	} {
		for i, got := range unpadded(strings.Fields(texts)) {
			if got.LastPlace != want[i] {
				t.Errorf("%s: value %d ends at 1e%d, want 1e%d", texts, i+1, got.LastPlace, want[i])
			}
		}
	}
}

func TestTheVesselDoesNotCostWhatIsPrinted(t *testing.T) {
	f := audit(t, "pressure-vessel", "0.8125 0.4375 42.0984456 176.6365958")
	if got := fmt.Sprintf("%.3f", f.Objective); got != "6059.714" || f.Feasibility != WithinRounding {
		t.Errorf("%+v", f)
	}
	if f.Low < 6059.7142 || f.Low > f.Objective || f.High < f.Objective || f.High > 6059.7145 {
		t.Errorf("its rounding allows %v to %v", f.Low, f.High)
	}
}

// The volume needs L ≥ 117.7086 at R = 47.7, and L ≥ 117.7042 at R = 47.7005. The shell needs
// R ≤ 1.125/0.0193 = 58.29016, which does not print as 58.291, though it is within 0.01%.
func TestAPaddedVesselHasTheRoundingOfItsOwnDigits(t *testing.T) {
	for x, want := range map[string]Feasibility{
		"1.125000 0.625000 47.700000 117.705000": WithinRounding,
		"1.125000 0.625000 58.291000 43.690000":  Marginal,
	} {
		if f := audit(t, "pressure-vessel", x); f.Feasibility != want {
			t.Errorf("%s is %v, want %v", x, f.Feasibility, want)
		}
	}
}

func TestValuesOutsideTheProblemAreNoted(t *testing.T) {
	f := audit(t, "pressure-vessel", "0.80 0.44 40.00 230.00")
	if f.X[0] != 0.8 || f.X[1] != 0.4375 || len(f.Outside) != 2 || f.Feasibility != Feasible || !math.IsNaN(f.Ratio) {
		t.Errorf("%+v", f)
	}
}

// The feasible points of each box are a sliver between two limits, or nothing.
func TestReachesFindsANarrowWedge(t *testing.T) {
	b := box{[]float64{0, 0, 5}, []float64{1, 1, 5}}
	for tip, want := range map[float64]bool{0.9: true, 1.01: false} {
		wedge := func(x []float64) float64 { return max(0, math.Abs(x[1]-0.3)-0.1*(x[0]-tip)) }
		if got := b.reaches([]float64{0.5, 0.5, 5}, wedge); got != want {
			t.Errorf("tip at %v: %v", tip, got)
		}
	}
}
