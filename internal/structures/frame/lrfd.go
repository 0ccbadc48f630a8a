package frame

import (
	"math"

	"reprise/numeric"
)

// Constants of AISC-LRFD, in kips and inches.
const (
	shearModulus   = 11200
	residualStress = 10
	phiTension     = 0.9
	phiCompression = 0.85
	phiFlexure     = 0.9
	log0658        = -0.4185503476568198 // ln 0.658
)

// steel holds Young's modulus and the yield stress, in ksi.
type steel struct{ e, fy float64 }

// A span is a member's length and the number of equal parts into which bracing
// divides it.
type span struct {
	length   float64
	segments int
}

// A capacity holds what the checks need of one shape over one span. Strengths
// are reciprocals of design strengths, so that a ratio is a product.
type capacity struct {
	tension  float64
	squash   float64 // in compression, without buckling
	braced   float64 // in compression, with K = 1
	inPlane  float64 // the squared slenderness λ² about the strong axis, with K = 1
	slender  float64 // the larger λ² of the two axes, with K = 1
	section  float64 // in flexure: the plastic moment, or flange buckling
	twisting float64 // in flexure: lateral-torsional buckling with Cb = 1; 0 if it cannot govern
}

func newCapacity(m steel, s *shape, sp span, plastic bool) capacity {
	unbraced := sp.length / float64(sp.segments)
	perSlenderness := m.fy / (math.Pi * math.Pi * m.e)
	c := capacity{
		tension: 1 / (phiTension * s.area * m.fy),
		squash:  1 / (phiCompression * s.area * m.fy),
		inPlane: numeric.Square(sp.length/s.rx) * perSlenderness,
		section: 1 / (phiFlexure * m.fy * s.zx),
	}
	c.slender = max(c.inPlane, numeric.Square(unbraced/s.ry)*perSlenderness)
	c.braced = c.squash * bucklingFactor(c.slender)
	if !plastic {
		section, twisting := m.flangeMoment(s), m.twistingMoment(s, unbraced)
		c.section = 1 / (phiFlexure * section)
		if twisting < section {
			c.twisting = 1 / (phiFlexure * twisting)
		}
	}
	return c
}

// bucklingFactor returns Fy/Fcr for a squared slenderness λ².
func bucklingFactor(slender float64) float64 {
	if slender <= 1.5*1.5 {
		return numeric.Exp(-log0658 * slender)
	}
	return slender / 0.877
}

// inelastic returns the moment on the line from Mp, at x = compact, to Mr, at
// x = elastic.
func (m steel) inelastic(s *shape, x, compact, elastic float64) float64 {
	mp, mr := float64(m.fy*s.zx), float64((m.fy-residualStress)*s.sx)
	return numeric.Lerp(mp, mr, max(0, (x-compact)/(elastic-compact)))
}

// flangeMoment returns the nominal moment that local buckling of the flange allows.
func (m steel) flangeMoment(s *shape) float64 {
	compact, elastic := float64(0.38*math.Sqrt(m.e/m.fy)), float64(0.83*math.Sqrt(m.e/(m.fy-residualStress)))
	return m.inelastic(s, s.flangeWidth/(2*s.flangeThickness), compact, elastic)
}

// twistingMoment returns the nominal moment that lateral-torsional buckling
// allows over an unbraced length lb, with Cb = 1.
func (m steel) twistingMoment(s *shape, lb float64) float64 {
	fl, torsion := m.fy-residualStress, shearModulus*s.j
	x1 := math.Pi / s.sx * math.Sqrt(m.e*torsion*s.area/2)
	x2 := 4 * s.cw / s.iy * numeric.Square(s.sx/torsion)
	lp := float64(1.76 * s.ry * math.Sqrt(m.e/m.fy))
	lr := float64(s.ry * x1 / fl * math.Sqrt(1+math.Sqrt(numeric.MulAdd(x2, fl*fl, 1))))
	if lb <= max(lp, lr) {
		return m.inelastic(s, lb, lp, max(lp, lr))
	}
	warping := float64(numeric.Square(math.Pi*m.e/lb) * s.iy * s.cw)
	return math.Pi / lb * math.Sqrt(numeric.MulAdd(m.e*s.iy, torsion, warping))
}

// swayFactor returns K², Dumonteil's effective length factor squared, for a
// column of an unbraced frame whose ends have the stiffness ratios ga and gb.
func swayFactor(ga, gb float64) float64 {
	sum := ga + gb
	return (float64(1.6*ga*gb) + float64(4*sum) + 7.5) / (sum + 7.5)
}

// A diagram is the bending moment c0 + c1·t + c2·t² at the share t of a member's
// length.
type diagram struct{ c0, c1, c2 float64 }

// size returns the absolute moment at t.
func (d diagram) size(t float64) float64 {
	return math.Abs(float64((float64(d.c2*t)+d.c1)*t) + d.c0)
}

// larger is max for operands that are not NaN, at a third of its cost.
func larger(a, b float64) float64 {
	if a > b {
		return a
	}
	return b
}

// peak returns the largest absolute moment from a to b: at an end or at zero shear.
func (d diagram) peak(a, b float64) float64 {
	peak := larger(d.size(a), d.size(b))
	if d.c2 != 0 {
		if t := -d.c1 / (2 * d.c2); a < t && t < b {
			return larger(peak, d.size(t))
		}
	}
	return peak
}

// bending returns the largest Mu/(φMn) over the unbraced segments. With uniform
// set, Cb is 1; otherwise Mu/Cb = (2.5Mu + 3MA + 4MB + 3MC)/12.5.
func (c *capacity) bending(d diagram, segments int, uniform bool) float64 {
	peak := d.peak(0, 1)
	if c.twisting == 0 {
		return float64(peak * c.section)
	}
	if uniform {
		return float64(peak * c.twisting)
	}
	ratio, width := float64(peak*c.section), 1/float64(segments)
	for i := range segments {
		start := float64(float64(i) * width)
		if segments > 1 {
			peak = d.peak(start, start+width)
		}
		quarter := float64(width / 4)
		outer := d.size(start+quarter) + d.size(numeric.MulAdd(3, quarter, start))
		equivalent := float64(0.2*peak) + float64(0.24*outer) + float64(0.32*d.size(numeric.MulAdd(2, quarter, start)))
		ratio = larger(ratio, float64(equivalent*c.twisting))
	}
	return ratio
}

// mostBending is at least what bending returns: Cb is 1 or more, and a parabola strays
// from its chord by a quarter of c2.
func (c *capacity) mostBending(d diagram) float64 {
	ends := max(math.Abs(d.c0), math.Abs(d.c2+d.c1+d.c0))
	return float64((float64(0.25*math.Abs(d.c2)) + ends) * max(c.section, c.twisting))
}

// interaction combines the axial ratio p and the bending ratio m.
func interaction(p, m float64) float64 {
	if p >= 0.2 {
		return numeric.MulAdd(8.0/9, m, p)
	}
	return numeric.MulAdd(0.5, p, m)
}
