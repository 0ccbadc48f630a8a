package manifest

import (
	"maps"
	"reflect"
	"slices"
	"strings"

	"reprise/algorithms"
	"reprise/internal/input/tomlfile"
	"reprise/internal/manifest/layout"
	"reprise/param"
)

// readReadings adds a column to the grid for each algorithm that a reading changes.
func (r *reader) readReadings(root tomlfile.Value) {
	list, ours := root.Get("readings"), slices.Clone(r.Algorithms)
	for i, reading := range layout.ReadReadings(list, r.grid()) {
		entry := list.List()[i].About("reading %q", reading.Label)
		for _, label := range reading.Algorithms {
			before := len(r.Algorithms)
			for _, a := range ours {
				if strings.EqualFold(a.Label, label) && !entry.Failed() {
					r.addReading(entry, reading, reading.LabelOf(label), a)
				}
			}
			if len(r.Algorithms) == before {
				entry.Errorf("%s runs on none of its `problems`", label)
			}
		}
	}
}

// addReading adds an algorithm again, with the reading's settings over its own.
func (r *reader) addReading(entry tomlfile.Value, reading layout.Reading, label string, ours *Algorithm) {
	problems := slices.DeleteFunc(slices.Clone(r.problemsOf(ours)), func(p *Problem) bool { return !slices.Contains(reading.Problems, p.Title) })
	if len(problems) == 0 {
		return
	}
	params := map[string]any{}
	maps.Copy(params, ours.given)
	maps.Copy(params, entry.Get("params").Table())
	checkParams(entry, ours, params)
	a := ours.remake(params)
	if entry.Failed() {
		return
	}
	a.Label, a.entry, a.only = label, entry, problems
	a.budget = readBudget(entry.Get("budget")).over(ours.budget)
	if !entry.Has("budget") && reflect.DeepEqual(a.Settings, ours.Settings) {
		entry.Get("params").Errorf("%s has these parameters already, so the reading would count ours twice", ours.Label)
	}
	r.Algorithms = append(r.Algorithms, a)
	if len(r.Algorithms) > MaxRows {
		entry.Errorf("there are more than the limit of %d algorithms", MaxRows)
	}
}

// checkParams reports a wrong parameter at the reading that sets it. An outside program takes any.
func checkParams(entry tomlfile.Value, ours *Algorithm, params map[string]any) {
	definition, err := algorithms.Lookup(ours.Settings.Name)
	if err != nil || !ours.entry.Has("name") {
		return
	}
	_, err = definition.Build(param.NewSet(params))
	if err != nil {
		refuse(entry, entry, err)
	}
}
