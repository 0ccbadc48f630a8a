package figure

import (
	"fmt"
	"image/color"
	"slices"

	"reprise/internal/stats"
)

func (b Boxes) draw(d *Drawing) {
	if len(b.Panels) == 0 {
		return
	}
	frames, colours, most := make([]*axes, len(b.Panels)), map[string]color.NRGBA{}, 0
	for i, p := range b.Panels {
		var names []string
		var values []float64
		for _, box := range p.Boxes {
			names, values = append(names, box.name()), append(values, box.Values...)
			if _, ok := colours[box.Label]; !ok {
				colours[box.Label] = lookOf(len(colours)).pen.colour
			}
		}
		p.Y.Names = nil
		frames[i] = &axes{title: p.Title, x: newScale(Axis{Names: names}, nil, nil), y: newScale(p.Y, values, nil), yLabel: p.Y.Label}
		most = max(most, len(names))
	}
	// Each box needs room for its name.
	columns := gridColumns(len(frames), b.Columns)
	for b.Columns <= 0 && columns > 1 && float64(columns*(40+11*most)) > pageWidth {
		columns--
	}
	width, aspect := gridWidth(columns), 0.6+0.08*float64(columns)
	if columns == 1 && most > 12 {
		width, aspect = pageWidth, 0.35
	}
	d.arrange(frames, columns, width, aspect, func(i int) {
		for k, box := range b.Panels[i].Boxes {
			box.draw(d, frames[i], float64(k+1), colours[box.Label])
		}
	})
}

// name tells of the values that the box cannot show.
func (b Box) name() string {
	if shown := len(finiteOnly(b.Values)); shown < len(b.Values) {
		return fmt.Sprintf("%s (%d\u00a0of\u00a0%d)", b.Label, shown, len(b.Values))
	}
	return b.Label
}

// summary is what a box plot shows of a sample.
type summary struct {
	low, q1, median, q3, high float64
	outliers                  []float64
}

func summarize(sorted []float64) summary {
	s := summary{q1: stats.SortedQuantile(sorted, 0.25), median: stats.SortedQuantile(sorted, 0.5), q3: stats.SortedQuantile(sorted, 0.75)}
	s.low, s.high = s.q1, s.q3
	reach := 1.5 * (s.q3 - s.q1)
	for _, v := range sorted {
		if v < s.q1-reach || v > s.q3+reach {
			s.outliers = append(s.outliers, v)
		} else {
			s.low, s.high = min(s.low, v), max(s.high, v)
		}
	}
	return s
}

func (b Box) draw(d *Drawing, a *axes, position float64, colour color.NRGBA) {
	values := finiteOnly(b.Values)
	if len(values) == 0 {
		return
	}
	slices.Sort(values)
	s, edge := summarize(values), pen{colour: colour, width: 0.8}
	half := min(0.32*(a.xAt(2)-a.xAt(1)), 14)
	place := func(v, across float64) point { return point{a.xAt(position) + across*half, a.yAt(a.y, v)} }
	stroke := func(p pen, from, to point) { d.polygon(color.NRGBA{}, p, a.box.clipLine([]point{from, to})...) }
	stroke(edge, place(s.low, 0), place(s.high, 0))
	stroke(edge, place(s.low, -0.5), place(s.low, 0.5))
	stroke(edge, place(s.high, -0.5), place(s.high, 0.5))
	d.polygon(mix(colour, white, 0.7), edge, a.box.clipPolygon(around(place(s.q1, -1), place(s.q3, 1)).corners()))
	stroke(pen{colour: ink, width: 1.3}, place(s.median, -1), place(s.median, 1))
	outliers := make([]point, len(s.outliers))
	for i, v := range s.outliers {
		outliers[i] = place(v, 0)
	}
	d.markers(ring, colour, 1.6, a.box.distinct(outliers)...)
}
