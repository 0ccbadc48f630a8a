package figure

import (
	"image/color"
	"math"

	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

func rgb(hex uint32) color.NRGBA {
	return color.NRGBA{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex), A: 255}
}

func nrgba(c color.Color) color.NRGBA { return color.NRGBAModel.Convert(c).(color.NRGBA) }

func pen(c color.Color, width vg.Length, dashes ...vg.Length) draw.LineStyle {
	return draw.LineStyle{Color: c, Width: width, Dashes: dashes}
}

var (
	ink, grey, white, vermillion = rgb(0x1a1a1a), rgb(0x6b6b6b), rgb(0xffffff), rgb(0xd55e00)
	axisPen, gridPen, noPen      = pen(rgb(0x333333), 0.6), pen(rgb(0xe6e6e6), 0.4), pen(white, 0)

	// seriesColours is Okabe and Ito's palette for colour-blind readers, without
	// the yellow that is lost on white.
	seriesColours = []color.NRGBA{rgb(0x0072b2), vermillion, rgb(0x009e73), rgb(0xcc79a7), rgb(0xe69f00), rgb(0x56b4e9), rgb(0x222222)}
	dashes        = [][]vg.Length{nil, {4.5, 2}, {1.2, 1.5}, {6, 1.6, 1.2, 1.6}}

	disc, ring = marker{sides: 12, radius: 1}, marker{sides: 12, radius: 0.9, hollow: true}
	markers    = []marker{
		disc, {4, 1.25, 0.5, false}, {3, 1.4, 0, false}, {4, 1.3, 0, false},
		{3, 1.4, 0.5, false}, ring, {4, 1.1, 0.5, true}, {3, 1.25, 0, true},
	}
)

// marker is a regular polygon of about unit radius. gonum's own glyphs have no
// diamond, and curves show through the hollow ones.
type marker struct {
	sides        int
	radius, turn float64
	hollow       bool
}

// dots is the [draw.GlyphDrawer] of a marker.
type dots struct {
	marker
	sheet *sheet
	edge  draw.LineStyle
}

func (d dots) DrawGlyph(_ *draw.Canvas, style draw.GlyphStyle, at vg.Point) {
	corners := make([]vg.Point, d.sides)
	for i := range corners {
		sin, cos := math.Sincos(2 * math.Pi * (float64(i) + d.turn) / float64(d.sides))
		corners[i] = at.Add(point(d.radius*sin, d.radius*cos).Scale(style.Radius))
	}
	if d.hollow {
		style.Color, d.edge = white, pen(style.Color, 0.7)
	}
	d.sheet.shape(nrgba(style.Color), d.edge, corners)
}

// scatter leaves out the points that another hides. They are shares of the axes.
func (d dots) scatter(colour color.Color, radius vg.Length, points ...plotter.XY) *plotter.Scatter {
	scatter := &plotter.Scatter{GlyphStyle: draw.GlyphStyle{Color: colour, Radius: radius, Shape: d}}
	seen := map[plotter.XY]bool{}
	for _, p := range points {
		cell := plotter.XY{X: math.Round(500 * p.X), Y: math.Round(500 * p.Y)}
		if !seen[cell] {
			seen[cell] = true
			scatter.XYs = append(scatter.XYs, p)
		}
	}
	return scatter
}

func (s *sheet) dot(colour color.Color, radius vg.Length, at vg.Point) {
	dots{marker: disc, sheet: s}.DrawGlyph(nil, draw.GlyphStyle{Color: colour, Radius: radius}, at)
}

// mix moves a share of the way from one colour to another.
func mix(a, b color.NRGBA, share float64) color.NRGBA {
	channel := func(a, b uint8) uint8 { return uint8(math.Round(float64(a) + share*(float64(b)-float64(a)))) }
	return color.NRGBA{R: channel(a.R, b.R), G: channel(a.G, b.G), B: channel(a.B, b.B), A: 255}
}

// ramp is a scale of colours whose lightness runs one way, so that it reads in grey too.
type ramp []uint32

var (
	purpleToYellow = ramp{0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725}
	creamToBlue    = ramp{0xffffe5, 0xdcf1c4, 0xa5dbc0, 0x6fbccb, 0x5590c4, 0x5062a8} // pale where a population gathers
	greenToNavy    = ramp{0xc5dd8f, 0x6cc3a0, 0x2a9db8, 0x2260a8, 0x101c5c}           // dark enough for thin lines
)

func (r ramp) at(share float64) color.NRGBA {
	position := min(max(share, 0), 1) * float64(len(r)-1)
	if math.IsNaN(position) {
		return rgb(0xa8a8a8)
	}
	i := min(int(position), len(r)-2)
	return mix(rgb(r[i]), rgb(r[i+1]), position-float64(i))
}
