package layout

import (
	"slices"

	"reprise/internal/input/tomlfile"
)

// A Reading is another way to read a paper: some of the algorithms, run again with other settings.
type Reading struct {
	Label, Note string
	// Algorithms are those that it changes, and Problems those on which it is run.
	Algorithms, Problems []string
}

// LabelOf returns the label of an algorithm's runs under the reading.
func (r Reading) LabelOf(algorithm string) string { return algorithm + " [" + r.Label + "]" }

// OurReading names the manifest's own settings among the readings.
const OurReading = "ours"

const maxReadings = 100

// ReadReadings reads a manifest's [[readings]], but for their settings.
func ReadReadings(list tomlfile.Value, grid Grid) (readings []Reading) {
	taken := []string{OurReading}
	for _, entry := range list.List() {
		entry.Only("label", "note", "algorithms", "problems", "params", "budget")
		switch {
		case !entry.Has("label") || !entry.Has("algorithms"):
			entry.Errorf("a reading needs a `label`, and the `algorithms` that it changes")
		case !entry.Has("params") && !entry.Has("budget"):
			entry.Errorf("say what the reading changes, in `params` or `budget`")
		case len(readings) == maxReadings:
			entry.Errorf("a manifest has at most %d readings", maxReadings)
		}
		if entry.Failed() {
			return nil
		}
		r := Reading{Label: readName(entry.Get("label")), Note: prose(entry.Get("note"))}
		r.Algorithms, r.Problems = grid.algorithms(entry.Get("algorithms")), grid.problems(entry.Get("problems"))
		if index(taken, r.Label) >= 0 {
			entry.Get("label").Errorf("%q already names a reading; give this one another label", r.Label)
		}
		taken = append(taken, r.Label)
		readings = append(readings, r)
	}
	return readings
}

// IsReading reports whether a label is that of an algorithm under a reading.
func (l *Layout) IsReading(label string) bool {
	return slices.ContainsFunc(l.Readings, func(r Reading) bool {
		return slices.ContainsFunc(r.Algorithms, func(algorithm string) bool { return r.LabelOf(algorithm) == label })
	})
}
