package main

import (
	"fmt"

	"reprise/internal/render/table"
)

const dim, population = 30, 50

// A match is one of our algorithms and its like in another library. A run has the same
// budget on both sides; the faster side makes more runs, so that both take long enough.
type match struct {
	name, library  string
	ours           string
	theirs         peer
	evaluations    int
	runs, peerRuns int
	target         float64 // the least ratio; 0 for none
}

func matches() []match {
	size := fmt.Sprintf("population = %d, ", population)
	de := func(crossover, donors string) string {
		return row("de", size+fmt.Sprintf(`f = 0.8, cr = 0.9, bounds = "redraw", crossover = %q, donors = %q`, crossover, donors))
	}
	pso := row("pso", size+"c1 = 1.49618, c2 = 1.49618, inertia_start = 0.7298, inertia_end = 0.7298, velocity_limit = 0.5")
	cmaes := row("cmaes", size+"active = false, restarts = false, tolerance = 0")
	return []match{
		{"DE rand/1/bin", "pagmo", de("binomial", "any"), pagmo("de-binomial"), 50_000, 100, 5, 5},
		{"DE rand/1/exp", "pagmo", de("exponential", "any"), pagmo("de-exponential"), 50_000, 100, 5, 0},
		{"PSO", "pagmo", pso, pagmo("pso"), 50_000, 100, 5, 5},
		{"CMA-ES", "pagmo", cmaes, pagmo("cmaes"), 10_000, 80, 5, 3},
		{"DE rand/1/bin", "pagmo, -ffast-math", de("binomial", "any"), pagmoFastMath("de-binomial"), 50_000, 60, 4, 0},
		{"DE rand/1/exp", "pagmo, -ffast-math", de("exponential", "any"), pagmoFastMath("de-exponential"), 50_000, 60, 4, 0},
		{"PSO", "pagmo, -ffast-math", pso, pagmoFastMath("pso"), 50_000, 60, 4, 0},
		{"DE rand/1/bin", "scipy", de("binomial", "others"), scipy("rand1bin"), 10_000, 300, 1, 0},
		{"CMA-ES", "gonum", cmaes, gonum(gonumCMAES), 10_000, 40, 3, 0},
		{"Nelder-Mead", "gonum", row("nelder-mead", ""), gonum(gonumNelderMead), 10_000, 100, 3, 0},
	}
}

func (b *bench) optimisers() (table.Table, error) {
	t := table.Table{
		Title: "Optimisers",
		Caption: fmt.Sprintf("Nanoseconds per evaluation, ours / the peer's, on %d variables. "+
			"The ratio is the peer's time over ours, as a geometric mean over the functions.", dim),
		Columns: table.Columns("Algorithm", "Peer", "Rastrigin", "Rosenbrock", "Ackley", "Ratio", "Target"),
	}
	for _, m := range matches() {
		cells := []table.Cell{table.Str(m.name), table.Str(m.library)}
		var ratios []series
		for _, f := range testFunctions {
			times, err := interleave(b.rounds,
				b.ours(grid{m.ours, f.row(), m.evaluations, m.runs}),
				func() (float64, error) { return m.theirs(b, task{f, m.evaluations, m.peerRuns}) })
			if err != nil {
				return t, err
			}
			cells = append(cells, table.Str(fmt.Sprintf("%.0f / %.0f", 1e9*times[0].median(), 1e9*times[1].median())))
			ratios = append(ratios, times[1].over(times[0]))
		}
		ratio := geometricMean(ratios)
		cells = append(cells, ratio.spread())
		if m.target > 0 {
			cells = append(cells, b.atLeast(m.name+" beside "+m.library, ratio, m.target))
		}
		t.Add(cells...)
	}
	return t, nil
}
