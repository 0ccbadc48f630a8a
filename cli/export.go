package cli

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"reprise/internal/input/suggest"
	"reprise/internal/lookup"
	"reprise/internal/reports/export"
	"reprise/internal/store"
)

func init() { commands = append(commands, exportCommand) }

func exportCommand(a *app) *cobra.Command {
	formats := []string{"csv", "json", "ioh"}
	var format string
	cmd := &cobra.Command{
		Use:               "export [EXPERIMENT]",
		Short:             "Print the stored runs, a row each",
		Long:              "Print the runs of one experiment's latest revision, or of every experiment's.\nThe format ioh, for IOHanalyzer, is written to the folder ioh under --out.",
		Args:              between(0, 1),
		ValidArgsFunction: completeExperiment,
		RunE: func(cmd *cobra.Command, args []string) error {
			experiment, err := optionalExperiment(args)
			if err != nil {
				return err
			}
			return store.Reading(cmd.Context(), a.db, func(s *store.Store) error {
				revisions, err := lookup.Revisions(s, experiment, a.revision)
				if err != nil {
					return err
				}
				switch strings.ToLower(format) {
				case "csv":
					return export.CSV(a.stdout, s, revisions)
				case "json":
					return export.JSON(a.stdout, s, revisions)
				case "ioh":
					return a.exportIOH(s, revisions)
				}
				return fmt.Errorf("cannot export as %q%s", format, suggest.Hint(format, formats))
			})
		},
	}
	cmd.Flags().StringVar(&format, "format", "csv", "the `format`: "+strings.Join(formats, ", "))
	completeFlag(cmd, "format", formats...)
	a.revisionFlag(cmd)
	return cmd
}
