package figure

import (
	"image/color"
	"io"
	"math"
	"slices"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// Format is a file format for drawings.
type Format int

// The formats.
const (
	SVG Format = iota
	PNG
	PDF
)

// Formats lists every format.
func Formats() []Format { return []Format{SVG, PNG, PDF} }

// Ext returns the format's file extension, with the dot.
func (f Format) Ext() string { return [...]string{".svg", ".png", ".pdf"}[f] }

// Drawing is a figure laid out, ready to be written in any format. It is as
// large as what it holds, so nothing is ever cut off.
type Drawing struct {
	title  string
	marks  []mark
	bounds vg.Rectangle
}

// mark is a label or a set of paths. Lengths are in points, with y running up.
type mark struct {
	*label
	paths [][]vg.Point // closed if filled; one that turns the other way cuts a hole
	fill  color.NRGBA
	pen   draw.LineStyle
}

// Draw lays the figure out.
func (f Figure) Draw() *Drawing {
	s := &sheet{Drawing: Drawing{title: printable(f.Title)}}
	if f.Plot != nil {
		f.Plot.draw(s)
	}
	if len(s.marks) == 0 {
		Curves{Panels: []Panel{{}}}.draw(s)
	}
	return &s.Drawing
}

// Stamped returns the drawing with a small note under it, such as "Quick run".
func (d *Drawing) Stamped(note string) *Drawing {
	s := &sheet{Drawing: Drawing{d.title, slices.Clone(d.marks), d.bounds}}
	style := s.style(smallSize, text.XLeft, text.YTop)
	style.Color = grey
	s.write(style, d.bounds.Min.Sub(vg.Point{Y: 5}), wrap(note, smallSize, d.bounds.Size().X))
	return &s.Drawing
}

// Write writes the drawing in one format.
func (d *Drawing) Write(w io.Writer, format Format) error {
	const margin = 4
	whole := func(p vg.Point) vg.Point { return point(math.Round(p.X.Points()), math.Round(p.Y.Points())) }
	page := vg.Rectangle{Min: whole(d.bounds.Min.Sub(point(margin, margin))), Max: whole(d.bounds.Max.Add(point(margin, margin)))}
	return [...]func(io.Writer, vg.Rectangle) error{SVG: d.writeSVG, PNG: d.writePNG, PDF: d.writePDF}[format](w, page)
}

// sheet is the [vg.Canvas] and the [text.Handler] that gonum/plot draws with.
type sheet struct {
	vg.Canvas // nil: no plotter in use transforms the canvas or draws an image
	text.Plain
	Drawing
	pen draw.LineStyle
}

func (s *sheet) SetColor(c color.Color)                      { s.pen.Color = c }
func (s *sheet) SetLineWidth(width vg.Length)                { s.pen.Width = width }
func (s *sheet) SetLineDash(dashes []vg.Length, _ vg.Length) { s.pen.Dashes = dashes }
func (s *sheet) Stroke(path vg.Path)                         { s.line(s.pen, corners(path)...) }
func (s *sheet) Fill(path vg.Path)                           { s.shape(nrgba(s.pen.Color), noPen, corners(path)) }

// corners returns the points of one line or ring, which is all that the plotters in use draw at a time.
func corners(path vg.Path) []vg.Point {
	points := make([]vg.Point, 0, len(path))
	for _, step := range path {
		if step.Type != vg.CloseComp {
			points = append(points, step.Pos)
		}
	}
	return points
}

func (s *sheet) line(pen draw.LineStyle, points ...vg.Point) { s.shape(color.NRGBA{}, pen, points) }

// shape adds the paths, if they can be drawn and seen.
func (s *sheet) shape(fill color.NRGBA, pen draw.LineStyle, paths ...[]vg.Point) {
	paths = slices.DeleteFunc(paths, func(path []vg.Point) bool { return len(path) < 2 })
	extent := around(slices.Concat(paths...)...)
	if finitePoint(extent.Size()) && (fill.A > 0 || pen.Width > 0) {
		s.add(mark{paths: paths, fill: fill, pen: pen}, extent)
	}
}

func (s *sheet) add(m mark, extent vg.Rectangle) {
	if len(s.marks) == 0 {
		s.bounds = extent
	}
	s.marks = append(s.marks, m)
	s.bounds = around(s.bounds.Min, s.bounds.Max, extent.Min, extent.Max)
}
