package main

import (
	"strconv"

	"reprise/algorithms"
	"reprise/internal/render/table"
)

const (
	growthFactor = 10
	// cacheAllowance is for a population that no longer fits the faster caches.
	cacheAllowance = 1.5
)

func (b *bench) growth() (table.Table, error) {
	t := table.Table{
		Title:   "Growth with the number of variables",
		Caption: "Nanoseconds per evaluation of Rastrigin with default parameters, less the program's start-up.",
		Columns: table.Columns("Algorithm", strconv.Itoa(dim), strconv.Itoa(growthFactor*dim), "Ratio", "Target"),
	}
	for _, a := range algorithms.All() {
		budget, needed := 100_000, float64(growthFactor)
		switch a.Name {
		case "cmaes": // each sample is a product with an n by n matrix
			budget, needed = 10_000, growthFactor*growthFactor
		case "firefly": // linear, but slow
			budget = 10_000
		}
		times, err := interleave(min(b.rounds, 3),
			b.net(grid{row(a.Name, ""), sized("rastrigin", dim), budget, 4}),
			b.net(grid{row(a.Name, ""), sized("rastrigin", growthFactor*dim), budget, 1}))
		if err != nil {
			return t, err
		}
		ratio := times[1].over(times[0])
		t.Add(table.Str(a.Name), times[0].in(1e-9), times[1].in(1e-9), ratio.spread(), b.atMost("growth of "+a.Name, ratio, cacheAllowance*needed))
	}
	return t, nil
}

// net is ours, less the time of a process that makes one evaluation.
func (b *bench) net(g grid) trial {
	return func() (float64, error) {
		startUp, _, err := b.cost(grid{g.algorithms, g.problems, 1, 1})
		if err != nil {
			return 0, err
		}
		seconds, evaluations, err := b.cost(g)
		return (seconds - startUp) / evaluations, err
	}
}
