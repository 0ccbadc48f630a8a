// Package comparison turns a grid of runs into the results section of a paper: findings in plain sentences, and
// the tables and figures behind them. docs/statistics.md describes the methods.
package comparison

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"reprise/internal/input/suggest"
	"reprise/internal/manifest/layout"
	"reprise/internal/render/words"
	"reprise/internal/stats"
	"reprise/reports/internal/dataset"
)

// These limits bound a comparison's time and memory.
const (
	// mostTests is the most pairs of algorithms, and the most pairs on all problems together that are tested one by one.
	mostTests = 1_000_000
	// mostDifferences is the most pairs on all problems together that are tested across the problems.
	mostDifferences = 20_000_000
)

// ErrTooLarge is the refusal of a grid with too many algorithms.
var ErrTooLarge = errors.New("the grid is too large for a statistical comparison")

// Options choose how algorithms are compared.
type Options struct {
	// Control is the label of the algorithm that the others are marked against; empty means the first.
	Control string
	// Versions are pairs of labels, old and new, of one algorithm. Each gets a finding of its own.
	Versions [][2]string
	// Alpha is the significance level; zero means [stats.Alpha].
	Alpha float64
}

// Comparison holds every test on a dataset.
type Comparison struct {
	algorithms    []string
	reconstructed []string // the labels of the reconstructed algorithms and problems
	oneRunEach    bool
	untested      bool // the grid is too large for tests on each problem
	alpha         level
	control       int
	versions      [][2]string
	problems      []*problem
	across        *across
	bias          bias
}

// problem is a row of the grid, with the tests on it.
type problem struct {
	*dataset.Problem
	cells []*sample // by algorithm; nil where there are no runs
	pairs []*pair
	// statistic stands for a cell across problems: the median, unless a file gives only another.
	statistic string
}

// A sample is the runs of one algorithm on one problem, ready for tests.
type sample struct {
	*dataset.RunSet
	scores []float64               // ascending, for rank tests within the problem
	values []float64               // ascending, as if minimised; +Inf for a run that is not feasible
	centre dataset.Quality         // the problem's statistic of the runs
	count  [dataset.Failed + 1]int // by class

	judged           bool // success is defined
	successes        int
	longest          int // the most evaluations of a run
	evaluationsGiven int // the evaluations that a run was given, or 0 if the runs do not tell
}

// New tests the algorithms of a dataset against each other. A store behind it must stay open for Sections.
func New(data *dataset.Dataset, options Options) (*Comparison, error) {
	c := &Comparison{algorithms: data.Labels(), versions: options.Versions, alpha: level(cmp.Or(options.Alpha, stats.Alpha))}
	if err := layout.CheckAlpha(float64(c.alpha)); err != nil {
		return nil, err
	}
	for _, a := range data.Algorithms {
		if a.Reconstructed != "" {
			c.reconstructed = append(c.reconstructed, a.Label)
		}
	}
	if len(c.algorithms) == 0 {
		return nil, errors.New("there are no runs to compare")
	}
	k := len(c.algorithms)
	pairs := k * (k - 1) / 2
	if pairs > mostTests || pairs*len(data.Problems) > mostDifferences {
		return nil, fmt.Errorf("%w: %d algorithms make %d pairs on each of %s", ErrTooLarge, k, pairs, words.Count(len(data.Problems), "problem"))
	}
	c.untested = pairs*len(data.Problems) > mostTests
	if options.Control != "" {
		c.control = slices.Index(c.algorithms, options.Control)
		if c.control < 0 {
			return nil, fmt.Errorf("the control %q is not one of the algorithms%s", options.Control, suggest.Hint(options.Control, c.algorithms))
		}
	}
	var probes []*problem // of the test of bias
	for _, row := range data.Problems {
		p := newProblem(data, row)
		switch {
		case p == nil:
		case layout.InBiasTest(p.Label):
			probes = append(probes, p)
		default:
			c.addProblem(p)
		}
	}
	if len(probes) == 0 {
		probes = c.problems
	}
	c.oneRunEach = c.total(func(c *sample) int { return len(c.Runs) - 1 }) == 0
	c.across = c.testAcross(c.problems)
	c.bias = measureBias(k, probes)
	return c, nil
}

func (c *Comparison) addProblem(p *problem) {
	if !c.untested {
		p.testPairs(c.alpha)
	}
	c.problems = append(c.problems, p)
	if p.Reconstructed != "" {
		c.reconstructed = append(c.reconstructed, p.Title)
	}
}

// newProblem returns nil if the problem has no runs.
func newProblem(data *dataset.Dataset, row *dataset.Problem) *problem {
	p := &problem{Problem: row, cells: make([]*sample, len(data.Algorithms)), statistic: ofMedian}
	var present []*sample
	var sources []*dataset.RunSet
	for a, algorithm := range data.Algorithms {
		if source := data.Cell(algorithm, row); source != nil && len(source.Runs) > 0 {
			p.cells[a] = newSample(source)
			present = append(present, p.cells[a])
			sources = append(sources, source)
			if source.Summary != nil {
				p.statistic = source.Summary.Statistic
			}
		}
	}
	if len(present) == 0 {
		return nil
	}
	// An export does not give the tolerance, but a success in it shows that there was one.
	exported := slices.ContainsFunc(present, func(c *sample) bool { return c.successes > 0 && !c.CanSucceed() })
	ranked := dataset.Ranked(sources...)
	for i, scores := range dataset.Scores(ranked...) {
		c := present[i]
		c.scores, c.centre = scores, centre(ranked[i], p.statistic)
		c.judged = c.CanSucceed() || exported && c.longest > 0
	}
	return p
}

func newSample(source *dataset.RunSet) *sample {
	c := &sample{RunSet: source, values: make([]float64, len(source.Runs)), successes: source.Successes()}
	for i := range source.Runs {
		run := &source.Runs[i]
		quality := source.Problem.Quality(run)
		c.count[quality.Class]++
		c.values[i] = quality.Value
		if quality.Class != dataset.Feasible {
			c.values[i] = math.Inf(1)
		}
		c.longest = max(c.longest, run.Evaluations)
		if !run.Failed() && (!run.Success() || source.CanSucceed() && !source.Budget.StopOnSuccess) {
			c.evaluationsGiven = max(c.evaluationsGiven, run.Evaluations)
		}
	}
	slices.Sort(c.values)
	if source.Budget.Evaluations > 0 && source.Budget.Iterations == 0 {
		c.evaluationsGiven = source.Budget.Evaluations
	}
	return c
}

// stopsAt is the error at which the cell's runs stopped, or 0.
func (c *sample) stopsAt() float64 {
	if c.StopsOnSuccess() {
		return *c.Budget.Tolerance
	}
	return 0
}

// runs returns an algorithm's runs on the problem, or nil.
func (p *problem) runs(algorithm int) *dataset.RunSet {
	if p.cells[algorithm] == nil {
		return nil
	}
	return p.cells[algorithm].RunSet
}

// raw turns a minimised value back into the problem's own direction.
func (p *problem) raw(value float64) float64 { return p.Sign(layout.Best) * value }

// samples lists the cells that have runs.
func (c *Comparison) samples() (cells []*sample) {
	for _, p := range c.problems {
		cells = append(cells, p.cells...)
	}
	return slices.DeleteFunc(cells, func(c *sample) bool { return c == nil })
}

// total sums a count over all cells.
func (c *Comparison) total(count func(*sample) int) (n int) {
	for _, cell := range c.samples() {
		n += count(cell)
	}
	return n
}

func runs(c *sample) int               { return len(c.Runs) }
func successes(c *sample) int          { return c.successes }
func failedOrInfeasible(c *sample) int { return c.count[dataset.Infeasible] + c.count[dataset.Failed] }
