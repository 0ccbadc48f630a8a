package harness

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"reprise/internal/console"
	"reprise/internal/store"
)

// MergeOptions adjust [Merge].
type MergeOptions struct {
	_ extensible

	// Store is the path of the store to merge into; "reprise.db" if empty.
	Store string
	Log   io.Writer
}

// Merge adds the revisions and runs of other stores, such as those of shards, which it only
// reads. If two finished runs have the same settings, code and seed but different
// results, nothing is merged and the error is an [ErrFinding]. A damaged row stops it too.
func Merge(ctx context.Context, others []string, options MergeOptions) error {
	if len(others) == 0 {
		return errors.New("there are no stores to merge")
	}
	path := storePath(options.Store)
	merged, err := store.MergeInto(ctx, path, others...)
	if store.IsConflict(err) {
		return finding{err}
	}
	if err != nil {
		return err
	}
	log := console.NewLog(options.Log)
	log.Say("Merged into %s: %d new runs, %d in place of failed ones, %d there already.", path, merged.Added, merged.Replaced, merged.Known)
	return store.Reading(ctx, path, func(s *store.Store) error { return describeMerged(log, s, merged) })
}

// describeMerged says how complete each experiment is now, and warns of shards that
// were not of one revision.
func describeMerged(log console.Log, s *store.Store, merged store.Merged) error {
	for _, name := range slices.Sorted(maps.Keys(merged.Latest)) {
		latest, err := s.Find(name, "")
		if err != nil {
			return err
		}
		stored, all, err := s.Count(latest)
		if err != nil {
			return err
		}
		log.Say("%s has %d of its %d runs, at revision %s.", name, stored, all, latest.Hash)
		others := slices.DeleteFunc(merged.Latest[name], func(hash string) bool { return hash == latest.Hash })
		if len(others) > 0 {
			log.Warn(fmt.Sprintf("some stores ran %s with other settings or code, earlier (revision %s); runs that differ are kept apart, and --revision reads them",
				name, strings.Join(others, ", ")))
		}
	}
	return nil
}
