package figure

import (
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"reprise/internal/stats"
)

// value is NaN outside the grid.
func (g Grid) value(i, j int) float64 {
	if i < 0 || j < 0 || i >= len(g.X) || j >= len(g.Y) || j >= len(g.Z) || !finite(g.X[i]) || !finite(g.Y[j]) {
		return math.NaN()
	}
	if !finite(at(g.Z[j], i)) {
		return math.NaN()
	}
	return min(max(g.Z[j][i], -huge), huge)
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

// contourLevels returns the lower bound of each band, the least value first.
// The levels are evenly spaced, unless the lowest band would then hide the
// valleys: in that case each band covers a like share of the area.
func contourLevels(sorted []float64) []float64 {
	const bands = 10
	lo, hi := sorted[0], sorted[len(sorted)-1]
	var levels []float64
	for _, t := range roundTicks(lo, hi, bands) {
		levels = append(levels, t.Value)
	}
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

// overlayColours stand out from creamToBlue.
var overlayColours = []color.NRGBA{vermillion, ink, rgb(0xcc79a7), rgb(0xe69f00), rgb(0x0072b2)}

func (c Contour) draw(s *sheet) {
	values := c.Grid.sorted()
	if len(values) == 0 {
		return
	}
	x, y, levels := linearScale(0, c.Grid.X...), linearScale(0, c.Grid.Y...), contourLevels(values)
	x.Label, y.Label = c.XLabel, c.YLabel
	var colours []color.NRGBA
	var regions [][]plotter.XYs
	var ticks []plot.Tick
	for k, level := range levels {
		colours = append(colours, creamToBlue.at(float64(k)/float64(max(1, len(levels)-1))))
		regions = append(regions, c.Grid.region(level))
		if k > 0 || len(levels) == 1 {
			ticks = append(ticks, plot.Tick{Value: float64(k) / float64(len(levels)), Label: shortNumeral(level)})
		}
	}
	if len(c.Panels) == 0 {
		c.Panels = []ContourPanel{{}}
	}
	var panels []*panel
	var labels []string
	var key legend
	for _, p := range c.Panels {
		panels = append(panels, &panel{title: p.Title, x: x, y: y, content: func(c draw.Canvas, axes *plot.Plot) {
			for k, region := range regions {
				s.shape(colours[k], pen(mix(colours[k], ink, 0.3), 0.3), onPage(c, x, y, region)...)
			}
			for _, set := range p.Points {
				k := place(&labels, set.Label)
				spots := slices.Concat(Series{X: set.X}.runs(x, y, set.Y, set.Y)...)
				scatter := dots{markers[3*k%4], s, pen(white, 0.4)}.scatter(overlayColours[k%len(overlayColours)], 2.4, spots...)
				scatter.Plot(c, axes)
				key.add(set.Label, scatter)
			}
		}})
	}
	columns, width := gridShape(len(panels), 0)
	frames := s.arrange(panels, columns, width-60, 1+0.04*float64(columns))
	s.colourBar(frames.Min.Y, frames.Max.Y, colours, ticks, c.ZLabel)
	key.draw(s)
}

func onPage(c draw.Canvas, x, y scale, region []plotter.XYs) [][]vg.Point {
	paths := make([][]vg.Point, len(region))
	for i, ring := range region {
		for _, p := range ring {
			paths[i] = append(paths[i], vg.Point{X: c.X(x.share(p.X)), Y: c.Y(y.share(p.Y))})
		}
		paths[i] = simplify(paths[i])
	}
	return paths
}

// node is a point of the grid, or of a border one step outside it.
type node struct{ i, j int }

// crossing is a side of a cell that leads from inside a region to outside.
type crossing struct{ in, out node }

// region outlines where the function is at least level, by marching squares.
// The border, like any value that is not finite, counts as outside, so every
// outline closes; holes turn the other way. [plotter.Contour] gives no regions
// to fill, and draws its lines in no fixed order.
func (g Grid) region(level float64) (outlines []plotter.XYs) {
	next := map[crossing]crossing{}
	var starts []crossing
	for j := -1; j < len(g.Y); j++ {
		var in [4]bool
		for i := -1; i < len(g.X); i++ {
			corners := [4]node{{i, j}, {i + 1, j}, {i + 1, j + 1}, {i, j + 1}}
			in = [4]bool{in[1], g.value(i+1, j) >= level, g.value(i+1, j+1) >= level, in[2]}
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
	for _, c := range starts {
		var outline plotter.XYs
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
func (g Grid) cross(c crossing, level float64) plotter.XY {
	x, y, high, low := g.X[c.in.i], g.Y[c.in.j], g.value(c.in.i, c.in.j), g.value(c.out.i, c.out.j)
	if math.IsNaN(low) {
		return plotter.XY{X: x, Y: y}
	}
	share := (high - level) / (high - low)
	return plotter.XY{X: x + share*(g.X[c.out.i]-x), Y: y + share*(g.Y[c.out.j]-y)}
}
