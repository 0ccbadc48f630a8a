package cli

import (
	"cmp"
	"strings"

	"github.com/spf13/cobra"

	"reprise/harness"
	"reprise/internal/manifest"
	"reprise/reports"
)

func init() { commands = append(commands, reproduceCommand) }

func reproduceCommand(a *app) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "reproduce [PAPER...]",
		Short: "Regenerate the papers' results, each beside the published one with a verdict",
		Long: "Run the bundled experiments of " + strings.Join(manifest.Papers(), ", ") + ` (default: all),
sum up their verdicts, and write scorecard.csv and index.html under --out.

The control papers run only by name: ` + strings.Join(manifest.Controls(), ", ") + `. The last two need
the CEC data, and run 10 variables; for more, name an experiment, as in jso/d30.`,
		ValidArgs: append(manifest.Papers(), manifest.Controls()...),
		Args:      cobra.ArbitraryArgs,
		RunE: func(cmd *cobra.Command, papers []string) error {
			revisions, runErr := harness.RunPapers(cmd.Context(), papers, a.runOptions())
			if len(revisions) == 0 {
				return runErr
			}
			err := reports.Papers(cmd.Context(), a.stdout, revisions, reports.PapersOptions{
				Store: a.db, Workers: a.workers.n, Full: a.full, Out: a.out, Format: a.format.String(), Log: a.stderr,
			})
			return cmp.Or(err, runErr)
		},
	}
	a.quickFlag(cmd)
	a.workersFlag(cmd)
	a.fullFlag(cmd)
	a.formatFlag(cmd)
	return cmd
}
