package figure

import (
	"math"
)

// view looks at a scene with z up, from in front, to the left and above.
type view struct{ azimuth, elevation float64 } // in degrees

// project returns the place on the page and the distance from the viewer.
func (v view) project(x, y, z float64) (point, float64) {
	sinA, cosA := math.Sincos(v.azimuth * math.Pi / 180)
	sinE, cosE := math.Sincos(v.elevation * math.Pi / 180)
	away := x*sinA + y*cosA
	return point{x*cosA - y*sinA, -(away*sinE + z*cosE)}, away*cosE - z*sinE
}

const (
	surfaceSide   = 185.0
	surfaceHeight = 125.0
	// surfaceLines bounds the mesh, and with it the size of the files.
	surfaceLines = 81
)

// inCube places a point of the unit cube.
func inCube(x, y, z float64) point {
	p, _ := view{azimuth: 38, elevation: 30}.project(x*surfaceSide, y*surfaceSide, z*surfaceHeight)
	return p
}

// meshLines picks evenly which of n grid lines are drawn.
func meshLines(n int) []int {
	var lines []int
	for i, stride := 0, (n-2)/(surfaceLines-1)+1; i < n-1; i += stride {
		lines = append(lines, i)
	}
	return append(lines, n-1)
}

func (s Surface) draw(d *Drawing) {
	g, values := s.Grid, s.Grid.sorted()
	if len(values) == 0 {
		return
	}
	x, y, z := span(g.X), span(g.Y), linearScale(values[0], values[len(values)-1], padding)
	s.drawCube(d, x, y, z)

	// Facets are painted from the back to the front.
	columns, rows := meshLines(len(g.X)), meshLines(len(g.Y))
	for r := len(rows) - 1; r > 0; r-- {
		for c := len(columns) - 1; c > 0; c-- {
			var (
				facet   []point
				heights [4]float64
			)
			for k, n := range [4]node{{columns[c-1], rows[r-1]}, {columns[c], rows[r-1]}, {columns[c], rows[r]}, {columns[c-1], rows[r]}} {
				heights[k] = z.share(g.value(n.i, n.j))
				facet = append(facet, inCube(x.share(g.X[n.i]), y.share(g.Y[n.j]), heights[k]))
			}
			colour := purpleToYellow.at((heights[0] + heights[1] + heights[2] + heights[3]) / 4)
			d.polygon(colour, pen{colour: rgb(0x30404a), width: 0.1}, facet)
		}
	}
}

// drawCube draws the floor and the two far walls, with the three axes.
func (s Surface) drawCube(d *Drawing, x, y, z scale) {
	pane := func(corners ...point) { d.polygon(rgb(0xfafafa), gridPen, corners) }
	pane(inCube(0, 0, 0), inCube(1, 0, 0), inCube(1, 1, 0), inCube(0, 1, 0))
	pane(inCube(0, 1, 0), inCube(1, 1, 0), inCube(1, 1, 1), inCube(0, 1, 1))
	pane(inCube(1, 0, 0), inCube(1, 1, 0), inCube(1, 1, 1), inCube(1, 0, 1))
	rule := pen{colour: rgb(0xd2d2d2), width: 0.4}

	// A floor axis runs along a near edge, with its labels out to one side.
	floorAxis := func(sc scale, title string, a anchor, out float64, place func(along, across, up float64) point) {
		depth := 0.0
		for _, t := range sc.ticks(0.75*surfaceSide, true) {
			d.line(rule, place(t.share, 0, 0), place(t.share, 1, 0), place(t.share, 1, 1))
			d.line(axisPen, place(t.share, 0, 0), place(t.share, -0.025, 0))
			d.number(t.label, place(t.share, -0.025, 0).plus(out, 6.5), a)
			depth = max(depth, t.label.width())
		}
		d.paragraph(label{at: place(0.5, 0, 0).plus(out*(depth+8), 20), anchor: a}, wrap(title, textSize, 100))
	}
	floorAxis(x, s.XLabel, start, 1, inCube)
	floorAxis(y, s.YLabel, end, -1, func(along, across, up float64) point { return inCube(across, along, up) })

	ticks := z.ticks(surfaceHeight, false)
	for _, t := range ticks {
		d.line(rule, inCube(0, 1, t.share), inCube(1, 1, t.share), inCube(1, 0, t.share))
	}
	d.line(axisPen, inCube(1, 0, 0), inCube(0, 0, 0), inCube(0, 1, 0), inCube(0, 1, 1))
	d.verticalAxis(around(inCube(0, 1, 0), inCube(0, 1, 1)), ticks, s.ZLabel, leftSide, 0)
}
