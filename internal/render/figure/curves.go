package figure

import (
	"math"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

const markerSize vg.Length = 2.1

// looks gives each label one look throughout a figure.
type looks struct {
	sheet          *sheet
	series, limits []string // in order of appearance
	marked         bool     // curves carry markers
}

// place returns the position of a name in a list, to which it is added if new.
func place(names *[]string, name string) int {
	if !slices.Contains(*names, name) {
		*names = append(*names, name)
	}
	return slices.Index(*names, name)
}

func (s Series) name() string {
	if s.Y2 && s.Label != "" {
		return s.Label + " (right axis)"
	}
	return s.Label
}

// of pairs seven colours with eight markers, so that 56 series differ in one of
// them. Each round of the colours takes a new dash as well.
func (l *looks) of(s Series) (draw.LineStyle, dots) {
	k := place(&l.series, s.name())
	dash := dashes[k/len(seriesColours)%len(dashes)]
	if s.Y2 && dash == nil {
		dash = dashes[1]
	}
	return pen(seriesColours[k%len(seriesColours)], 1.1, dash...), dots{marker: markers[k%len(markers)], sheet: l.sheet}
}

func (l *looks) ofLimit(limit Limit) draw.LineStyle {
	return pen(ink, 0.8, dashes[1+place(&l.limits, limit.Label)%(len(dashes)-1)]...)
}

func (c Curves) draw(s *sheet) {
	if len(c.Panels) == 0 {
		return
	}
	var all []Series
	var limits []Limit
	// The right axis comes last, so that an overlay changes no other series.
	for _, right := range []bool{false, true} {
		for _, p := range c.Panels {
			all = append(all, slices.DeleteFunc(slices.Clone(p.Series), func(s Series) bool { return s.Y2 != right })...)
			limits = append(limits, p.Limits...)
		}
	}
	// A curve needs no markers when alone, and beside points they would pass for data.
	l, key := &looks{sheet: s}, legend{}
	l.marked = slices.ContainsFunc(all, func(s Series) bool { return s.name() != all[0].name() }) &&
		!slices.ContainsFunc(all, func(s Series) bool { return s.Style == Points })
	for _, series := range all {
		pen, dots := l.of(series)
		samples := []plot.Thumbnailer{&plotter.Line{LineStyle: pen}, dots.scatter(pen.Color, markerSize)}
		if series.Style == Points {
			samples = samples[1:]
		} else if !l.marked {
			samples = samples[:1]
		}
		key.add(series.name(), samples...)
	}
	for _, limit := range limits {
		key.addLine(limit.Label, l.ofLimit(limit))
	}
	var panels []*panel
	for _, p := range c.Panels {
		a := p.axes()
		a.content = func(c draw.Canvas, axes *plot.Plot) {
			for _, layer := range p.layers(a, l, c.Size()) {
				layer.Plot(c, axes)
			}
		}
		panels = append(panels, a)
	}
	columns, width := gridShape(len(panels), c.Columns)
	aspect := 0.62 + 0.08*float64(columns)
	if columns == 1 && len(panels) > 1 {
		aspect = 0.48
	}
	s.arrange(panels, columns, width, aspect)
	key.draw(s)
}

// axes fits the panel's scales to all that it shows.
func (p Panel) axes() *panel {
	var xs []float64
	ys, spreads := map[bool][]float64{}, map[bool][]float64{} // by Y2
	curvesOnly := true
	for _, s := range p.Series {
		n := min(len(s.X), len(s.Y))
		xs, ys[s.Y2] = append(xs, s.X[:n]...), append(ys[s.Y2], s.Y[:n]...)
		spreads[s.Y2] = append(append(spreads[s.Y2], s.Low...), s.High...)
		curvesOnly = curvesOnly && s.Style != Points && n != 1
	}
	for _, limit := range p.Limits {
		if limit.Vertical {
			xs = append(xs, limit.Value)
		} else {
			ys[false] = append(ys[false], limit.Value)
		}
	}
	xs = finiteOnly(xs)
	x := newScale(p.X, xs, nil)
	if curvesOnly && !x.empty && !x.Log && p.X.Min >= p.X.Max {
		// Curves run from edge to edge, and from zero if they start near it.
		if slices.Min(xs) < 0.1*slices.Max(xs) {
			xs = append(xs, 0)
		}
		tight := linearScale(0, xs...)
		x.lo, x.hi = tight.lo, tight.hi
	}
	x.whole = x.hi-x.lo > 1 && !slices.ContainsFunc(xs, func(x float64) bool { return x != math.Round(x) })
	return &panel{title: p.Title, x: x, y: newScale(p.Y, ys[false], spreads[false]), y2: newScale(p.Y2, ys[true], spreads[true])}
}

// layers returns the panel's bands, then its curves, its limits and its points.
func (p Panel) layers(a *panel, l *looks, size vg.Point) []plot.Plotter {
	var bands, lines, points []plot.Plotter
	for k, s := range p.Series {
		pen, dots := l.of(s)
		y := a.y
		if s.Y2 {
			y = a.y2
		}
		runs := s.runs(a.x, y, s.Y, s.Y)
		if s.Style == Points {
			radius := markerSize
			if len(s.X) > 80 {
				radius *= 0.7
			}
			points = append(points, dots.scatter(pen.Color, radius, slices.Concat(runs...)...))
			continue
		}
		tint, highs := nrgba(pen.Color), s.runs(a.x, y, s.High, s.Low)
		tint.A = uint8(255 * max(0.06, 0.22/math.Sqrt(float64(len(p.Series)))))
		for i, low := range s.runs(a.x, y, s.Low, s.High) {
			slices.Reverse(low)
			bands = append(bands, &plotter.Polygon{XYs: []plotter.XYs{append(thin(highs[i], size), thin(low, size)...)}, Color: tint})
		}
		for _, run := range runs {
			run = thin(run, size)
			spots := markerSpots(run, l.marked, math.Mod(0.5+float64(k)*math.Phi, 1))
			lines = append(lines, &plotter.Line{XYs: run, LineStyle: pen}, dots.scatter(pen.Color, markerSize, spots...))
		}
	}
	for _, limit := range p.Limits {
		share := a.y.share(limit.Value)
		if limit.Vertical {
			share = a.x.share(limit.Value)
		}
		lines = append(lines, rule(l.ofLimit(limit), share, limit.Vertical))
	}
	return slices.Concat(bands, lines, points)
}

// runs returns the unbroken stretches of a curve through ys, where also is finite too.
// It makes the steps itself: [plotter.Line] makes them after clipping, which moves them.
func (s Series) runs(x, y scale, ys, also []float64) (runs []plotter.XYs) {
	run := make(plotter.XYs, 0, len(ys))
	for i := range len(ys) + 1 {
		p := plotter.XY{X: x.share(at(s.X, i)), Y: y.share(at(ys, i))}
		if finite(p.X) && finite(p.Y) && finite(at(also, i)) {
			if s.Style == Steps && len(run) > 0 {
				run = append(run, plotter.XY{X: p.X, Y: run[len(run)-1].Y})
			}
			run = append(run, p)
		} else if len(run) > 0 {
			runs, run = append(runs, run), run[len(run):]
		}
	}
	return runs
}

// markerSpots places five markers across a panel, which phase staggers against those of other curves.
func markerSpots(run plotter.XYs, marked bool, phase float64) (spots plotter.XYs) {
	for x := phase / 5; marked && x < 1; x += 0.2 {
		i := slices.IndexFunc(run, func(p plotter.XY) bool { return p.X > x })
		if i > 0 {
			from, to := run[i-1], run[i]
			spots = append(spots, plotter.XY{X: x, Y: from.Y + (to.Y-from.Y)*(x-from.X)/(to.X-from.X)})
		}
	}
	// A curve too short to be seen, or to meet a marker, gets one at its end.
	left, right, bottom, top := plotter.XYRange(run)
	if len(spots) == 0 && (marked || right-left+top-bottom < 0.005) {
		return run[len(run)-1:]
	}
	return spots
}
