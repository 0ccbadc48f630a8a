package cli

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"path"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/sync/errgroup"

	"reprise/harness"
	"reprise/internal/manifest"
	"reprise/internal/render/document"
	"reprise/internal/render/table"
	"reprise/internal/reports/assembly"
	"reprise/internal/reports/dataset"
	"reprise/internal/reports/verdict"
	"reprise/internal/store"
	"reprise/results"
)

func init() { commands = append(commands, reproduceCommand) }

func reproduceCommand(a *app) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "reproduce [PAPER...]",
		Short: "Regenerate the papers' results, each beside the published one with a verdict",
		Long: "Run the bundled experiments of " + strings.Join(manifest.Papers(), ", ") + ` (default: all),
print their tables, and write scorecard.csv and index.html under --out.`,
		ValidArgs: manifest.Papers(),
		Args:      cobra.ArbitraryArgs,
		RunE: func(cmd *cobra.Command, papers []string) error {
			revisions, runErr := harness.RunPapers(cmd.Context(), papers, a.runOptions())
			if stopped(runErr) {
				return runErr
			}
			err := store.Reading(cmd.Context(), a.db, func(s *store.Store) error { return a.reproduce(cmd.Context(), s, revisions) })
			return cmp.Or(err, runErr)
		},
	}
	a.quickFlag(cmd)
	a.workersFlag(cmd)
	a.formatFlag(cmd)
	return cmd
}

func (a *app) reproduce(ctx context.Context, s *store.Store, all []results.Revision) error {
	a.say("Writing %d reports.", len(all))
	parts, err := a.writeParts(ctx, s, all)
	if err != nil {
		return err
	}
	var rows []verdict.Row
	for _, part := range parts {
		rows = append(rows, part.Report.Scorecard...)
	}
	index := assembly.Index(parts)
	scores, page := filepath.Join(a.out, "scorecard.csv"), filepath.Join(a.out, "index.html")
	if err := document.WriteFile(scores, func(w io.Writer) error { return verdict.WriteScorecard(w, rows) }); err != nil {
		return err
	}
	if err := index.WritePage(page); err != nil {
		return err
	}
	if err := a.printParts(parts, index, rows); err != nil {
		return err
	}
	a.say("Wrote %s and %s.", page, scores)
	return nil
}

// writeParts writes the report of each revision, several at a time.
func (a *app) writeParts(ctx context.Context, s *store.Store, revisions []results.Revision) ([]assembly.Part, error) {
	parts := make([]assembly.Part, len(revisions))
	var group errgroup.Group
	group.SetLimit(cmp.Or(a.workers.n, runtime.GOMAXPROCS(0)))
	for i, revision := range revisions {
		group.Go(func() error {
			if ctx.Err() != nil {
				return ctx.Err()
			}
			stored, err := s.Find(revision.Experiment, revision.Hash)
			if err != nil {
				return err
			}
			d, err := dataset.Load(s, stored)
			if err != nil {
				return err
			}
			report, err := assembly.Build(d)
			if err != nil {
				return err
			}
			paper, _, _ := strings.Cut(d.Name, "/")
			parts[i] = assembly.Part{Paper: paper, Name: d.Name, Path: path.Join(folderOf(d.Name), "index.html"), Report: report}
			return report.Document.Write(filepath.Join(a.out, folderOf(d.Name)))
		})
	}
	return parts, group.Wait()
}

// printParts prints every report and then the index: as one value in JSON, and as the
// scorecard in CSV.
func (a *app) printParts(parts []assembly.Part, index *document.Document, rows []verdict.Row) error {
	whole := *index
	for _, part := range parts {
		d := part.Report.Document.Within(part.Name)
		if a.format == table.JSON || a.format == table.CSV {
			whole.Sections, whole.Warnings = slices.Concat(whole.Sections, d.Sections), slices.Concat(whole.Warnings, d.Warnings)
			continue
		}
		if err := a.print(&d); err != nil {
			return err
		}
		if _, err := fmt.Fprintln(a.stdout); err != nil {
			return err
		}
	}
	if a.format == table.CSV {
		a.warn(whole.PrintedWarnings()...)
		return verdict.WriteScorecard(a.stdout, rows)
	}
	return a.print(&whole)
}
