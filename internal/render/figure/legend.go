package figure

import (
	"image/color"
	"slices"
)

// legend names the series under the plot, clear of the data.
type legend []legendEntry

type legendEntry struct {
	label  string
	sample func(d *Drawing, from, to point)
}

const (
	sampleWidth = 20.0
	sampleGap   = 4.0
	entryGap    = 12.0
)

// add adds an entry, unless its label is empty or there already.
func (l *legend) add(label string, sample func(d *Drawing, from, to point)) {
	if label != "" && !slices.ContainsFunc(*l, func(e legendEntry) bool { return e.label == label }) {
		*l = append(*l, legendEntry{label, sample})
	}
}

func (l *legend) addLine(label string, p pen) {
	l.add(label, func(d *Drawing, from, to point) { d.line(p, from, to) })
}

// draw sets the entries under all that is drawn, in as few rows as fit.
func (l legend) draw(d *Drawing) {
	if len(l) == 0 {
		return
	}
	above := d.bounds()
	room := max(above.width(), 240)
	lines := make([][]string, len(l))
	for i, entry := range l {
		lines[i] = wrap(entry.label, tickSize, room-sampleWidth-sampleGap)
	}
	var widths []float64
	total := 0.0
	for rows := 1; rows == 1 || (total > room && len(widths) > 1); rows++ {
		widths, total = make([]float64, (len(l)+rows-1)/rows), -entryGap
		for i := range l {
			widths[i%len(widths)] = max(widths[i%len(widths)], sampleWidth+sampleGap+widest(lines[i], tickSize)+entryGap)
		}
		for _, w := range widths {
			total += w
		}
	}
	y := above.bottom + 11
	for first := 0; first < len(l); first += len(widths) {
		at, height := point{above.centre().x - total/2, y}, 0.0
		for i := first; i < min(first+len(widths), len(l)); i++ {
			l[i].sample(d, at, at.plus(sampleWidth, 0))
			d.paragraph(label{at: at.plus(sampleWidth+sampleGap, 0), size: tickSize}, lines[i])
			at, height = at.plus(widths[i-first], 0), max(height, linesHeight(lines[i], tickSize))
		}
		y += height + 2
	}
}

// colourBar draws bands of equal height upward, beside ticks placed by share of that height.
func (d *Drawing) colourBar(left, top, bottom float64, bands []color.NRGBA, ticks []tick, title string) {
	bar := rect{left, top, left + 9, bottom}
	for i, colour := range bands {
		// Each band covers all above it, which leaves no seams.
		from := bottom - bar.height()*float64(i)/float64(len(bands))
		d.polygon(colour, pen{}, rect{bar.left, top, bar.right, from}.corners())
	}
	d.outline(axisPen, bar)
	d.verticalAxis(bar, ticks, title, rightSide, 0)
}
