package reports

import (
	"context"
	"errors"
	"io"
	"slices"

	"reprise/internal/build"
	"reprise/internal/console"
	"reprise/internal/render/document"
	"reprise/internal/render/table"
	"reprise/reports/internal/comparison"
	"reprise/reports/internal/resultfile"
	"reprise/reports/internal/resultfile/tabular"
)

// CompareOptions adjust [Compare].
type CompareOptions struct {
	_ extensible

	// Maximize says that larger values are better in CSV files. A store knows each
	// problem's direction.
	Maximize bool
	// Minimize says that smaller values are better even of a metric such as accuracy.
	Minimize bool
	// Columns gives columns their roles, each as "algorithm=Optimizer" or "problem=Size+Radius".
	Columns []string
	// Where keeps some rows, each as "Metric=IGD" or "Function!=Total".
	Where []string
	// Rows says what the rows of a wide table are: "problems", "algorithms", "runs" or "iterations".
	Rows string
	// Sheets are those to read from workbooks.
	Sheets []string
	// Decimal is the decimal mark of CSV files, "point" or "comma", where their numbers do
	// not show it.
	Decimal string
	// Experiment keeps only the runs of the experiment with this name.
	Experiment string
	// Revisions are the starts of the hashes to read from stores, instead of each
	// experiment's latest. Two revisions of one experiment are set against each other.
	Revisions []string

	// Control is the algorithm that the others are marked against; the first if empty.
	Control string
	// Alpha is the significance level of the tests; 0.05 if zero.
	Alpha float64
	// Full prints every table as text, and not the answer alone.
	Full bool
	// Parts, if any, are those of [CompareParts] to show.
	Parts []string
	// Score, if "cec2017" or "cec2022", shows that competition's score in place of the tests.
	Score string
	// Command is the command line that the web page gives for making it again.
	Command string
	Out     string
	Format  string
	Log     io.Writer
}

// CompareParts lists the parts that a comparison can have, in their order.
func CompareParts() []string { return comparison.PartNames() }

// Compare tests the algorithms in some files against each other. A file is a store, or
// another tool's table or folder; Log gets a line on how each was read.
// The page goes to the folder compare under Out.
func Compare(ctx context.Context, w io.Writer, files []string, options CompareOptions) error {
	out, err := console.New(w, options.Log, options.Format)
	if err != nil {
		return err
	}
	out.Full = options.Full || len(options.Parts) > 0
	if len(files) == 0 {
		return errors.New("there are no files to compare")
	}
	layout, err := tabular.ParseOptions(options.Columns, options.Where, options.Rows, options.Decimal)
	if err != nil {
		return err
	}
	if options.Maximize && options.Minimize {
		return errors.New("give only one of --maximize and --minimize")
	}
	layout.Minimize = options.Minimize
	runs, err := resultfile.Read(files, resultfile.Options{
		Maximize: options.Maximize, Table: layout, Sheets: options.Sheets, Counts: options.Score != "",
		Experiment: options.Experiment, Revisions: options.Revisions,
	})
	if err != nil {
		return err
	}
	for _, reading := range runs.Readings {
		out.Say("%s", reading)
	}
	err = ctx.Err()
	if err == nil {
		err = compare(out, runs, options)
	}
	return errors.Join(err, runs.Close())
}

func compare(out console.Console, runs *resultfile.Results, options CompareOptions) (err error) {
	if options.Score != "" {
		return compareByScore(out, runs, options)
	}
	parts := make([]comparison.Part, len(options.Parts))
	for i, name := range options.Parts {
		parts[i], err = comparison.ParsePart(name)
		if err != nil {
			return err
		}
	}
	out.Warn(runs.Warnings...)
	if options.Control == "" && len(runs.Versions) > 0 {
		options.Control = runs.Versions[0][0]
	}
	c, err := comparison.New(runs.Dataset, comparison.Options{Control: options.Control, Versions: runs.Versions, Alpha: options.Alpha})
	if err != nil {
		return err
	}
	d, err := c.Document(parts...)
	if err != nil {
		return err
	}
	page := d
	page.Warnings = slices.Concat(runs.Warnings, d.Warnings)
	page.Command = options.Command
	page.Provenance = slices.Concat(runs.Sources, []document.Fact{{Name: "reprise", Value: build.Version}})
	return publish(out.Log, &page, options.Out, document.Owner{Kind: "comparison", Name: "compare"}, func() error {
		if out.Format != table.JSON {
			return out.Print(&d)
		}
		out.WarnBeside(c.Warnings())
		return table.EncodeJSON(out.Results, c.Statistics())
	})
}
