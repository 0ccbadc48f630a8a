package figure

import (
	"image/color"
	"math"
	"slices"
)

// trace is a series on its axes.
type trace struct {
	Series
	look
	axes *axes
	y    scale
}

func (t trace) place(x, y float64) point { return point{t.axes.xAt(x), t.axes.yAt(t.y, y)} }

// runs returns the unbroken stretches of a curve through ys, where also is finite too.
func (t trace) runs(ys, also []float64) [][]point {
	var runs [][]point
	open := false
	for i, x := range t.X {
		if !finite(x) || !finite(at(ys, i)) || !finite(at(also, i)) {
			open = false
			continue
		}
		if !open {
			runs, open = append(runs, nil), true
		}
		run, p := &runs[len(runs)-1], t.place(x, ys[i])
		if t.Style == Steps && len(*run) > 0 {
			*run = append(*run, point{p.x, (*run)[len(*run)-1].y})
		}
		*run = append(*run, p)
	}
	for i, run := range runs {
		runs[i] = thin(run)
	}
	return runs
}

func (t trace) band(d *Drawing, opacity float64) {
	highs := t.runs(t.High, t.Low)
	for i, low := range t.runs(t.Low, t.High) {
		slices.Reverse(low)
		d.polygon(translucent(t.pen.colour, opacity), pen{}, t.axes.box.clipPolygon(append(highs[i], low...)))
	}
}

// curve draws the line, with markers that phase staggers against those of other curves.
func (t trace) curve(d *Drawing, marked bool, phase float64) {
	box := t.axes.box
	var spots []point
	for _, run := range t.runs(t.Y, t.Y) {
		d.polygon(color.NRGBA{}, t.pen, box.clipLine(run)...)
		reach, before := around(run...), len(spots)
		for k := 0; marked && k < markersPerCurve; k++ {
			x := box.left + box.width()*(float64(k)+phase)/markersPerCurve
			for i := 1; i < len(run); i++ {
				if run[i-1].x <= x && x < run[i].x {
					spots = append(spots, run[i-1].toward(run[i], (x-run[i-1].x)/(run[i].x-run[i-1].x)))
					break
				}
			}
		}
		// A curve too short to be seen, or to meet a marker, gets one at its end.
		if len(spots) == before && (marked || reach.width()+reach.height() < 1) {
			spots = append(spots, run[len(run)-1])
		}
	}
	d.markers(t.marker, t.pen.colour, markerSize, box.distinct(spots)...)
}

// distinct returns the points within r, less those that another hides.
func (r rect) distinct(points []point) []point {
	seen := map[point]bool{}
	return slices.DeleteFunc(points, func(p point) bool {
		cell := point{math.Round(2 * p.x), math.Round(2 * p.y)}
		if !r.holds(p) || seen[cell] {
			return true
		}
		seen[cell] = true
		return false
	})
}

func (t trace) points(d *Drawing) {
	spots := make([]point, len(t.X))
	for i, x := range t.X {
		spots[i] = t.place(x, at(t.Y, i))
		t.whisker(d, i, x, pen{colour: t.pen.colour, width: 0.7})
	}
	size := markerSize
	if len(spots) > 80 {
		size *= 0.7
	}
	d.markers(t.marker, t.pen.colour, size, t.axes.box.distinct(spots)...)
}

// bars draws from zero, each bar an offset from its position in the units of x.
func (t trace) bars(d *Drawing, offset, width float64) {
	for i, x := range t.X {
		base, tip := t.place(x+offset, 0), t.place(x+offset+width, at(t.Y, i))
		if finite(base.x) && finite(tip.x) && finite(tip.y) {
			d.polygon(t.pen.colour, pen{}, t.axes.box.clipPolygon(around(base, tip).corners()))
			t.whisker(d, i, x+offset+width/2, axisPen)
		}
	}
}

func (t trace) whisker(d *Drawing, i int, x float64, p pen) {
	low, high := t.place(x, at(t.Low, i)), t.place(x, at(t.High, i))
	if !finite(low.x) || !finite(low.y) || !finite(high.y) {
		return
	}
	d.polygon(color.NRGBA{}, p, t.axes.box.clipLine([]point{low, high})...)
	for _, tip := range t.axes.box.distinct([]point{low, high}) {
		d.line(p, tip.plus(-2, 0), tip.plus(2, 0))
	}
}
