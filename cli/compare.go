package cli

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"reprise/internal/render/document"
	"reprise/reports"
)

func init() { commands = append(commands, compareCommand) }

func compareCommand(a *app) *cobra.Command {
	var options reports.CompareOptions
	cmd := &cobra.Command{
		Use:   "compare FILE...",
		Short: "Test algorithms against each other, from stores or other tools' results",
		Long: `Test the algorithms in stores and in other tools' results against each other.

A FILE is a store, a table (CSV, .xlsx, Markdown, LaTeX) of runs, means or convergence, a CEC
matrix, or a folder of these or of IOHprofiler's or COCO's logs. A line says how each was read.
If a file can be read in two ways, compare stops and prints the flags for each. Without FILE,
the store is read. With --out, a web page, figures and LaTeX go to the folder compare under it.`,
		Example: `  reprise compare results.csv --out out
  reprise compare reprise.db theirs.csv --control de --format latex
  reprise compare summary.csv --where IndicatorName=HV --maximize
  reprise compare --revision 3fa9 --revision 81c0`,
		RunE: func(cmd *cobra.Command, files []string) error {
			if len(files) == 0 {
				files = []string{a.db}
			}
			options.Command = commandLine(cmd, files)
			options.Out = a.givenOut(cmd)
			options.Format = a.format.String()
			options.Full = a.full
			options.Log = a.stderr
			return reports.Compare(cmd.Context(), a.stdout, files, options)
		},
	}
	flags := cmd.Flags()
	flags.BoolVar(&options.Maximize, "maximize", false, "larger values are better in the CSV files")
	flags.BoolVar(&options.Minimize, "minimize", false, "smaller values are better, even of a metric such as accuracy")
	flags.StringArrayVar(&options.Columns, "columns", nil, "the `roles` of columns, as algorithm=Optimizer,problem=Size+Radius; also value, run, dim, iteration, ignore")
	flags.StringArrayVar(&options.Where, "where", nil, "use only the rows where `COLUMN=VALUE`, or COLUMN!=VALUE")
	flags.StringVar(&options.Rows, "rows", "", "`what` the rows of a wide table are: problems, algorithms, runs or iterations")
	flags.StringArrayVar(&options.Sheets, "sheet", nil, "read the sheet with this `NAME` from a workbook; repeat it for several")
	flags.StringVar(&options.Control, "control", "", "the `ALGORITHM` that the others are marked against (default: the first)")
	flags.StringSliceVar(&options.Parts, "parts", nil, "show only these `parts`: "+strings.Join(reports.CompareParts(), ", "))
	flags.StringVar(&options.Experiment, "experiment", "", "use only the runs of the experiment with this `NAME`")
	flags.StringSliceVar(&options.Revisions, "revision", nil, "use the revision that starts with `HASH`; give two to set them against each other")
	flags.StringVar(&options.Decimal, "decimal", "", "the decimal `mark` of the CSV files, point or comma, where their numbers do not show it")
	flags.StringVar(&options.Score, "score", "", "rank by the score of a `competition`, cec2017 or cec2022, in place of the tests")
	completeFlag(cmd, "parts", reports.CompareParts()...)
	completeFlag(cmd, "rows", "problems", "algorithms", "runs", "iterations")
	completeFlag(cmd, "decimal", "point", "comma")
	alphaFlag(cmd, &options.Alpha)
	a.fullFlag(cmd)
	a.formatFlag(cmd)
	return cmd
}

// commandLine gives the command that remakes a comparison. It leaves out where and how that was shown.
func commandLine(cmd *cobra.Command, files []string) string {
	words := append([]string{"reprise", "compare"}, files...)
	cmd.Flags().Visit(func(f *pflag.Flag) {
		if slices.Contains([]string{"db", "out", "format", "full"}, f.Name) {
			return
		}
		values := []string{f.Value.String()}
		if list, ok := f.Value.(pflag.SliceValue); ok {
			values = list.GetSlice()
		}
		if f.Value.Type() == "stringSlice" {
			values = []string{strings.Join(values, ",")}
		}
		for _, value := range values {
			words = append(words, "--"+f.Name+"="+value)
		}
	})
	return document.CommandLine(append(words, "--out", "out")...)
}
