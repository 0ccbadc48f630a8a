package reports

import (
	"errors"
	"fmt"
	"slices"

	"reprise/internal/build"
	"reprise/internal/console"
	"reprise/internal/input/realpath"
	"reprise/internal/render/document"
	"reprise/internal/render/table"
	"reprise/internal/store"
	"reprise/reports/internal/contest"
	"reprise/reports/internal/dataset"
	"reprise/reports/internal/resultfile"
)

// exportCEC writes a folder of result files for each revision that has runs on a CEC suite.
func exportCEC(log console.Log, s *store.Store, revisions []*store.Revision, out string) error {
	nothing := errors.New("there are no runs on a CEC suite to export")
	for _, revision := range revisions {
		d, err := dataset.Load(s, revision)
		if err != nil {
			return err
		}
		files, err := contest.ResultFiles(d)
		if err != nil {
			return fmt.Errorf("cannot export %s: %w", d.Name, err)
		}
		if files == nil {
			continue
		}
		folder, err := document.Owner{Kind: "export", Name: "cec/" + d.Name, Manifest: s.Manifest(revision)}.ClaimFolder(out)
		if err != nil {
			return err
		}
		folder = realpath.Join(out, folder)
		if err := files.Write(folder); err != nil {
			return err
		}
		log.Warn(files.Warnings...)
		log.Say("Wrote %s, with a folder for each suite.", folder)
		nothing = nil
	}
	return nothing
}

// compareByScore shows a competition's score in place of the tests.
func compareByScore(out console.Console, runs *resultfile.Results, options CompareOptions) error {
	if len(options.Parts) > 0 || options.Control != "" {
		return errors.New("a score has no parts and no control")
	}
	out.Warn(runs.Warnings...)
	score, err := contest.Score(runs.Dataset, options.Score)
	if err != nil {
		return err
	}
	page := document.Document{
		Title: score.Title, Sections: []document.Section{{Title: score.Title, Tables: []table.Table{score}}},
		Warnings: runs.Warnings, Command: options.Command,
		Provenance: slices.Concat(runs.Sources, []document.Fact{{Name: "reprise", Value: build.Version}}),
	}
	return publish(out.Log, &page, options.Out, document.Owner{Kind: "comparison", Name: "compare"}, func() error {
		out.WarnBeside(score.Warnings)
		return table.Write(out.Results, out.Format, score)
	})
}
