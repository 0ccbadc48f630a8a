// Package dataset is the engine under all reports. It holds a grid of finished runs, from a
// store ([Load]) or another tool's file ([Dataset.Place]), and computes all that reports share:
// the order of runs ([Quality]), a cell's statistics ([Of]), its curves ([Trace]) and its
// running times ([RunSet.Attempts]). A report asks for these here, so no two of its parts disagree.
package dataset

import (
	"errors"
	"math"

	"reprise/internal/competition"
	"reprise/internal/manifest/layout"
	"reprise/internal/settings"
	"reprise/internal/stats"
	"reprise/internal/store"
	"reprise/problems"
	"reprise/reports/internal/design"
	"reprise/results"
)

// A Dataset is one experiment's runs.
type Dataset struct {
	Name, Title, Description string
	Algorithms               []*Algorithm
	Problems                 []*Problem
	// Cells has only the pairs that were to be run.
	Cells    []*RunSet
	Warnings []string

	// The rest is set for runs from a store.
	Revision *store.Revision
	Builds   []store.Build
	Layout   *layout.Layout
	// Manifest is the text that Layout was read from.
	Manifest string
	// ModelWarning says which problems have no Model and why. It is empty if all have one.
	ModelWarning string

	index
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
	// Model is the problem as this program makes it today, for drawings, audits and the names
	// of variables. It is nil if it cannot be made, and for runs from other tools' files.
	Model *problems.Problem
}

// Sign is −1 where more of a statistic is better, and otherwise 1.
func (p *Problem) Sign(statistic layout.Statistic) float64 {
	if statistic == layout.Success || statistic == layout.Feasible || p.Maximize && IsValue(statistic) {
		return -1
	}
	return 1
}

// Error returns how much worse than the optimum a value is, or NaN if the optimum is not
// known. It is negative only if the value is better by more than rounding can explain.
func (p *Problem) Error(value float64) float64 {
	if p.Optimum == nil {
		return math.NaN()
	}
	excess := p.Sign(layout.Best) * (value - *p.Optimum)
	if excess <= 0 && excess >= -stats.RoundingAllowance(*p.Optimum) {
		return 0
	}
	return excess
}

// Evaluable reports whether a report may evaluate the problem: it has a model, which is no outside
// program and lacks no data.
func (p *Problem) Evaluable() bool {
	return p.Model != nil && p.Name != "command" && competition.Ready(p.Model.Detail) == nil
}

// Audit analyses a printed design, from the text of its variables.
func (p *Problem) Audit(variables []string) (design.Finding, error) {
	if !p.Evaluable() {
		return design.Finding{}, errors.New("a report cannot evaluate this problem")
	}
	return design.Audit(p.Model, variables)
}

// A RunSet is a cell of the grid: the runs of one algorithm on one problem.
type RunSet struct {
	Algorithm *Algorithm
	Problem   *Problem
	Params    map[string]any
	Budget    results.Budget
	// Runs are in the order of their seeds, failed ones included.
	Runs []Run
	// Missing counts the seeds that have no run yet.
	Missing int
	// Summary is set where a file gives only a statistic of the runs. Runs then has one element,
	// whose Best is that statistic: it can be ranked across problems, but it is no sample.
	Summary *Summary

	store *store.Store
	id    store.CellID
}

// A Summary says what the one value of a cell is, as in a paper's table of means.
type Summary struct {
	// Statistic is "mean", "median", "best" or "worst".
	Statistic string
	// SD is the standard deviation of the runs, or NaN if the file gives none.
	SD float64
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

// CanSucceed reports whether success is defined: an optimum and a tolerance are known.
func (c *RunSet) CanSucceed() bool { return c.Problem.Optimum != nil && c.Budget.Tolerance != nil }

// StopsOnSuccess reports whether a run ends at its first success.
func (c *RunSet) StopsOnSuccess() bool { return c.CanSucceed() && c.Budget.StopOnSuccess }

// HasOutcomes reports whether Each and Outcome work: the runs are from a store.
func (c *RunSet) HasOutcomes() bool { return c.store != nil }

// Each reads the whole outcome, point and traces included, of each of the runs, which are
// some of the cell's in their order. The store must still be open.
func (c *RunSet) Each(runs []Run, visit func(seed uint64, outcome *results.Outcome) error) error {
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
func (c *RunSet) Outcome(run Run) (outcome *results.Outcome, err error) {
	err = c.Each([]Run{run}, func(_ uint64, o *results.Outcome) error {
		outcome = o
		return nil
	})
	if err == nil && outcome == nil {
		err = errors.New("a run has left the store while the report was being made")
	}
	return outcome, err
}
