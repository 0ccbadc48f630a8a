package runner

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"reprise"
	"reprise/internal/manifest"
	"reprise/internal/settings"
	"reprise/internal/store"
	"reprise/numeric"
	"reprise/results"
)

var errNotDescribed = errors.New("the stored manifest does not give the labels and settings stored with the runs")

// gather lists the stored runs of some revisions, each once, with the cells that make them.
func gather(s *store.Store, revisions []*store.Revision, dir string) (*Verification, error) {
	v := &Verification{}
	byID := map[store.CellID]*VerifiedCell{}
	for _, revision := range revisions {
		cells, err := restoreCells(s, *revision, dir)
		if err != nil {
			return nil, err
		}
		for _, c := range cells {
			// A second label for a cell shares its runs, unless its manifest is at odds with them.
			if first := byID[c.Entry.Cell]; first != nil && (first.cell == nil) == (c.cell == nil) {
				c = first
			} else {
				v.Cells = append(v.Cells, c)
				byID[c.Entry.Cell] = c
			}
			v.Absent += len(revision.Seeds)
			err := s.Each(c.Entry.Cell, revision.Seeds, store.Numbers, func(seed uint64, _ *results.Outcome) error {
				c.seeds = append(c.seeds, seed)
				v.Absent--
				return nil
			})
			if err != nil {
				return nil, err
			}
		}
	}
	for _, c := range v.Cells {
		slices.Sort(c.seeds)
		c.seeds = slices.Compact(c.seeds)
		v.Stored += len(c.seeds)
	}
	return v, nil
}

// restoreCells reads a revision's stored manifest and pairs its cells with the stored ones.
func restoreCells(s *store.Store, revision store.Revision, dir string) ([]*VerifiedCell, error) {
	entries, err := s.Entries(&revision)
	if err != nil {
		return nil, err
	}
	revision.Source.Dir = cmp.Or(dir, folderOf(s, &revision))
	e, restoreErr := manifest.Restore(revision.Source)
	cells := make([]*VerifiedCell, len(entries))
	for i, entry := range entries {
		code, err := manifest.CodeOf(entry.Settings)
		if err != nil {
			return nil, err
		}
		c := &VerifiedCell{Revision: &revision, Entry: entry, Title: entry.Problem}
		switch {
		case restoreErr != nil:
			c.missing = fmt.Errorf("this program cannot read the stored manifest: %w", restoreErr)
		case i >= len(e.Cells) || !describes(e.Cells[i], &entry):
			c.missing = errNotDescribed
		default:
			c.cell, c.Title = e.Cells[i], e.Cells[i].Problem.Title
		}
		// Another release may read a manifest otherwise, though a cell's own code is the same.
		c.SameCode = code == entry.Code && (c.cell != nil || revision.Code == reprise.CodeHash())
		cells[i] = c
	}
	return cells, nil
}

// folderOf returns where a revision's commands ran or, if the study has moved or is from an
// archive, which keeps no such path, where its manifest is as seen from the store.
func folderOf(s *store.Store, r *store.Revision) string {
	_, err := os.Stat(r.Source.Path())
	stayed := err == nil && filepath.IsAbs(r.Source.Dir)
	if moved := s.Manifest(r); moved != "" && !stayed {
		return filepath.Dir(moved)
	}
	return r.Source.Dir
}

func describes(c *manifest.Cell, entry *store.Entry) bool {
	return c.Algorithm.Label == entry.Algorithm && c.Problem.Label == entry.Problem && settings.Hash(c.Settings()) == settings.Hash(entry.Settings)
}

// sample keeps n runs, chosen at random but evenly: no cell gives two before all gave one.
func (v *Verification) sample(n int, seed uint64) {
	rand := numeric.NewStream(seed, "verify")
	order, taken := make([]int, len(v.Cells)), make([]int, len(v.Cells))
	rand.Perm(order)
	for n = min(n, v.Stored); n > 0; {
		order = slices.DeleteFunc(order, func(i int) bool { return taken[i] == len(v.Cells[i].seeds) })
		for _, i := range order[:min(n, len(order))] {
			taken[i]++
			n--
		}
	}
	for i, c := range v.Cells {
		rand.Shuffle(len(c.seeds), func(a, b int) { c.seeds[a], c.seeds[b] = c.seeds[b], c.seeds[a] })
		c.seeds = c.seeds[:taken[i]]
		slices.Sort(c.seeds)
	}
}
