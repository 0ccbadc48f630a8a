package manifest

// This file is part of every cell's code (see codehash), and so are formula.go,
// structure.go, command.go, script.go and variables.go for the cells of their kind. Whatever else
// in this package shapes a run must show in the cell's Settings, or move to one of these.

import (
	"strings"

	"reprise/algorithms"
	"reprise/internal/registry"
	"reprise/problems"
)

// Job returns the cell's run for one seed.
func (c *Cell) Job(seed uint64) algorithms.Job {
	return algorithms.Job{
		Name:      strings.TrimPrefix(c.Algorithm.Settings.Name, registry.BuiltInPrefix), // the same streams, hidden or not
		Algorithm: c.Algorithm.Algorithm, Problem: c.Problem.Problem,
		Seed: seed, Budget: c.Budget, Snapshots: c.Algorithm.snapshots,
	}
}

// setOptimum gives a problem another optimal value, at the same point.
func setOptimum(problem *problems.Problem, value float64) {
	optimum := problems.Optimum{Value: value}
	if problem.Optimum != nil {
		optimum.X = problem.Optimum.X
	}
	problem.Optimum = &optimum
}

// setShifted makes p the problem with its optimum moved by the shift in p's settings.
func (p *Problem) setShifted(problem *problems.Problem) (err error) {
	p.Problem, err = problems.Shift(problem, p.Settings.Shift)
	return err
}
