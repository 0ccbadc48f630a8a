package manifest

import (
	"slices"
	"strings"

	"reprise/algorithms"
	"reprise/internal/input/suggest"
	"reprise/internal/input/tomlfile"
	"reprise/internal/settings"
	"reprise/param"
)

const maxSnapshots = 24

var algorithmKeys = []string{"name", "command", "python", "octave", "interpreter", "timeout", "files", "label", "params", "sweep", "budget", "problems", "snapshots"}

func (r *reader) readAlgorithms(root tomlfile.Value) {
	for _, entry := range entries(root.Get("algorithms"), "algorithms", "de") {
		entry.Only(algorithmKeys...)
		build := r.namedAlgorithm
		switch kindOf(entry, "an algorithm", "name", "command", "python", "octave") {
		case "command":
			build = r.commandAlgorithm
		case "python":
			build = r.pythonAlgorithm
		case "octave":
			build = r.octaveAlgorithm
		}
		for _, v := range variants(entry) {
			a := build(entry, v.params)
			if entry.Failed() {
				return
			}
			a.Label = readLabel(entry.Get("label").Or(a.Label)) + v.suffix
			a.entry = entry.About("algorithm %q", a.Label)
			a.given, a.remake = v.params, func(params map[string]any) *Algorithm { return build(entry, params) }
			r.addAlgorithm(a)
		}
	}
}

func (r *reader) addAlgorithm(a *Algorithm) {
	a.budget = readBudget(a.entry.Get("budget"))
	a.only = r.selectProblems(a.entry.Get("problems"))
	snapshots := a.entry.Get("snapshots")
	a.snapshots = tomlfile.Each(snapshots, func(v tomlfile.Value) int { return v.Int(0, MaxEvaluations) })
	if len(a.snapshots) > maxSnapshots {
		snapshots.Errorf("a run keeps at most %d snapshots", maxSnapshots)
	}
	r.Algorithms = append(r.Algorithms, a)
	if len(r.Algorithms) > MaxRows {
		a.entry.Errorf("there are more than the limit of %d algorithms", MaxRows)
	}
}

func (r *reader) namedAlgorithm(entry tomlfile.Value, params map[string]any) *Algorithm {
	forbid(entry, "name", "timeout", "files", "interpreter")
	definition, err := algorithms.Lookup(r.nameToLookUp(entry.Get("name").Text()))
	if err != nil {
		entry.Get("name").Errorf("%w", err)
		return nil
	}
	set := param.NewSet(params)
	algorithm, err := definition.Build(set)
	if err != nil {
		entry = entry.About("algorithm %q", definition.Name)
		refuse(entry, entry, err)
	}
	return &Algorithm{
		Label: definition.Name, Algorithm: algorithm, Reconstructed: definition.Reconstructed,
		Settings: settings.Algorithm{Name: nameToStore(definition.Name, definition, algorithms.Lookup), Params: set.Values()},
	}
}

// selectProblems returns the problems that a list names by label or title, in the
// order of the grid, or nil if there is no list.
func (r *reader) selectProblems(list tomlfile.Value) []*Problem {
	if !list.Present() {
		return nil
	}
	chosen := map[*Problem]bool{}
	for _, item := range list.List() {
		name, found := readLabel(item), false
		var titles []string
		for _, p := range r.Problems {
			if strings.EqualFold(p.Label, name) || strings.EqualFold(p.Title, name) {
				chosen[p], found = true, true
			}
			titles = append(titles, p.Title)
		}
		if !found {
			item.Errorf("no problem has the label %q%s", name, suggest.Hint(name, titles))
			return nil
		}
	}
	if len(chosen) == 0 {
		list.Errorf("the list of problems is empty")
	}
	return slices.DeleteFunc(slices.Clone(r.Problems), func(p *Problem) bool { return !chosen[p] })
}
