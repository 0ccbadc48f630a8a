package figure

import (
	"fmt"
	"image/color"
	"io"
	"math"
	"slices"
	"time"

	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"codeberg.org/go-pdf/fpdf"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// writePDF embeds the glyphs in use, as journals require, and a fixed date.
func (d *Drawing) writePDF(w io.Writer, page vg.Rectangle) error {
	doc := fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: fpdf.SizeType{Wd: page.Size().X.Points(), Ht: page.Size().Y.Points()}})
	doc.SetCatalogSort(true)
	doc.SetCreationDate(time.Unix(0, 0).UTC())
	doc.SetModificationDate(time.Unix(0, 0).UTC())
	// fpdf writes into the font's bytes while it cuts the subset.
	doc.AddUTF8FontFromBytes("LiberationSans", "", slices.Clone(liberationsansregular.TTF))
	doc.SetFont("LiberationSans", "", textSize.Points())
	doc.AddPage()
	doc.SetLineJoinStyle("round")
	place := func(p vg.Point) (x, y float64) { return (p.X - page.Min.X).Points(), (page.Max.Y - p.Y).Points() }
	var current draw.LineStyle
	for _, m := range d.marks {
		if m.pen.Width > 0 && (m.pen.Color != current.Color || m.pen.Width != current.Width || !slices.Equal(m.pen.Dashes, current.Dashes)) {
			current = m.pen
			doc.SetDrawColor(channels(m.pen.Color))
			doc.RawWriteStr(fmt.Sprintf("%.2f w %.1f 0 d", m.pen.Width, m.pen.Dashes))
		}
		if m.label == nil {
			pdfShape(doc, m, place)
			continue
		}
		l := label{inTypeface(m.text), m.at, m.style}
		x, y := place(l.start())
		doc.SetFontSize(l.style.Font.Size.Points())
		doc.SetTextColor(channels(l.style.Color))
		doc.TransformBegin()
		doc.TransformRotate(l.style.Rotation*180/math.Pi, x, y)
		doc.Text(x, y, l.text)
		doc.TransformEnd()
	}
	return doc.Output(w)
}

func channels(c color.Color) (r, g, b int) { return int(nrgba(c).R), int(nrgba(c).G), int(nrgba(c).B) }

func pdfShape(doc *fpdf.Fpdf, m mark, place func(vg.Point) (x, y float64)) {
	style := ""
	if m.fill.A > 0 {
		style = "F"
		doc.SetFillColor(channels(m.fill))
	}
	if m.fill.A > 0 && m.fill.A < 255 {
		doc.SetAlpha(float64(m.fill.A)/255, "Normal")
		defer doc.SetAlpha(1, "Normal")
	}
	if m.pen.Width > 0 {
		style += "D"
	}
	for _, path := range m.paths {
		doc.MoveTo(place(path[0]))
		for _, p := range path[1:] {
			doc.LineTo(place(p))
		}
		if m.fill.A > 0 {
			doc.ClosePath()
		}
	}
	doc.DrawPath(style)
}
