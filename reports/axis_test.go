package reports

import (
	"path/filepath"
	"testing"

	"reprise/harness"
	"reprise/internal/render/figure"
	"reprise/internal/store"
	"reprise/reports/internal/assembly"
)

func TestAPlotTakesItsAxisFromTheManifest(t *testing.T) {
	want := figure.Axis{Label: "Weight (lb)", Min: 540, Max: 640}
	path := filepath.Join(t.TempDir(), "runs.db")
	revision, err := harness.Run(t.Context(), "rpo/table5", harness.RunOptions{Store: path, Seeds: 2})
	if err != nil {
		t.Fatal(err)
	}
	var part assembly.Part
	err = store.Reading(t.Context(), path, func(s *store.Store) error {
		stored, err := s.Find(revision.Experiment, revision.Hash)
		if err != nil {
			return err
		}
		part, err = makePart(s, stored)
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	for _, section := range part.Report.Document.Sections {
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
