package store

import (
	"database/sql"

	"reprise/internal/settings"
)

// Extract copies one revision of another store into this one, with the runs of its seeds and no
// others. The copy has the given source, as it stands.
func (s *Store) Extract(from *Store, r *Revision, source settings.Source) error {
	moved := *r
	moved.Source = source
	m := merger{into: s, from: from, only: r.Seeds, builds: map[int64]int64{}, Merged: Merged{Latest: map[string][]string{}}}
	return s.explain(s.transact(func(tx *sql.Tx) error {
		m.tx = tx
		return m.copyRevision(&moved, "", map[string]bool{})
	}))
}
