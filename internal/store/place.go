package store

import (
	"cmp"
	"os"
	"path/filepath"

	"reprise/internal/settings"
)

// IsBundled reports whether the revision is of a bundled manifest.
func (r *Revision) IsBundled() bool { return r.Source.Dir == "" && r.Source.Ref == r.Experiment }

// Places returns where a revision's manifest may be now: where it was as seen from the store,
// which holds after a project has moved, and where it was. A bundled one has none.
func (s *Store) Places(r *Revision) []string {
	if r.Source.Dir == "" {
		return nil
	}
	if r.Source.FromStore == "" {
		return []string{r.Source.Path()}
	}
	return []string{filepath.Join(filepath.Dir(s.file), filepath.FromSlash(r.Source.FromStore)), r.Source.Path()}
}

// Manifest returns the first of a revision's Places that has a file, or "".
func (s *Store) Manifest(r *Revision) string {
	for _, path := range s.Places(r) {
		if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
			return path
		}
	}
	return ""
}

// Study is equal for two revisions of an experiment if they were run from one manifest.
func (s *Store) Study(r *Revision) string {
	if r.Source.Dir == "" {
		return ""
	}
	lost := filepath.Join(filepath.Dir(s.file), filepath.FromSlash(cmp.Or(r.Source.FromStore, r.Source.Ref)))
	return cmp.Or(s.Manifest(r), lost)
}

// marshalSource returns a source as this store keeps it, for a manifest at path if that is not empty.
func (s *Store) marshalSource(source settings.Source, path string) (string, error) {
	if relative, err := filepath.Rel(filepath.Dir(s.file), path); err == nil {
		source.FromStore = filepath.ToSlash(relative)
	}
	return marshal(source)
}
