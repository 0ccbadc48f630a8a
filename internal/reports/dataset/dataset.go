// Package dataset holds a grid of finished runs in the form that reports read, whether
// they came from a store or from another tool's file.
package dataset

import (
	"errors"
	"math"

	"reprise/internal/manifest/layout"
	"reprise/internal/settings"
	"reprise/internal/store"
	"reprise/problems"
	"reprise/results"
)

// A Dataset is one experiment's runs.
type Dataset struct {
	Name, Title, Description string
	Algorithms               []*Algorithm
	Problems                 []*Problem
	// Cells has only the pairs that were to be run.
	Cells    []*Cell
	Warnings []string

	// The rest is set for runs from a store.
	Revision *store.Revision
	Builds   []store.Build
	Layout   *layout.Layout
	// Manifest is the text that Layout was read from.
	Manifest string

	byPair map[pair]*Cell
}

type pair struct {
	algorithm *Algorithm
	problem   *Problem
}

// An Algorithm is one column. Its parameters are in the cells, as they may differ by problem.
type Algorithm struct {
	Label string
	// Name is the registered name, where known.
	Name string
	// Reconstructed is not empty if the algorithm is a reconstruction, and says why.
	Reconstructed string
}

// A Problem is one row: a label in one dimension.
type Problem struct {
	// Title is Label, with the dimension added where the label has several.
	Label, Title string
	// Problem has Name, Dim, Shift, Maximize, Constrained and Optimum, as far as known.
	settings.Problem
	Reconstructed string
	// Model is the problem itself, for drawings and audits. It is nil if this program
	// cannot make it. It must not be evaluated if it is a command.
	Model *problems.Problem
}

// Error returns how much worse than the optimum a value is: negative if it is better,
// and NaN if the optimum is not known.
func (p *Problem) Error(value float64) float64 {
	switch {
	case p.Optimum == nil:
		return math.NaN()
	case p.Maximize:
		return *p.Optimum - value
	}
	return value - *p.Optimum
}

// A Cell is the runs of one algorithm on one problem.
type Cell struct {
	Algorithm *Algorithm
	Problem   *Problem
	Params    map[string]any
	Budget    results.Budget
	// Runs are in the order of their seeds, failed ones included.
	Runs []Run
	// Missing counts the seeds that have no run yet.
	Missing int

	store *store.Store
	id    store.CellID
}

// A Run is an outcome without its point and traces, small enough to hold by the million.
type Run struct {
	Seed uint64
	// Failure is why the run failed, and empty if it did not.
	Failure string
	// Best and Violation are NaN if the run found no finite value.
	Best, Violation float64
	Evaluations     int
	// EvaluationsToSuccess is 0 if the run had no success.
	EvaluationsToSuccess, EvaluationsToBest int
	Fingerprint                             uint64
	Feasible                                bool
}

// NewRun returns the numbers of an outcome.
func NewRun(seed uint64, o *results.Outcome) Run {
	return Run{seed, o.Failure, o.Best, o.Violation, o.Evaluations, o.EvaluationsToSuccess, o.EvaluationsToBest, o.Fingerprint, o.Feasible}
}

// Failed reports whether the run failed. An infeasible run has not.
func (r *Run) Failed() bool { return r.Failure != "" }

// Success reports whether the run came within tolerance of the optimum and did not fail.
func (r *Run) Success() bool { return r.EvaluationsToSuccess > 0 && !r.Failed() }

// Cell returns the cell of an algorithm and a problem, or nil if the pair was not to be run.
func (d *Dataset) Cell(a *Algorithm, p *Problem) *Cell { return d.byPair[pair{a, p}] }

// Add adds a cell, whose algorithm and problem the caller lists in the dataset.
func (d *Dataset) Add(c *Cell) {
	if d.byPair == nil {
		d.byPair = map[pair]*Cell{}
	}
	d.Cells, d.byPair[pair{c.Algorithm, c.Problem}] = append(d.Cells, c), c
}

// TitleProblems sets the Title of every problem from the labels and dimensions.
func (d *Dataset) TitleProblems() {
	rows := make([]settings.Row, len(d.Problems))
	for i, p := range d.Problems {
		rows[i] = settings.Row{Label: p.Label, Dim: p.Dim}
	}
	for i, title := range settings.Titles(rows) {
		d.Problems[i].Title = title
	}
}

// CanSucceed reports whether success is defined: an optimum and a tolerance are known.
func (c *Cell) CanSucceed() bool { return c.Problem.Optimum != nil && c.Budget.Tolerance != nil }

// HasOutcomes reports whether Each and Outcome work: the runs are from a store.
func (c *Cell) HasOutcomes() bool { return c.store != nil }

// Each reads the whole outcome, point and traces included, of each of the runs, which are
// some of the cell's in their order. The store must still be open.
func (c *Cell) Each(runs []Run, visit func(seed uint64, outcome *results.Outcome) error) error {
	if !c.HasOutcomes() {
		return errors.New("these runs come without points or traces")
	}
	seeds := make(settings.Seeds, len(runs))
	for i := range runs {
		seeds[i] = runs[i].Seed
	}
	return c.store.Each(c.id, seeds, store.WithTrace, visit)
}

// Outcome reads the whole outcome of one of the cell's runs.
func (c *Cell) Outcome(run Run) (outcome *results.Outcome, err error) {
	err = c.Each([]Run{run}, func(_ uint64, o *results.Outcome) error {
		outcome = o
		return nil
	})
	if err == nil && outcome == nil {
		err = errors.New("a run has left the store while the report was being made")
	}
	return outcome, err
}
