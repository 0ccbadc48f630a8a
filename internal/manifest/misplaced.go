package manifest

import (
	"slices"

	"reprise/algorithms"
	"reprise/internal/input/tomlfile"
	"reprise/param"
)

// refuseSwallowedKeys explains TOML's commonest surprise: a key of the whole manifest that
// is written below a [section] becomes part of that section.
func refuseSwallowedKeys(root tomlfile.Value) {
	sections := slices.Concat(root.Get("algorithms").List(), root.Get("problems").List(), []tomlfile.Value{root.Get("budget"), root.Get("gate")})
	for _, section := range sections {
		for _, key := range []string{"title", "description", "seeds", "quick_seeds", "algorithms", "problems", "tables", "plots"} {
			if section.IsTable() && section.Has(key) && !root.Has(key) {
				section.Get(key).Errorf("%q is a key of the whole manifest; move it above the first [section]", key)
			}
		}
	}
}

// refuseLooseParams explains a parameter that stands beside an algorithm's name.
func refuseLooseParams(entry tomlfile.Value) {
	if !entry.IsTable() || !entry.Get("name").IsText() {
		return
	}
	definition, err := algorithms.Lookup(entry.Get("name").Text())
	if err != nil {
		return // namedAlgorithm says so
	}
	defaults := param.NewSet(nil)
	definition.New(defaults)
	for _, p := range defaults.Declarations() {
		if entry.Has(p.Name) && !slices.Contains(algorithmKeys, p.Name) {
			entry.Get(p.Name).Errorf("%q is a parameter; put it in params, as in params = { %s = ... }", p.Name, p.Name)
		}
	}
}
