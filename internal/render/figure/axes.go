package figure

import (
	"math"
	"slices"
	"strings"
)

const (
	tickLength = 3.0
	labelGap   = 2.5
	panelGap   = 12.0
	// maxNameWidth is the length at which the name of a position wraps.
	maxNameWidth = 130.0
)

// side is the direction in which an axis's labels lie from it.
type side float64

const (
	leftSide  side = -1
	rightSide side = 1
)

// axes is the frame of one panel.
type axes struct {
	title          string
	x, y           scale
	xLabel, yLabel string
	y2             *scale
	y2Label        string
	box            rect // set by arrange
}

func (a *axes) xAt(x float64) float64 { return a.box.left + a.x.share(x)*a.box.width() }

func (a *axes) yAt(s scale, y float64) float64 { return a.box.bottom - s.share(y)*a.box.height() }

// gridColumns chooses how many panels stand side by side.
func gridColumns(panels, asked int) int {
	switch {
	case asked > 0:
		return min(asked, panels, 6)
	case panels <= 3:
		return panels
	case panels == 4:
		return 2
	}
	return 3
}

// arrange sets panels in a grid, each with a height of aspect times its width,
// and draws their frames round what content draws. An axis label common to all
// is written only along the edge of the grid.
func (d *Drawing) arrange(panels []*axes, columns int, width, aspect float64, content func(i int)) {
	sameX := !slices.ContainsFunc(panels, func(a *axes) bool { return a.xLabel != panels[0].xLabel })
	sameY := !slices.ContainsFunc(panels, func(a *axes) bool { return a.yLabel != panels[0].yLabel })
	height := min(max((width/float64(columns)-45)*aspect, 80), 260)
	before, after, inner := make([]float64, columns), make([]float64, columns), width-panelGap*float64(columns-1)
	for i, a := range panels {
		if sameY && i%columns > 0 {
			a.yLabel = ""
		}
		if sameX && i+columns < len(panels) {
			a.xLabel = ""
		}
		before[i%columns] = max(before[i%columns], axisDepth(a.y.ticks(height, false), a.yLabel, height))
		if a.y2 != nil {
			after[i%columns] = max(after[i%columns], axisDepth(a.y2.ticks(height, false), a.y2Label, height))
		}
	}
	for c := range columns {
		inner -= before[c] + after[c]
	}
	inner = max(inner/float64(columns), 85)

	top := 0.0
	for first := 0; first < len(panels); first += columns {
		row, left, titles := panels[first:min(first+columns, len(panels))], 0.0, 0.0
		for _, a := range row {
			titles = max(titles, linesHeight(wrap(a.title, titleSize, inner+panelGap), titleSize))
		}
		for c, a := range row {
			left += before[c]
			a.box = rect{left, top + titles, left + inner, top + titles + height}
			left += inner + after[c] + panelGap
			d.gridLines(a)
			content(first + c)
			d.frame(a, before[c])
		}
		top = d.bounds().bottom + panelGap
	}
}

func (d *Drawing) gridLines(a *axes) {
	for _, t := range slices.DeleteFunc(a.y.ticks(a.box.height(), false), tick.minor) {
		y := a.box.bottom - t.share*a.box.height()
		d.line(gridPen, point{a.box.left, y}, point{a.box.right, y})
	}
	if y := a.yAt(a.y, 0); a.y.floored && a.box.holds(point{a.box.left, y}) {
		d.line(floorPen, point{a.box.left, y}, point{a.box.right, y})
	}
}

func (d *Drawing) frame(a *axes, depth float64) {
	box := a.box
	d.outline(axisPen, box)
	if a.y.empty && a.y2 == nil {
		d.noData(box)
	}
	title := wrap(a.title, titleSize, box.width()+panelGap)
	d.paragraph(label{at: point{box.centre().x, box.top - linesHeight(title, titleSize) + 3}, size: titleSize, anchor: middle}, title)
	d.verticalAxis(box, a.y.ticks(box.height(), false), a.yLabel, leftSide, depth)
	if a.y2 != nil {
		d.verticalAxis(box, a.y2.ticks(box.height(), false), a.y2Label, rightSide, 0)
	}
	var below float64
	if a.x.names != nil {
		below = d.names(a)
	} else {
		below = d.horizontalTicks(box, a.x.ticks(box.width(), true))
	}
	d.paragraph(label{at: point{box.centre().x, below + 8}, anchor: middle}, wrap(a.xLabel, textSize, box.width()+panelGap))
}

func (t tick) length() float64 {
	if t.minor() {
		return tickLength / 2
	}
	return tickLength
}

func axisTitle(title string, height float64) []string { return wrap(title, textSize, height+panelGap) }

// axisDepth is the room that a vertical axis takes beside its box.
func axisDepth(ticks []tick, title string, height float64) float64 {
	depth := 0.0
	for _, t := range ticks {
		depth = max(depth, t.label.width())
	}
	if title != "" {
		depth += labelGap + 1 + linesHeight(axisTitle(title, height), textSize)
	}
	return tickLength + labelGap + depth
}

// verticalAxis draws ticks and a title that reaches at least depth from the box.
func (d *Drawing) verticalAxis(box rect, ticks []tick, title string, s side, depth float64) {
	x, a, out := box.left, end, float64(s)
	if s == rightSide {
		x, a = box.right, start
	}
	for _, t := range ticks {
		at := point{x, box.bottom - t.share*box.height()}
		d.line(axisPen, at, at.plus(out*t.length(), 0))
	}
	for _, t := range ticks {
		d.number(t.label, point{x + out*(tickLength+labelGap), box.bottom - t.share*box.height()}, a)
	}
	lines := axisTitle(title, box.height())
	x += out * max(depth, axisDepth(ticks, title, box.height()))
	if s == rightSide {
		x -= linesHeight(lines, textSize)
	}
	d.paragraph(label{at: point{x + leading*textSize/2, box.centre().y}, anchor: middle, angle: 90}, lines)
}

// horizontalTicks returns how far down the page the labels reach.
func (d *Drawing) horizontalTicks(box rect, ticks []tick) float64 {
	for _, t := range ticks {
		at := point{box.left + t.share*box.width(), box.bottom}
		d.line(axisPen, at, at.plus(0, t.length()))
	}
	for _, t := range ticks {
		d.number(t.label, point{box.left + t.share*box.width(), box.bottom + 9.5}, middle)
	}
	return box.bottom + 14
}

// names labels the positions of an axis: level if there is room, else slanted,
// else upright, and then if need be only every so many. It returns how far down
// the page they reach.
func (d *Drawing) names(a *axes) float64 {
	room, size := a.xAt(2)-a.xAt(1), tickSize
	style, wrapAt, every := label{size: size, anchor: middle}, room-3, 1
	if slices.ContainsFunc(a.x.names, func(name string) bool {
		return widest(strings.Split(name, " "), size) > wrapAt || len(wrap(name, size, wrapAt)) > 3
	}) {
		style, wrapAt = label{size: size, anchor: end, angle: 45}, maxNameWidth
		depth := 0.0
		for _, name := range a.x.names {
			depth = max(depth, linesHeight(wrap(name, size, wrapAt), size))
		}
		// Slanted names must keep apart, and out of the panel to the left.
		if room < depth*math.Sqrt2 || textWidth(a.x.names[0], size) > 55 {
			style.angle, style.size = 90, smallSize
			every = max(1, int(math.Ceil(depth*0.72/room)))
		}
	}
	reach := a.box.bottom
	for i := 0; i < len(a.x.names); i += every {
		at, lines := point{a.xAt(float64(i + 1)), a.box.bottom}, wrap(a.x.names[i], style.size, wrapAt)
		d.line(axisPen, at, at.plus(0, tickLength))
		style.at = at.plus(0, 9.5)
		if style.angle != 0 {
			style.at = at.plus(-float64(len(lines)-1)*leading*style.size/2, 6.5)
		}
		d.paragraph(style, lines)
		for _, m := range d.marks[len(d.marks)-len(lines):] {
			reach = max(reach, m.bounds().bottom)
		}
	}
	return reach
}
