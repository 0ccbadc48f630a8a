package runner

import "reprise/internal/manifest"

// checkData refuses runs on a suite whose data are missing, which would all fail.
func checkData(work []*Work) error {
	checked := map[*manifest.Problem]bool{}
	for _, w := range work {
		if len(w.Missing) == 0 || checked[w.Cell.Problem] {
			continue
		}
		checked[w.Cell.Problem] = true
		if err := w.Cell.Problem.CheckData(); err != nil {
			return err
		}
	}
	return nil
}
