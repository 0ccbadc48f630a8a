package figure

import (
	"image/color"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// legend names the series under the plot, clear of the data.
type legend []legendEntry

type legendEntry struct {
	label   string
	samples []plot.Thumbnailer
}

// Thumbnail keeps the samples a little apart from the label.
func (e legendEntry) Thumbnail(c *draw.Canvas) {
	shorter := draw.Crop(*c, 0, -2, 0, 0)
	for _, sample := range e.samples {
		sample.Thumbnail(&shorter)
	}
}

// add adds an entry, unless its label is empty or there already.
func (l *legend) add(label string, samples ...plot.Thumbnailer) {
	if label != "" && !slices.ContainsFunc(*l, func(e legendEntry) bool { return e.label == label }) {
		*l = append(*l, legendEntry{label, samples})
	}
}

func (l *legend) addLine(label string, pen draw.LineStyle) {
	l.add(label, &plotter.Line{LineStyle: pen})
}

// draw sets a [plot.Legend] for each column under all that is drawn, in as few rows as fit.
func (l legend) draw(s *sheet) {
	const gap = 12
	room := max(s.bounds.Size().X, 240)
	c := draw.Canvas{Canvas: s, Rectangle: vg.Rectangle{Max: s.bounds.Min.Sub(vg.Point{Y: 6})}}
	for rows := 1; rows <= len(l); rows++ {
		var columns []plot.Legend
		width := vg.Length(0)
		for entries := range slices.Chunk(l, rows) {
			column := plot.NewLegend()
			column.TextStyle = s.style(tickSize, text.XLeft, text.YBottom)
			column.Top, column.Left, column.Padding, column.XOffs = true, true, 2, width
			for _, e := range entries {
				column.Add(wrap(e.label, tickSize, room-24), e)
			}
			columns = append(columns, column)
			width += column.Rectangle(c).Size().X + gap
		}
		if width-gap <= room || rows == len(l) {
			c.Min.X = (s.bounds.Min.X + s.bounds.Max.X - width + gap) / 2
			for _, column := range columns {
				column.Draw(c)
			}
			return
		}
	}
}

// colourBar draws bands of equal height upward, on the right of all that is drawn.
func (s *sheet) colourBar(bottom, top vg.Length, bands []color.NRGBA, ticks []plot.Tick, title string) {
	left := s.bounds.Max.X + 10
	bar := around(vg.Point{X: left, Y: bottom}, vg.Point{X: left + 9, Y: top})
	for i, colour := range bands {
		// Each band covers all above it, which leaves no seams.
		from := bottom + (top-bottom)*vg.Length(i)/vg.Length(len(bands))
		s.shape(colour, noPen, outline(around(vg.Point{X: left, Y: from}, bar.Max)))
	}
	s.line(axisPen, outline(bar)...)
	s.sideAxis(bar, ticks, wrap(title, textSize, top-bottom+panelGap), 1)
}
