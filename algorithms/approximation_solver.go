package algorithms

import (
	"math"

	"reprise/algorithms/internal/eigen"
	"reprise/numeric"
)

// A barrierSolver minimises Σ reciprocal[i]/z[i] + linear[i]·z[i] over a box about z = 1,
// under linear constraints, by Newton's method on a shrinking logarithmic barrier. Near a
// constraint the barrier goes on as a parabola, so that z may start outside, and
// constraints that cannot all hold give a compromise.
type barrierSolver struct {
	reciprocal, linear, lower, upper []float64
	// Constraint j is offsets[j] + rows[j]·z ≤ 0.
	rows    [][]float64
	offsets []float64

	z, gradient, step []float64
	hessian           [][]float64
	axes              *eigen.Solver
}

func newBarrierSolver(n int) *barrierSolver {
	v := numeric.Zeros(7, n)
	return &barrierSolver{
		reciprocal: v[0], linear: v[1], lower: v[2], upper: v[3], z: v[4], gradient: v[5], step: v[6],
		hessian: numeric.Zeros(n, n), axes: eigen.NewSolver(n),
	}
}

func (p *barrierSolver) reset() { p.offsets = p.offsets[:0] }

// constrain adds g + sign·slopes·(z − 1) ≤ 0.
func (p *barrierSolver) constrain(g, sign float64, slopes []float64) {
	j := len(p.offsets)
	if j == len(p.rows) {
		p.rows = append(p.rows, make([]float64, len(slopes)))
	}
	numeric.Scale(p.rows[j], sign, slopes)
	p.offsets = append(p.offsets, g-numeric.Sum(p.rows[j]))
}

// solve returns z, which is valid until the next call. Of each variable's two costs, one
// must be 0, and the reciprocal one is never negative.
func (p *barrierSolver) solve() []float64 {
	if len(p.offsets) == 0 {
		for i := range p.z {
			p.z[i] = p.upper[i]
			if p.linear[i] > 0 {
				p.z[i] = p.lower[i]
			}
		}
		return p.z
	}
	scale := 1 / max(numeric.MaxAbs(p.reciprocal), numeric.MaxAbs(p.linear), 1e-300)
	numeric.Scale(p.reciprocal, scale, p.reciprocal)
	numeric.Scale(p.linear, scale, p.linear)
	numeric.Blend(p.z, 0.5, p.lower, 0.5, p.upper)
	for mu := 1e-1; mu > 1e-10; mu /= 30 {
		for range 30 {
			if !p.newtonStep(mu) {
				break
			}
		}
	}
	numeric.ClampTo(p.z, p.z, p.lower, p.upper)
	return p.z
}

// barrier returns the force and the stiffness of −μ·ln(slack), which is a parabola from
// where the force passes any likely multiplier.
func barrier(mu, slack float64) (force, stiffness float64) {
	const largestMultiplier = 1000
	knee := max(slack, mu/largestMultiplier)
	stiffness = mu / (knee * knee)
	return float64(stiffness * (knee + knee - slack)), stiffness
}

// derivatives sets the gradient at z and, if asked, the Hessian.
func (p *barrierSolver) derivatives(mu float64, withHessian bool) {
	for i, z := range p.z {
		up, upStiffness := barrier(mu, z-p.lower[i])
		down, downStiffness := barrier(mu, p.upper[i]-z)
		z = max(z, 0.25) // far outside the box, which a trial step may reach
		p.gradient[i] = p.linear[i] - p.reciprocal[i]/(z*z) + down - up
		if withHessian {
			clear(p.hessian[i])
			p.hessian[i][i] = 2*p.reciprocal[i]/(z*z*z) + upStiffness + downStiffness
		}
	}
	for j, offset := range p.offsets {
		row := p.rows[j]
		force, stiffness := barrier(mu, -offset-numeric.Dot(row, p.z))
		numeric.AddScaled(p.gradient, p.gradient, force, row)
		for i := 0; withHessian && i < len(row); i++ {
			numeric.AddScaled(p.hessian[i], p.hessian[i], stiffness*row[i], row)
		}
	}
}

// newtonStep moves z, and reports whether another step is worth making.
func (p *barrierSolver) newtonStep(mu float64) bool {
	p.derivatives(mu, true)
	if !p.axes.Decompose(p.hessian) {
		return false
	}
	clear(p.step)
	floor := 1e-15 * numeric.MaxAbs(p.axes.Values)
	for k, axis := range p.axes.Vectors {
		numeric.AddScaled(p.step, p.step, -numeric.Dot(axis, p.gradient)/max(p.axes.Values[k], floor), axis)
	}
	descent := -numeric.Dot(p.step, p.gradient)
	if !(descent > 0.01*mu && descent <= math.MaxFloat64) {
		return false
	}

	// Take the whole step, or bisect to where the slope along it has nearly vanished.
	numeric.Add(p.z, p.z, p.step)
	for share := 0.5; share > 1e-12; share /= 2 {
		p.derivatives(mu, false)
		slope := numeric.Dot(p.step, p.gradient)
		if slope <= 0 && (share == 0.5 || slope > -0.5*descent) {
			break
		}
		numeric.AddScaled(p.z, p.z, -math.Copysign(share, slope), p.step)
	}
	return true
}
