// Package comparison turns a grid of runs into the results section of a paper: findings in plain sentences, and
// the tables and figures behind them. docs/statistics.md describes the methods.
package comparison

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"reprise/internal/input/suggest"
	"reprise/internal/render/words"
	"reprise/internal/reports/dataset"
	"reprise/internal/stats"
	"reprise/results"
)

// mostTests bounds the pairs on all problems together, and so a comparison's time and memory.
const mostTests = 1_000_000

// ErrTooLarge is the refusal of a grid with too many algorithms.
var ErrTooLarge = errors.New("the grid is too large for a statistical comparison")

// Options choose how algorithms are compared.
type Options struct {
	// Control is the label of the algorithm that the others are marked against; empty means the first.
	Control string
	// Versions are pairs of labels, old and new, of one algorithm. Each gets a finding of its own.
	Versions [][2]string
}

// Comparison holds every test on a dataset.
type Comparison struct {
	algorithms    []string
	reconstructed []string // the algorithms and problems that are
	oneRunEach    bool
	control       int
	versions      [][2]string
	problems      []*problem
	across        *across
	bias          bias
}

// problem is a row of the grid, with the tests on it.
type problem struct {
	*dataset.Problem
	cells []*cell // by algorithm; nil where there are no runs
	pairs []*pair
}

// cell is the runs of one algorithm on one problem, ready for tests.
type cell struct {
	*dataset.Cell
	scores []float64 // ascending, for rank tests within the problem
	values []float64 // ascending, as if minimised; +Inf for a run that is not feasible
	median standing
	count  [classes]int

	judged    bool // success is defined
	successes int
	ert       float64 // to success
	longest   int     // the most evaluations of a run
	allowance int     // the evaluations that a run was given, or 0 if the runs do not tell
}

// New tests the algorithms of a dataset against each other. A store behind it must stay open for Sections.
func New(data *dataset.Dataset, options Options) (*Comparison, error) {
	c := &Comparison{versions: options.Versions}
	for _, a := range data.Algorithms {
		c.algorithms = append(c.algorithms, a.Label)
		if a.Reconstructed != "" {
			c.reconstructed = append(c.reconstructed, a.Label)
		}
	}
	if len(c.algorithms) == 0 {
		return nil, errors.New("there are no runs to compare")
	}
	if k := len(c.algorithms); k*(k-1)/2*len(data.Problems) > mostTests {
		return nil, fmt.Errorf("%w: every pair of %d algorithms on %s is more than %d tests", ErrTooLarge, k, words.Count(len(data.Problems), "problem"), mostTests)
	}
	if options.Control != "" {
		c.control = slices.Index(c.algorithms, options.Control)
		if c.control < 0 {
			return nil, fmt.Errorf("the control %q is not one of the algorithms%s", options.Control, suggest.Hint(options.Control, c.algorithms))
		}
	}
	for _, row := range data.Problems {
		if p := newProblem(data, row); p != nil {
			p.testPairs()
			c.problems = append(c.problems, p)
			if p.Reconstructed != "" {
				c.reconstructed = append(c.reconstructed, p.Title)
			}
		}
	}
	c.oneRunEach = c.total(func(c *cell) int { return len(c.Runs) - 1 }) == 0
	c.across, c.bias = testAcross(len(c.algorithms), c.problems), measureBias(len(c.algorithms), c.problems)
	return c, nil
}

// newProblem returns nil if the problem has no runs.
func newProblem(data *dataset.Dataset, row *dataset.Problem) *problem {
	p := &problem{Problem: row, cells: make([]*cell, len(data.Algorithms))}
	var present []*cell
	var samples [][]dataset.Run
	tolerance := math.NaN()
	for a, algorithm := range data.Algorithms {
		if source := data.Cell(algorithm, row); source != nil && len(source.Runs) > 0 {
			p.cells[a] = newCell(source)
			present, samples = append(present, p.cells[a]), append(samples, source.Runs)
			if source.CanSucceed() && !(tolerance > *source.Budget.Tolerance) {
				tolerance = *source.Budget.Tolerance
			}
		}
	}
	if len(present) == 0 {
		return nil
	}
	// Runs from another tool's file were never judged, but tie with ours if they are as good.
	placed := standings(row.Maximize, func(run *dataset.Run) bool { return run.Success() || row.Error(run.Best) <= tolerance }, samples)
	for _, sample := range placed {
		slices.SortFunc(sample, standing.compare)
	}
	// An export does not give the tolerance, but a success in it shows that there was one.
	exported := slices.ContainsFunc(present, func(c *cell) bool { return c.successes > 0 && !c.CanSucceed() })
	for i, scored := range scores(placed...) {
		c := present[i]
		c.scores, c.median = scored, median(placed[i])
		c.judged = c.CanSucceed() || exported && c.longest > 0
	}
	return p
}

func newCell(source *dataset.Cell) *cell {
	c := &cell{Cell: source, values: make([]float64, len(source.Runs))}
	attempts := make([]stats.Attempt, len(source.Runs))
	for i := range source.Runs {
		run := &source.Runs[i]
		s := standingOf(run, source.Problem.Maximize)
		c.count[s.class]++
		c.values[i] = s.value
		if s.class != feasible {
			c.values[i] = math.Inf(1)
		}
		c.longest = max(c.longest, run.Evaluations)
		attempts[i] = (stats.Attempt{Evaluations: float64(run.Evaluations)})
		if run.Success() {
			attempts[i] = stats.Attempt{Evaluations: float64(run.EvaluationsToSuccess), Hit: true}
		}
		if !run.Failed() && (!run.Success() || source.CanSucceed() && !source.Budget.StopOnSuccess) {
			c.allowance = max(c.allowance, run.Evaluations)
		}
	}
	slices.Sort(c.values)
	c.successes, c.ert = stats.Hits(attempts), stats.ERT(attempts)
	if limited(source.Budget) {
		c.allowance = source.Budget.Evaluations
	}
	return c
}

// limited reports whether evaluations alone end a run.
func limited(budget results.Budget) bool { return budget.Evaluations > 0 && budget.Iterations == 0 }

// stopsAt is the error at which the cell's runs stopped, or 0.
func (c *cell) stopsAt() float64 {
	if c.CanSucceed() && c.Budget.StopOnSuccess {
		return *c.Budget.Tolerance
	}
	return 0
}

// raw turns a minimised value back into the problem's own direction.
func (p *problem) raw(value float64) float64 { return sign(p.Maximize) * value }

// errorOf takes a minimised value. One that beats the optimum by no more than rounding can has no error.
func (p *problem) errorOf(value float64) float64 {
	const rounding = 1e-11
	err := p.Error(p.raw(value))
	if err < 0 && -err <= rounding*max(1, math.Abs(*p.Optimum)) {
		return 0
	}
	return err
}

// total sums a count over all cells.
func (c *Comparison) total(count func(*cell) int) (n int) {
	for _, p := range c.problems {
		for _, cell := range p.cells {
			if cell != nil {
				n += count(cell)
			}
		}
	}
	return n
}

func runs(c *cell) int      { return len(c.Runs) }
func successes(c *cell) int { return c.successes }
func mishaps(c *cell) int   { return c.count[infeasible] + c.count[failed] }
