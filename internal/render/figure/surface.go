package figure

import (
	"math"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
)

// view looks at a scene with z up, from in front, to the left and above.
type view struct{ azimuth, elevation float64 } // in degrees

// project returns the place on the page and the distance from the viewer.
func (v view) project(x, y, z float64) (vg.Point, float64) {
	sinA, cosA := math.Sincos(v.azimuth * math.Pi / 180)
	sinE, cosE := math.Sincos(v.elevation * math.Pi / 180)
	away := x*sinA + y*cosA
	return point(x*cosA-y*sinA, away*sinE+z*cosE), away*cosE - z*sinE
}

const surfaceSide, surfaceHeight = 185, 125

// inCube places a point of the unit cube.
func inCube(x, y, z float64) vg.Point {
	p, _ := view{azimuth: 38, elevation: 30}.project(x*surfaceSide, y*surfaceSide, z*surfaceHeight)
	return p
}

// meshLines picks evenly at most 81 of n grid lines, which bounds the size of the files.
func meshLines(n int) (lines []int) {
	for i := 0; i < n-1; i += (n-2)/80 + 1 {
		lines = append(lines, i)
	}
	return append(lines, n-1)
}

func (f Surface) draw(s *sheet) {
	g, values := f.Grid, f.Grid.sorted()
	if len(values) == 0 {
		return
	}
	x, y, z := linearScale(0, g.X...), linearScale(0, g.Y...), linearScale(padding, values...)
	f.drawCube(s, x, y, z)

	// Facets are painted from the back to the front.
	columns, rows := meshLines(len(g.X)), meshLines(len(g.Y))
	for r := len(rows) - 1; r > 0; r-- {
		for c := len(columns) - 1; c > 0; c-- {
			facet, mean := make([]vg.Point, 4), 0.0
			for k, n := range [4]node{{columns[c-1], rows[r-1]}, {columns[c], rows[r-1]}, {columns[c], rows[r]}, {columns[c-1], rows[r]}} {
				height := z.share(g.value(n.i, n.j))
				facet[k] = inCube(x.share(g.X[n.i]), y.share(g.Y[n.j]), height)
				mean += height / 4
			}
			s.shape(purpleToYellow.at(mean), pen(rgb(0x30404a), 0.1), facet)
		}
	}
}

// drawCube draws the floor and the two far walls, with the three axes.
func (f Surface) drawCube(s *sheet, x, y, z scale) {
	s.shape(rgb(0xfafafa), gridPen, []vg.Point{inCube(0, 0, 0), inCube(1, 0, 0), inCube(1, 0, 1), inCube(1, 1, 1), inCube(0, 1, 1), inCube(0, 1, 0)})
	s.shape(rgb(0xfafafa), gridPen, []vg.Point{inCube(0, 1, 0), inCube(1, 1, 0), inCube(1, 1, 1), inCube(0, 1, 1)})
	rule := pen(rgb(0xd2d2d2), 0.4)

	// A floor axis runs along a near edge, with its labels out to one side.
	floorAxis := func(sc scale, title string, align text.XAlignment, out vg.Length, place func(along, across, up float64) vg.Point) {
		ticks := sc.ticks(0.75*surfaceSide, true)
		for _, t := range ticks {
			s.line(rule, place(t.Value, 0, 0), place(t.Value, 1, 0), place(t.Value, 1, 1))
			s.line(axisPen, place(t.Value, 0, 0), place(t.Value, -0.025, 0))
			s.write(s.style(tickSize, align, text.YTop), place(t.Value, -0.025, 0).Add(vg.Point{X: out, Y: -1.7}), t.Label)
		}
		s.write(s.style(textSize, align, text.YTop), place(0.5, 0, 0).Add(vg.Point{X: out * (s.tickDepth(ticks) + labelGap), Y: -15}), wrap(title, textSize, 100))
	}
	floorAxis(x, f.XLabel, text.XLeft, 1, inCube)
	floorAxis(y, f.YLabel, text.XRight, -1, func(along, across, up float64) vg.Point { return inCube(across, along, up) })

	ticks := z.ticks(surfaceHeight, false)
	for _, t := range ticks {
		s.line(rule, inCube(0, 1, t.Value), inCube(1, 1, t.Value), inCube(1, 0, t.Value))
	}
	s.line(axisPen, inCube(1, 0, 0), inCube(0, 0, 0), inCube(0, 1, 0), inCube(0, 1, 1))
	s.sideAxis(around(inCube(0, 1, 0), inCube(0, 1, 1)), ticks, wrap(f.ZLabel, textSize, surfaceHeight), -1)
}
