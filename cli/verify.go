package cli

import (
	"errors"
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"reprise/internal/gate"
	"reprise/internal/harness"
	"reprise/internal/harness/progress"
	"reprise/internal/manifest"
	"reprise/internal/render/table"
	"reprise/internal/store"
)

func init() { commands = append(commands, verifyCommand) }

func verifyCommand(a *app) *cobra.Command {
	var options harness.VerifyOptions
	var all, strict bool
	sample := count{limit: manifest.MaxRuns}
	cmd := &cobra.Command{
		Use:   "verify [EXPERIMENT]",
		Short: "Make stored runs again, and check that they come out the same",
		Long: `Make stored runs again, from the store alone, and compare all that is stored of them.
It takes the latest revision of EXPERIMENT, or of every experiment, and changes nothing.
The exit status is 1 for a mismatch. Runs made by other code are counted apart.`,
		Example:           "  reprise verify --db submitted.db --sample 200",
		Args:              between(0, 1),
		ValidArgsFunction: completeExperiment,
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			if options.Dir != "" {
				options.Dir, err = filepath.Abs(options.Dir)
				if err != nil {
					return err
				}
			}
			meter := progress.New(a.stderr)
			options.Workers, options.Sample, options.AllowCommands, options.Progress = a.workers.n, sample.n, a.allowCommands, meter.Show
			return a.reading(func(s *store.Store) error {
				revisions, err := a.revisionsToVerify(s, args, all)
				if err != nil {
					return err
				}
				v, err := harness.Verify(cmd.Context(), s, revisions, options)
				meter.Clear()
				if err != nil {
					return err
				}
				return a.printVerification(v, strict)
			})
		},
	}
	cmd.Flags().Var(&sample, "sample", "take only this many runs, spread over the cells")
	cmd.Flags().Uint64Var(&options.SampleSeed, "sample-seed", 1, "the `SEED` that chooses the sample")
	cmd.Flags().BoolVar(&all, "all", false, "take older revisions too")
	cmd.Flags().BoolVar(&strict, "strict", false, "exit with 1 unless every run taken is confirmed")
	cmd.Flags().StringVar(&options.Dir, "dir", "", "the `FOLDER` with the files of stored commands (default: where they ran)")
	a.revisionFlag(cmd)
	a.workersFlag(cmd)
	a.allowCommandsFlag(cmd)
	a.formatFlag(cmd)
	cmd.MarkFlagsMutuallyExclusive("all", "revision")
	return cmd
}

func (a *app) revisionsToVerify(s *store.Store, args []string, all bool) (chosen []*store.Revision, err error) {
	if len(args) == 0 && all {
		return s.Revisions()
	}
	if len(args) == 0 {
		return s.Select(a.revision)
	}
	named, _, err := a.find(s, args[0])
	if err != nil || !all {
		return []*store.Revision{named}, err
	}
	revisions, err := s.Revisions()
	for _, r := range revisions {
		if r.Experiment == named.Experiment {
			chosen = append(chosen, r)
		}
	}
	return chosen, err
}

func (a *app) printVerification(v *harness.Verification, strict bool) error {
	if v.Stored == 0 {
		return fmt.Errorf("%s has no runs to verify", a.db)
	}
	d := gate.DescribeVerification(v)
	if a.format == table.CSV {
		a.warn(d.Findings...)
	}
	if err := a.print(&d); err != nil {
		return err
	}
	switch total := v.Total(); {
	case total[harness.Mismatch] > 0:
		return findingf("%d of the stored runs did not come out the same", total[harness.Mismatch])
	case total[harness.Confirmed]+total[harness.OtherCode] == 0:
		return errors.New("nothing was verified, since no run could be made again")
	case strict && total[harness.OtherCode]+total[harness.NotRun] > 0:
		return findingf("%d of the stored runs could not be confirmed", total[harness.OtherCode]+total[harness.NotRun])
	}
	return nil
}
