package algorithms

import (
	"math"

	"reprise/numeric"
)

// A deControl is the F and CR of one trial and, if it won, by how much.
type deControl struct{ f, cr, gain float64 }

// finiteGap returns |a − b|, or the greatest finite number if that is less.
func finiteGap(a, b float64) float64 {
	if a == b {
		return 0
	}
	return min(math.Abs(a-b), math.MaxFloat64)
}

// drawCR returns a normal number cut to [0, 1].
func drawCR(rand *numeric.Stream, mean, deviation float64) float64 {
	return numeric.Clamp(numeric.MulAdd(deviation, rand.Normal(), mean), 0, 1)
}

// drawF returns a Cauchy number of scale 0.1, drawn again until positive and cut to 1.
func drawF(rand *numeric.Stream, centre float64) (f float64) {
	for f <= 0 {
		f = min(numeric.MulAdd(0.1, rand.Cauchy(), centre), 1)
	}
	return f
}

// drawAboutMeans draws CR and F about the means in one cell of a memory. A mean CR that
// is not positive is the terminal value, and gives CR = 0.
func drawAboutMeans(rand *numeric.Stream, meanF, meanCR float64) (c deControl) {
	if meanCR > 0 {
		c.cr = drawCR(rand, meanCR, 0.1)
	}
	c.f = drawF(rand, meanF)
	return c
}

// lehmerMeans returns Σw·s²/Σw·s of F and of CR, with the gains as weights. A mean is 0
// if no success has both a gain and a value.
func lehmerMeans(successes []deControl) (meanF, meanCR float64) {
	greatest := math.SmallestNonzeroFloat64 // any common factor cancels, and this one keeps the sums finite
	for _, s := range successes {
		greatest = max(greatest, s.gain)
	}
	var f, fSquared, cr, crSquared float64
	for _, s := range successes {
		w := s.gain / greatest
		f, fSquared = numeric.MulAdd(w, s.f, f), numeric.MulAdd(w*s.f, s.f, fSquared)
		cr, crSquared = numeric.MulAdd(w, s.cr, cr), numeric.MulAdd(w*s.cr, s.cr, crSquared)
	}
	if f > 0 {
		meanF = fSquared / f
	}
	if cr > 0 {
		meanCR = crSquared / cr
	}
	return meanF, meanCR
}

// recordMemories traces the means of the memories of F and CR.
func recordMemories(run *Run, f, cr []float64) {
	run.Record("memory_f", numeric.Sum(f)/float64(len(f)))
	run.Record("memory_cr", numeric.Sum(cr)/float64(len(cr)))
}
