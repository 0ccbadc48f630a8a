package reports

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"reprise/internal/console"
	"reprise/internal/input/realpath"
	"reprise/internal/input/suggest"
	"reprise/internal/lookup"
	"reprise/internal/render/document"
	"reprise/internal/render/words"
	"reprise/internal/store"
	"reprise/reports/internal/dataset"
	"reprise/reports/internal/export"
)

// ExportOptions adjust [Export].
type ExportOptions struct {
	_ extensible

	// Store is the path of the store; "reprise.db" if empty.
	Store string
	// Revision is the start of the hash of the revision to export instead of the latest.
	Revision string
	// Format is one of [ExportFormats]; "csv" if empty.
	Format string
	// Times adds the column seconds: how long each run took, which differs from one time to the next.
	Times bool
	// Traces prints a row for each traced iteration of each run instead.
	Traces bool
	// Out is the folder for a format that is a set of files; "out" if empty.
	Out string
	Log io.Writer
}

// ExportFormats lists the formats that [Export] can write.
func ExportFormats() []string { return []string{"csv", "json", "ioh", "coco", "cec"} }

// Export prints an experiment's stored runs, a row each. An empty experiment stands for every
// one in the store. The format "ioh", for IOHanalyzer, goes to the folder ioh under Out instead,
// "coco", for cocopp, to the folder coco, and "cec", the CEC competitions' result files, to the folder cec.
func Export(ctx context.Context, w io.Writer, experiment string, options ExportOptions) error {
	format := strings.ToLower(cmp.Or(options.Format, "csv"))
	switch {
	case !slices.Contains(ExportFormats(), format):
		return fmt.Errorf("cannot export as %q%s", options.Format, suggest.Hint(options.Format, ExportFormats()))
	case options.Times && options.Traces:
		return errors.New("a trace has no times; ask for --times or --traces, not both")
	case (options.Times || options.Traces) && format != "csv" && format != "json":
		return fmt.Errorf("--times and --traces are for csv and json, not %s", format)
	}
	return store.Reading(ctx, storePath(options.Store), func(s *store.Store) error {
		revisions, err := lookup.Revisions(s, experiment, options.Revision)
		if err != nil {
			return err
		}
		log := console.NewLog(options.Log)
		if err := warnOfRunsLeftOut(log, s, revisions); err != nil {
			return err
		}
		rows := export.Runs(s, revisions, options.Times)
		if options.Traces {
			rows = export.Traces(s, revisions)
		}
		switch format {
		case "csv":
			return export.CSV(w, rows)
		case "json":
			return export.JSON(w, rows)
		case "cec":
			return exportCEC(log, s, revisions, cmp.Or(options.Out, "out"))
		}
		return exportLogs(log, s, revisions, format, cmp.Or(options.Out, "out"))
	})
}

// warnOfRunsLeftOut tells of the runs that a later run with fewer seeds has put out of sight.
func warnOfRunsLeftOut(log console.Log, s *store.Store, revisions []*store.Revision) error {
	for _, r := range revisions {
		runs, err := s.CountLeftOut(r)
		if err != nil {
			return err
		}
		switch {
		case runs > 0:
			log.Warn(fmt.Sprintf("%s was last run with seeds %v, so this leaves out %s of other seeds; to get them, run it again with those seeds "+
				"(without --quick or --seeds), which reuses them", r.Experiment, r.Seeds, words.Count(runs, "stored run")))
		case r.Quick:
			log.Warn(fmt.Sprintf("%s was last run with --quick, so this has only seeds %v", r.Experiment, r.Seeds))
		}
	}
	return nil
}

// exportLogs writes the format "ioh" or "coco": a folder for each revision, apart from the
// reports, as IOHanalyzer reads every JSON file in it.
func exportLogs(log console.Log, s *store.Store, revisions []*store.Revision, format, out string) error {
	write, next := export.IOH, "zip that folder for IOHanalyzer"
	if format == "coco" {
		write, next = export.COCO, "give cocopp the algorithms' folders in it"
	}
	var skipped []string
	for _, revision := range revisions {
		d, err := dataset.Load(s, revision)
		if err != nil {
			return err
		}
		if format == "coco" && !export.FitsCOCO(d) {
			skipped = append(skipped, d.Name)
			continue
		}
		folder, err := document.Owner{Kind: "export", Name: format + "/" + d.Name, Manifest: s.Manifest(revision)}.ClaimFolder(out)
		if err != nil {
			return err
		}
		written, err := write(realpath.Join(out, folder), d)
		if err != nil {
			return err
		}
		log.Warn(d.Warnings...)
		log.Warn(written.Warnings...)
		for _, folder := range written.Folders {
			log.Say("Wrote %s; %s.", folder, next)
		}
	}
	if len(skipped) == 0 {
		return nil
	}
	reason := "COCO's format is for unshifted BBOB functions, and there are none in " + words.List(skipped) + "; --format ioh takes any problem"
	if len(skipped) == len(revisions) {
		return errors.New(reason)
	}
	log.Warn(reason)
	return nil
}
