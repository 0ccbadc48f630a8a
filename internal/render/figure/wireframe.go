package figure

import (
	"cmp"
	"image/color"
	"math"
	"slices"
	"strconv"
	"strings"
)

const (
	structureWidth  = 330.0
	structureHeight = 300.0
	towerHeight     = 480.0 // for a structure over twice as high as wide
	// ratioSlack keeps a member at its limit from turning red by rounding.
	ratioSlack = 1e-9
)

var noRatio = rgb(0xa8a8a8)

// joint is a node as seen on the page.
type joint struct {
	at    point
	depth float64
}

// view looks down more steeply on a low structure, such as a dome, whose far
// side would otherwise be seen edge on.
func (w Wireframe) view() view {
	plan, side := around(), around()
	for _, n := range w.Nodes {
		if len(finiteOnly(n)) > 2 {
			plan, side = plan.union(around(point{n[0], n[1]})), side.union(around(point{n[0], n[2]}))
		}
	}
	if side.height() < 0.4*min(plan.width(), plan.height()) {
		return view{azimuth: 22, elevation: 52}
	}
	return view{azimuth: 28, elevation: 22}
}

// joints projects the nodes and scales them to the page. It also returns the
// points per unit of length.
func (w Wireframe) joints() (joints []joint, zoom float64) {
	extent, from := around(), w.view()
	for _, n := range w.Nodes {
		j := joint{at: point{at(n, 0), -at(n, 1)}}
		if len(n) > 2 {
			j.at, j.depth = from.project(n[0], n[1], n[2])
		}
		joints = append(joints, j)
		if finite(j.at.x) && finite(j.at.y) {
			extent = extent.union(around(j.at))
		}
	}
	height := structureHeight
	if extent.height() > 2*extent.width() {
		height = towerHeight
	}
	zoom = min(structureWidth/extent.width(), height/extent.height())
	if !finite(zoom) {
		zoom = 1
	}
	for i, j := range joints {
		joints[i].at = point{(j.at.x - extent.left) * zoom, (j.at.y - extent.top) * zoom}
	}
	return joints, zoom
}

func (w Wireframe) draw(d *Drawing) {
	joints, zoom := w.joints()
	known := func(i int) bool {
		return i >= 0 && i < len(joints) && finite(joints[i].at.x) && finite(joints[i].at.y)
	}
	members := slices.DeleteFunc(slices.Clone(w.Members), func(m Member) bool { return !known(m.From) || !known(m.To) })
	if len(members) == 0 {
		return
	}
	depth := func(m Member) float64 { return joints[m.From].depth + joints[m.To].depth }
	slices.SortStableFunc(members, func(a, b Member) int { return cmp.Compare(depth(b), depth(a)) })

	var key legend
	for _, i := range w.Supports {
		if known(i) {
			drawSupport(d, joints[i].at)
			key.add("support", func(d *Drawing, _, to point) { drawSupport(d, to.plus(-6, -4)) })
		}
	}
	worst := drawMembers(d, members, joints)
	labelMembers(d, members, joints)

	structure := d.bounds()
	if !slices.ContainsFunc(w.Nodes, func(n []float64) bool { return len(n) > 2 }) {
		drawScaleBar(d, structure, zoom, w.Unit)
	}
	if worst >= 0 {
		w.drawColourBar(d, structure)
	}
	if worst > 1+ratioSlack {
		key.addLine("over the limit (up to "+excessive(worst)+")", pen{colour: vermillion, width: 2.2})
	}
	key.draw(d)
}

// excessive writes a ratio above 1 with enough digits to show that it is.
func excessive(ratio float64) string {
	digits := 3
	for rounded(ratio, digits) == 1 {
		digits++
	}
	return strconv.FormatFloat(ratio, 'g', digits, 64)
}

func drawSupport(d *Drawing, at point) {
	d.polygon(rgb(0xd9d9d9), axisPen, []point{at, at.plus(4.5, 7.5), at.plus(-4.5, 7.5)})
	d.line(pen{colour: ink, width: 1}, at.plus(-6.5, 7.5), at.plus(6.5, 7.5))
}

// drawMembers returns the greatest ratio, or -1 if no member has one.
func drawMembers(d *Drawing, members []Member, joints []joint) (worst float64) {
	largest, thickest := 0.0, min(max(26/math.Sqrt(float64(len(members))), 1.3), 3.4)
	for _, m := range members {
		if finite(m.Size) {
			largest = max(largest, m.Size)
		}
	}
	worst = -1
	var ends []point
	for _, m := range members {
		p, ratio := pen{colour: noRatio, width: thickest / 2}, math.Abs(m.Ratio)
		if m.Size > 0 && m.Size <= largest {
			p.width = thickest * (0.25 + 0.75*math.Sqrt(m.Size/largest))
		}
		if !math.IsNaN(ratio) {
			p.colour, worst = greenToNavy.at(ratio), max(worst, ratio)
		}
		if ratio > 1+ratioSlack {
			p.colour = vermillion
		}
		d.line(p, joints[m.From].at, joints[m.To].at)
		ends = append(ends, joints[m.From].at, joints[m.To].at)
	}
	d.markers(disc, axisPen.colour, 0.55*thickest, around(ends...).distinct(ends)...)
	return worst
}

// labelMembers puts each label at the place along its member that is furthest
// from all others, and leaves it out if that is not clear of them.
func labelMembers(d *Drawing, members []Member, joints []joint) {
	var taken []rect
	for k, m := range members {
		from, to := joints[m.From].at, joints[m.To].at
		best, clearance := label{}, 0.0
		for _, share := range []float64{0.5, 0.4, 0.6, 0.3, 0.7} {
			l := label{at: from.toward(to, share), text: m.Label, size: smallSize, anchor: middle}
			box := l.bounds().grown(0.5)
			if m.Label == "" || from.distance(to) < 2.2*max(box.width(), box.height()) || slices.ContainsFunc(taken, box.overlaps) {
				continue
			}
			nearest := 12.0 // further is no better, so the middle is preferred
			for other, o := range members {
				if other != k {
					nearest = min(nearest, distanceToSegment(l.at, joints[o.From].at, joints[o.To].at))
				}
			}
			if nearest > max(clearance, box.height()/2) {
				best, clearance = l, nearest
			}
		}
		if clearance > 0 {
			taken = append(taken, best.bounds().grown(0.5))
			d.polygon(white, pen{}, taken[len(taken)-1].corners())
			d.text(best)
		}
	}
}

func drawScaleBar(d *Drawing, structure rect, zoom float64, unit string) {
	lengths, _ := roundValues(0, 100/zoom, 2)
	if unit == "" || len(lengths) < 2 {
		return
	}
	from := point{structure.left, structure.bottom + 14}
	to := from.plus(lengths[1]*zoom, 0)
	d.line(axisPen, from.plus(0, -3), from, to, to.plus(0, -3))
	text := strings.TrimSpace(strconv.FormatFloat(lengths[1], 'g', 6, 64) + " " + unit)
	d.text(label{at: to.plus(4, -1), text: text, size: tickSize})
}

func (w Wireframe) drawColourBar(d *Drawing, structure rect) {
	const height = 130.0
	bands := make([]color.NRGBA, 40)
	for i := range bands {
		bands[i] = greenToNavy.at((float64(i) + 0.5) / float64(len(bands)))
	}
	top := structure.centre().y - height/2
	d.colourBar(d.bounds().right+18, top, top+height, bands, scale{hi: 1}.ticks(height, false), w.RatioLabel)
}
