package figure

import (
	"image/color"
	"math"
)

func rgb(hex uint32) color.NRGBA {
	return color.NRGBA{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex), A: 255}
}

var (
	ink        = rgb(0x1a1a1a)
	grey       = rgb(0x6b6b6b)
	white      = rgb(0xffffff)
	vermillion = rgb(0xd55e00)

	axisPen  = pen{colour: rgb(0x333333), width: 0.6}
	gridPen  = pen{colour: rgb(0xe6e6e6), width: 0.4}
	floorPen = pen{colour: grey, width: 0.5, dash: []float64{1, 1.5}}
)

// seriesColours is Okabe and Ito's palette for colour-blind readers, without
// the yellow that is lost on white.
var seriesColours = []color.NRGBA{
	rgb(0x0072b2), vermillion, rgb(0x009e73), rgb(0xcc79a7), rgb(0xe69f00), rgb(0x56b4e9), rgb(0x222222),
}

var dashes = [][]float64{nil, {4.5, 2}, {1.2, 1.5}, {6, 1.6, 1.2, 1.6}}

// look is how one series is told from the others.
type look struct {
	pen    pen
	marker marker
}

// lookOf pairs seven colours with eight markers, so that 56 series differ in
// one of them. Each round of the colours takes a new dash as well.
func lookOf(series int) look {
	return look{
		pen:    pen{seriesColours[series%len(seriesColours)], 1.1, dashes[series/len(seriesColours)%len(dashes)]},
		marker: markers[series%len(markers)],
	}
}

// marker is a regular polygon of about unit radius.
type marker struct {
	sides        int
	radius, turn float64
	hollow       bool
}

var (
	disc     = marker{sides: 12, radius: 1}
	ring     = marker{sides: 12, radius: 0.9, hollow: true}
	triangle = marker{sides: 3, radius: 1.4}
	diamond  = marker{sides: 4, radius: 1.3}
	markers  = []marker{
		disc, {4, 1.25, 0.5, false}, triangle, diamond,
		{3, 1.4, 0.5, false}, ring, {4, 1.1, 0.5, true}, {3, 1.25, 0, true},
	}
)

func (m marker) outline(at point, size float64) []point {
	corners := make([]point, m.sides)
	for i := range corners {
		sin, cos := math.Sincos(2 * math.Pi * (float64(i) + m.turn) / float64(m.sides))
		corners[i] = at.plus(size*m.radius*sin, -size*m.radius*cos)
	}
	return corners
}

// markers draws a marker at each point.
func (d *Drawing) markers(m marker, colour color.NRGBA, size float64, points ...point) {
	outlines := make([][]point, len(points))
	for i, p := range points {
		outlines[i] = m.outline(p, size)
	}
	if m.hollow {
		d.polygon(white, pen{colour: colour, width: 0.7}, outlines...)
	} else {
		d.polygon(colour, pen{}, outlines...)
	}
}

func translucent(c color.NRGBA, opacity float64) color.NRGBA {
	c.A = uint8(255 * opacity)
	return c
}

func opacity(c color.NRGBA) float64 { return float64(c.A) / 255 }

// mix moves a share of the way from one colour to another.
func mix(a, b color.NRGBA, share float64) color.NRGBA {
	channel := func(a, b uint8) uint8 { return uint8(math.Round(float64(a) + share*(float64(b)-float64(a)))) }
	return color.NRGBA{R: channel(a.R, b.R), G: channel(a.G, b.G), B: channel(a.B, b.B), A: 255}
}

// ramp is a scale of colours whose lightness runs one way, so that it reads in grey too.
type ramp []uint32

var (
	purpleToYellow = ramp{0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725}
	// creamToBlue is pale where a population gathers, under its markers.
	creamToBlue = ramp{0xffffe5, 0xdcf1c4, 0xa5dbc0, 0x6fbccb, 0x5590c4, 0x5062a8}
	// greenToNavy is dark enough throughout for thin lines on white.
	greenToNavy = ramp{0xc5dd8f, 0x6cc3a0, 0x2a9db8, 0x2260a8, 0x101c5c}
)

func (r ramp) at(share float64) color.NRGBA {
	position := min(max(share, 0), 1) * float64(len(r)-1)
	if math.IsNaN(position) {
		return grey
	}
	i := min(int(position), len(r)-2)
	return mix(rgb(r[i]), rgb(r[i+1]), position-float64(i))
}
