// Package manifest reads manifests into grids of algorithms and problems that are
// ready to run, and holds the bundled manifests.
package manifest

import (
	"errors"
	"fmt"
	"strings"

	_ "reprise" // sets codehash.Program
	"reprise/algorithms"
	"reprise/internal/codehash"
	"reprise/internal/input/suggest"
	"reprise/internal/manifest/layout"
	"reprise/internal/settings"
	"reprise/problems"
	"reprise/results"
)

// Limits on a manifest, far above real use.
const (
	MaxSeeds       = 10_000_000
	MaxRows        = 10_000 // algorithms or problems, after sweeps
	MaxCells       = 100_000
	MaxRuns        = 100_000_000
	MaxVariables   = 2_000_000 // over all problems
	MaxEvaluations = 1_000_000_000_000
	maxLabel       = 200
)

// An Experiment is a manifest that has been read and checked.
type Experiment struct {
	// Name is its name in the store. Title and Description are for its report.
	Name, Title, Description string
	Source                   settings.Source

	Seeds settings.Seeds
	// QuickSeeds is how many seeds a quick run takes, and Quick says that this is one.
	QuickSeeds int
	Quick      bool

	// Algorithms may repeat a label, for different problems.
	Algorithms []*Algorithm
	Problems   []*Problem
	// Cells are in the order of the algorithms' labels, then of the problems.
	Cells []*Cell

	Gate     Gate
	Layout   *layout.Layout
	Warnings []string

	commands []string // where the manifest names one
	scripts  []*script
}

// An Algorithm is one column of the grid.
type Algorithm struct {
	Label         string
	Settings      settings.Algorithm
	Reconstructed string
	Algorithm     algorithms.Algorithm

	row
	only      []*Problem // nil for all
	snapshots []int
	// given has the parameters that the manifest sets, and remake builds it with others.
	given  map[string]any
	remake func(params map[string]any) *Algorithm
}

// A Problem is one row of the grid.
type Problem struct {
	// Title is Label, with the dimension added where the label has several.
	Label, Title  string
	Settings      settings.Problem
	Reconstructed string
	Problem       *problems.Problem

	row
	outside
}

// A Cell is one algorithm on one problem.
type Cell struct {
	Algorithm *Algorithm
	Problem   *Problem
	Budget    results.Budget
}

// Settings returns all that decides the cell's runs, besides seed and code.
func (c *Cell) Settings() settings.Cell {
	return settings.Cell{
		Algorithm: c.Algorithm.Settings, Problem: c.Problem.Settings, Budget: c.Budget, Snapshots: c.Algorithm.snapshots, Versions: c.versions(),
	}
}

// CodeOf identifies the code with which this program would make the runs of some settings.
func CodeOf(cell settings.Cell) (string, error) {
	if cell.Versions != nil && len(cell.Versions) == 0 {
		return "", errors.New("the code of a script is not known before it has been surveyed")
	}
	return codehash.Program.Cell(cell)
}

// FindCell returns the cell of an algorithm's label and a problem's title, in any letter case.
func (e *Experiment) FindCell(algorithm, problem string) (*Cell, error) {
	var labels, titles []string
	for _, c := range e.Cells {
		if len(labels) == 0 || labels[len(labels)-1] != c.Algorithm.Label {
			labels = append(labels, c.Algorithm.Label)
		}
		if strings.EqualFold(c.Algorithm.Label, algorithm) {
			if strings.EqualFold(c.Problem.Title, problem) {
				return c, nil
			}
			titles = append(titles, c.Problem.Title)
		}
	}
	if titles == nil {
		return nil, fmt.Errorf("%s has no algorithm %q%s", e.Source.Ref, algorithm, suggest.Hint(algorithm, labels))
	}
	return nil, fmt.Errorf("%s does not run %s on a problem %q%s", e.Source.Ref, algorithm, problem, suggest.Hint(problem, titles))
}

// UseSeeds runs count seeds instead of the manifest's: its first so many, and beyond
// those the numbers that follow its last.
func (e *Experiment) UseSeeds(count int) error {
	if count < 1 || count > MaxSeeds {
		return fmt.Errorf("the number of seeds must be from 1 to %d, not %d", MaxSeeds, count)
	}
	if err := checkRuns(len(e.Cells), count); err != nil {
		return err
	}
	if more := count - len(e.Seeds); more > 0 {
		e.Seeds = append(e.Seeds, settings.SeedsFrom(e.Seeds[len(e.Seeds)-1]+1, more)...)
	}
	e.Seeds = e.Seeds[:count]
	return nil
}

// UseQuickSeeds cuts the seeds to those of a quick run, which every output then says.
func (e *Experiment) UseQuickSeeds() {
	e.Seeds, e.Quick = e.Seeds[:min(e.QuickSeeds, len(e.Seeds))], true
}

// CheckCommands refuses a manifest that names commands, unless the user allows them.
func (e *Experiment) CheckCommands(allowed bool) error {
	if len(e.commands) > 0 && !allowed {
		return fmt.Errorf("%s: this manifest runs a command; if you trust it, add --allow-commands", e.commands[0])
	}
	return nil
}

func checkRuns(cells, seeds int) error {
	if cells*seeds > MaxRuns {
		return fmt.Errorf("%d cells with %d seeds each pass the limit of %d runs", cells, seeds, MaxRuns)
	}
	return nil
}
