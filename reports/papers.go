package reports

import (
	"context"
	"errors"
	"fmt"
	"io"
	"path"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"reprise/internal/console"
	"reprise/internal/input/realpath"
	"reprise/internal/render/document"
	"reprise/internal/render/table"
	"reprise/internal/render/words"
	"reprise/internal/store"
	"reprise/reports/internal/assembly"
	"reprise/reports/internal/dataset"
	"reprise/reports/internal/verdict"
	"reprise/results"
)

// PapersOptions adjust [Papers].
type PapersOptions struct {
	_ extensible

	// Store is the path of the store; "reprise.db" if empty.
	Store string
	// Workers is the number of reports to make at a time; 0 for one per CPU.
	Workers int
	// Full prints every report as text, and not the sum of the verdicts alone.
	Full   bool
	Out    string
	Format string
	Log    io.Writer
}

// Papers reports several experiments that hold published results, such as the revisions that
// harness.RunPapers returns, and ends with the scorecard: a verdict on each published number,
// design and claim. CSV is the scorecard alone. Under Out it also writes scorecard.csv, and an
// index.html that leads to every report. A revision without a hash stands for the latest.
func Papers(ctx context.Context, w io.Writer, revisions []results.Revision, options PapersOptions) error {
	out, err := console.New(w, options.Log, options.Format)
	if err != nil {
		return err
	}
	out.Full = options.Full
	if len(revisions) == 0 {
		return errors.New("there are no experiments to report")
	}
	out.Say("Writing %s.", words.Count(len(revisions), "report"))
	var parts []assembly.Part
	err = store.Reading(ctx, storePath(options.Store), func(s *store.Store) (err error) {
		parts, err = makeParts(ctx, s, revisions, options)
		return err
	})
	if err != nil {
		return err
	}
	index, rows := assembly.Index(parts), assembly.Scorecard(parts)
	if options.Out == "" {
		return printParts(out, parts, index, rows)
	}

	scorecard, page := realpath.Join(options.Out, "scorecard.csv"), realpath.Join(options.Out, "index.html")
	if err := document.WriteFile(scorecard, func(w io.Writer) error { return verdict.WriteScorecard(w, rows) }); err != nil {
		return err
	}
	if err := index.WritePage(page); err != nil {
		return err
	}
	if err := printParts(out, parts, index, rows); err != nil {
		return err
	}
	out.Say("Wrote %s and %s.", page, scorecard)
	return nil
}

// makeParts makes the report of each revision, several at a time.
func makeParts(ctx context.Context, s *store.Store, revisions []results.Revision, options PapersOptions) ([]assembly.Part, error) {
	workers := options.Workers
	if workers < 1 {
		workers = runtime.GOMAXPROCS(0)
	}
	parts := make([]assembly.Part, len(revisions))
	var group errgroup.Group
	group.SetLimit(workers)
	for i, revision := range revisions {
		group.Go(func() (err error) {
			if ctx.Err() != nil {
				return ctx.Err()
			}
			stored, err := s.Find(revision.Experiment, revision.Hash)
			if err != nil {
				return err
			}
			parts[i], err = makePart(s, stored)
			if err != nil || options.Out == "" {
				return err
			}
			folder, err := reportOf(s, stored).ClaimFolder(options.Out)
			if err != nil {
				return err
			}
			parts[i].Path = path.Join(folder, "index.html")
			return parts[i].Report.Document.Write(realpath.Join(options.Out, folder))
		})
	}
	return parts, group.Wait()
}

func makePart(s *store.Store, stored *store.Revision) (assembly.Part, error) {
	d, err := dataset.Load(s, stored)
	if err != nil {
		return assembly.Part{}, err
	}
	report, err := assembly.Build(d)
	paper, _, _ := strings.Cut(d.Name, "/")
	return assembly.Part{Paper: paper, Name: d.Name, Report: report}, err
}

// printParts prints every report and then the index: as one value in JSON, as the
// scorecard in CSV, and in brief text as the index with every report's warnings.
func printParts(out console.Console, parts []assembly.Part, index *document.Document, rows []verdict.Row) error {
	whole := *index
	for _, part := range parts {
		d := part.Report.Document.Within(part.Name)
		if out.Format == table.JSON || out.Format == table.CSV {
			whole.Sections = slices.Concat(whole.Sections, d.Sections)
			whole.Warnings = slices.Concat(whole.Warnings, d.Warnings)
			continue
		}
		if out.Brief() {
			whole.Warnings = slices.Concat(whole.Warnings, document.Document{Warnings: part.Report.Document.PrintedWarnings()}.Within(part.Name).Warnings)
			continue
		}
		if err := out.Print(&d); err != nil {
			return err
		}
		if _, err := fmt.Fprintln(out.Results); err != nil {
			return err
		}
	}
	if out.Format == table.CSV {
		out.Warn(whole.PrintedWarnings()...)
		return verdict.WriteScorecard(out.Results, rows)
	}
	return out.Print(&whole)
}
