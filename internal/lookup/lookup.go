// Package lookup finds the stored revisions that a user means by a manifest or a name, and
// keeps apart the studies that two manifests give one name.
package lookup

import (
	"errors"
	"fmt"
	"slices"

	"reprise/internal/manifest"
	"reprise/internal/settings"
	"reprise/internal/store"
)

// Revision returns the revision whose hash starts with prefix, or the latest, of the
// experiment that ref names by its manifest or by its name in the store. The source is the
// manifest as it is now, or empty if none was read.
func Revision(s *store.Store, ref, prefix string) (*store.Revision, settings.Source, error) {
	if prefix == "" {
		history, source, err := History(s, ref)
		if err != nil {
			return nil, source, err
		}
		return history[len(history)-1], source, nil
	}
	// A stored name with its hash means that revision, even if a file has the same name.
	if revision, err := s.Find(ref, prefix); err == nil {
		return revision, settings.Source{}, nil
	}
	name, source, err := nameOf(ref)
	if err != nil {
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

// History is Revision for all the revisions, from the oldest to the latest; there is at least one.
// A manifest has none of those that another one made under the same name.
func History(s *store.Store, ref string) ([]*store.Revision, settings.Source, error) {
	name, source, err := nameOf(ref)
	if err != nil {
		return nil, source, err
	}
	latest, err := s.Find(name, "")
	if err != nil {
		return nil, source, err
	}
	all, err := s.History(name)
	if err != nil || source.Ref == "" {
		return all, source, err
	}
	own := slices.DeleteFunc(slices.Clone(all), func(r *store.Revision) bool { return isOfAnother(s, r, source) })
	switch {
	case len(own) > 0:
		return own, source, nil
	case isCopy(latest, source):
		return []*store.Revision{latest}, source, nil
	case source.Dir == "" && s.Manifest(latest) == "":
		return all, settings.Source{}, nil // its manifest is gone, so only its name can mean it
	}
	return nil, source, fmt.Errorf("%s has %w of %s: its experiment %q is that of %s; %s",
		s.Path, store.ErrNoRuns, describe(source), name, describeOwner(s, latest), nameThemApart)
}

func nameOf(ref string) (string, settings.Source, error) {
	source, err := manifest.Find(ref)
	if errors.Is(err, manifest.ErrNotFound) {
		return ref, settings.Source{}, nil
	}
	if err != nil {
		return "", source, err
	}
	name, _, _, err := manifest.Heading(source)
	return name, source, err
}
