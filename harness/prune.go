package harness

import (
	"context"
	"errors"
	"fmt"
	"io"

	"reprise/internal/console"
	"reprise/internal/render/table"
	"reprise/internal/store"
)

// PruneOptions adjust [Prune].
type PruneOptions struct {
	_ extensible

	// Store is the path of the store; "reprise.db" if empty.
	Store string
	// Keep is how many of each experiment's most recent revisions to keep; 1 if it is 0.
	Keep int
	// Revision is the start of the hash of the one revision to drop instead, even if it is
	// the latest.
	Revision string
	// DryRun prints what would be dropped, and changes nothing.
	DryRun bool
	Format string
	Log    io.Writer
}

// Prune drops an experiment's old revisions from the store, prints them and gives their
// space back. An empty experiment stands for every one in the store. Runs that a remaining
// revision shares are kept, and so is an old revision until a later one has been run in full.
func Prune(ctx context.Context, w io.Writer, experiment string, options PruneOptions) error {
	out, err := console.New(w, options.Log, options.Format)
	if err != nil {
		return err
	}
	switch {
	case options.Keep < 0:
		return fmt.Errorf("the number of revisions to keep cannot be %d", options.Keep)
	case options.Keep > 0 && options.Revision != "":
		return errors.New("the options Keep and Revision both choose the revisions; set only one")
	}
	return store.Reading(ctx, storePath(options.Store), func(s *store.Store) error {
		revisions, err := revisionsToPrune(out.Log, s, experiment, options)
		if err != nil {
			return err
		}
		return prune(out, s, revisions, options.DryRun)
	})
}

func prune(out console.Console, s *store.Store, revisions []*store.Revision, dryRun bool) error {
	drop, verb := s.Prune, "Dropped"
	if dryRun {
		drop, verb = s.WouldPrune, "Would drop"
	}
	pruned, err := drop(revisions)
	if err != nil {
		return err
	}
	t := table.Table{ID: "pruned", Title: verb, Columns: table.Columns("experiment", "revision", "last run", "runs")}
	runs := 0
	for _, p := range pruned {
		t.Add(table.Str(p.Revision.Experiment), table.Str(p.Revision.Hash), table.Str(p.Revision.LastRun), table.Int(p.Runs))
		runs += p.Runs
	}
	if len(pruned) > 0 || out.Format != table.Text {
		if err := out.PrintTable(t); err != nil {
			return err
		}
	}
	if len(pruned) == 0 {
		out.Say("Nothing to prune in %s.", s.Path)
	} else {
		out.Say("%s %d runs from %s; those that a remaining revision shares stay.", verb, runs, s.Path)
	}
	if dryRun {
		return nil
	}
	freed, err := s.Compact()
	if freed > 0 {
		out.Say("The file is %.2f MB smaller.", float64(freed)/1e6)
	}
	return err
}
