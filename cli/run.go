package cli

import (
	"errors"

	"github.com/spf13/cobra"

	"reprise/internal/harness"
	"reprise/internal/manifest"
	"reprise/internal/render/table"
	"reprise/internal/reports/dataset"
	"reprise/internal/store"
)

func init() { commands = append(commands, runCommand) }

func runCommand(a *app) *cobra.Command {
	var shard harness.Shard
	var dryRun, quick bool
	cmd := &cobra.Command{
		Use:               "run EXPERIMENT",
		Short:             "Make the runs that the store lacks, print the tables and write the report",
		Args:              between(1, 1),
		ValidArgsFunction: completeExperiment,
		RunE: func(cmd *cobra.Command, args []string) error {
			e, err := a.load(args[0])
			if err != nil {
				return err
			}
			if quick {
				e.UseQuickSeeds()
			}
			if dryRun {
				return a.printPlan(e, shard)
			}
			return a.writing(func(s *store.Store) error {
				summary, err := a.execute(cmd.Context(), s, harness.Options{Shard: shard}, e)
				if err == nil && shard.Whole() {
					err = a.report(s, summary.Revisions[0], func(*dataset.Dataset) {})
				}
				if err != nil {
					return err
				}
				return failures(summary)
			})
		},
	}
	cmd.Flags().Var(&shard, "shard", "make only part I of N of the runs, and no report")
	cmd.Flags().BoolVar(&dryRun, "dry-run", false, "check the manifest and show what would be run; change nothing")
	cmd.Flags().BoolVar(&quick, "quick", false, "use only the first few seeds, and say so in every output")
	a.workersFlag(cmd)
	a.seedsFlag(cmd)
	a.allowCommandsFlag(cmd)
	a.formatFlag(cmd)
	cmd.MarkFlagsMutuallyExclusive("quick", "seeds")
	return cmd
}

func (a *app) printPlan(e *manifest.Experiment, shard harness.Shard) error {
	plan, err := harness.NewPlan(e, shard)
	if err != nil {
		return err
	}
	if err := a.reading(plan.SkipStored); err != nil && !errors.Is(err, store.ErrNoStore) {
		return err
	}
	t := table.Table{ID: "plan", Title: "Plan for " + e.Name, Columns: table.Columns("Problem", "Algorithm", "Evaluations", "Iterations", "Stored", "To run")}
	limit := func(n int) table.Cell {
		if n == 0 {
			return table.Str(table.Missing)
		}
		return table.Int(n)
	}
	for _, w := range plan.Work {
		t.Add(table.Str(w.Cell.Problem.Title), table.Str(w.Entry.Algorithm), limit(w.Cell.Budget.Evaluations), limit(w.Cell.Budget.Iterations),
			table.Int(w.Runs-len(w.Missing)), table.Int(len(w.Missing)))
	}
	runs, missing := plan.Count()
	a.say("Would make %d runs, and reuse %d from %s.", missing, runs-missing, a.db)
	return table.Write(a.stdout, a.format, t)
}
