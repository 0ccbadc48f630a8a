package codehash

import (
	"io/fs"
	"maps"
	"slices"
)

var (
	Roots         = roots
	CoreRoots     = coreRoots
	Readers       = readers
	Catalogues    = catalogues
	Inert         = inert
	PathLibraries = pathLibraries
)

func (t *Tree) Source() fs.FS { return t.source }

// Reach returns the files that some roots and the core reach, and the libraries' packages.
func (t *Tree) Reach(roots []string) (files, libraries []string, err error) {
	reached, err := t.withCore(roots)
	for _, f := range reached {
		libraries = append(libraries, f.libraries...)
	}
	slices.Sort(libraries)
	return slices.Sorted(maps.Keys(reached)), slices.Compact(libraries), err
}
