package cli

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"reprise/internal/store"
)

func init() { commands = append(commands, mergeCommand) }

func mergeCommand(a *app) *cobra.Command {
	return &cobra.Command{
		Use:   "merge FILE...",
		Short: "Join other stores, such as those of shards, into the one that --db names",
		Long: `Add the revisions and runs of other stores to the one that --db names. The others are
only read, and merging them again changes nothing. A finished run replaces a failed one.
If two finished runs have the same settings, code and seed but different fingerprints,
nothing is merged.`,
		Example: "  reprise merge shard-*.db --db study.db",
		Args:    between(1, 1<<30),
		RunE: func(cmd *cobra.Command, args []string) error {
			merged, err := store.MergeInto(cmd.Context(), a.db, args...)
			if store.IsConflict(err) {
				return finding{err}
			}
			if err != nil {
				return err
			}
			a.say("Merged into %s: %d new runs, %d in place of failed ones, %d there already.", a.db, merged.Added, merged.Replaced, merged.Known)
			return a.reading(func(s *store.Store) error { return a.describeMerged(s, merged) })
		},
	}
}

// describeMerged says how complete each experiment is now, and warns of shards that
// were not of one revision.
func (a *app) describeMerged(s *store.Store, merged store.Merged) error {
	for _, name := range slices.Sorted(maps.Keys(merged.Latest)) {
		latest, err := s.Find(name, "")
		if err != nil {
			return err
		}
		stored, all, err := s.Count(latest)
		if err != nil {
			return err
		}
		a.say("%s has %d of its %d runs, at revision %s.", name, stored, all, latest.Hash)
		others := slices.DeleteFunc(merged.Latest[name], func(hash string) bool { return hash == latest.Hash })
		if len(others) > 0 {
			a.warn(fmt.Sprintf("some stores ran %s with other settings or code, earlier (revision %s); runs that differ are kept apart, and --revision reads them",
				name, strings.Join(others, ", ")))
		}
	}
	return nil
}
