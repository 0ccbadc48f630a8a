package cli

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"reprise/internal/input/suggest"
	"reprise/reports"
)

func init() { commands = append(commands, exportCommand) }

func exportCommand(a *app) *cobra.Command {
	formats := reports.ExportFormats()
	var format string
	var times, traces bool
	cmd := &cobra.Command{
		Use:               "export [EXPERIMENT]",
		Short:             "Print the stored runs, a row each",
		Long:              "Print the runs of one experiment's latest revision, or of every experiment's.\nThe format ioh, for IOHanalyzer, is written to the folder ioh under --out; coco, for cocopp,\nand cec, the CEC competitions' result files, go to folders of their names.",
		Args:              between(0, 1),
		ValidArgsFunction: completeExperiment,
		RunE: func(cmd *cobra.Command, args []string) error {
			experiment, err := optionalExperiment(args)
			if err != nil {
				return err
			}
			if format == "" {
				return fmt.Errorf("cannot export as %q%s", format, suggest.Hint(format, formats))
			}
			return reports.Export(cmd.Context(), a.stdout, experiment, reports.ExportOptions{
				Store: a.db, Revision: a.revision, Format: format, Times: times, Traces: traces, Out: a.out, Log: a.stderr,
			})
		},
	}
	cmd.Flags().StringVar(&format, "format", "csv", "the `format`: "+strings.Join(formats, ", "))
	cmd.Flags().BoolVar(&times, "times", false, "add the seconds that each run took")
	cmd.Flags().BoolVar(&traces, "traces", false, "print convergence curves instead: a row for each traced iteration")
	completeFlag(cmd, "format", formats...)
	a.revisionFlag(cmd)
	return cmd
}
