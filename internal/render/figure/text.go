package figure

import (
	"math"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/image/font/sfnt"
	"golang.org/x/text/unicode/norm"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"

	"reprise/internal/render/words"
)

const (
	smallSize, tickSize, textSize, titleSize vg.Length = 7, 8, 9, 9.5

	leading      = 1.2  // the distance between lines, as a multiple of the size
	exponentSize = 0.75 // likewise
	em           = 2048 // in the font's units
	// raise starts an exponent. Users' text cannot hold it once it is wrapped.
	raise = "\v"
)

// typeface has the metrics of Arial and Helvetica, which an SVG viewer may use instead.
var typeface = font.DefaultCache.Lookup(font.Font{Typeface: "Liberation", Variant: "Sans"}, 0).Face

// label is one line of text, which its style aligns to a point of its baseline.
type label struct {
	text  string
	at    vg.Point
	style text.Style
}

// offset moves along the label's line of writing, and up across it.
func (l label) offset(along, up vg.Length) vg.Point {
	sin, cos := math.Sincos(l.style.Rotation)
	return l.at.Add(point(cos, sin).Scale(along)).Add(point(-sin, cos).Scale(up))
}

func (l label) start() vg.Point {
	return l.offset(vg.Length(l.style.XAlign)*textWidth(l.text, l.style.Font.Size), 0)
}

func (s *sheet) style(size vg.Length, x text.XAlignment, y text.YAlignment) text.Style {
	return text.Style{Color: ink, Font: font.Font{Size: size}, XAlign: x, YAlign: y, Handler: s}
}

func (s *sheet) write(style text.Style, at vg.Point, lines string) { s.Draw(s, lines, style, at) }

func (s *sheet) Extents(f font.Font) font.Extents {
	return font.Extents{Ascent: leading * f.Size, Height: leading * f.Size}
}

func (s *sheet) Box(line string, f font.Font) (width, height, depth vg.Length) {
	base, exponent, _ := strings.Cut(line, raise)
	return textWidth(base, f.Size) + textWidth(exponent, exponentSize*f.Size), leading * f.Size, 0
}

// Draw differs from [text.Plain] in that it raises exponents and keeps each line's alignment.
func (s *sheet) Draw(_ vg.Canvas, lines string, style text.Style, at vg.Point) {
	size, origin, extent := style.Font.Size, label{at: at, style: style}, style.Rectangle(lines).Add(at)
	baseline := (1+vg.Length(style.YAlign))*style.Height(lines) + 0.25*size
	for _, line := range s.Lines(lines) {
		baseline -= leading * size
		l := label{line, origin.offset(0, baseline), style}
		base, exponent, raised := strings.Cut(line, raise)
		if raised {
			l = label{base, l.offset(vg.Length(style.XAlign)*style.Width(line)+textWidth(base, size), 0), style}
			l.style.XAlign = text.XRight
		}
		if base != "" {
			s.add(mark{label: &l}, extent)
		}
		if raised {
			s.add(mark{label: &label{exponent, l.offset(0.2, 0.41*size), s.style(exponentSize*size, text.XLeft, 0)}}, extent)
		}
	}
}

// printable replaces what XML cannot hold, or a line cannot show, with spaces.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if !unicode.IsGraphic(r) {
			return ' '
		}
		return r
	}, norm.NFC.String(text))
}

// glyph is zero for a character that the font lacks.
func glyph(r rune) sfnt.GlyphIndex {
	index, _ := typeface.GlyphIndex(nil, r)
	return index
}

// inTypeface replaces the characters that the font lacks.
func inTypeface(text string) string {
	return strings.Map(func(r rune) rune {
		if glyph(r) == 0 || r > 0xFFFF {
			return '?'
		}
		return r
	}, text)
}

var advances sync.Map // by rune

// advance is in ems. It allows a full one for a character that a viewer must find in another font.
func advance(r rune) vg.Length {
	width, known := advances.Load(r)
	if !known {
		units, err := typeface.GlyphAdvance(nil, glyph(r), em, 0)
		if err != nil || glyph(r) == 0 {
			units = em
		}
		width = vg.Length(units) / em
		advances.Store(r, width)
	}
	return width.(vg.Length)
}

func textWidth(text string, size vg.Length) (width vg.Length) {
	for _, r := range text {
		width += advance(r) * size
	}
	return width
}

// wrap breaks text into lines no wider than room: at spaces, or failing that anywhere.
func wrap(text string, size, room vg.Length) string {
	var lines []string
	for _, line := range words.WrapFunc(printable(text), func(line string) bool { return textWidth(line, size) <= room }) {
		from, width := 0, vg.Length(0)
		for i, r := range line {
			width += advance(r) * size
			if width > room && i > from {
				lines, from, width = append(lines, line[from:i]), i, advance(r)*size
			}
		}
		lines = append(lines, line[from:])
	}
	return strings.Join(lines, "\n")
}
