// Package lookup finds the stored revisions that a user means by a manifest or a name.
package lookup

import (
	"errors"

	"reprise/internal/manifest"
	"reprise/internal/settings"
	"reprise/internal/store"
)

// Revision returns the revision whose hash starts with prefix, or the latest, of the
// experiment that ref names by its manifest or by its name in the store. The source is the
// manifest as it is now, or empty if none was read.
func Revision(s *store.Store, ref, prefix string) (*store.Revision, settings.Source, error) {
	if prefix != "" {
		// A stored name with its hash means that revision, even if a file has the same name.
		if revision, err := s.Find(ref, prefix); err == nil {
			return revision, settings.Source{}, nil
		}
	}
	name := ref
	source, err := manifest.Find(ref)
	if err == nil {
		name, _, _, err = manifest.Heading(source)
	}
	if err != nil && !errors.Is(err, manifest.ErrNotFound) {
		return nil, source, err
	}
	revision, err := s.Find(name, prefix)
	return revision, source, err
}

// Revisions is Revision for one experiment or, if ref is empty, for every one.
func Revisions(s *store.Store, ref, prefix string) ([]*store.Revision, error) {
	if ref == "" {
		return s.Select(prefix)
	}
	revision, _, err := Revision(s, ref, prefix)
	if err != nil {
		return nil, err
	}
	return []*store.Revision{revision}, nil
}
