package figure

import (
	"bytes"
	"cmp"
	"image"
	"image/color"
	"image/png"
	"io"
	"math"
	"slices"

	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgimg"
)

const (
	pngDPI = 200
	// maxPixels lowers the resolution of a figure that is many pages long.
	maxPixels = 16e6
)

func (d *Drawing) writePNG(w io.Writer, page rect) error {
	dpi := max(1, min(pngDPI, int(72*math.Sqrt(maxPixels/(page.width()*page.height())))))
	canvas := vgimg.NewWith(vgimg.UseWH(vg.Length(page.width()), vg.Length(page.height())), vgimg.UseDPI(dpi))
	place := func(p point) vg.Point { return point{p.x - page.left, page.bottom - p.y}.vg() }
	for _, m := range d.marks {
		switch m := m.(type) {
		case shape:
			paintShape(canvas, m, place)
		case label:
			canvas.SetColor(m.colour)
			canvas.Fill(glyphOutlines(m, place))
		}
	}
	return png.Encode(w, paletted(canvas.Image().(*image.RGBA)))
}

func (p point) vg() vg.Point { return vg.Point{X: vg.Length(p.x), Y: vg.Length(p.y)} }

func paintShape(canvas vg.Canvas, s shape, place func(point) vg.Point) {
	var outline vg.Path
	for _, path := range s.paths {
		outline.Move(place(path[0]))
		for _, p := range path[1:] {
			outline.Line(place(p))
		}
		if s.filled() {
			outline.Close()
		}
	}
	if s.filled() {
		canvas.SetColor(s.fill)
		canvas.Fill(outline)
	}
	dash := make([]vg.Length, len(s.pen.dash))
	for i, length := range s.pen.dash {
		dash[i] = vg.Length(length)
	}
	canvas.SetColor(s.pen.colour)
	canvas.SetLineWidth(vg.Length(s.pen.width))
	canvas.SetLineDash(dash, 0)
	canvas.Stroke(outline)
}

// glyphOutlines turns a label into a path, which stays sharp at any angle.
func glyphOutlines(l label, place func(point) vg.Point) vg.Path {
	const em = 2048
	var (
		path   vg.Path
		buffer sfnt.Buffer
	)
	l.text = inTypeface(l.text)
	l.at = l.baseline(start)
	for _, r := range l.text {
		glyph, _ := typeface().GlyphIndex(&buffer, r)
		segments, _ := typeface().LoadGlyph(&buffer, glyph, em, nil) // a glyph that fails to load leaves a gap
		to := func(p fixed.Point26_6) vg.Point {
			return place(l.offset(float64(p.X)*l.size/em, float64(p.Y)*l.size/em))
		}
		for _, s := range segments {
			switch s.Op {
			case sfnt.SegmentOpMoveTo:
				path.Move(to(s.Args[0]))
			case sfnt.SegmentOpLineTo:
				path.Line(to(s.Args[0]))
			case sfnt.SegmentOpQuadTo:
				path.QuadTo(to(s.Args[0]), to(s.Args[1]))
			case sfnt.SegmentOpCubeTo:
				path.CubeTo(to(s.Args[0]), to(s.Args[1]), to(s.Args[2]))
			}
		}
		l.at = l.offset(textWidth(string(r), l.size), 0)
	}
	return path
}

// paletted reduces an opaque image to 256 colours, which makes the file
// smaller and quicker to encode. Colours are counted in bins of five bits
// a channel; the commonest bins make the palette, and the rest take the nearest.
func paletted(img *image.RGBA) *image.Paletted {
	type bin struct {
		count int
		sum   [3]int
		index uint8
	}
	bins := make([]bin, 1<<15+1)
	binOf := func(p []uint8) *bin {
		if p[0]&p[1]&p[2] == 255 {
			return &bins[1<<15] // the paper stays pure white
		}
		return &bins[int(p[0]>>3)<<10|int(p[1]>>3)<<5|int(p[2]>>3)]
	}
	var used []*bin
	for p := img.Pix; len(p) >= 4; {
		b := binOf(p)
		if b.count == 0 {
			used = append(used, b)
		}
		n := alike(p)
		b.count += n
		b.sum[0], b.sum[1], b.sum[2] = b.sum[0]+n*int(p[0]), b.sum[1]+n*int(p[1]), b.sum[2]+n*int(p[2])
		p = p[4*n:]
	}
	slices.SortStableFunc(used, func(a, b *bin) int { return cmp.Compare(b.count, a.count) })
	out := image.NewPaletted(img.Rect, nil)
	for _, b := range used {
		mean := func(channel int) uint8 { return uint8((b.sum[channel] + b.count/2) / b.count) }
		colour := color.RGBA{mean(0), mean(1), mean(2), 255}
		if len(out.Palette) < 256 {
			out.Palette = append(out.Palette, colour)
		}
		b.index = uint8(out.Palette.Index(colour))
	}
	for i := 0; i < len(out.Pix); {
		p := img.Pix[4*i:]
		index, run := binOf(p).index, out.Pix[i:i+alike(p)]
		if index != 0 {
			for k := range run {
				run[k] = index
			}
		}
		i += len(run)
	}
	return out
}

// alike counts the pixels at the start of p that equal the first. Most of a figure is
// long runs of paper, which it takes in blocks.
func alike(p []uint8) int {
	const pixel, block = 4, 256
	end := pixel
	for end+block <= len(p) && bytes.Equal(p[end:end+block], p[end-pixel:end-pixel+block]) {
		end += block
	}
	for end+pixel <= len(p) && [pixel]uint8(p[end:]) == [pixel]uint8(p) {
		end += pixel
	}
	return end / pixel
}
