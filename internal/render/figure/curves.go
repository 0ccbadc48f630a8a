package figure

import (
	"math"
	"slices"
)

const (
	singleWidth     = 340.0 // of a figure with one panel
	markerSize      = 2.1
	markersPerCurve = 5
)

// gridWidth is the width of a figure with so many columns of panels.
func gridWidth(columns int) float64 {
	if columns == 1 {
		return singleWidth
	}
	return pageWidth
}

func (c Curves) draw(d *Drawing) {
	if len(c.Panels) == 0 {
		return
	}
	frames := make([]*axes, len(c.Panels))
	for i, p := range c.Panels {
		frames[i] = p.axes()
	}
	styles := c.styles()
	columns := gridColumns(len(frames), c.Columns)
	aspect := 0.62 + 0.08*float64(columns)
	if columns == 1 && len(frames) > 1 {
		aspect = 0.48
	}
	d.arrange(frames, columns, gridWidth(columns), aspect, func(i int) {
		c.Panels[i].draw(d, frames[i], styles)
	})
	styles.legend.draw(d)
}

// styles gives each label one look throughout a figure.
type styles struct {
	series map[string]look
	limits map[string]pen
	legend legend
	// marked says that curves carry markers. They need none when alone, and
	// beside series of points the markers would pass for data.
	marked bool
}

func (s Series) name() string {
	if s.Y2 && s.Label != "" {
		return s.Label + " (right axis)"
	}
	return s.Label
}

// styles deals out looks in order of appearance, the right axis last, so that
// an overlay changes no other series.
func (c Curves) styles() styles {
	st := styles{series: map[string]look{}, limits: map[string]pen{}}
	var left, right []Series
	var limits []Limit
	for _, p := range c.Panels {
		limits = append(limits, p.Limits...)
		for _, s := range p.Series {
			if s.Y2 {
				right = append(right, s)
			} else {
				left = append(left, s)
			}
		}
	}
	for _, s := range slices.Concat(left, right) {
		if _, ok := st.series[s.name()]; ok {
			continue
		}
		l := lookOf(len(st.series))
		if s.Y2 && l.pen.dash == nil {
			l.pen.dash = dashes[1]
		}
		st.series[s.name()] = l
		st.legend.add(s.name(), func(d *Drawing, from, to point) { st.sample(d, s, from, to) })
	}
	st.marked = len(st.series) > 1 && !slices.ContainsFunc(left, func(s Series) bool { return s.Style == Points })
	for _, limit := range limits {
		if _, ok := st.limits[limit.Label]; !ok {
			st.limits[limit.Label] = pen{ink, 0.8, dashes[1+len(st.limits)%(len(dashes)-1)]}
			st.legend.addLine(limit.Label, st.limits[limit.Label])
		}
	}
	return st
}

func (st styles) sample(d *Drawing, s Series, from, to point) {
	l := st.series[s.name()]
	if s.Style == Bars {
		d.polygon(l.pen.colour, pen{}, around(from.plus(8, -3), to.plus(0, 3)).corners())
		return
	}
	if s.Style != Points {
		d.line(l.pen, from, to)
	}
	if s.Style == Points || st.marked {
		d.markers(l.marker, l.pen.colour, markerSize, from.toward(to, 0.5))
	}
}

// axes fits the panel's scales to all that it shows.
func (p Panel) axes() *axes {
	var xs, barEdges []float64
	var ys, spreads [2][]float64 // left and right
	curvesOnly := true
	for _, s := range p.Series {
		k, axis := 0, p.Y
		if s.Y2 {
			k, axis = 1, p.Y2
		}
		n := min(len(s.X), len(s.Y))
		xs, ys[k] = append(xs, s.X[:n]...), append(ys[k], s.Y[:n]...)
		spreads[k] = slices.Concat(spreads[k], s.Low, s.High)
		curvesOnly = curvesOnly && s.Style != Points && s.Style != Bars && n != 1
		if s.Style == Bars && n > 0 {
			half := p.barSpacing() / 2
			for _, x := range s.X[:n] {
				barEdges = append(barEdges, x-half, x+half)
			}
			if !axis.Log {
				spreads[k] = append(spreads[k], 0)
			}
		}
	}
	for _, limit := range p.Limits {
		if limit.Vertical {
			xs = append(xs, limit.Value)
		} else {
			ys[0] = append(ys[0], limit.Value)
		}
	}
	p.Y.Names, p.Y2.Names = nil, nil
	a := &axes{title: p.Title, x: newScale(p.X, xs, barEdges), y: newScale(p.Y, ys[0], spreads[0]), xLabel: p.X.Label, yLabel: p.Y.Label}
	xs = finiteOnly(xs)
	if curvesOnly && len(xs) > 0 && !a.x.log && a.x.names == nil && p.X.Min >= p.X.Max {
		// Curves run from edge to edge, and from zero if they start near it.
		lo, hi := slices.Min(xs), slices.Max(xs)
		if lo > 0 && lo < 0.1*hi {
			lo = 0
		}
		a.x = linearScale(lo, hi, 0)
	}
	a.x.whole = !slices.ContainsFunc(xs, func(x float64) bool { return x != math.Round(x) }) && a.x.hi-a.x.lo > 1
	if y2 := newScale(p.Y2, ys[1], spreads[1]); !y2.empty {
		a.y2, a.y2Label = &y2, p.Y2.Label
	}
	return a
}

// barSpacing is the least distance between two positions that have bars.
func (p Panel) barSpacing() float64 {
	var xs []float64
	for _, s := range p.Series {
		if s.Style == Bars {
			xs = append(xs, finiteOnly(s.X)...)
		}
	}
	slices.Sort(xs)
	xs = slices.Compact(xs)
	if len(xs) < 2 {
		return 1
	}
	spacing := math.Inf(1)
	for i := 1; i < len(xs); i++ {
		spacing = min(spacing, xs[i]-xs[i-1])
	}
	return spacing
}

func (p Panel) draw(d *Drawing, a *axes, st styles) {
	var bars, others []trace
	for _, s := range p.Series {
		t := trace{s, st.series[s.name()], a, a.y}
		if s.Y2 && a.y2 != nil {
			t.y = *a.y2
		}
		if s.Style == Bars {
			bars = append(bars, t)
		} else {
			others = append(others, t)
		}
	}
	for k, t := range bars {
		width := 0.78 * p.barSpacing() / float64(len(bars))
		t.bars(d, (float64(k)-float64(len(bars))/2)*width, width)
	}
	for _, t := range others {
		if t.Style != Points {
			t.band(d, max(0.06, 0.22/math.Sqrt(float64(len(others)))))
		}
	}
	for k, t := range others {
		if t.Style != Points {
			t.curve(d, st.marked, math.Mod(0.5+float64(k)*math.Phi, 1))
		}
	}
	for _, limit := range p.Limits {
		from, to := point{a.box.left, a.yAt(a.y, limit.Value)}, point{a.box.right, a.yAt(a.y, limit.Value)}
		if limit.Vertical {
			from, to = point{a.xAt(limit.Value), a.box.top}, point{a.xAt(limit.Value), a.box.bottom}
		}
		if a.box.holds(from) {
			d.line(st.limits[limit.Label], from, to)
		}
	}
	for _, t := range others {
		if t.Style == Points {
			t.points(d)
		}
	}
}
