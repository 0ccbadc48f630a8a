package manifest

import (
	"path/filepath"
	"strings"

	"reprise/internal/input/tomlfile"
	"reprise/internal/settings"
	"reprise/problems"
)

// structureProblem reads a truss or frame file. Any edit to the file makes it
// another problem, but moving it does not.
func (r *reader) structureProblem(entry tomlfile.Value) *Problem {
	forbid(entry, "file", "dim", "params", "sweep", "variables", "constraints", "timeout")
	path, text := r.attach(entry.Get("file"))
	if entry.Failed() {
		return nil
	}
	definition, err := problems.ReadStructure(path, []byte(text))
	if err != nil {
		entry.Get("file").Errorf("%w", err)
		return nil
	}
	problem, err := definition.Build(0, nil)
	if err != nil {
		entry.Get("file").Errorf("%s: %w", path, err)
		return nil
	}
	label := definition.Name
	if label == "structure" {
		label = strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
	}
	return &Problem{
		Label: label, Problem: problem, Reconstructed: definition.Reconstructed,
		Settings: settings.Problem{Definition: map[string]any{"structure": settings.Hash(text)}},
	}
}
