package papers_test

import (
	"io"
	"math"
	"path/filepath"
	"strings"
	"testing"

	"reprise/harness/internal/runner"
	"reprise/internal/manifest"
	"reprise/internal/render/table"
	"reprise/internal/reports/assembly"
	"reprise/internal/reports/dataset"
	"reprise/internal/reports/verdict"
	"reprise/internal/store"
	"reprise/results"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// reportOf reports an experiment in which every cell has the given runs, and no others.
func reportOf(t *testing.T, name string, runs []results.Outcome) *assembly.Report {
	t.Helper()
	s, err := store.Open(filepath.Join(t.TempDir(), "test.db"))
	must(t, err)
	defer func() { must(t, s.Close()) }()
	plan, err := runner.NewPlan(bundled(t, name), runner.Shard{})
	must(t, err)
	revision, err := plan.Record(s)
	must(t, err)
	entries, err := s.Entries(revision)
	must(t, err)
	writer, err := s.NewWriter(store.Build{})
	must(t, err)
	for _, entry := range entries {
		for i := range runs {
			must(t, writer.Add(entry.Cell, uint64(i+1), &runs[i]))
		}
	}
	must(t, writer.Flush())
	d, err := dataset.Load(s, revision)
	must(t, err)
	report, err := assembly.Build(d)
	must(t, err)
	must(t, report.Document.Print(io.Discard, table.JSON))
	return report
}

func TestRunsWithoutValuesReproduceNothing(t *testing.T) {
	failed := results.Outcome{Failure: "panic", Best: math.NaN(), Violation: math.NaN()}
	for _, paper := range manifest.Papers() {
		for _, name := range manifest.OfPaper(paper) {
			for _, runs := range [][]results.Outcome{nil, {failed, failed}} {
				for _, row := range reportOf(t, name, runs).Scorecard {
					agrees := row.Verdict == verdict.Reproduced || row.Verdict == verdict.Close || row.Verdict == verdict.Better
					needsRuns := row.Statistic != "design" && !strings.Contains(row.Note, "Test: design_")
					if agrees && needsRuns {
						t.Errorf("%s with %d failed runs: %+v", name, len(runs), row)
					}
				}
			}
		}
	}
}
