package figure

import (
	"cmp"
	"image/color"
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// overLimit keeps a member at its limit from turning red by rounding.
const overLimit = 1 + 1e-9

// view looks down more steeply on a low structure, such as a dome, whose far
// side would otherwise be seen edge on.
func (w Wireframe) view() view {
	var plan, side []vg.Point
	for _, n := range w.Nodes {
		plan, side = append(plan, point(at(n, 0), at(n, 1))), append(side, point(0, at(n, 2)))
	}
	size := around(plan...).Size()
	if around(side...).Size().Y < 0.4*min(size.X, size.Y) {
		return view{azimuth: 22, elevation: 52}
	}
	return view{azimuth: 28, elevation: 22}
}

// joints projects the nodes and scales them to the page. zoom is in points per unit of length.
func (w Wireframe) joints() (joints []vg.Point, depths []float64, zoom vg.Length) {
	from := w.view()
	for _, n := range w.Nodes {
		joint, depth := point(at(n, 0), at(n, 1)), 0.0
		if len(n) > 2 {
			joint, depth = from.project(n[0], n[1], n[2])
		}
		joints, depths = append(joints, joint), append(depths, depth)
	}
	extent := around(slices.DeleteFunc(slices.Clone(joints), func(p vg.Point) bool { return !finitePoint(p) })...)
	size, height := extent.Size(), vg.Length(300)
	if size.Y > 2*size.X {
		height = 480 // a tower
	}
	zoom = min(330/size.X, height/size.Y, huge)
	for i, joint := range joints {
		joints[i] = joint.Sub(extent.Min).Scale(zoom)
	}
	return joints, depths, zoom
}

func (w Wireframe) draw(s *sheet) {
	joints, depths, zoom := w.joints()
	unknown := func(i int) bool { return i < 0 || i >= len(joints) || !finitePoint(joints[i]) }
	members := slices.DeleteFunc(slices.Clone(w.Members), func(m Member) bool { return unknown(m.From) || unknown(m.To) })
	if len(members) == 0 {
		return
	}
	slices.SortStableFunc(members, func(a, b Member) int { return cmp.Compare(depths[b.From]+depths[b.To], depths[a.From]+depths[a.To]) })

	var key legend
	for _, i := range slices.DeleteFunc(slices.Clone(w.Supports), unknown) {
		support{s}.draw(joints[i])
		key.add("support", support{s})
	}
	worst := drawMembers(s, members, joints)
	labelMembers(s, members, joints)

	structure, lengths := s.bounds, roundTicks(0, 100/zoom.Points(), 2)
	if w.Unit != "" && len(lengths) > 1 && !slices.ContainsFunc(w.Nodes, func(n []float64) bool { return len(n) > 2 }) {
		from := structure.Min.Add(point(0, -14))
		to := from.Add(point(lengths[1].Value*zoom.Points(), 0))
		s.line(axisPen, from.Add(point(0, 3)), from, to, to.Add(point(0, 3)))
		s.write(s.style(tickSize, text.XLeft, text.YCenter), to.Add(point(4, 1)), lengths[1].Label+" "+printable(w.Unit))
	}
	if worst >= 0 {
		bands := make([]color.NRGBA, 40)
		for i := range bands {
			bands[i] = greenToNavy.at((float64(i) + 0.5) / float64(len(bands)))
		}
		middle := (structure.Min.Y + structure.Max.Y) / 2
		s.colourBar(middle-65, middle+65, bands, scale{hi: 1}.ticks(130, false), w.RatioLabel)
	}
	if worst > overLimit {
		digits := 3 // or as many as show that it is over
		for rounded(worst, digits) == 1 {
			digits++
		}
		key.addLine("over the limit (up to "+strconv.FormatFloat(worst, 'g', digits, 64)+")", pen(vermillion, 2.2))
	}
	key.draw(s)
}

// support is the symbol of a fixed node.
type support struct{ sheet *sheet }

func (s support) draw(at vg.Point) {
	s.sheet.shape(rgb(0xd9d9d9), axisPen, []vg.Point{at, at.Add(point(4.5, -7.5)), at.Add(point(-4.5, -7.5))})
	s.sheet.line(pen(ink, 1), at.Add(point(-6.5, -7.5)), at.Add(point(6.5, -7.5)))
}

func (s support) Thumbnail(c *draw.Canvas) { s.draw(c.Center().Add(point(2, 4))) }

// drawMembers returns the greatest ratio, or -1 if no member has one.
func drawMembers(s *sheet, members []Member, joints []vg.Point) (worst float64) {
	largest, thickest := 0.0, vg.Length(min(max(26/math.Sqrt(float64(len(members))), 1.3), 3.4))
	for _, m := range members {
		if finite(m.Size) {
			largest = max(largest, m.Size)
		}
	}
	worst = -1
	var ends []int
	for _, m := range members {
		ratio := math.Abs(m.Ratio)
		p := pen(greenToNavy.at(ratio), thickest/2)
		if m.Size > 0 && m.Size <= largest {
			p.Width = thickest * vg.Length(0.25+0.75*math.Sqrt(m.Size/largest))
		}
		if ratio > overLimit {
			p.Color = vermillion
		}
		if ratio > worst {
			worst = ratio
		}
		s.line(p, joints[m.From], joints[m.To])
		ends = append(ends, m.From, m.To)
	}
	for _, i := range slices.Compact(slices.Sorted(slices.Values(ends))) {
		s.dot(axisPen.Color, 0.55*thickest, joints[i])
	}
	return worst
}

// labelMembers puts each label at the place along its member that is furthest
// from all others, and leaves it out if that is not clear of them.
func labelMembers(s *sheet, members []Member, joints []vg.Point) {
	style := s.style(smallSize, text.XCenter, text.YCenter)
	var taken []vg.Rectangle
	for k, m := range members {
		from, to, name := joints[m.From], joints[m.To], printable(m.Label)
		half := vg.Point{X: style.Width(name)/2 + 0.5, Y: 4.5}
		best, clearance := vg.Rectangle{}, half.Y
		for _, share := range []vg.Length{0.5, 0.4, 0.6, 0.3, 0.7} {
			centre := between(from, to, share)
			box := around(centre.Sub(half), centre.Add(half))
			if name == "" || length(to.Sub(from)) < 4.4*max(half.X, half.Y) || slices.ContainsFunc(taken, func(r vg.Rectangle) bool { return overlap(r, box) }) {
				continue
			}
			nearest := vg.Length(12) // further is no better, so the middle is preferred
			for other, o := range members {
				if other != k {
					nearest = min(nearest, distanceToSegment(centre, joints[o.From], joints[o.To]))
				}
			}
			if nearest > clearance {
				best, clearance = box, nearest
			}
		}
		if clearance > half.Y {
			taken = append(taken, best)
			s.shape(white, noPen, outline(best))
			s.write(style, best.Min.Add(half), name)
		}
	}
}
