package figure

import (
	"image/color"
	"io"
	"slices"
	"time"

	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"codeberg.org/go-pdf/fpdf"
)

// writePDF embeds the glyphs in use, as journals require, and a fixed date.
func (d *Drawing) writePDF(w io.Writer, page rect) error {
	doc := fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: fpdf.SizeType{Wd: page.width(), Ht: page.height()}})
	doc.SetCatalogSort(true)
	doc.SetCreationDate(time.Unix(0, 0).UTC())
	doc.SetModificationDate(time.Unix(0, 0).UTC())
	// fpdf writes into the font's bytes while it cuts the subset.
	doc.AddUTF8FontFromBytes("LiberationSans", "", slices.Clone(liberationsansregular.TTF))
	doc.SetFont("LiberationSans", "", textSize)
	doc.AddPage()
	doc.SetLineJoinStyle("round")
	out := pdfPage{doc: doc, page: page, alpha: 255}
	for _, m := range d.marks {
		switch m := m.(type) {
		case shape:
			out.shape(m)
		case label:
			out.label(m)
		}
	}
	return doc.Output(w)
}

type pdfPage struct {
	doc   *fpdf.Fpdf
	page  rect
	alpha uint8
	pen   pen
}

func (p *pdfPage) place(at point) (x, y float64) { return at.x - p.page.left, at.y - p.page.top }

func (p *pdfPage) setAlpha(c color.NRGBA) {
	if c.A != p.alpha {
		p.alpha = c.A
		p.doc.SetAlpha(opacity(c), "Normal")
	}
}

// shape gives a shape that is both filled and stroked the opacity of its fill.
func (p *pdfPage) shape(s shape) {
	style, paint := "", s.pen.colour
	if s.filled() {
		style, paint = "F", s.fill
		p.doc.SetFillColor(int(s.fill.R), int(s.fill.G), int(s.fill.B))
	}
	if s.pen.width > 0 {
		style += "D"
		if c := s.pen.colour; c != p.pen.colour || s.pen.width != p.pen.width || !slices.Equal(s.pen.dash, p.pen.dash) {
			p.pen = s.pen
			p.doc.SetDrawColor(int(c.R), int(c.G), int(c.B))
			p.doc.SetLineWidth(s.pen.width)
			p.doc.SetDashPattern(s.pen.dash, 0)
		}
	}
	p.setAlpha(paint)
	for _, path := range s.paths {
		p.doc.MoveTo(p.place(path[0]))
		for _, at := range path[1:] {
			p.doc.LineTo(p.place(at))
		}
		if s.filled() {
			p.doc.ClosePath()
		}
	}
	p.doc.DrawPath(style)
}

func (p *pdfPage) label(l label) {
	l.text = inTypeface(l.text)
	x, y := p.place(l.baseline(start))
	p.setAlpha(l.colour)
	p.doc.SetFontSize(l.size)
	p.doc.SetTextColor(int(l.colour.R), int(l.colour.G), int(l.colour.B))
	if l.angle != 0 {
		p.doc.TransformBegin()
		p.doc.TransformRotate(l.angle, x, y)
		defer p.doc.TransformEnd()
	}
	p.doc.Text(x, y, l.text)
}
