package cli

import (
	"errors"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"reprise/internal/build"
	"reprise/internal/render/document"
	"reprise/internal/render/table"
	"reprise/internal/reports/comparison"
	"reprise/internal/reports/resultfile"
)

func init() { commands = append(commands, compareCommand) }

// compareFlags are the flags that only compare has.
type compareFlags struct {
	resultfile.Options
	control, decimal string
	parts            []string
}

func compareCommand(a *app) *cobra.Command {
	var f compareFlags
	cmd := &cobra.Command{
		Use:   "compare FILE...",
		Short: "Test algorithms against each other, from stores or CSV files",
		Long: `Test the algorithms in stores and in other tools' CSV files against each other.

A CSV file has a run in each row, with the columns algorithm, problem, seed and best; or
problems in its first column and a column for each algorithm. Without FILE, the store is
read. With --out, a web page, figures and LaTeX go to the folder compare under it.`,
		Example: `  reprise compare results.csv --out out
  reprise compare reprise.db theirs.csv --control de --format latex
  reprise compare --revision 3fa9 --revision 81c0`,
		RunE: func(cmd *cobra.Command, files []string) (err error) {
			if len(files) == 0 {
				files = []string{a.db}
			}
			f.Decimal, err = resultfile.ParseDecimal(f.decimal)
			if err != nil {
				return err
			}
			runs, err := resultfile.Read(files, f.Options)
			if err != nil {
				return err
			}
			return errors.Join(a.compare(runs, f, commandLine(cmd, files), cmd.Flags().Changed("out")), runs.Close())
		},
	}
	flags := cmd.Flags()
	flags.BoolVar(&f.Maximize, "maximize", false, "larger values are better in the CSV files")
	flags.StringVar(&f.control, "control", "", "the `ALGORITHM` that the others are marked against (default: the first)")
	flags.StringSliceVar(&f.parts, "parts", nil, "show only these `parts`: "+strings.Join(comparison.PartNames(), ", "))
	flags.StringVar(&f.Experiment, "experiment", "", "use only the runs of the experiment with this `NAME`")
	flags.StringSliceVar(&f.Revisions, "revision", nil, "use the revision that starts with `HASH`; give two to set them against each other")
	flags.StringVar(&f.decimal, "decimal", "", "the decimal `mark` of the CSV files, point or comma, where their numbers do not show it")
	completeFlag(cmd, "parts", comparison.PartNames()...)
	completeFlag(cmd, "decimal", "point", "comma")
	a.formatFlag(cmd)
	return cmd
}

func (a *app) compare(runs *resultfile.Results, f compareFlags, command string, write bool) (err error) {
	parts := make([]comparison.Part, len(f.parts))
	for i, name := range f.parts {
		parts[i], err = comparison.ParsePart(name)
		if err != nil {
			return err
		}
	}
	a.warn(runs.Warnings...)
	if f.control == "" && len(runs.Versions) > 0 {
		f.control = runs.Versions[0][0]
	}
	c, err := comparison.New(runs.Dataset, comparison.Options{Control: f.control, Versions: runs.Versions})
	if err != nil {
		return err
	}
	d, err := c.Document(parts...)
	if err != nil {
		return err
	}
	show := func() error {
		if a.format != table.JSON {
			return a.print(&d)
		}
		a.console().WarnBeside(c.Warnings())
		return table.EncodeJSON(a.stdout, c.Statistics())
	}
	if !write {
		return show()
	}
	page := d
	page.Warnings, page.Command = slices.Concat(runs.Warnings, d.Warnings), command
	page.Provenance = slices.Concat(runs.Sources, []document.Fact{{Name: "reprise", Value: build.Version}})
	return a.publish(&page, "compare", show)
}

// commandLine gives the command that remakes a comparison. It leaves out where and how that was shown.
func commandLine(cmd *cobra.Command, files []string) string {
	words := append([]string{"reprise", "compare"}, files...)
	cmd.Flags().Visit(func(f *pflag.Flag) {
		value := f.Value.String()
		if list, ok := f.Value.(pflag.SliceValue); ok {
			value = strings.Join(list.GetSlice(), ",")
		}
		if !slices.Contains([]string{"db", "out", "format"}, f.Name) {
			words = append(words, "--"+f.Name+"="+value)
		}
	})
	return document.CommandLine(append(words, "--out", "out")...)
}
