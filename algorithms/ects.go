package algorithms

import (
	"slices"

	"reprise/numeric"
	"reprise/param"
)

func init() {
	register(Definition{
		Name:          "ects",
		Summary:       "Enhanced Continuous Tabu Search: finds promising areas, picks the best, and searches it ever more finely",
		Source:        "After Chelouah and Siarry (2000)",
		Reconstructed: "The paper was not at hand. The nested neighbourhoods, tabu balls and limits on moves follow a public program of its predecessor; the three phases are from memory.",
		Notes: []string{
			"A move draws min(2D, 10) neighbours, each in a box half the size of the last, and goes to the best even if that is worse. Above five variables it varies a third of them. Lengths are shares of the ranges, and points are clamped.",
			"An iteration is one move. Where the method would stop it starts anew, so it spends its budget. Published counts may run to that stop.",
			"On Zakharov's function it needs over twice the evaluations of a separate program of the same steps. The cause is not known.",
		},
		New: func(p *param.Set) Algorithm {
			return &ects{
				promising: p.Int("promising", 10, 1, 1000, "points in the list of promising areas"),
				tabu:      p.Int("tabu", 7, 1, 1000, "recent positions that a move avoids"),
				reach:     p.Float("reach", 0.2, 1e-12, 1, "h, the longest step at the start"),
				radius:    p.Float("radius", 0.01, 0, 1, "ε, the radius of a tabu ball at the start; a promising area has twice that"),
			}
		},
	})
}

type ects struct {
	promising, tabu int
	reach, radius   float64
}

// A tabuWalk is a point that moves, and the places that it has lately left.
type tabuWalk struct {
	run           *Run
	cube          unitCube
	reach, radius float64
	at, left      *Member // where it is, and was before the last move
	neighbours    Population
	tabu          Population // a ring, of which the first min(moves, len) are in use
	moves         int
	coordinates   subsets
	offsets       []float64
}

// Minimize goes through the three phases, again and again.
func (a *ects) Minimize(run *Run) {
	promising, w := run.RandomPopulation(a.promising), newTabuWalk(run, a.tabu)
	for {
		w.reach, w.radius = a.reach, a.radius
		w.diversify(promising)
		w.intensify(w.choose(promising))
		if !run.Next(promising) {
			return
		}
		scatterUniformly(run, promising)
	}
}

func newTabuWalk(run *Run, tabu int) *tabuWalk {
	dim := run.Dim()
	varied := dim
	if dim > 5 {
		varied = dim / 3
	}
	points := NewPopulation(2, dim)
	return &tabuWalk{
		run: run, cube: newUnitCube(run), at: &points[0], left: &points[1],
		neighbours: NewPopulation(min(2*dim, 10), dim), tabu: NewPopulation(tabu, dim),
		coordinates: newSubsets(dim), offsets: make([]float64, varied),
	}
}

// diversify walks from the best promising point. A local minimum of the walk that is
// better than their mean, and in a new area, replaces the worst of them.
func (w *tabuWalk) diversify(promising Population) {
	w.startAt(&promising[promising.Best()])
	dim := w.run.Dim()
	for stalled := 0; stalled < 2*dim && w.moves < 50*dim && w.move(); {
		stalled++
		if w.at.F > w.left.F && w.left.F < ectsMean(promising) && !w.nearAny(w.left.X, promising, 2*w.radius) {
			promising[promising.Worst()].Set(w.left)
			stalled = 0
		}
	}
}

// choose drops the promising points that are not below their mean, and tries a finer
// move from each of the others, until one is left.
func (w *tabuWalk) choose(promising Population) *Member {
	for len(promising) > 1 {
		promising.Sort()
		mean, kept := ectsMean(promising), 1
		for kept < len(promising)-1 && promising[kept].F < mean {
			kept++
		}
		promising = promising[:kept]
		w.narrow()
		for i := range promising {
			w.startAt(&promising[i])
			if w.move() && w.at.F < promising[i].F {
				promising[i].Set(w.at)
			}
		}
	}
	return &promising[0]
}

// intensify searches from the best point in ever finer rounds, until 2D bring no gain.
func (w *tabuWalk) intensify(best *Member) {
	for stalled := 0; stalled < 2*w.run.Dim(); stalled++ {
		before := best.F
		w.descend(best)
		w.narrow()
		if best.F < before {
			stalled = -1
		}
	}
}

// descend walks from the best point, and keeps it up to date, until 5D moves bring no gain.
func (w *tabuWalk) descend(best *Member) {
	w.startAt(best)
	for stalled := 0; stalled < 5*w.run.Dim() && w.move(); {
		stalled++
		if w.at.F < best.F {
			best.Set(w.at)
			stalled = 0
		}
	}
}

func (w *tabuWalk) startAt(m *Member) {
	w.at.Set(m)
	w.moves = 0
}

func (w *tabuWalk) narrow() { w.reach, w.radius = w.reach/2, w.radius/2 }

// move goes to the best neighbour. It reports false, and stays, if the run is over.
func (w *tabuWalk) move() bool {
	if !w.run.Next(w.evaluated()) {
		return false
	}
	const redraws = 10
	tabu, outer := w.tabu[:min(w.moves, len(w.tabu))], w.reach
	for k := range w.neighbours {
		x, innermost := w.neighbours[k].X, k == len(w.neighbours)-1
		for range 1 + redraws {
			w.draw(x, outer, innermost)
			if !w.nearAny(x, tabu, w.radius) {
				break
			}
		}
		w.run.Score(&w.neighbours[k])
		outer /= 2
	}
	w.left.Set(w.at)
	w.tabu[w.moves%len(w.tabu)].Set(w.at)
	w.at.Set(&w.neighbours[w.neighbours.Best()])
	w.moves++
	return true
}

// evaluated returns the neighbours of the last move, or nil before the first.
func (w *tabuWalk) evaluated() Population {
	if w.run.Iteration() == 0 {
		return nil
	}
	return w.neighbours
}

// draw sets x to a point whose largest offset is at most outer and, unless this is the
// innermost box, at least half of that.
func (w *tabuWalk) draw(x []float64, outer float64, innermost bool) {
	w.run.Rand.FillUniform(w.offsets, -1, 1)
	for !innermost && numeric.MaxAbs(w.offsets) < 0.5 {
		w.run.Rand.FillUniform(w.offsets, -1, 1)
	}
	copy(x, w.at.X)
	for k, j := range w.coordinates.draw(w.run.Rand, len(w.offsets)) {
		x[j] = numeric.MulAdd(outer*w.offsets[k], w.cube.width[j], x[j])
	}
	w.run.Clamp(x)
}

func (w *tabuWalk) nearAny(x []float64, points Population, radius float64) bool {
	return slices.ContainsFunc(points, func(m Member) bool { return w.cube.near(x, m.X, radius) })
}

func ectsMean(points Population) (mean float64) {
	for i := range points {
		mean += points[i].F / float64(len(points))
	}
	return mean
}
