package figure

import (
	"image/color"
	"math"
	"slices"

	"reprise/internal/stats"
)

// value is NaN outside the grid.
func (g Grid) value(i, j int) float64 {
	if i < 0 || j < 0 || i >= len(g.X) || j >= len(g.Y) || j >= len(g.Z) || !finite(g.X[i]) || !finite(g.Y[j]) {
		return math.NaN()
	}
	if z := at(g.Z[j], i); finite(z) {
		return min(max(z, -huge), huge)
	}
	return math.NaN()
}

// sorted returns the grid's finite values, or nothing if it has no area.
func (g Grid) sorted() []float64 {
	if len(g.X) < 2 || len(g.Y) < 2 {
		return nil
	}
	var values []float64
	for j := range g.Y {
		for i := range g.X {
			values = append(values, g.value(i, j))
		}
	}
	values = finiteOnly(values)
	slices.Sort(values)
	return values
}

// span is a scale that just holds the values.
func span(values []float64) scale {
	values = finiteOnly(values)
	return linearScale(slices.Min(values), slices.Max(values), 0)
}

// contourLevels returns the lower bound of each band, the least value first.
// The levels are evenly spaced, unless the lowest band would then hide the
// valleys: in that case each band covers a like share of the area.
func contourLevels(sorted []float64) []float64 {
	const bands = 10
	lo, hi := sorted[0], sorted[len(sorted)-1]
	levels, _ := roundValues(lo, hi, bands)
	if stats.SortedQuantile(sorted, 0.4)-lo < (hi-lo)/bands {
		levels = nil
		for _, share := range []float64{0.01, 0.04, 0.1, 0.2, 0.3, 0.45, 0.6, 0.75, 0.9} {
			level := stats.SortedQuantile(sorted, share)
			digits := 2 // and more where the minimum is far from zero
			for digits < 12 && math.Abs(rounded(level, digits)-level) > 0.1*(level-lo) {
				digits++
			}
			levels = append(levels, rounded(level, digits))
		}
		slices.Sort(levels)
	}
	levels = slices.DeleteFunc(slices.Compact(levels), func(v float64) bool { return v <= lo || v >= hi })
	return append([]float64{lo}, levels...)
}

func (c Contour) draw(d *Drawing) {
	values := c.Grid.sorted()
	if len(values) == 0 {
		return
	}
	levels := contourLevels(values)
	colours, regions := make([]color.NRGBA, len(levels)), make([][][]point, len(levels))
	var ticks []tick
	for k, level := range levels {
		colours[k], regions[k] = creamToBlue.at(float64(k)/float64(max(1, len(levels)-1))), c.Grid.region(level)
		if k > 0 {
			ticks = append(ticks, tick{float64(k) / float64(len(levels)), shortNumber(level)})
		}
	}
	if len(ticks) == 0 {
		ticks = []tick{{0.5, shortNumber(levels[0])}}
	}
	panels := c.Panels
	if len(panels) == 0 {
		panels = []ContourPanel{{}}
	}
	frames := make([]*axes, len(panels))
	for i, p := range panels {
		frames[i] = &axes{title: p.Title, x: span(c.Grid.X), y: span(c.Grid.Y), xLabel: c.XLabel, yLabel: c.YLabel}
	}
	overlay, columns := pointSets{order: map[string]int{}}, gridColumns(len(frames), c.Columns)
	d.arrange(frames, columns, gridWidth(columns)-60, 1+0.04*float64(columns), func(i int) {
		for k, region := range regions {
			d.polygon(colours[k], pen{colour: mix(colours[k], ink, 0.3), width: 0.3}, frames[i].placeAll(region)...)
		}
		for _, set := range panels[i].Points {
			overlay.draw(d, frames[i], set)
		}
	})
	top, bottom := frames[0].box.top, frames[len(frames)-1].box.bottom
	d.colourBar(d.bounds().right+8, top, bottom, colours, ticks, c.ZLabel)
	overlay.legend.draw(d)
}

// placeAll moves paths from the units of the data to the page.
func (a *axes) placeAll(paths [][]point) [][]point {
	placed := make([][]point, len(paths))
	for k, path := range paths {
		for _, p := range path {
			placed[k] = append(placed[k], point{a.xAt(p.x), a.yAt(a.y, p.y)})
		}
		placed[k] = simplify(placed[k])
	}
	return placed
}

// pointSets draws points over contours, each label with one marker in all panels.
type pointSets struct {
	order  map[string]int
	legend legend
}

// overlayColours stand out from creamToBlue.
var overlayColours = []color.NRGBA{vermillion, ink, rgb(0xcc79a7), rgb(0xe69f00), rgb(0x0072b2)}

func (s *pointSets) draw(d *Drawing, a *axes, set PointSet) {
	if _, ok := s.order[set.Label]; !ok {
		s.order[set.Label] = len(s.order)
	}
	k := s.order[set.Label]
	mark := func(d *Drawing, spots ...point) {
		for _, p := range spots {
			d.polygon(overlayColours[k%len(overlayColours)], pen{colour: white, width: 0.4}, markers[3*k%4].outline(p, 2.4))
		}
	}
	spots := make([]point, len(set.X))
	for i, x := range set.X {
		spots[i] = point{a.xAt(x), a.yAt(a.y, at(set.Y, i))}
	}
	mark(d, a.box.distinct(spots)...)
	s.legend.add(set.Label, func(d *Drawing, _, to point) { mark(d, to.plus(-3, 0)) })
}

// node is a point of the grid, or of a border one step outside it.
type node struct{ i, j int }

// crossing is a side of a cell that leads from inside a region to outside.
type crossing struct{ in, out node }

// region outlines where the function is at least level, by marching squares.
// The border, like any value that is not finite, counts as outside, so every
// outline closes; holes turn the other way.
func (g Grid) region(level float64) [][]point {
	inside := func(n node) bool { return g.value(n.i, n.j) >= level }
	next := map[crossing]crossing{}
	var starts []crossing
	for j := -1; j < len(g.Y); j++ {
		for i := -1; i < len(g.X); i++ {
			corners := [4]node{{i, j}, {i + 1, j}, {i + 1, j + 1}, {i, j + 1}}
			in := [4]bool{inside(corners[0]), inside(corners[1]), inside(corners[2]), inside(corners[3])}
			for k := range corners {
				if !in[k] || in[(k+1)%4] {
					continue
				}
				// Going round the cell, the region is left here and entered again at back.
				back := (k + 2) % 4
				for !in[back] {
					back = (back + 1) % 4
				}
				from := crossing{corners[k], corners[(k+1)%4]}
				next[from], starts = crossing{corners[back], corners[(back+3)%4]}, append(starts, from)
			}
		}
	}
	var outlines [][]point
	for _, c := range starts {
		var outline []point
		for after, ok := next[c]; ok; after, ok = next[c] {
			outline = append(outline, g.cross(c, level))
			delete(next, c)
			c = after
		}
		if outline != nil {
			outlines = append(outlines, outline)
		}
	}
	return outlines
}

// cross finds where the function falls to level along a crossing.
func (g Grid) cross(c crossing, level float64) point {
	from, high, low := point{g.X[c.in.i], g.Y[c.in.j]}, g.value(c.in.i, c.in.j), g.value(c.out.i, c.out.j)
	if math.IsNaN(low) {
		return from
	}
	return from.toward(point{g.X[c.out.i], g.Y[c.out.j]}, (high-level)/(high-low))
}
