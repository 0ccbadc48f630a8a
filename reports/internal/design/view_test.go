package design

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"reprise/internal/render/figure"
)

func view(t *testing.T, problem, line string) Report {
	t.Helper()
	p := build(t, problem)
	x, _, err := Admit(p, strings.Fields(line))
	if err != nil {
		t.Fatal(err)
	}
	v, err := View(p, x, "best", "Best")
	if err != nil {
		t.Fatal(err)
	}
	return v
}

func TestRemovedMembersAreNotDrawn(t *testing.T) {
	v := view(t, "truss11", "193.548 0 128.38684 99.9998 0 0 46.58055 141.9352 141.9352 0 0")
	var drawn []string
	for _, m := range v.Figures[0].Plot.(figure.Wireframe).Members {
		drawn = append(drawn, m.Label)
	}
	if want := []string{"1", "3", "4", "7", "8", "9"}; !slices.Equal(drawn, want) {
		t.Errorf("members %v are drawn, want %v", drawn, want)
	}
	groups := v.Tables[1]
	if groups.ID != "best-groups" || groups.Rows[1].Cells[5].Text != "removed" || groups.Rows[6].Cells[4].Text != "0.78350" {
		t.Errorf("%+v", groups)
	}
}

func TestAMechanismHasARecord(t *testing.T) {
	text, err := json.Marshal(view(t, "truss11", "0 0 0 0 0 0 0 0 0 0 0").Record())
	if want := `"objective":0,"violation":1000000,"feasible":false,"governs":"a mechanism: node`; err != nil || !strings.Contains(string(text), want) {
		t.Errorf("%s, %v", text, err)
	}
}

func TestARatioOverItsLimitNeverPrintsAsOne(t *testing.T) {
	for ratio, want := range map[float64]string{0.9999999: "1.00000", 1.0000002: "1.0000002", 1.25: "1.25000", 10: "10.00000"} {
		if cell := ratioCell(ratio); cell.Text != want || (cell.Verdict == "over") != (ratio > 1) {
			t.Errorf("%v: %+v", ratio, cell)
		}
	}
}

func TestSplit(t *testing.T) {
	for _, line := range []string{"1,-2,3", " [1, -2, 3,] ", "1 -2\t3", "1; -2; 3", `["1","-2","3"]`} {
		if got, err := Split(line); err != nil || !slices.Equal(got, []string{"1", "-2", "3"}) {
			t.Errorf("%q: %q, %v", line, got, err)
		}
	}
	for _, line := range []string{"", "[]", "1,5;2,5"} {
		if got, err := Split(line); err == nil {
			t.Errorf("%q gives %q", line, got)
		}
	}
}
