package papers_test

import (
	"testing"

	"reprise/internal/render/figure"
)

func TestAPlotTakesItsAxisFromTheManifest(t *testing.T) {
	want := figure.Axis{Label: "Weight (lb)", Min: 540, Max: 640}
	for _, section := range buildReport(t, runColumn(t, bundled(t, "rpo/table5"), "RPO", 2)).Document.Sections {
		for _, f := range section.Figures {
			if curves, ok := f.Plot.(figure.Curves); ok && f.ID == "convergence" {
				if got := curves.Panels[0].Y; got.Label != want.Label || got.Min != want.Min || got.Max != want.Max {
					t.Errorf("the vertical axis is %+v, want %+v", got, want)
				}
				return
			}
		}
	}
	t.Error("rpo/table5 has no plot of convergence")
}
