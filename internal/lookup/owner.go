package lookup

import (
	"cmp"
	"fmt"
	"slices"

	"reprise/internal/input/realpath"
	"reprise/internal/manifest"
	"reprise/internal/settings"
	"reprise/internal/store"
)

const nameThemApart = "name them apart, with a line such as name = \"other\" at the top of one manifest"

// CheckName refuses to run an experiment whose name in the store belongs to another manifest.
// That one keeps it for as long as it is where it was and gives that name.
func CheckName(s *store.Store, e *manifest.Experiment) error {
	history, err := s.History(e.Name)
	if err != nil || len(history) == 0 {
		return err
	}
	latest := history[len(history)-1]
	if !isOfAnother(s, latest, e.Source) || !keepsName(s, latest) {
		return nil
	}
	return fmt.Errorf("%s has the name %q, which in %s belongs to %s; %s. Runs with equal settings are still shared",
		describe(e.Source), e.Name, s.Path, describeOwner(s, latest), nameThemApart)
}

// isOfAnother reports whether a revision was run from another manifest than source. One that
// is gone is taken to have moved there.
func isOfAnother(s *store.Store, r *store.Revision, source settings.Source) bool {
	if source.Dir == "" {
		return !r.IsBundled()
	}
	if r.IsBundled() {
		return true
	}
	// Format 1 does not say where the manifest lay from the store, so it cannot follow a copied project.
	if r.Source.FromStore == "" && isCopy(r, source) {
		return false
	}
	isSource := func(path string) bool { return realpath.Same(path, source.Path()) }
	return s.Manifest(r) != "" && !slices.ContainsFunc(s.Places(r), isSource)
}

// isCopy reports whether source says all that a revision's manifest did, and no more.
func isCopy(r *store.Revision, source settings.Source) bool {
	return r.Source.Text == source.Text && len(r.Source.Files) == 0
}

// keepsName reports whether a revision's manifest is there, and has not been given another name.
func keepsName(s *store.Store, r *store.Revision) bool {
	if r.IsBundled() {
		return true
	}
	path := s.Manifest(r)
	if path == "" {
		return false
	}
	name, _, err := nameOf(path)
	return err != nil || name == r.Experiment
}

func describe(source settings.Source) string {
	if source.Dir == "" {
		return "the bundled " + source.Ref
	}
	return source.Ref
}

func describeOwner(s *store.Store, r *store.Revision) string {
	return cmp.Or(s.Manifest(r), describe(r.Source))
}
