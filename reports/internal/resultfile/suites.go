package resultfile

import (
	"fmt"

	"reprise/reports/internal/resultfile/vocabulary"
)

// checkSuites refuses to take F5 of one year's CEC suite for F5 of another. The year shows in a file's name, or in
// how many checkpoints its matrix has.
func checkSuites(files []*file) error {
	type place struct {
		clue    int
		problem string
	}
	type origin struct{ suite, path string }
	seen := map[place]origin{}
	for _, f := range files {
		for clue, suite := range []string{vocabulary.SuiteIn(f.name), protocols[f.Checkpoints]} {
			if suite == "" {
				continue
			}
			for _, r := range f.Records {
				first, found := seen[place{clue, r.Problem}]
				switch {
				case !found:
					seen[place{clue, r.Problem}] = origin{suite, f.path}
				case first.suite != suite && vocabulary.IsBareNumber(r.Problem):
					return fmt.Errorf("%s: %s is from %s here, but from %s in %s; compare each year's files apart",
						f.path, r.Problem, suite, first.suite, first.path)
				}
			}
		}
	}
	return nil
}

// protocols gives the competitions by the number of checkpoints that their rules ask for.
var protocols = map[int]string{
	11:   "CEC 2013 (11 checkpoints)",
	14:   "CEC 2014 or 2017 (14 checkpoints)",
	16:   "CEC 2020 to 2022 (16 checkpoints)",
	1000: "CEC 2024 (1,000 checkpoints)",
}
