package figure

import (
	"math"
	"slices"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

const (
	singleWidth = 340 // of a figure with one column of panels
	pageWidth   = 468 // the text width of a journal page
	panelGap    = 12
	tickLength  = 3
	labelGap    = 2.5
	nameRoom    = leading * smallSize // the least that a name needs on an axis
)

// panel is a [plot.Plotter] that draws its content in a frame, with a title and a second axis.
type panel struct {
	title    string
	x, y, y2 scale
	content  func(c draw.Canvas, p *plot.Plot) // p's axes run from 0 to 1
	sheet    *sheet
	right    plot.ConstantTicks // of the second axis
}

// rule is a line across a panel.
func rule(pen draw.LineStyle, share float64, vertical bool) *plotter.Line {
	if vertical {
		return &plotter.Line{XYs: plotter.XYs{{X: share}, {X: share, Y: 1}}, LineStyle: pen}
	}
	return &plotter.Line{XYs: plotter.XYs{{Y: share}, {X: 1, Y: share}}, LineStyle: pen}
}

func (a *panel) Plot(c draw.Canvas, p *plot.Plot) {
	s := a.sheet
	(&plotter.Grid{Horizontal: gridPen}).Plot(c, p)
	if a.y.floored {
		rule(pen(grey, 0.5, 1, 1.5), a.y.share(0), false).Plot(c, p)
	}
	a.content(c, p)
	s.line(axisPen, outline(c.Rectangle)...)
	if a.y.empty && a.right == nil {
		s.write(s.style(textSize, text.XCenter, text.YCenter), c.Center(), "no data")
	}
	s.write(s.style(titleSize, text.XCenter, text.YBottom), vg.Point{X: c.Center().X, Y: c.Max.Y + labelGap}, a.title)
	if a.right != nil {
		s.sideAxis(c.Rectangle, a.right, a.y2.Label, 1)
	}
}

// GlyphBoxes keeps room for the title and the second axis.
func (a *panel) GlyphBoxes(p *plot.Plot) []plot.GlyphBox {
	room := vg.Point{Y: a.sheet.style(titleSize, 0, 0).Height(a.title) + labelGap}
	if a.right != nil {
		room.X = a.sheet.tickDepth(a.right) + labelGap + p.Y.Label.TextStyle.Height(a.y2.Label)
	}
	return []plot.GlyphBox{{X: 1, Y: 1, Rectangle: vg.Rectangle{Max: room}}}
}

func (s *sheet) tickDepth(ticks []plot.Tick) (depth vg.Length) {
	for _, t := range ticks {
		depth = max(depth, s.style(tickSize, 0, 0).Width(t.Label))
	}
	return tickLength + labelGap + depth
}

// sideAxis draws a vertical axis on the right of a box (side 1) or on its left (-1).
func (s *sheet) sideAxis(box vg.Rectangle, ticks []plot.Tick, title string, side vg.Length) {
	place := func(out vg.Length, share float64) vg.Point {
		return between(box.Min, box.Max, 0.5).Add(vg.Point{X: side * (box.Size().X/2 + out), Y: vg.Length(share-0.5) * box.Size().Y})
	}
	for _, t := range ticks {
		reach := vg.Length(tickLength)
		if t.IsMinor() {
			reach /= 2
		}
		s.line(axisPen, place(0, t.Value), place(reach, t.Value))
		s.write(s.style(tickSize, text.XAlignment(side-1)/2, text.YCenter), place(tickLength+labelGap, t.Value), t.Label)
	}
	style := s.style(textSize, text.XCenter, -text.YAlignment(side+1)/2)
	style.Rotation = math.Pi / 2
	s.write(style, place(s.tickDepth(ticks)+labelGap, 0.5), title)
}

// newPlot sets up all but the horizontal axis, which depends on the room that the others leave.
func (s *sheet) newPlot(a *panel, height vg.Length) *plot.Plot {
	p := plot.New()
	p.BackgroundColor = nil
	for _, axis := range []*plot.Axis{&p.X, &p.Y} {
		axis.Min, axis.Max, axis.Padding, axis.LineStyle = 0, 1, 0, noPen
		axis.Label.TextStyle, axis.Label.Padding = s.style(textSize, text.XCenter, text.YBottom), labelGap+1
		axis.Tick.Label = s.style(tickSize, axis.Tick.Label.XAlign, axis.Tick.Label.YAlign)
		axis.Tick.LineStyle, axis.Tick.Length, axis.Tick.Marker = axisPen, tickLength, plot.ConstantTicks{}
	}
	p.X.Tick.Label.YAlign = -1.1                    // an exponent keeps clear of its tick
	p.Y.Padding = textWidth(" ", tickSize-textSize) // gonum measures this space in one size and draws it in the other
	p.Y.Label.Text, p.Y.Tick.Marker = wrap(a.y.Label, textSize, height+panelGap), a.y.ticks(height, false)
	a.sheet, a.y2.Label = s, wrap(a.y2.Label, textSize, height+panelGap)
	if a.y2.lo < a.y2.hi {
		a.right = a.y2.ticks(height, false)
	}
	p.Add(a)
	return p
}

// nameTicks labels every position of an axis: level if there is room, else slanted,
// else upright, on lines as long as it takes to keep the names apart.
func nameTicks(axis *plot.Axis, x scale, length vg.Length) {
	style, room := &axis.Tick.Label, length*vg.Length(x.share(2)-x.share(1))
	wrapAt := func(width vg.Length) (depth vg.Length) {
		var ticks plot.ConstantTicks
		for i, name := range x.names {
			ticks = append(ticks, plot.Tick{Value: x.share(float64(i + 1)), Label: wrap(name, style.Font.Size, width)})
			depth = max(depth, style.Height(ticks[i].Label))
		}
		axis.Tick.Marker = ticks
		return depth
	}
	style.YAlign = text.YTop
	tooWide := func(word string) bool { return textWidth(word, tickSize) > room-3 }
	if !slices.ContainsFunc(strings.Split(strings.Join(x.names, " "), " "), tooWide) && wrapAt(room-3) < 4*tickSize {
		return
	}
	style.XAlign, style.YAlign, style.Rotation = text.XRight, -0.75, math.Pi/4
	// Slanted names must also keep out of the panel to the left.
	if wrapAt(130)*math.Sqrt2 > room || textWidth(x.names[0], tickSize) > 55 {
		style.YAlign, style.Rotation, style.Font.Size = text.YCenter, math.Pi/2, smallSize
		for width := vg.Length(130); wrapAt(width) > max(room, nameRoom); {
			width *= 1.2
		}
	}
}

// gridShape chooses how many panels stand side by side, and their width in all.
func gridShape(panels, asked int) (columns int, width vg.Length) {
	columns = min(panels, 3)
	if asked > 0 {
		columns = min(asked, panels, 6)
	} else if panels == 4 {
		columns = 2
	}
	if columns == 1 {
		return 1, singleWidth
	}
	return columns, pageWidth
}

// arrange draws panels in a grid, each with a height of aspect times its width, and returns the
// rectangle round their frames. An axis label common to all is written only along the grid's edge.
func (s *sheet) arrange(panels []*panel, columns int, width vg.Length, aspect float64) vg.Rectangle {
	sameX := !slices.ContainsFunc(panels, func(a *panel) bool { return a.x.Label != panels[0].x.Label })
	sameY := !slices.ContainsFunc(panels, func(a *panel) bool { return a.y.Label != panels[0].y.Label })
	across := vg.Length(columns)
	height := min(max((width/across-45)*vg.Length(aspect), 80), 260)
	trial := draw.NewCanvas(s, 1e4, 1e4)
	margins := func(p *plot.Plot) vg.Point { return trial.Size().Sub(p.DataCanvas(trial).Size()) }

	plots, beside, inner := make([]*plot.Plot, len(panels)), make([]vg.Length, columns), vg.Length(85)
	for i, a := range panels {
		if sameY && i%columns > 0 {
			a.y.Label = ""
		}
		plots[i] = s.newPlot(a, height)
		beside[i%columns] = max(beside[i%columns], margins(plots[i]).X)
		inner = max(inner, nameRoom*vg.Length(len(a.x.names)+1))
	}
	spare := panelGap * (across - 1)
	for _, margin := range beside {
		spare += margin
	}
	inner = max(inner, (width-spare)/across)

	tiles := draw.Tiles{Cols: columns, Rows: (len(panels) + columns - 1) / columns, PadX: panelGap, PadY: panelGap - 3}
	rows, total := make([][]*plot.Plot, tiles.Rows), -tiles.PadY
	for r := range rows {
		rows[r] = make([]*plot.Plot, columns)
		var margin vg.Length
		for c, p := range rows[r][:copy(rows[r], plots[r*columns:])] {
			a := panels[r*columns+c]
			a.title = wrap(a.title, titleSize, inner+panelGap)
			if !sameX || (r+1)*columns+c >= len(panels) {
				p.X.Label.Text = wrap(a.x.Label, textSize, inner+panelGap)
			}
			p.X.Tick.Marker = a.x.ticks(inner-8, true) // the last label may take some of the room
			if len(a.x.names) > 0 {
				nameTicks(&p.X, a.x, inner)
			}
			margin = max(margin, margins(p).Y)
		}
		total += margin + height + tiles.PadY
	}
	canvases := slices.Concat(plot.Align(rows, tiles, draw.NewCanvas(s, spare+across*inner, total))...)
	for i, p := range plots {
		p.Draw(canvases[i])
	}
	last := len(plots) - 1
	return around(plots[0].DataCanvas(canvases[0]).Max, plots[last].DataCanvas(canvases[last]).Min)
}
