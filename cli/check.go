package cli

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"reprise/harness"
	"reprise/internal/render/table"
)

func init() { commands = append(commands, checkCommand) }

// A checkFormat is a table format or JUnit XML.
type checkFormat struct {
	table.Format
	junit bool
}

func (f *checkFormat) Set(name string) error {
	f.junit = strings.EqualFold(name, "junit")
	if f.junit {
		return nil
	}
	if err := f.Format.Set(name); err != nil {
		return fmt.Errorf("%w, junit", err)
	}
	return nil
}

func (f *checkFormat) String() string {
	if f.junit {
		return "junit"
	}
	return f.Format.String()
}

func checkCommand(a *app) *cobra.Command {
	var path string
	var exact bool
	var format checkFormat
	cmd := &cobra.Command{
		Use:   "check EXPERIMENT --baseline FILE",
		Short: "Run an experiment and say of each cell whether it changed, and for the worse",
		Long: `Run an experiment and give each algorithm on each problem one verdict against a
baseline: identical, changed (with no evidence of harm), improved, regressed or new.
The exit status is 1 if a cell regressed or a run failed, and 2 if the baseline cannot
be read or does not fit. No store is read or written unless --db is given.`,
		Example:           "  reprise check study.toml --baseline study.baseline\n  reprise check study.toml --baseline study.baseline --exact",
		Args:              between(1, 1),
		ValidArgsFunction: completeExperiment,
		RunE: func(cmd *cobra.Command, args []string) error {
			return harness.Check(cmd.Context(), a.stdout, args[0], path, harness.CheckOptions{
				RunOptions: a.gateOptions(cmd), Exact: exact, Format: format.String(),
			})
		},
	}
	formats := append(table.FormatNames(), "junit")
	cmd.Flags().StringVar(&path, "baseline", "", "the `FILE` that reprise baseline wrote")
	cmd.Flags().BoolVar(&exact, "exact", false, "fail if any run differs at all, and say where")
	cmd.Flags().Var(&format, "format", "how to print the verdicts: "+strings.Join(formats, ", "))
	completeFlag(cmd, "format", formats...)
	a.workersFlag(cmd)
	a.seedsFlag(cmd)
	a.allowCommandsFlag(cmd)
	return cmd
}
