// Package datasettest makes stores of made-up runs, for tests of the code that reads them.
package datasettest

import (
	"slices"
	"testing"

	"reprise/internal/settings"
	"reprise/internal/store"
	"reprise/reports/internal/dataset"
	"reprise/results"
)

// Fixture is the runs of one algorithm on one problem, with seeds from 1.
type Fixture struct {
	Algorithm, Problem string
	Settings           settings.Cell
	Runs               []results.Outcome
}

// Run is a feasible run of so many evaluations, whose improvements are given as evaluation, value, evaluation, value.
func Run(evaluations int, improvements ...float64) results.Outcome {
	o := results.Outcome{Evaluations: evaluations, Feasible: true, X: []float64{0.5}}
	for step := range slices.Chunk(improvements, 2) {
		o.EvaluationsToBest, o.Best = int(step[0]), step[1]
		o.Trace.Improvements = append(o.Trace.Improvements, results.Improvement{Evaluation: o.EvaluationsToBest, Value: o.Best})
	}
	return o
}

// Store records the cells as the latest revision of the experiment "study" in a store, and loads it.
func Store(t testing.TB, path string, cells ...Fixture) *dataset.Dataset {
	t.Helper()
	return StoreOf(t, path, settings.Source{Ref: "study"}, cells...)
}

// StoreOf is [Store] for the runs of a manifest.
func StoreOf(t testing.TB, path string, source settings.Source, cells ...Fixture) *dataset.Dataset {
	t.Helper()
	check := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	s, err := store.Open(path)
	check(err)
	t.Cleanup(func() { check(s.Close()) })

	var entries []store.Entry
	positions, seeds := map[settings.Row]int{}, 0
	for _, c := range cells {
		row := settings.Row{Label: c.Problem, Dim: c.Settings.Problem.Dim}
		if _, known := positions[row]; !known {
			positions[row] = len(positions)
		}
		entries = append(entries, store.Entry{
			Algorithm: c.Algorithm, Problem: c.Problem, ProblemPosition: positions[row], Settings: c.Settings, Key: settings.Hash(c),
		})
		seeds = max(seeds, len(c.Runs))
	}
	revision := &store.Revision{Experiment: "study", Source: source, Seeds: settings.SeedsFrom(1, seeds)}
	check(s.Record(revision, entries))
	writer, err := s.NewWriter(store.Build{})
	check(err)
	for i, c := range cells {
		for j := range c.Runs {
			check(writer.Add(entries[i].Cell, uint64(j+1), &c.Runs[j]))
		}
	}
	check(writer.Flush())
	data, err := dataset.Load(s, revision)
	check(err)
	return data
}
