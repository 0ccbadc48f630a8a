package manifest

import (
	"slices"

	"reprise/internal/registry"
	"reprise/internal/settings"
)

// isBundled reports whether a source is one of the bundled manifests, and not a copy.
func isBundled(source settings.Source) bool {
	return source.Dir == "" && slices.Contains(Bundled(), source.Ref)
}

// nameToLookUp returns the registry's name for one in the manifest. A bundled manifest
// and its verdicts are about the built-in algorithms and problems, whatever else the
// program has registered under their names.
func (r *reader) nameToLookUp(name string) string {
	if r.bundled {
		return registry.BuiltInPrefix + name
	}
	return name
}

// nameToStore returns the name of a definition in a cell's settings. A built-in one
// that the program hides keeps its prefix, so that the two never share runs or code.
func nameToStore[D interface{ BuiltIn() bool }](name string, definition D, lookup func(string) (D, error)) string {
	visible, err := lookup(name)
	if err == nil && definition.BuiltIn() && !visible.BuiltIn() {
		return registry.BuiltInPrefix + name
	}
	return name
}
