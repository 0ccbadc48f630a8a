package figure

import (
	"cmp"
	"math"
	"slices"
	"strconv"
)

var (
	barPen  = pen{colour: seriesColours[0], width: 2.4}
	pairPen = pen{colour: seriesColours[0], width: 0.9, dash: []float64{2, 1.5}}
)

// tie joins the entries at two places in rank order: a bar joins all from the
// first to the last, a pair only those two.
type tie struct {
	first, last int
	pair        bool
}

// ranked returns the indices of the entries that have a rank, least first.
func (c CriticalDifference) ranked() []int {
	var order []int
	for i := range c.Labels {
		if rank := at(c.Ranks, i); math.Abs(rank) < 1e6 {
			order = append(order, i)
		}
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(c.Ranks[a], c.Ranks[b]) })
	return order
}

func (c CriticalDifference) alike(a, b int) bool {
	given := func(i, j int) bool {
		return i < len(c.NotSignificant) && j < len(c.NotSignificant[i]) && c.NotSignificant[i][j]
	}
	return given(a, b) || given(b, a)
}

// ties covers exactly the pairs that are alike. Bars take the longest runs in
// which every two are alike. Pairwise tests can also find two entries alike
// while one between them differs; no bar can say that, so they get a pair.
func (c CriticalDifference) ties(order []int) []tie {
	var bars, pairs []tie
	reach := 0
	for first := range order {
		last := first
		for last+1 < len(order) && !slices.ContainsFunc(order[first:last+1], func(i int) bool { return !c.alike(i, order[last+1]) }) {
			last++
		}
		if last > first && last > reach {
			bars, reach = append(bars, tie{first: first, last: last}), last
		}
		for other := last + 1; other < len(order); other++ {
			if c.alike(order[first], order[other]) {
				pairs = append(pairs, tie{first, other, true})
			}
		}
	}
	return append(bars, pairs...)
}

func (c CriticalDifference) draw(d *Drawing) {
	order := c.ranked()
	if len(order) == 0 {
		return
	}
	length := min(160+14*float64(len(order)), 300)
	lo := min(1, math.Floor(c.Ranks[order[0]]))
	hi := max(2, float64(len(order)), math.Ceil(c.Ranks[order[len(order)-1]]))
	xAt := func(rank float64) float64 { return length * (rank - lo) / (hi - lo) }
	x := func(place int) float64 { return xAt(c.Ranks[order[place]]) }

	d.text(label{at: point{length / 2, -23}, text: "Mean rank (lower is better)", anchor: middle})
	d.line(axisPen, point{0, 0}, point{length, 0})
	for rank, step := lo, math.Ceil((hi-lo)/16); rank <= hi; rank += step {
		d.line(axisPen, point{xAt(rank), 0}, point{xAt(rank), -tickLength})
		d.number(decimal(rank, 0, false), point{xAt(rank), -9}, middle)
	}

	// Each tie takes the highest level at which it meets no other.
	const levelHeight, overhang = 6.5, 3.5
	ties := c.ties(order)
	var taken []rect
	top := 8.0
	for _, t := range ties {
		r := rect{x(t.first) - 2*overhang, 7, x(t.last) + 2*overhang, 9}
		for slices.ContainsFunc(taken, r.overlaps) {
			r.top, r.bottom = r.top+levelHeight, r.bottom+levelHeight
		}
		taken, top = append(taken, r), max(top, r.bottom)
	}
	c.drawNames(d, order, x, top+10, length)

	var key legend
	for k, t := range ties {
		y := taken[k].centre().y
		dots := []point{{x(t.first), y}, {x(t.last), y}}
		if t.pair {
			d.line(pairPen, dots...)
			key.addLine("only these two not significantly different", pairPen)
		} else {
			d.line(barPen, dots[0].plus(-overhang, 0), dots[1].plus(overhang, 0))
			key.addLine("not significantly different", barPen)
			for place := t.first + 1; place < t.last; place++ {
				dots = append(dots, point{x(place), y})
			}
		}
		// Dots say who belongs where ranks are too close for the bar's ends to.
		d.markers(disc, barPen.colour, 2.2, dots...)
	}
	key.draw(d)
}

// drawNames leads the better half out to the left and the rest to the right.
func (c CriticalDifference) drawNames(d *Drawing, order []int, x func(place int) float64, top, length float64) {
	half := (len(order) + 1) / 2
	better, worse := make([]int, half), make([]int, len(order)-half)
	for i := range better {
		better[i] = i
	}
	for i := range worse {
		worse[i] = len(order) - 1 - i
	}
	column := func(places []int, edge float64, s side, a anchor) {
		y := top
		for _, place := range places {
			i := order[place]
			d.line(axisPen, point{x(place), 0}, point{x(place), y}, point{edge, y})
			lines := wrap(c.Labels[i]+"\u00a0("+strconv.FormatFloat(c.Ranks[i], 'f', 2, 64)+")", textSize, 160)
			d.paragraph(label{at: point{edge + 3*float64(s), y}, anchor: a}, lines)
			y += linesHeight(lines, textSize) + 2
		}
	}
	column(better, -8, leftSide, end)
	column(worse, length+8, rightSide, start)
}
