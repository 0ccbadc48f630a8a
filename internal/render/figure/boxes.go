package figure

import (
	"fmt"
	"image/color"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"reprise/internal/stats"
)

func (b Boxes) draw(s *sheet) {
	var panels []*panel
	var labels []string
	most := 0
	for _, p := range b.Panels {
		var names []string
		var values []float64
		for _, box := range p.Boxes {
			names, values = append(names, box.name()), append(values, box.Values...)
		}
		most = max(most, len(names))
		x := scale{lo: 0.4, hi: float64(len(names)) + 0.6, names: names, empty: true}
		a := &panel{title: p.Title, x: x, y: newScale(p.Y, values, nil)}
		a.content = func(c draw.Canvas, axes *plot.Plot) {
			for i, box := range p.Boxes {
				box.plot(c, axes, a, float64(i+1), seriesColours[place(&labels, box.Label)%len(seriesColours)])
			}
		}
		panels = append(panels, a)
	}
	if len(panels) == 0 {
		return
	}
	usual, _ := gridShape(len(panels), 0)
	columns, width := gridShape(len(panels), max(1, min(usual, pageWidth/(40+11*most)))) // each box needs room for its name
	aspect := 0.6 + 0.08*float64(columns)
	if columns == 1 && most > 12 {
		width, aspect = pageWidth, 0.35
	}
	s.arrange(panels, columns, width, aspect)
}

// name tells of the values that the box cannot show.
func (b Box) name() string {
	shown := len(finiteOnly(b.Values))
	if shown < len(b.Values) {
		return fmt.Sprintf("%s (%d\u00a0of\u00a0%d)", b.Label, shown, len(b.Values))
	}
	return b.Label
}

// plot takes the quartiles as the tables do; [plotter.NewBoxPlot] has another definition.
func (b Box) plot(c draw.Canvas, p *plot.Plot, a *panel, position float64, colour color.NRGBA) {
	sorted := slices.Sorted(slices.Values(finiteOnly(b.Values)))
	if len(sorted) == 0 {
		return
	}
	x := a.x.share(position)
	q1, q3 := stats.SortedQuantile(sorted, 0.25), stats.SortedQuantile(sorted, 0.75)
	low, high := q1, q3
	var outliers plotter.XYs
	for _, v := range sorted {
		if v < q1-1.5*(q3-q1) || v > q3+1.5*(q3-q1) {
			outliers = append(outliers, plotter.XY{X: x, Y: a.y.share(v)})
		} else {
			low, high = min(low, v), max(high, v)
		}
	}
	box := &plotter.BoxPlot{FillColor: mix(colour, white, 0.7), BoxStyle: pen(colour, 0.8), WhiskerStyle: pen(colour, 0.8), MedianStyle: pen(ink, 1.3)}
	box.Location, box.Median = x, a.y.share(stats.SortedQuantile(sorted, 0.5))
	box.AdjLow, box.Quartile1, box.Quartile3, box.AdjHigh = a.y.share(low), a.y.share(q1), a.y.share(q3), a.y.share(high)
	box.Width = min(0.64*c.Size().X*vg.Length(a.x.share(2)-a.x.share(1)), 28)
	box.CapWidth = box.Width / 2
	box.Plot(c, p)
	dots{marker: ring, sheet: a.sheet}.scatter(colour, 1.6, outliers...).Plot(c, p)
}
