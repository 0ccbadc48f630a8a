package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"reprise/internal/render/table"
	"reprise/internal/store"
)

func init() { commands = append(commands, pruneCommand) }

func pruneCommand(a *app) *cobra.Command {
	var dryRun bool
	keep := count{n: 1, limit: 1_000_000}
	cmd := &cobra.Command{
		Use:   "prune [EXPERIMENT]",
		Short: "Drop old revisions from the store, and give their space back",
		Long: `Drop all but the latest revision of one experiment, or of every one. Runs that a
remaining revision shares are kept. Nothing else ever removes a run.`,
		Args:              between(0, 1),
		ValidArgsFunction: completeExperiment,
		RunE: func(_ *cobra.Command, args []string) error {
			return a.reading(func(s *store.Store) error {
				doomed, err := a.revisionsToPrune(s, args, keep.n)
				if err != nil {
					return err
				}
				return a.prune(s, doomed, dryRun)
			})
		},
	}
	cmd.Flags().BoolVar(&dryRun, "dry-run", false, "show what would be dropped; change nothing")
	cmd.Flags().Var(&keep, "keep", "keep this many of each experiment's most recent revisions")
	cmd.Flags().StringVar(&a.revision, "revision", "", "drop only the revision that starts with `HASH`, even if it is the latest")
	cmd.MarkFlagsMutuallyExclusive("keep", "revision")
	a.formatFlag(cmd)
	return cmd
}

func (a *app) revisionsToPrune(s *store.Store, args []string, keep int) ([]*store.Revision, error) {
	chosen, err := a.selectRevisions(s, args)
	switch {
	case err != nil:
		return nil, err
	case a.revision != "" && len(chosen) > 1:
		return nil, fmt.Errorf("%d revisions start with %q; give more of the hash, or name the experiment", len(chosen), a.revision)
	case a.revision != "":
		return chosen, nil
	}
	var doomed []*store.Revision
	for _, latest := range chosen {
		history, err := s.History(latest.Experiment)
		if err != nil {
			return nil, err
		}
		doomed = append(doomed, history[:max(0, len(history)-keep)]...)
	}
	return doomed, nil
}

func (a *app) prune(s *store.Store, doomed []*store.Revision, dryRun bool) error {
	drop, verb := s.Prune, "Dropped"
	if dryRun {
		drop, verb = s.WouldPrune, "Would drop"
	}
	pruned, err := drop(doomed)
	if err != nil {
		return err
	}
	t := table.Table{ID: "pruned", Title: verb, Columns: table.Columns("experiment", "revision", "last run", "runs")}
	runs := 0
	for _, p := range pruned {
		t.Add(table.Str(p.Revision.Experiment), table.Str(p.Revision.Hash), table.Str(p.Revision.LastRun), table.Int(p.Runs))
		runs += p.Runs
	}
	if len(pruned) > 0 || a.format != table.Text {
		if err := table.Write(a.stdout, a.format, t); err != nil {
			return err
		}
	}
	if len(pruned) == 0 {
		a.say("Nothing to prune in %s.", s.Path)
	} else {
		a.say("%s %d runs from %s; those that a remaining revision shares stay.", verb, runs, s.Path)
	}
	if dryRun {
		return nil
	}
	freed, err := s.Compact()
	if freed > 0 {
		a.say("The file is %.2f MB smaller.", float64(freed)/1e6)
	}
	return err
}
