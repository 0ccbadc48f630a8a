package main

import (
	"errors"
	"fmt"
	"runtime"
	"sync"
	"time"

	"reprise/internal/render/table"
)

func (b *bench) workers() (table.Table, error) {
	t := table.Table{
		Title: "Two workers",
		Caption: "Seconds by the clock for one process with two workers, and for two processes with half the grid and a store each. " +
			"The ratio is the workers' speed over the processes'.",
		Columns: table.Columns("Grid", "Workers", "Processes", "Ratio", "Target"),
	}
	if runtime.GOMAXPROCS(0) < 2 {
		t.Notes = []string{"Not measured: there is only one core."}
		return t, nil
	}
	de, rastrigin := row("de", ""), sized("rastrigin", dim)
	mixed := `{ name = "branin", budget = { evaluations = 100 } }, ` + rastrigin + `, { name = "tower582", budget = { evaluations = 2000 } }`
	for _, c := range []struct {
		name string
		grid grid
	}{
		{"runs of 100,000 evaluations", grid{de, rastrigin, 100_000, 160}},
		{"runs of 1,000 evaluations", grid{de, rastrigin, 1000, 10_000}},
		{"runs of 100 evaluations", grid{de, rastrigin, 100, 40_000}},
		{"Branin, Rastrigin and the tower mixed", grid{de + ", " + row("pso", ""), mixed, 10_000, 16}},
	} {
		times, err := interleave(b.rounds, b.together(c.grid, 1, 2), b.together(c.grid, 2, 1))
		if err != nil {
			return t, err
		}
		ratio := times[1].over(times[0])
		t.Add(table.Str(c.name), times[0].in(1), times[1].in(1), ratio.spread(), b.atLeast("two workers on "+c.name, ratio, 0.9))
	}
	return t, nil
}

// together measures the seconds in which some processes, each with a shard, finish a grid.
func (b *bench) together(g grid, processes, workers int) trial {
	return func() (seconds float64, err error) {
		all, failures := make([]process, processes), make([]error, processes)
		for i := range all {
			all[i], err = b.prepare(g, workers, fmt.Sprintf("%d/%d", i+1, processes))
			if err != nil {
				return 0, err
			}
		}
		var group sync.WaitGroup
		start := time.Now()
		for i, p := range all {
			group.Go(func() { _, failures[i] = output(p.Cmd) })
		}
		group.Wait()
		seconds = time.Since(start).Seconds()
		for _, p := range all {
			_, err := p.collect()
			failures = append(failures, err)
		}
		return seconds, errors.Join(failures...)
	}
}
