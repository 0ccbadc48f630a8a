package manifest

import (
	"reprise/internal/input/tomlfile"
	"reprise/internal/manifest/layout"
)

// readBiasTest adds the problems of the bundled experiment bias, with its number of evaluations,
// for every algorithm. Their labels keep them out of the rest of a report.
func (r *reader) readBiasTest(root tomlfile.Value) {
	wanted := root.Get(layout.BiasTestKey)
	if !wanted.Or(false).Bool() {
		return
	}
	probes, err := biasProblems()
	if err != nil {
		wanted.Errorf("%w", err)
		return
	}
	r.Problems = append(r.Problems, probes...)
	r.titleProblems()
	seen := map[string]bool{}
	for _, a := range r.Algorithms {
		// One label may have several entries, each for some of the problems. The first is tested.
		if a.only != nil && !seen[a.Label] {
			a.only = append(a.only, probes...)
		}
		seen[a.Label] = true
	}
}

func biasProblems() ([]*Problem, error) {
	source, err := FindBundled("bias")
	if err != nil {
		return nil, err
	}
	file, err := tomlfile.Parse(source.Ref, []byte(source.Text))
	if err != nil {
		return nil, err
	}
	r := &reader{Experiment: &Experiment{Source: source}, bundled: true}
	r.readProblems(file.Root())
	for _, p := range r.Problems {
		p.Label = layout.BiasTestPrefix + p.Label
		p.budget = readBudget(file.Root().Get("budget"))
	}
	return r.Problems, file.Err()
}
