package figure

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"io"
	"math"
	"slices"

	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
)

func (d *Drawing) writePNG(w io.Writer, page vg.Rectangle) error {
	const maxPixels = 16e6 // lowers the resolution of a figure that is many pages long
	size := page.Size()
	dpi := max(1, min(200, int(72*math.Sqrt(maxPixels/(size.X*size.Y).Points()))))
	picture := vgimg.NewWith(vgimg.UseWH(size.X, size.Y), vgimg.UseDPI(dpi))
	c := draw.New(picture)
	c.Translate(page.Min.Scale(-1))
	for _, m := range d.marks {
		if m.label != nil {
			c.SetColor(m.style.Color)
			c.Fill(glyphOutlines(*m.label))
			continue
		}
		var path vg.Path
		for _, points := range m.paths {
			path.Move(points[0])
			for _, p := range points[1:] {
				path.Line(p)
			}
			if m.fill.A > 0 {
				path.Close()
			}
		}
		if m.fill.A > 0 {
			c.SetColor(m.fill)
			c.Fill(path)
		}
		c.SetLineStyle(m.pen)
		c.Stroke(path)
	}
	return png.Encode(w, paletted(picture.Image().(*image.RGBA)))
}

// glyphOutlines turns a label into a path, which is sharper and quicker than vgimg's text.
func glyphOutlines(l label) (path vg.Path) {
	var buffer sfnt.Buffer
	size := l.style.Font.Size
	to := func(p fixed.Point26_6) vg.Point { return l.offset(vg.Length(p.X)*size/em, -vg.Length(p.Y)*size/em) }
	l.text = inTypeface(l.text)
	l.at = l.start()
	for _, r := range l.text {
		segments, _ := typeface.LoadGlyph(&buffer, glyph(r), em, nil) // a glyph that fails to load leaves a gap
		for _, s := range segments {
			switch s.Op {
			case sfnt.SegmentOpMoveTo:
				path.Move(to(s.Args[0]))
			case sfnt.SegmentOpLineTo:
				path.Line(to(s.Args[0]))
			default: // TrueType has no cubic curves
				path.QuadTo(to(s.Args[0]), to(s.Args[1]))
			}
		}
		l.at = l.offset(advance(r)*size, 0)
	}
	return path
}

// eachInked visits the pixels that are not white, each with the key of its bin: five bits a channel.
func eachInked(img *image.RGBA, visit func(pixel, key int)) {
	paper := bytes.Repeat([]byte{255}, 64) // most of a figure, so it is passed over in blocks
	for from := 0; from < len(img.Pix); from += len(paper) {
		block := img.Pix[from:min(from+len(paper), len(img.Pix))]
		if bytes.Equal(block, paper) {
			continue
		}
		for i := 0; i < len(block); i += 4 {
			r, g, b := int(block[i]), int(block[i+1]), int(block[i+2])
			if r&g&b != 255 {
				visit((from+i)/4, r>>3<<10|g>>3<<5|b>>3)
			}
		}
	}
}

// paletted reduces an opaque image to white and the means of its 255 commonest
// bins, which makes the file smaller and quicker to encode.
func paletted(img *image.RGBA) *image.Paletted {
	type bin struct{ count, r, g, b, index int }
	bins := make([]bin, 1<<15)
	var used []*bin
	eachInked(img, func(pixel, key int) {
		b, p := &bins[key], img.Pix[4*pixel:]
		if b.count == 0 {
			used = append(used, b)
		}
		*b = bin{count: b.count + 1, r: b.r + int(p[0]), g: b.g + int(p[1]), b: b.b + int(p[2])}
	})
	slices.SortStableFunc(used, func(a, b *bin) int { return b.count - a.count })
	out := image.NewPaletted(img.Rect, color.Palette{color.RGBA(white)})
	for _, b := range used {
		mean := color.RGBA{uint8(b.r / b.count), uint8(b.g / b.count), uint8(b.b / b.count), 255}
		if len(out.Palette) < 256 {
			out.Palette = append(out.Palette, mean)
		}
		b.index = out.Palette.Index(mean)
	}
	eachInked(img, func(pixel, key int) { out.Pix[pixel] = uint8(bins[key].index) })
	return out
}
