package numeric

import "math"

// The ziggurat of Marsaglia and Tsang (2000) covers e^(−x²/2) with layers of equal
// area. The lowest holds the tail beyond zigguratEdge as well.
const (
	zigguratLayers = 256
	zigguratEdge   = 3.654152885361009
	zigguratArea   = 0.004928673233974655
)

// Layer i is layerWidth[i] wide and lies between layerFloor[i] and layerFloor[i+1].
var layerWidth, layerFloor = buildZiggurat()

func buildZiggurat() (width, floor [zigguratLayers + 1]float64) {
	width[1], floor[1] = zigguratEdge, bell(zigguratEdge)
	width[0] = zigguratArea / floor[1]
	for i := 2; i < zigguratLayers; i++ {
		floor[i] = floor[i-1] + zigguratArea/width[i-1]
		width[i] = math.Sqrt(-2 * logGo(floor[i]))
	}
	floor[zigguratLayers] = 1
	return width, floor
}

func bell(x float64) float64 { return expGo(float64(-0.5 * x * x)) }

// Normal returns a normal number with mean 0 and standard deviation 1.
func (s *Stream) Normal() float64 {
	x, layer := zigguratPoint(s.Uint64())
	if math.Abs(x) < layerWidth[layer+1] {
		return x
	}
	return s.normalAtEdge(x, layer)
}

// FillNormal sets each element as Normal would.
func (s *Stream) FillNormal(dst []float64) { fillNormal(s, dst) }

func fillNormalGo(s *Stream, dst []float64) {
	for i := range dst {
		dst[i] = s.Normal()
	}
}

// zigguratPoint takes a layer from the low bits of a word, and a signed position
// along it from the others.
func zigguratPoint(word uint64) (x float64, layer uint64) {
	layer = word % zigguratLayers
	twoToFour := math.Float64frombits(word>>12 | (exponentBias+1)<<mantissaBits)
	return float64((twoToFour - 3) * layerWidth[layer]), layer
}

// normalAtEdge settles the 1.5% of points that may lie outside the curve.
func (s *Stream) normalAtEdge(x float64, layer uint64) float64 {
	if layer == 0 {
		return math.Copysign(s.normalTail(), x)
	}
	if s.Uniform(layerFloor[layer], layerFloor[layer+1]) < Exp(float64(-0.5*x*x)) {
		return x
	}
	return s.Normal()
}

func (s *Stream) normalTail() float64 {
	for {
		x := -Log(1-s.Float64()) / zigguratEdge
		if y := -Log(1 - s.Float64()); y+y > x*x {
			return zigguratEdge + x
		}
	}
}

// Cauchy returns a finite Cauchy number with location 0 and scale 1: the slope of
// a uniform point in a half disc.
func (s *Stream) Cauchy() float64 {
	for {
		x, y := 1-s.Float64(), s.Uniform(-1, 1)
		if Square(x)+Square(y) <= 1 {
			return y / x
		}
	}
}

// Roulette returns an index with probability proportional to its weight. Negative
// and NaN weights count as zero, and infinite ones share all the probability. If
// no weight is positive, every index is as likely. It panics if there are none.
func (s *Stream) Roulette(weights []float64) int {
	total := 0.0
	for _, w := range weights {
		if w > 0 {
			total += w
		}
	}
	switch {
	case total == 0:
		return s.IntN(len(weights))
	case math.IsInf(total, 1):
		return s.rouletteOverflowing(weights)
	}
	remaining, chosen := float64(s.Float64()*total), 0
	for i, w := range weights {
		if w > 0 {
			chosen = i
			remaining -= w
			if remaining < 0 {
				break
			}
		}
	}
	return chosen
}

// rouletteOverflowing samples by rejection, which needs no total.
func (s *Stream) rouletteOverflowing(weights []float64) int {
	largest := 0.0
	for _, w := range weights {
		if w > largest {
			largest = w
		}
	}
	for {
		if i := s.IntN(len(weights)); weights[i] == largest || s.Chance(weights[i]/largest) {
			return i
		}
	}
}
