package cli

import (
	"path/filepath"

	"reprise/internal/reports/dataset"
	"reprise/internal/reports/export"
	"reprise/internal/store"
)

// exportIOH writes a folder for each revision, apart from the reports, as IOHanalyzer reads every JSON file in it.
func (a *app) exportIOH(s *store.Store, revisions []*store.Revision) error {
	for _, revision := range revisions {
		d, err := dataset.Load(s, revision)
		if err != nil {
			return err
		}
		folder := filepath.Join(a.out, "ioh", folderOf(d.Name))
		warnings, err := export.IOH(folder, d)
		if err != nil {
			return err
		}
		a.warn(append(d.Warnings, warnings...)...)
		a.say("Wrote %s; zip that folder for IOHanalyzer.", folder)
	}
	return nil
}
