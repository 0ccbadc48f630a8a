package figure

import (
	"bytes"
	"fmt"
	"html"
	"image/color"
	"io"
	"math"
	"strconv"
	"strings"
)

// svgUnits is the number of SVG units in a point. Whole numbers, each relative
// to the one before, keep the file small.
const svgUnits = 10

func units(length float64) int { return int(math.Round(length * svgUnits)) }

// writeSVG uses no ids, so that any number of drawings can share a web page.
// The style property --points tells such a page the natural width.
func (d *Drawing) writeSVG(w io.Writer, page rect) error {
	var b bytes.Buffer
	fmt.Fprintf(&b, `<svg xmlns="http://www.w3.org/2000/svg" width="%[1]gpt" height="%[2]gpt" viewBox="%d %d %d %d" style="--points:%[1]g" role="img"`+
		` font-family="Liberation Sans,Arial,Helvetica,sans-serif" fill="none" stroke-linejoin="round">`+"\n<title>%[7]s</title>\n",
		page.width(), page.height(), units(page.left), units(page.top), units(page.width()), units(page.height()), html.EscapeString(d.title))
	b.WriteString("<g>")
	svgShape(&b, shape{paths: [][]point{page.corners()}, fill: white})
	group := ""
	enter := func(attributes string) {
		if attributes != group {
			group = attributes
			b.WriteString("</g>\n<g" + group + ">")
		}
	}
	for _, m := range d.marks {
		switch m := m.(type) {
		case shape:
			enter(svgPen(m.pen))
			svgShape(&b, m)
		case label:
			enter(svgPaint("fill", m.colour) + fmt.Sprintf(` font-size="%d"`, units(m.size)) +
				map[anchor]string{middle: ` text-anchor="middle"`, end: ` text-anchor="end"`}[m.anchor])
			svgLabel(&b, m)
		}
	}
	b.WriteString("</g>\n</svg>\n")
	_, err := b.WriteTo(w)
	return err
}

func svgPaint(property string, c color.NRGBA) string {
	paint := fmt.Sprintf(` %s="#%02x%02x%02x"`, property, c.R, c.G, c.B)
	if c.A < 255 {
		paint += fmt.Sprintf(` %s-opacity="%.2f"`, property, opacity(c))
	}
	return paint
}

func svgPen(p pen) string {
	if p.width == 0 {
		return ""
	}
	attributes := svgPaint("stroke", p.colour) + fmt.Sprintf(` stroke-width="%d"`, units(p.width))
	if len(p.dash) > 0 {
		lengths := make([]string, len(p.dash))
		for i, length := range p.dash {
			lengths[i] = strconv.Itoa(units(length))
		}
		attributes += ` stroke-dasharray="` + strings.Join(lengths, " ") + `"`
	}
	return attributes
}

func svgShape(b *bytes.Buffer, s shape) {
	b.WriteString(`<path d="`)
	for _, path := range s.paths {
		x, y := units(path[0].x), units(path[0].y)
		fmt.Fprintf(b, "M%d %dl", x, y)
		for i, p := range path[1:] {
			for k, step := range [2]int{units(p.x) - x, units(p.y) - y} {
				if step >= 0 && i+k > 0 {
					b.WriteByte(' ')
				}
				b.WriteString(strconv.Itoa(step))
			}
			x, y = units(p.x), units(p.y)
		}
		if s.filled() {
			b.WriteByte('z')
		}
	}
	b.WriteByte('"')
	if s.filled() {
		b.WriteString(svgPaint("fill", s.fill))
	}
	b.WriteString("/>")
}

func svgLabel(b *bytes.Buffer, l label) {
	p := l.baseline(l.anchor)
	fmt.Fprintf(b, `<text x="%d" y="%d"`, units(p.x), units(p.y))
	if l.angle != 0 {
		fmt.Fprintf(b, ` transform="rotate(%g %d %d)"`, -l.angle, units(p.x), units(p.y))
	}
	b.WriteString(">" + html.EscapeString(l.text) + "</text>")
}
