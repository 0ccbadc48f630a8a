// Package settings holds the records that say exactly what was run. They are stored
// as JSON, so a field's key and meaning never change.
package settings

import (
	"path/filepath"

	"reprise/results"
)

// A Cell is everything, besides the seed and the code, that decides a run. It has no
// labels: two rows with the same settings share their runs.
type Cell struct {
	Algorithm Algorithm      `json:"algorithm"`
	Problem   Problem        `json:"problem"`
	Budget    results.Budget `json:"budget"`
	Snapshots []int          `json:"snapshots,omitempty"`
	// Versions has those of the interpreters and packages that outside code runs on.
	Versions map[string]string `json:"versions,omitempty"`
}

// An Algorithm is a name with every parameter resolved.
type Algorithm struct {
	Name   string         `json:"name"`
	Params map[string]any `json:"params,omitempty"`
	// Definition is what the manifest says of one that has no registered name: a
	// command and the hashes of its files.
	Definition any `json:"definition,omitempty"`
}

// A Problem is a name with every parameter resolved, and what a report must know of it.
type Problem struct {
	Name   string         `json:"name"`
	Dim    int            `json:"dim"`
	Params map[string]any `json:"params,omitempty"`
	// Definition is what the manifest says of one that has no registered name: formulas
	// and variables, a command, the hashes of files.
	Definition any      `json:"definition,omitempty"`
	Shift      float64  `json:"shift,omitempty"`
	Penalty    *Penalty `json:"penalty,omitempty"`

	Maximize    bool     `json:"maximize,omitempty"`
	Constrained bool     `json:"constrained,omitempty"`
	Optimum     *float64 `json:"optimum,omitempty"`
}

// A Penalty is the one in force on a constrained problem.
type Penalty struct {
	Kind   string  `json:"kind"`
	Factor float64 `json:"factor"`
}

// Key identifies the problem, whatever its label. The penalty is left out, since it
// steers the search and does not change what is sought.
func (p Problem) Key() string {
	p.Penalty = nil
	return Hash(p)
}

// A Source is a manifest with the files that it names, enough to read it again.
type Source struct {
	// Ref is the manifest's path as the user gave it, or its bundled name.
	Ref string `json:"ref"`
	// Dir is the absolute path of the manifest's folder; empty for a bundled one.
	Dir string `json:"dir,omitempty"`
	// FromStore is the manifest's path from the folder of the store that holds it. Format 1 lacks it.
	FromStore string `json:"from_store,omitempty"`
	Text      string `json:"-"`
	// Doubt is a warning about the file's encoding, if there is one.
	Doubt string `json:"-"`
	// Files maps each path that the manifest names to the file's text or, for a
	// command's script, to its hash.
	Files map[string]string `json:"files,omitempty"`
}

// Path returns the absolute path that the manifest had when it was read; "" for a bundled one.
func (s Source) Path() string {
	if s.Dir == "" {
		return ""
	}
	return filepath.Join(s.Dir, filepath.Base(s.Ref))
}
