package gate

import (
	"fmt"

	"reprise/harness/internal/baseline"
	"reprise/internal/manifest"
	"reprise/internal/render/words"
)

func (r *Result) warn(old *baseline.Baseline, changed []*comparison) {
	e, recorded := r.Experiment, len(old.Cells[0].Runs)
	if c := r.Cells[0]; c.Shared == c.Runs && c.Runs < recorded {
		r.Warnings = append(r.Warnings, fmt.Sprintf("Only %d of the baseline's %d seeds were run.", c.Runs, recorded))
	}
	family, paired := mostTests(e), true
	if len(changed) > 0 {
		family = max(1, r.Family)
		paired = sameSeeds(changed[0].old, changed[0].now)
	}
	if r.Count(Regressed)+r.Count(Improved) == 0 && !canDetect(recorded, len(e.Seeds), paired, e.Gate.Alpha/float64(family)) {
		r.Warnings = append(r.Warnings, tooFewSeeds(e, min(recorded, len(e.Seeds))))
	}
	var tied []*manifest.Cell
	for _, c := range changed {
		if c.belowResolution() {
			tied = append(tied, c.cell)
		}
	}
	if tied != nil {
		r.Warnings = append(r.Warnings, fmt.Sprintf("In %s, such as %s, every value is within %g of zero, so the runs tie. "+
			"Give the budget a `tolerance`, to judge their speed, or lower `resolution` under [gate].", words.Count(len(tied), "changed cell"), cellName(tied[0]), e.Gate.Resolution))
	}
}

// SeedWarnings warns if an experiment has too few seeds for a baseline of it to show a
// regression once all its cells have changed.
func SeedWarnings(e *manifest.Experiment) []string {
	if n := len(e.Seeds); !canDetect(n, n, true, e.Gate.Alpha/float64(mostTests(e))) {
		return []string{tooFewSeeds(e, n)}
	}
	return nil
}

func tooFewSeeds(e *manifest.Experiment, seeds int) string {
	// The exact test of small samples reaches further than the normal one of slightly
	// larger samples, so the search is from above.
	enough := 100
	for level := e.Gate.Alpha / float64(mostTests(e)); canDetect(enough-1, enough-1, true, level); {
		enough--
	}
	return fmt.Sprintf("Too few seeds (%d) to detect any regression in a grid of this size; only --exact can judge it. "+
		"With %d seeds on each side a gross one would show, and 30 to 50 catch moderate ones.", seeds, enough)
}

// mostTests counts the tests that the grid would have if every cell changed.
func mostTests(e *manifest.Experiment) (tests int) {
	for _, c := range e.Cells {
		tests++
		if c.Problem.Settings.Constrained {
			tests += 2
		}
		if c.Problem.Settings.Optimum != nil && c.Budget.Tolerance != nil {
			tests += 2
		}
	}
	return tests
}

// canDetect reports whether n runs that are all worse than m others reach a level of p.
func canDetect(m, n int, paired bool, level float64) bool {
	const plenty = 1000
	m, n = min(m, plenty), min(n, plenty)
	ranks := make([]float64, m+n)
	for i := range ranks {
		ranks[i] = float64(i)
	}
	p := 2 * rankSumP(ranks[m:], ranks[:m])
	if paired {
		p *= 2
	}
	return p < level
}
