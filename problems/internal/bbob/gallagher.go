package bbob

import (
	"cmp"
	"math"
	"slices"

	"reprise/numeric"
)

// A gallagher is the upper envelope of Gaussian peaks, turned upside down.
type gallagher struct {
	peaks     int
	condition float64 // of the highest peak
	reach     float64 // the other peaks' centres lie within ±reach
}

var (
	manyPeaks = gallagher{peaks: 101, condition: math.Sqrt(1000), reach: 5} // f21
	fewPeaks  = gallagher{peaks: 21, condition: 1000, reach: 4.9}           // f22
)

// A peak is given in rotated coordinates.
type peak struct {
	centre, scale []float64
	logHeight     float64 // relative to the highest peak
}

func (g gallagher) build(in instance, xopt []float64) landscape {
	const summit = 10
	q := in.q()
	centres := g.centres(in, g.peaks)
	copy(centres, xopt)

	conditions := shuffledRamp(g.peaks-1, in.seed)
	peaks := make([]peak, g.peaks)
	for i := range peaks {
		height, condition := float64(summit), g.condition
		if i > 0 {
			height = numeric.Lerp(1.1, 9.1, float64(i-1)/float64(g.peaks-2))
			condition = numeric.Pow(1000, conditions[i-1])
		}
		p := peak{make([]float64, in.dim), shuffledRamp(in.dim, in.seed+1000*int64(i)), numeric.Log(height / summit)}
		numeric.MatVec(p.centre, q, centres[i*in.dim:(i+1)*in.dim])
		for j, e := range p.scale {
			p.scale[j] = numeric.Pow(condition, e-0.5) / float64(2*in.dim)
		}
		peaks[i] = p
	}

	return func(x []float64, s *scratch) float64 {
		numeric.MatVec(s.z, q, x)
		// Comparing logarithms takes one exponential in all, and lets a sum stop
		// as soon as its peak has lost.
		highest := math.Inf(-1)
		for _, p := range peaks {
			level := p.logHeight
			for j := 0; j < len(s.z) && !(level <= highest); j++ {
				level = numeric.MulAdd(-p.scale[j], numeric.Square(s.z[j]-p.centre[j]), level)
			}
			highest = max(highest, level)
		}
		return numeric.Square(tosz(summit*(1-numeric.Exp(highest)))) + beyond(x, Bound)
	}
}

// shuffledRamp returns 0, 1/(n − 1), ..., 1 in the order that sorts n uniform numbers.
func shuffledRamp(n int, seed int64) []float64 {
	u := uniform(n, seed)
	order := make([]int, n)
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(u[a], u[b]) })
	for i, index := range order {
		u[i] = float64(index) / float64(n-1)
	}
	return u
}

// centres returns the coordinates of the first few peaks, one peak after another.
func (g gallagher) centres(in instance, peaks int) []float64 {
	centres := uniform(peaks*in.dim, in.seed)
	for i, u := range centres {
		centres[i] = numeric.MulAdd(2*g.reach, u, -g.reach)
	}
	return centres
}
