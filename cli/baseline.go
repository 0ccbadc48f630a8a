package cli

import (
	"errors"

	"github.com/spf13/cobra"

	"reprise/internal/gate"
	"reprise/internal/harness/progress"
	"reprise/internal/store"
)

func init() { commands = append(commands, baselineCommand) }

func baselineCommand(a *app) *cobra.Command {
	var path string
	cmd := &cobra.Command{
		Use:               "baseline EXPERIMENT -o FILE",
		Short:             "Record an experiment's runs in a text file, for check to compare with",
		Long:              "Record an experiment's runs in a text file, for check to compare with.\nNo store is read or written unless --db is given.",
		Example:           "  reprise baseline study.toml -o study.baseline",
		Args:              between(1, 1),
		ValidArgsFunction: completeExperiment,
		RunE: func(cmd *cobra.Command, args []string) error {
			if path == "" || path == "-" {
				return errors.New("name the file to write with -o FILE")
			}
			e, err := a.load(args[0])
			if err != nil {
				return err
			}
			err = a.gating(cmd, func(options gate.Options) error { return gate.Record(cmd.Context(), e, path, options) })
			if errors.Is(err, gate.ErrFailedRun) {
				return finding{err}
			}
			if err == nil {
				a.warn(gate.SeedWarnings(e)...)
				a.say("Recorded %d runs in %s.", len(e.Cells)*len(e.Seeds), path)
			}
			return err
		},
	}
	cmd.Flags().StringVarP(&path, "output", "o", "", "the `FILE` to write")
	a.workersFlag(cmd)
	a.seedsFlag(cmd)
	a.allowCommandsFlag(cmd)
	return cmd
}

// gating calls use with the gate's options. They have a store only if --db is given.
func (a *app) gating(cmd *cobra.Command, use func(gate.Options) error) error {
	meter := progress.New(a.stderr)
	defer meter.Clear()
	options := gate.Options{Workers: a.workers.n, Progress: meter.Show}
	if !cmd.Flags().Changed("db") {
		return use(options)
	}
	return a.writing(func(s *store.Store) error {
		options.Store = s
		return use(options)
	})
}
