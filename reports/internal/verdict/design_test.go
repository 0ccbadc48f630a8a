package verdict

import (
	"strings"
	"testing"

	"reprise/internal/manifest/layout"
	"reprise/reports/internal/dataset"
	"reprise/reports/internal/design"
)

func TestASlightExcessIsRefutedAndCalledSlight(t *testing.T) {
	for violation, want := range map[float64]bool{4e-5: true, 4e-4: false} {
		f := design.Finding{Objective: 1, Low: 1, High: 1, Violation: violation, Feasibility: design.Infeasible}
		j := JudgeDesign(&layout.Table{}, &dataset.Problem{}, f, layout.Printed{})
		if j.Verdict != Refuted || strings.Contains(j.Note, "exceeded by 0.01%") != want {
			t.Errorf("%g: %s: %s", violation, j.Verdict, j.Note)
		}
	}
}
