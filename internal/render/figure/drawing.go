package figure

import (
	"image/color"
	"io"
	"math"
	"slices"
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

// Lengths are in points, with y running down the page.
const (
	pageWidth = 468.0 // the text width of a journal page
	margin    = 4.0
)

// Drawing is a figure laid out, ready to be written in any format. It is as
// large as what it holds, so nothing is ever cut off.
type Drawing struct {
	title string
	marks []mark
}

// mark is a shape or a label.
type mark interface{ bounds() rect }

type point struct{ x, y float64 }

func (p point) plus(dx, dy float64) point { return point{p.x + dx, p.y + dy} }

func (p point) toward(q point, share float64) point {
	return p.plus((q.x-p.x)*share, (q.y-p.y)*share)
}

func (p point) distance(q point) float64 { return math.Hypot(q.x-p.x, q.y-p.y) }

type rect struct{ left, top, right, bottom float64 }

func (r rect) width() float64  { return r.right - r.left }
func (r rect) height() float64 { return r.bottom - r.top }
func (r rect) centre() point   { return point{(r.left + r.right) / 2, (r.top + r.bottom) / 2} }

func (r rect) corners() []point {
	return []point{{r.left, r.top}, {r.right, r.top}, {r.right, r.bottom}, {r.left, r.bottom}}
}

func (r rect) grown(by float64) rect {
	return rect{r.left - by, r.top - by, r.right + by, r.bottom + by}
}

func (r rect) union(o rect) rect {
	return rect{min(r.left, o.left), min(r.top, o.top), max(r.right, o.right), max(r.bottom, o.bottom)}
}

func (r rect) overlaps(o rect) bool {
	return r.left < o.right && o.left < r.right && r.top < o.bottom && o.top < r.bottom
}

func (r rect) holds(p point) bool { return r.grown(0.01).overlaps(rect{p.x, p.y, p.x, p.y}) }

// around returns the least rectangle that holds the points.
func around(points ...point) rect {
	r := rect{math.Inf(1), math.Inf(1), math.Inf(-1), math.Inf(-1)}
	for _, p := range points {
		r = r.union(rect{p.x, p.y, p.x, p.y})
	}
	return r
}

// pen strokes lines. Its zero value draws nothing.
type pen struct {
	colour color.NRGBA
	width  float64
	dash   []float64
}

// shape is a set of paths. With a fill they are closed, and a path that turns
// the other way cuts a hole.
type shape struct {
	paths [][]point
	fill  color.NRGBA
	pen   pen
}

func (s shape) filled() bool { return s.fill.A > 0 }

func (s shape) bounds() rect { return around(slices.Concat(s.paths...)...).grown(s.pen.width / 2) }

func (d *Drawing) line(p pen, points ...point) { d.polygon(color.NRGBA{}, p, points) }

func (d *Drawing) outline(p pen, r rect) { d.line(p, append(r.corners(), r.corners()[:2]...)...) }

// polygon adds those of the paths that can be drawn.
func (d *Drawing) polygon(fill color.NRGBA, p pen, paths ...[]point) {
	paths = slices.DeleteFunc(slices.Clone(paths), func(path []point) bool {
		return len(path) < 2 || slices.ContainsFunc(path, func(p point) bool { return !finite(p.x) || !finite(p.y) })
	})
	if len(paths) > 0 {
		d.marks = append(d.marks, shape{paths, fill, p})
	}
}

// bounds returns the rectangle round everything drawn so far.
func (d *Drawing) bounds() rect {
	r := around()
	for _, m := range d.marks {
		r = r.union(m.bounds())
	}
	return r
}

// Draw lays the figure out.
func (f Figure) Draw() *Drawing {
	d := &Drawing{title: printable(f.Title)}
	if f.Plot != nil {
		f.Plot.draw(d)
	}
	if len(d.marks) == 0 {
		empty := rect{0, 0, 200, 60}
		d.outline(gridPen, empty)
		d.noData(empty)
	}
	return d
}

func (d *Drawing) noData(r rect) {
	d.text(label{at: r.centre(), text: "no data", anchor: middle, colour: grey})
}

// Stamped returns the drawing with a small note under it, such as "Quick run".
func (d *Drawing) Stamped(note string) *Drawing {
	stamped, r := &Drawing{title: d.title, marks: slices.Clone(d.marks)}, d.bounds()
	stamped.paragraph(label{at: point{r.left, r.bottom + 9}, size: smallSize, colour: grey}, wrap(note, smallSize, r.width()))
	return stamped
}

// Write writes the drawing in one format.
func (d *Drawing) Write(w io.Writer, format Format) error {
	r := d.bounds().grown(margin)
	page := rect{math.Floor(r.left), math.Floor(r.top), math.Ceil(r.right), math.Ceil(r.bottom)}
	switch format {
	case PNG:
		return d.writePNG(w, page)
	case PDF:
		return d.writePDF(w, page)
	default:
		return d.writeSVG(w, page)
	}
}

func finite(v float64) bool { return !math.IsNaN(v) && !math.IsInf(v, 0) }

// at returns an element of values, or NaN beyond their end.
func at(values []float64, i int) float64 {
	if i < len(values) {
		return values[i]
	}
	return math.NaN()
}

func finiteOnly(values []float64) []float64 {
	return slices.DeleteFunc(slices.Clone(values), func(v float64) bool { return !finite(v) })
}
