// Package baseline reads and writes the file that the regression gate compares with.
// The format is released: docs/gate.md defines it, and a change to it is a new version.
package baseline

import (
	"math"
	"strings"

	"reprise/results"
)

// Version is the version of the format that is written, and the newest that is read.
const Version = 1

// A Baseline is the runs of one experiment. It names neither the code nor the time, so
// recording the same runs again gives the same bytes.
type Baseline struct {
	Experiment string
	Cells      []*CellRuns
}

// CellRuns are the runs of one algorithm on one problem.
type CellRuns struct {
	// Algorithm and Problem are labels.
	Algorithm, Problem string
	Dim                int
	// Params has the algorithm's name and parameters, to tell the reader what changed.
	Params map[string]any
	// Definition is a hash of the problem's settings. Probe has its objective and
	// violation at a few fixed points, which show an edit to its code.
	Definition string
	Probe      []float64
	Budget     results.Budget
	// Runs are in the order of their seeds.
	Runs []Run
}

// A Key is what cells are matched by.
type Key struct {
	Algorithm, Problem string
	Dim                int
}

// Key returns the cell's labels, which as in a manifest have no letter case, and dimension.
func (c *CellRuns) Key() Key {
	return Key{strings.ToLower(c.Algorithm), strings.ToLower(c.Problem), c.Dim}
}

// A Run is what the gate needs of an outcome.
type Run struct {
	Seed, Fingerprint uint64
	// ToSuccess counts the evaluations to the first success; 0 if there was none.
	Evaluations, ToSuccess int
	Best, Violation        float64
	// Checkpoints has a two-character checksum of the run after 1, 2, 4, 8… evaluations.
	Checkpoints string
	// Failure is why the run failed. No file holds such a run.
	Failure string
}

// A checkpoint keeps 12 bits, as two of these digits.
const (
	digits          = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_"
	checkpointWidth = 2
)

// NewRun returns the record of an outcome.
func NewRun(seed uint64, o *results.Outcome) Run {
	checkpoints := make([]byte, 0, checkpointWidth*len(o.Checkpoints))
	for _, digest := range o.Checkpoints {
		checkpoints = append(checkpoints, digits[digest>>26], digits[digest>>20&63])
	}
	return Run{
		Seed: seed, Fingerprint: o.Fingerprint, Evaluations: o.Evaluations, ToSuccess: o.EvaluationsToSuccess,
		Best: o.Best, Violation: o.Violation, Checkpoints: string(checkpoints), Failure: o.Failure,
	}
}

// Feasible reports whether the run ended well, with a feasible point.
func (r *Run) Feasible() bool { return r.Failure == "" && r.Violation == 0 }

// Success reports whether the run ended well, within tolerance of the optimum.
func (r *Run) Success() bool { return r.Failure == "" && r.ToSuccess > 0 }

// Divergence returns the span of evaluations that holds the first one in which two runs
// of one seed differ. If they differ only in what they report, that is the last span.
func Divergence(a, b *Run) (from, to int) {
	from, to = 1, 1
	for i := checkpointWidth; i <= min(len(a.Checkpoints), len(b.Checkpoints)); i += checkpointWidth {
		if a.Checkpoints[:i] != b.Checkpoints[:i] {
			return from, to
		}
		from, to = to+1, 2*min(to, math.MaxInt/4)
	}
	to = min(a.Evaluations, b.Evaluations)
	if a.Evaluations != b.Evaluations {
		to++ // which only one of them made
	}
	return min(from, to), to
}
