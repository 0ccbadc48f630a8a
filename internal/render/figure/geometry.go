package figure

import (
	"math"
	"slices"

	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
)

func finite(v float64) bool { return !math.IsNaN(v) && !math.IsInf(v, 0) }

func finitePoint(p vg.Point) bool { return finite(p.X.Points()) && finite(p.Y.Points()) }

func finiteOnly(values []float64) []float64 {
	return slices.DeleteFunc(slices.Clone(values), func(v float64) bool { return !finite(v) })
}

// at returns an element of values, or NaN beyond their end.
func at(values []float64, i int) float64 {
	if i < len(values) {
		return values[i]
	}
	return math.NaN()
}

func point(x, y float64) vg.Point { return vg.Point{X: vg.Length(x), Y: vg.Length(y)} }

func between(p, q vg.Point, share vg.Length) vg.Point { return p.Add(q.Sub(p).Scale(share)) }

func length(p vg.Point) vg.Length { return vg.Length(math.Sqrt(p.Dot(p).Points())) }

func distanceToSegment(p, from, to vg.Point) vg.Length {
	along := to.Sub(from)
	share := p.Sub(from).Dot(along) / max(along.Dot(along), 1e-12)
	return length(p.Sub(between(from, to, min(max(share, 0), 1))))
}

// around returns the least rectangle that holds the points.
func around(points ...vg.Point) vg.Rectangle {
	low, high := point(math.Inf(1), math.Inf(1)), point(math.Inf(-1), math.Inf(-1))
	for _, p := range points {
		low.X, low.Y = min(low.X, p.X), min(low.Y, p.Y)
		high.X, high.Y = max(high.X, p.X), max(high.Y, p.Y)
	}
	return vg.Rectangle{Min: low, Max: high}
}

// outline goes round a rectangle and on to the second corner, so that all four are joined.
func outline(r vg.Rectangle) []vg.Point {
	return []vg.Point{r.Min, {X: r.Max.X, Y: r.Min.Y}, r.Max, {X: r.Min.X, Y: r.Max.Y}, r.Min, {X: r.Max.X, Y: r.Min.Y}}
}

func overlap(a, b vg.Rectangle) bool {
	return a.Min.X < b.Max.X && b.Min.X < a.Max.X && a.Min.Y < b.Max.Y && b.Min.Y < a.Max.Y
}

// thin drops the points of a curve that make no visible difference on a panel of this
// size. Spikes survive: each narrow upright slice keeps its ends, its top and its bottom.
func thin(curve plotter.XYs, size vg.Point) (thinned plotter.XYs) {
	const sliceWidth = 0.6 // about the thickness of a line
	width, height := size.X.Points(), size.Y.Points()
	var kept []vg.Point
	for first := 0; first < len(curve); {
		last, top, bottom := first, first, first
		for last+1 < len(curve) && math.Abs(curve[last+1].X-curve[first].X)*width < sliceWidth {
			last++
			if curve[last].Y > curve[top].Y {
				top = last
			} else if curve[last].Y < curve[bottom].Y {
				bottom = last
			}
		}
		for _, i := range slices.Compact([]int{first, min(top, bottom), max(top, bottom), last}) {
			kept = append(kept, point(curve[i].X*width, curve[i].Y*height))
		}
		first = last + 1
	}
	for _, p := range simplify(kept) {
		thinned = append(thinned, plotter.XY{X: p.X.Points() / width, Y: p.Y.Points() / height})
	}
	return thinned
}

// simplify is the method of Douglas and Peucker.
func simplify(path []vg.Point) []vg.Point {
	const tolerance = vg.Length(0.12) // less than a dot of a 600 dpi printer
	if len(path) < 3 {
		return slices.Clone(path)
	}
	from, to := path[0], path[len(path)-1]
	furthest, distance := 0, tolerance
	for i, p := range path {
		away := distanceToSegment(p, from, to)
		if away > distance {
			furthest, distance = i, away
		}
	}
	if furthest == 0 {
		return []vg.Point{from, to}
	}
	return append(simplify(path[:furthest+1]), simplify(path[furthest:])[1:]...)
}
