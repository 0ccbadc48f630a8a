package figure

import (
	"cmp"
	"image/color"
	"math"
	"strings"
	"sync"
	"unicode"

	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"golang.org/x/text/unicode/norm"
)

// Type sizes, and the distance between lines as a multiple of the size.
const (
	smallSize = 7.0
	tickSize  = 8.0
	textSize  = 9.0
	titleSize = 9.5
	leading   = 1.2
)

// typeface has the metrics of Arial and Helvetica, which an SVG viewer may use instead.
var typeface = sync.OnceValue(func() *sfnt.Font {
	face, err := sfnt.Parse(liberationsansregular.TTF)
	if err != nil {
		panic("figure: the embedded font is damaged: " + err.Error())
	}
	return face
})

// anchor is the share of a label's width that lies before its position.
type anchor float64

const (
	start  anchor = 0
	middle anchor = 0.5
	end    anchor = 1
)

// label is one line of text. Its position is halfway up a digit.
type label struct {
	at     point
	text   string
	size   float64
	anchor anchor
	angle  float64 // degrees anticlockwise
	colour color.NRGBA
}

// offset moves along the label's line of writing, and down across it.
func (l label) offset(along, down float64) point {
	sin, cos := math.Sincos(l.angle * math.Pi / 180)
	return l.at.plus(along*cos+down*sin, down*cos-along*sin)
}

// baseline returns the point of the baseline at a share of the label's width.
func (l label) baseline(share anchor) point {
	return l.offset(float64(share-l.anchor)*textWidth(l.text, l.size), 0.35*l.size)
}

func (l label) bounds() rect {
	width, half := textWidth(l.text, l.size), 0.58*l.size
	from := -float64(l.anchor) * width
	return around(l.offset(from, -half), l.offset(from, half), l.offset(from+width, -half), l.offset(from+width, half))
}

func (d *Drawing) text(l label) {
	l.text, l.size, l.colour = printable(l.text), cmp.Or(l.size, textSize), cmp.Or(l.colour, ink)
	if l.text != "" && finite(l.at.x) && finite(l.at.y) {
		d.marks = append(d.marks, l)
	}
}

// paragraph sets lines one under another, the first where l is.
func (d *Drawing) paragraph(l label, lines []string) {
	for _, l.text = range lines {
		d.text(l)
		l.at = l.offset(0, leading*cmp.Or(l.size, textSize))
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

// inTypeface replaces the characters that the embedded font lacks.
func inTypeface(text string) string {
	var buffer sfnt.Buffer
	return strings.Map(func(r rune) rune {
		if glyph, err := typeface().GlyphIndex(&buffer, r); err != nil || glyph == 0 || r > 0xFFFF {
			return '?'
		}
		return r
	}, text)
}

var advances sync.Map // rune to its width in ems

func textWidth(text string, size float64) float64 {
	total := 0.0
	for _, r := range text {
		ems, ok := advances.Load(r)
		if !ok {
			ems = advance(r)
			advances.Store(r, ems)
		}
		total += ems.(float64)
	}
	return total * size
}

// advance allows a full em for a character that a viewer must find in another font.
func advance(r rune) float64 {
	const em = 2048
	glyph, err := typeface().GlyphIndex(nil, r)
	if err != nil || glyph == 0 {
		return 1
	}
	width, err := typeface().GlyphAdvance(nil, glyph, fixed.Int26_6(em), font.HintingNone)
	if err != nil {
		return 1
	}
	return float64(width) / em
}

// wrap breaks text into lines no wider than room: at spaces, or failing that anywhere.
func wrap(text string, size, room float64) []string {
	var lines []string
	for rest := []rune(strings.TrimSpace(printable(text))); len(rest) > 0; {
		fits, space := 1, 0
		for ; fits < len(rest); fits++ {
			if rest[fits] == ' ' {
				space = fits
			}
			if textWidth(string(rest[:fits+1]), size) > room {
				fits = cmp.Or(space, fits)
				break
			}
		}
		lines = append(lines, string(rest[:fits]))
		rest = []rune(strings.TrimSpace(string(rest[fits:])))
	}
	return lines
}

// linesHeight is the room that a paragraph takes.
func linesHeight(lines []string, size float64) float64 { return float64(len(lines)) * leading * size }

func widest(texts []string, size float64) float64 {
	most := 0.0
	for _, text := range texts {
		most = max(most, textWidth(text, size))
	}
	return most
}
