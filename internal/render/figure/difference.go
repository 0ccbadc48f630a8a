package figure

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
)

var barPen, pairPen = pen(seriesColours[0], 2.4), pen(seriesColours[0], 0.9, 2, 1.5)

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

func (c CriticalDifference) draw(s *sheet) {
	order := c.ranked()
	if len(order) == 0 {
		return
	}
	length := min(160+14*float64(len(order)), 300)
	lo := min(1, math.Floor(c.Ranks[order[0]]))
	hi := max(2, float64(len(order)), math.Ceil(c.Ranks[order[len(order)-1]]))
	xAt := func(rank float64) float64 { return length * (rank - lo) / (hi - lo) }
	x := func(place int) float64 { return xAt(c.Ranks[order[place]]) }

	s.write(s.style(textSize, text.XCenter, text.YCenter), point(length/2, 23), "Mean rank (lower is better)")
	s.line(axisPen, point(0, 0), point(length, 0))
	for rank := lo; rank <= hi; rank += math.Ceil((hi - lo) / 16) {
		s.line(axisPen, point(xAt(rank), 0), point(xAt(rank), tickLength))
		s.write(s.style(tickSize, text.XCenter, text.YCenter), point(xAt(rank), 9), numeral(rank, 1, 0))
	}

	// Each tie takes the highest level at which it meets no other.
	const levelHeight, overhang = 6.5, 3.5
	ties, lowest := c.ties(order), -8.0
	var taken []vg.Rectangle
	for _, t := range ties {
		r := around(point(x(t.first)-2*overhang, -9), point(x(t.last)+2*overhang, -7))
		for slices.ContainsFunc(taken, func(other vg.Rectangle) bool { return overlap(r, other) }) {
			r = r.Add(point(0, -levelHeight))
		}
		taken, lowest = append(taken, r), min(lowest, r.Min.Y.Points())
	}

	// The better half is led out to the left, and the rest to the right.
	column := func(first, step, count int, edge float64, align text.XAlignment) {
		style, y := s.style(textSize, align, text.YTop), lowest-10
		for place := first; place != first+step*count; place += step {
			s.line(axisPen, point(x(place), 0), point(x(place), y), point(edge, y))
			name := wrap(c.Labels[order[place]]+"\u00a0("+strconv.FormatFloat(c.Ranks[order[place]], 'f', 2, 64)+")", textSize, 160)
			s.write(style, point(edge-3*float64(step), y+leading*textSize.Points()/2), name)
			y -= style.Height(name).Points() + 2
		}
	}
	column(0, 1, (len(order)+1)/2, -8, text.XRight)
	column(len(order)-1, -1, len(order)/2, length+8, text.XLeft)

	var key legend
	for k, t := range ties {
		y, step := taken[k].Min.Y.Points()+1, 1
		if t.pair {
			step = t.last - t.first
			s.line(pairPen, point(x(t.first), y), point(x(t.last), y))
			key.addLine("only these two not significantly different", pairPen)
		} else {
			s.line(barPen, point(x(t.first)-overhang, y), point(x(t.last)+overhang, y))
			key.addLine("not significantly different", barPen)
		}
		// Dots say who belongs where ranks are too close for the bar's ends to.
		for place := t.first; place <= t.last; place += step {
			s.dot(barPen.Color, 2.2, point(x(place), y))
		}
	}
	key.draw(s)
}
