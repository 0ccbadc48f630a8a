package layout

import (
	"slices"

	"reprise/internal/input/tomlfile"
)

// A Paper is where the published values come from, and what we had to choose for ourselves.
type Paper struct {
	Name, Citation string
	// Fitted lists the algorithms whose settings we chose by comparison with the published values.
	Fitted []string
	// Open says, for an algorithm, which settings the paper leaves to our guess.
	Open map[string]string
	// Recalled says, for a problem, which of its data we have from no source that we could check.
	Recalled map[string]string
}

// IsFitted reports whether an algorithm's settings were chosen against the published values.
func (p Paper) IsFitted(algorithm string) bool { return slices.Contains(p.Fitted, algorithm) }

func (r *reader) readPaper(v tomlfile.Value) {
	v.Only("name", "citation", "fitted", "open", "recalled")
	if !v.Present() {
		return
	}
	r.Paper = Paper{Name: readName(v.Get("name")), Citation: prose(v.Get("citation"))}
	if v.Has("fitted") {
		r.Paper.Fitted = r.grid.algorithms(v.Get("fitted"))
	}
	r.Paper.Open = readReasons(v.Get("open"), func(at tomlfile.Value, label string) []string {
		return []string{match(at, label, "algorithm", r.grid.Algorithms)}
	})
	r.Paper.Recalled = readReasons(v.Get("recalled"), r.grid.named)
}

// readReasons reads a sentence for each of some names.
func readReasons(v tomlfile.Value, resolve func(at tomlfile.Value, name string) []string) map[string]string {
	reasons := map[string]string{}
	for _, key := range v.Keys() {
		reason := prose(v.Get(key))
		if reason == "" {
			v.Get(key).Errorf("say in a sentence what is not known")
		}
		for _, name := range resolve(v.Get(key), key) {
			reasons[name] = reason
		}
	}
	return reasons
}
