package figure

import (
	"math"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

const (
	sliceWidth = 0.6  // about the thickness of a line
	tolerance  = 0.12 // less than a dot of a 600 dpi printer
)

// thin drops the points of a curve that make no visible difference. Spikes
// survive: each narrow upright slice keeps its ends, its top and its bottom.
func thin(curve []point) []point {
	var kept []point
	for first := 0; first < len(curve); {
		last, top, bottom := first, first, first
		for last+1 < len(curve) && math.Abs(curve[last+1].x-curve[first].x) < sliceWidth {
			last++
			if curve[last].y < curve[top].y {
				top = last
			} else if curve[last].y > curve[bottom].y {
				bottom = last
			}
		}
		for _, i := range slices.Compact([]int{first, min(top, bottom), max(top, bottom), last}) {
			kept = append(kept, curve[i])
		}
		first = last + 1
	}
	return simplify(kept)
}

// simplify is the method of Douglas and Peucker.
func simplify(path []point) []point {
	if len(path) < 3 {
		return slices.Clone(path)
	}
	from, to := path[0], path[len(path)-1]
	furthest, distance := 0, tolerance
	for i, p := range path {
		if away := distanceToSegment(p, from, to); away > distance {
			furthest, distance = i, away
		}
	}
	if furthest == 0 {
		return []point{from, to}
	}
	return append(simplify(path[:furthest+1]), simplify(path[furthest:])[1:]...)
}

func distanceToSegment(p, from, to point) float64 {
	dx, dy := to.x-from.x, to.y-from.y
	if dx == 0 && dy == 0 {
		return p.distance(from)
	}
	share := ((p.x-from.x)*dx + (p.y-from.y)*dy) / (dx*dx + dy*dy)
	return p.distance(from.toward(to, min(max(share, 0), 1)))
}

// clipLine returns the pieces of a line that lie within r.
func (r rect) clipLine(line []point) [][]point {
	var pieces [][]point
	for _, piece := range r.clipper().ClipLinesXY(toVG(line)) {
		pieces = append(pieces, fromVG(piece))
	}
	return pieces
}

// clipPolygon returns the part of a polygon that lies within r.
func (r rect) clipPolygon(polygon []point) []point {
	return fromVG(r.clipper().ClipPolygonXY(toVG(polygon)))
}

func (r rect) clipper() *draw.Canvas {
	r = r.grown(0.01)
	return &draw.Canvas{Rectangle: vg.Rectangle{Min: point{r.left, r.top}.vg(), Max: point{r.right, r.bottom}.vg()}}
}

func toVG(points []point) []vg.Point {
	out := make([]vg.Point, len(points))
	for i, p := range points {
		out[i] = p.vg()
	}
	return out
}

func fromVG(points []vg.Point) []point {
	out := make([]point, len(points))
	for i, p := range points {
		out[i] = point{float64(p.X), float64(p.Y)}
	}
	return out
}
