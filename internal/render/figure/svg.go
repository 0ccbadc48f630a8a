package figure

import (
	"bytes"
	"encoding/hex"
	"fmt"
	"html"
	"image/color"
	"io"
	"math"
	"strconv"
	"unicode"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
)

// tenths are the SVG's units. Whole numbers, each relative to the one before, keep it small.
func tenths(length vg.Length) int { return int(math.Round(10 * length.Points())) }

// writeSVG uses no ids, so that any number of drawings can share a web page.
// The style property --points tells such a page the natural width.
func (d *Drawing) writeSVG(w io.Writer, page vg.Rectangle) error {
	var b bytes.Buffer
	size := page.Size()
	fmt.Fprintf(&b, `<svg xmlns="http://www.w3.org/2000/svg" width="%[1]gpt" height="%[2]gpt" viewBox="%d %d %d %d" style="--points:%[1]g" role="img"`+
		` font-family="Liberation Sans,Arial,Helvetica,sans-serif" fill="none" stroke-linejoin="round">`+"\n<title>%[7]s</title>\n<g>",
		size.X, size.Y, tenths(page.Min.X), tenths(-page.Max.Y), tenths(size.X), tenths(size.Y), html.EscapeString(d.title))
	svgShape(&b, mark{paths: [][]vg.Point{outline(page)}, fill: white})
	group := ""
	for _, m := range d.marks {
		style := svgStyle(m)
		if style != group {
			group = style
			b.WriteString("</g>\n<g" + group + ">")
		}
		if m.label == nil {
			svgShape(&b, m)
			continue
		}
		x, y := tenths(m.at.X), tenths(-m.at.Y)
		fmt.Fprintf(&b, `<text x="%d" y="%d"`, x, y)
		if m.style.Rotation != 0 {
			fmt.Fprintf(&b, ` transform="rotate(%.0f %d %d)"`, -m.style.Rotation*180/math.Pi, x, y)
		}
		b.WriteString(">" + html.EscapeString(m.text) + "</text>")
	}
	_, err := w.Write(append(b.Bytes(), "</g>\n</svg>\n"...))
	return err
}

func svgPaint(property string, c color.NRGBA) string {
	paint := " " + property + `="#` + hex.EncodeToString([]byte{c.R, c.G, c.B}) + `"`
	if c.A < 255 {
		paint += fmt.Sprintf(` %s-opacity="%.2f"`, property, float64(c.A)/255)
	}
	return paint
}

// svgStyle returns the attributes that a mark may share with its neighbours.
func svgStyle(m mark) string {
	if m.label != nil {
		return svgPaint("fill", nrgba(m.style.Color)) + fmt.Sprintf(` font-size="%d"`, tenths(m.style.Font.Size)) +
			map[text.XAlignment]string{text.XCenter: ` text-anchor="middle"`, text.XRight: ` text-anchor="end"`}[m.style.XAlign]
	}
	if m.pen.Width == 0 {
		return ""
	}
	style := svgPaint("stroke", nrgba(m.pen.Color)) + ` stroke-width="` + strconv.Itoa(tenths(m.pen.Width)) + `"`
	if len(m.pen.Dashes) > 0 {
		var dashes []byte
		for _, dash := range m.pen.Dashes {
			dashes = appendNumbers(dashes, tenths(dash))
		}
		style += ` stroke-dasharray="` + string(dashes) + `"`
	}
	return style
}

func svgShape(b *bytes.Buffer, m mark) {
	closing, fill := "", ""
	if m.fill.A > 0 {
		closing, fill = "z", svgPaint("fill", m.fill)
	}
	out := append(b.AvailableBuffer(), `<path d="`...)
	for _, path := range m.paths {
		out = append(appendNumbers(append(out, 'M'), tenths(path[0].X), tenths(-path[0].Y)), 'l')
		for i, p := range path[1:] {
			out = appendNumbers(out, tenths(p.X)-tenths(path[i].X), tenths(path[i].Y)-tenths(p.Y))
		}
		out = append(out, closing...)
	}
	b.Write(append(out, `"`+fill+"/>"...))
}

// appendNumbers writes a space only where two digits would meet.
func appendNumbers(out []byte, numbers ...int) []byte {
	for _, n := range numbers {
		if n >= 0 && len(out) > 0 && unicode.IsDigit(rune(out[len(out)-1])) {
			out = append(out, ' ')
		}
		out = strconv.AppendInt(out, int64(n), 10)
	}
	return out
}
