package experiments_test

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"io"
	"math"
	"path/filepath"
	"slices"
	"strconv"
	"testing"

	"reprise/algorithms"
	"reprise/harness"
	"reprise/internal/manifest"
	"reprise/internal/settings"
	"reprise/internal/store"
	"reprise/reports"
	"reprise/results"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func bundled(t *testing.T, name string) *manifest.Experiment {
	t.Helper()
	e, err := manifest.LoadBundled(name)
	must(t, err)
	return e
}

// A stored experiment has a store of its own.
type stored struct {
	path     string
	revision results.Revision
	// entries are its cells, in the manifest's order.
	entries []store.Entry
}

func run(t *testing.T, experiment string, options harness.RunOptions) stored {
	t.Helper()
	options.Store = filepath.Join(t.TempDir(), "runs.db")
	revision, err := harness.Run(t.Context(), experiment, options)
	must(t, err)
	result := stored{path: options.Store, revision: revision}
	must(t, store.Reading(t.Context(), result.path, func(s *store.Store) error {
		r, err := s.Find(revision.Experiment, revision.Hash)
		if err == nil {
			result.entries, err = s.Entries(r)
		}
		return err
	}))
	return result
}

// withoutRuns stores an experiment by running a shard that is too far out to have a run.
func withoutRuns(t *testing.T, name string, seeds int) stored {
	t.Helper()
	return run(t, name, harness.RunOptions{Seeds: seeds, Shard: harness.Shard{Index: math.MaxInt32, Count: math.MaxInt32}})
}

// add stores the runs that runsOf gives for each cell, as those of the seeds from 1.
func (s stored) add(t *testing.T, runsOf func(cell int) []results.Outcome) {
	t.Helper()
	must(t, store.Writing(t.Context(), s.path, func(into *store.Store) error {
		writer, err := into.NewWriter(store.Build{})
		must(t, err)
		for cell, entry := range s.entries {
			for i, outcome := range runsOf(cell) {
				must(t, writer.Add(entry.Cell, uint64(i+1), &outcome))
			}
		}
		return writer.Flush()
	}))
}

// runColumn runs the first seeds of one column of a bundled experiment, and no other column.
func runColumn(t *testing.T, name, label string, seeds int) stored {
	t.Helper()
	e, s := bundled(t, name), withoutRuns(t, name, seeds)
	s.add(t, func(cell int) (runs []results.Outcome) {
		if e.Cells[cell].Algorithm.Label != label {
			return nil
		}
		for _, seed := range settings.SeedsFrom(1, seeds) {
			outcome, err := algorithms.Solve(t.Context(), e.Cells[cell].Job(seed))
			must(t, err)
			runs = append(runs, outcome)
		}
		return runs
	})
	return s
}

// cellKeys returns what identifies each cell of some bundled experiments in a store, but for those of readings.
func cellKeys(t *testing.T, names ...string) (keys []string) {
	t.Helper()
	for _, name := range names {
		declared := bundled(t, name).Layout
		for _, entry := range withoutRuns(t, name, 0).entries {
			if !declared.IsReading(entry.Algorithm) {
				keys = append(keys, entry.Key)
			}
		}
	}
	return keys
}

// A scorecardRow has some columns of scorecard.csv. Measured is NaN where that is empty.
type scorecardRow struct {
	Paper, Item, Row, Column, Statistic, Published string
	Measured                                       float64
	Verdict, Note, Origin, Basis, Finding          string
}

func (s stored) scorecard(t *testing.T) []scorecardRow {
	t.Helper()
	var text bytes.Buffer
	must(t, reports.Papers(t.Context(), &text, []results.Revision{s.revision}, reports.PapersOptions{Store: s.path, Format: "csv"}))
	return parseScorecard(t, &text)
}

func parseScorecard(t *testing.T, text io.Reader) (rows []scorecardRow) {
	t.Helper()
	records, err := csv.NewReader(text).ReadAll()
	must(t, err)
	for _, record := range records[1:] {
		field := func(name string) string { return record[slices.Index(records[0], name)] }
		row := scorecardRow{
			Item: field("item"), Row: field("row"), Column: field("column"), Statistic: field("statistic"),
			Published: field("published"), Measured: math.NaN(), Verdict: field("verdict"), Note: field("note"),
			Paper: field("paper"), Origin: field("origin"), Basis: field("basis"), Finding: field("finding"),
		}
		if measured := field("measured"); measured != "" {
			row.Measured, err = strconv.ParseFloat(measured, 64)
			must(t, err)
		}
		rows = append(rows, row)
	}
	return rows
}

func (s stored) row(t *testing.T, item, column, statistic string) scorecardRow {
	t.Helper()
	for _, row := range s.scorecard(t) {
		if row.Item == item && row.Column == column && row.Statistic == statistic {
			return row
		}
	}
	t.Fatalf("the scorecard has no %s for %q in %s", statistic, column, item)
	return scorecardRow{}
}

// findings prints the report as JSON, and returns its findings.
func (s stored) findings(t *testing.T) []string {
	t.Helper()
	var text bytes.Buffer
	options := reports.ExperimentOptions{Store: s.path, Revision: s.revision.Hash, Format: "json"}
	must(t, reports.Experiment(t.Context(), &text, s.revision.Experiment, options))
	var report struct{ Findings []string }
	must(t, json.Unmarshal(text.Bytes(), &report))
	return report.Findings
}
