package dataset

import "reprise/internal/render/words"

// mostListed is how many cells get a warning of one kind each; the rest are counted.
const mostListed = 5

// checkRuns adds the warnings that every report of these runs must carry.
func (d *Dataset) checkRuns() {
	d.checkFailures()
	missing := 0
	for _, c := range d.Cells {
		missing += c.Missing
	}
	if missing > 0 {
		d.warn("%d of %d runs have not been made yet; `reprise run` makes them.", missing, len(d.Cells)*len(d.Revision.Seeds))
	}
	for _, p := range d.Problems {
		d.checkOptimum(p)
	}
}

// checkFailures gives an algorithm's reason once, since one slip in a script fails all its cells alike.
func (d *Dataset) checkFailures() {
	type cause struct{ algorithm, reason string }
	listed := map[cause]bool{}
	others := 0
	for _, c := range d.Cells {
		count, first := c.failures()
		if count == 0 {
			continue
		}
		why := cause{c.Algorithm.Label, first.Failure}
		if listed[why] || len(listed) == mostListed {
			others++
			continue
		}
		listed[why] = true
		d.warn("%s on %s: %d of %d runs failed; seed %d: %s", c.Algorithm.Label, c.Problem.Title, count, len(c.Runs), first.Seed, first.Failure)
	}
	if others > 0 {
		d.warn("%s %s failed runs; the store's view all_runs has every reason.", words.Count(others, "more cell"), words.Agree(others, "has", "have"))
	}
}

func (c *RunSet) failures() (count int, first *Run) {
	for i := range c.Runs {
		if c.Runs[i].Failed() {
			count++
			if first == nil {
				first = &c.Runs[i]
			}
		}
	}
	return count, first
}

// checkOptimum warns if a feasible run beats the declared optimum by more than rounding can.
func (d *Dataset) checkOptimum(p *Problem) {
	c, best := d.BestOf(d.Labels(), p)
	if best != nil && best.Feasible && p.Error(best.Best) < 0 {
		d.warn("The optimum declared for %s, %v, was beaten: %s reached %v with seed %d. Errors and successes are measured from the declared value.",
			p.Title, *p.Optimum, c.Algorithm.Label, best.Best, best.Seed)
	}
}
