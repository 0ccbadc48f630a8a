package algorithms

import (
	"reprise/numeric"
	"reprise/param"
)

func init() {
	register(Definition{
		Name:    "sa",
		Summary: "Simulated annealing: one coordinate at a time, with steps tuned so that about half are accepted",
		Source:  `Corana, Marchesi, Martini and Ridella, ACM Transactions on Mathematical Software 13 (1987), as in pagmo and in Jacob Williams's Fortran`,
		Notes: []string{
			"Kirkpatrick's paper defines no method for continuous variables, and the SA of a published table may be quite another. An iteration is one sweep: a trial in each coordinate. Steps start as wide as the box.",
			"By default the temperature falls geometrically over the budget, at each adjustment of the steps, as in pagmo. Corana multiplies it by 0.85 after max(100, 5 × dim) adjustments and returns to the best point, so that one temperature costs at least 2,000 × dim evaluations.",
			"Temperatures are in the units of the objective: set them for your problem. A trial is drawn from the part of its step that lies in the box. The series temperature is the present one.",
		},
		New: func(p *param.Set) Algorithm {
			a := &annealing{}
			a.first = p.Float("temperature", 10, 1e-100, 1e100, "the temperature at the start")
			a.last = p.Float("temperature_end", min(0.1, a.first), 1e-100, 1e100, "the temperature at the end, if cooling is budget")
			p.Require(a.last <= a.first, "temperature_end", "must be at most the temperature, %g, not %g", a.first, a.last)
			a.corana = declareEither(p, "cooling", "budget", "corana", "over the budget, or at Corana's fixed pace")
			a.sweeps = p.Int("sweeps", 20, 1, 1_000_000, "sweeps between adjustments of the steps")
			return a
		},
	})
}

type annealing struct {
	first, last float64
	corana      bool
	sweeps      int
}

// Minimize walks one point.
func (a *annealing) Minimize(run *Run) {
	const coranaCooling = 0.85
	start := run.RandomPopulation(1)
	point, best := &start[0], start.Clone()
	widths, steps, accepted := boxWidths(run, 1), boxWidths(run, 1), make([]int, run.Dim())
	temperature, sweepsPerTemperature := a.first, a.sweeps*max(100, 5*run.Dim())

	for run.Record("temperature", temperature); run.Next(nil); run.Record("temperature", temperature) {
		for j := range steps {
			if metropolis(run, point, j, steps[j], temperature) {
				accepted[j]++
				elite(best).admit(start)
			}
		}
		if run.Iteration()%a.sweeps != 0 {
			continue
		}
		for j := range steps {
			steps[j] = min(coranaStep(steps[j], float64(accepted[j])/float64(a.sweeps)), widths[j])
		}
		clear(accepted)
		switch {
		case !a.corana:
			temperature = a.first * numeric.Pow(a.last/a.first, run.Progress())
		case run.Iteration()%sweepsPerTemperature == 0:
			temperature *= coranaCooling
			point.Set(&best[0])
		}
	}
}

// metropolis moves coordinate j by up to step, and reports whether the move was kept:
// always if it is no worse, and else with the chance exp(−rise/temperature).
func metropolis(run *Run, point *Member, j int, step, temperature float64) bool {
	before, old := *point, point.X[j]
	point.X[j] = run.Rand.Uniform(max(old-step, run.Lower[j]), min(old+step, run.Upper[j]))
	run.Score(point)
	if point.F <= before.F || run.Rand.Chance(numeric.Exp((before.F-point.F)/temperature)) {
		return true
	}
	*point = before
	point.X[j] = old
	return false
}

// coranaStep lengthens a step of which over 60% were accepted, and shortens one of which
// under 40% were, by a factor of up to 3.
func coranaStep(step, share float64) float64 {
	switch {
	case share > 0.6:
		return step * numeric.MulAdd(5, share-0.6, 1)
	case share < 0.4:
		return step / numeric.MulAdd(5, 0.4-share, 1)
	}
	return step
}
