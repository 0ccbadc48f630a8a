package store

import (
	"database/sql"
	"fmt"
)

// A Pruned revision takes with it the Runs that no remaining revision shares.
type Pruned struct {
	Revision *Revision
	Runs     int
}

// Prune drops revisions, all or none, and the runs of the cells that no other revision
// has. One that has been run again since it was read is spared.
func (s *Store) Prune(revisions []*Revision) (pruned []Pruned, err error) {
	err = s.explain(s.transact(func(tx *sql.Tx) error {
		for _, r := range revisions {
			dropped, err := affected(tx.Exec(`DELETE FROM revisions WHERE id = ? AND turn = ?`, r.id, r.turn))
			if err != nil {
				return err
			}
			if dropped == 0 {
				continue
			}
			const unused = `SELECT id FROM cells WHERE NOT EXISTS (SELECT 1 FROM entries WHERE cell = cells.id)`
			runs, err := affected(tx.ExecContext(s.ctx, `DELETE FROM results WHERE cell IN (`+unused+`)`))
			if err != nil {
				return err
			}
			if _, err := tx.Exec(`DELETE FROM cells WHERE id IN (` + unused + `)`); err != nil {
				return err
			}
			pruned = append(pruned, Pruned{r, runs})
		}
		return nil
	}))
	return pruned, err
}

// WouldPrune returns what Prune would, and only reads.
func (s *Store) WouldPrune(revisions []*Revision) ([]Pruned, error) {
	pruned := make([]Pruned, len(revisions))
	var gone []int64
	for i, r := range revisions {
		pruned[i].Revision, gone = r, append(gone, r.id)
		list, err := marshal(gone)
		if err == nil {
			err = s.scan([]any{&pruned[i].Runs}, `SELECT count(*) FROM results WHERE cell IN (SELECT cell FROM entries e WHERE revision = ? AND NOT EXISTS
				(SELECT 1 FROM entries WHERE cell = e.cell AND revision NOT IN (SELECT value FROM json_each(?))))`, r.id, list)
		}
		if err != nil {
			return nil, s.explain(err)
		}
	}
	return pruned, nil
}

func affected(result sql.Result, err error) (int, error) {
	if err != nil {
		return 0, err
	}
	n, err := result.RowsAffected()
	return int(n), err
}

// Compact gives the space of dropped runs back to the file system, and returns how many
// bytes that was.
func (s *Store) Compact() (int64, error) {
	before, unused, err := s.size()
	if err != nil || unused == 0 {
		return 0, s.explain(err)
	}
	if err := s.exec("VACUUM"); err != nil {
		return 0, fmt.Errorf("%w; the file keeps its size, and new runs will fill the free part", s.explain(err))
	}
	if err := s.exec("PRAGMA wal_checkpoint(TRUNCATE)"); err != nil {
		return 0, s.explain(err)
	}
	after, _, err := s.size()
	return max(0, before-after), s.explain(err)
}

func (s *Store) size() (all, unused int64, err error) {
	err = s.scan([]any{&all, &unused}, `SELECT page_count * page_size, freelist_count * page_size
		FROM pragma_page_count, pragma_freelist_count, pragma_page_size`)
	return all, unused, err
}
