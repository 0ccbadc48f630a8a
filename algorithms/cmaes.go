package algorithms

import (
	"fmt"
	"math"

	"reprise/algorithms/internal/eigen"
	"reprise/numeric"
	"reprise/param"
)

func init() {
	register(Definition{
		Name:    "cmaes",
		Summary: "The covariance matrix adaptation evolution strategy, restarted with a growing population (IPOP)",
		Source:  `Hansen, "The CMA Evolution Strategy: A Tutorial" (2016); Auger and Hansen, IEEE Congress on Evolutionary Computation (2005)`,
		Notes: []string{
			"The update and its constants are the tutorial's, negative weights included. They were checked against the Python package cmaes, which cites it equation by equation; only cσ is the slightly larger (μeff + 2)/(n + μeff + 3). The rules for a restart and the treatment of bounds and discrete variables follow Hansen's practice from memory.",
			"Each start takes the best of λ uniform points as its mean. The search starts anew when the best values stop changing or improving, the steps vanish, or the condition of the covariance passes 1e14. A restart that enlarges the population allocates memory for it. The series sigma is the step size.",
			"The strategy samples without bounds. By default the nearest point of the box is evaluated, and the sample is ranked with a penalty on its squared distance from it. That is waived for a variable whose mean has left the box, once its standard deviation is under 3% of its range. The rule named penalty waives it from the start, and can stick to the bounds. Or the sample is mirrored into the box, with a parabola over the outer 5% of each range, so that an optimum on a bound becomes a smooth one. The standard deviation of a variable stays below half its range, or sigma if that is more, and for a discrete one above a fraction of its step.",
		},
		New: func(p *param.Set) Algorithm {
			a := &cmaes{}
			a.population, _ = p.OptionalInt("population", "4 + 3 ln(dim)", 2, param.MaxPopulation, "λ, samples in each generation of the first start")
			a.sigma = p.Float("sigma", 0.3, 1e-12, 1, "the first step size, as a share of each range")
			a.growth = p.Float("growth", 2, 1, 10, "the factor on the population at a restart, up to 512 times the first")
			a.restarts = p.Bool("restarts", true, "false ends the run when the first start has converged")
			a.active = p.Bool("active", true, "also learn from the worse half of the samples, with negative weights")
			bounds := p.Choice("bounds", "pull-back", []string{"pull-back", "penalty", "mirror"},
				"a sample outside the box is clamped and ranked lower; the same, but never if the mean is outside too; or mirrored into it")
			a.mirror, a.restsEarly = bounds == "mirror", bounds == "penalty"
			a.tolerance = p.Float("tolerance", 1e-12, 0, math.Inf(1), "restart when the recent values differ by no more")
			return a
		},
	})
}

const cmaesMaxGrowth = 512

type cmaes struct {
	population               int // 0 for the default
	sigma, growth, tolerance float64
	restarts, active, mirror bool
	restsEarly               bool // see cmaesBox.penalise
}

// A cmaesSearch is the state of one run. Equation numbers are the tutorial's.
type cmaesSearch struct {
	*cmaes
	cmaesConstants
	run        *Run
	box        *cmaesBox
	history    *cmaesHistory
	generation int

	// Samples are mean + σ·scale⊙y, where y ~ N(0, C). The scale starts as the ranges.
	mean, scale      []float64
	deviations       []float64 // of the samples, by variable
	stepSize         float64   // σ
	pathSigma, pathC []float64
	covariance       [][]float64   // C; only its lower triangle is kept
	axes             *eigen.Solver // C = B·D²·Bᵀ, with Bᵀ in Vectors
	lengths          []float64     // D
	degenerate       bool          // whether C could not be decomposed

	samples Population  // as evaluated, inside the box
	z, y    [][]float64 // by the sample's ID

	// Work space. By rank: the z and y, and the weights of Eq. 46 and those times y[i].
	rankedZ, rankedY      [][]float64
	weightsOfY, rowFactor []float64
	first, second         []float64
}

// MaxDim is the limit that the size of the covariance sets.
func (*cmaes) MaxDim() int { return maxSquareDim }

// Minimize samples and adapts until a start has converged, then starts again.
func (a *cmaes) Minimize(run *Run) {
	n := run.Dim()
	if n > a.MaxDim() {
		run.Fail(fmt.Errorf("cmaes takes at most %d variables, not %d", a.MaxDim(), n))
	}
	lambda := a.population
	if lambda == 0 {
		lambda = 4 + int(3*numeric.Log(float64(n))) // Eq. 48
	}
	largest := max(lambda, min(cmaesMaxGrowth*lambda, param.MaxPopulation, MaxCoordinates/n))

	s := a.newSearch(run)
	s.start(lambda)
	for converged := false; run.Next(s.samples); {
		if converged {
			lambda = min(int(math.Ceil(a.growth*float64(lambda))), largest)
			s.start(lambda)
		}
		s.sample()
		s.adapt()
		converged = s.converged()
		if converged && !a.restarts {
			return
		}
	}
}

func (a *cmaes) newSearch(run *Run) *cmaesSearch {
	n := run.Dim()
	rows := numeric.Zeros(8, n)
	return &cmaesSearch{
		cmaes: a, run: run, box: newCMAESBox(run), covariance: numeric.Zeros(n, n), axes: eigen.NewSolver(n),
		mean: rows[0], scale: rows[1], pathSigma: rows[2], pathC: rows[3], lengths: rows[4], deviations: rows[5],
		first: rows[6], second: rows[7],
	}
}

func (s *cmaesSearch) start(lambda int) {
	if n := s.run.Dim(); lambda != len(s.samples) {
		s.cmaesConstants = newCMAESConstants(n, lambda, s.active)
		s.history = newCMAESHistory(n, lambda)
		s.samples, s.z, s.y = NewPopulation(lambda, n), numeric.Zeros(lambda, n), numeric.Zeros(lambda, n)
		used := len(s.weights)
		s.rankedZ, s.rankedY = make([][]float64, used), make([][]float64, used)
		s.weightsOfY, s.rowFactor = make([]float64, used), make([]float64, used)
	}
	s.history.reset()
	s.generation, s.stepSize = 0, s.sigma
	s.run.Record("sigma", s.stepSize)
	for i := range s.samples {
		s.run.RandomPoint(s.samples[i].X)
		s.run.Score(&s.samples[i])
	}
	copy(s.mean, s.samples[s.samples.Best()].X)
	copy(s.scale, s.box.width)
	numeric.Scale(s.deviations, s.stepSize, s.scale)
	clear(s.pathSigma)
	clear(s.pathC)
	for i, row := range s.covariance {
		clear(row)
		row[i] = 1
	}
	s.decompose()
}

// sample draws, evaluates and ranks a generation (Eqs. 38 to 40).
func (s *cmaesSearch) sample() {
	s.run.Record("sigma", s.stepSize)
	for i := range s.samples {
		sample := &s.samples[i]
		z, y := s.z[sample.ID], s.y[sample.ID]
		s.run.Rand.FillNormal(z)
		numeric.Mul(s.first, s.lengths, z)
		numeric.VecMat(y, s.first, s.axes.Vectors)
		numeric.AddProduct(sample.X, s.mean, s.stepSize, s.scale, y)
		if s.mirror {
			s.box.fold(sample.X)
		}
		s.run.Score(sample)
	}
	s.samples.Sort()
	if !s.mirror {
		s.box.penalise(s.samples, s.mean, s.deviations, s.restsEarly)
	}
}

// adapt moves the distribution towards the better samples.
func (s *cmaesSearch) adapt() {
	s.generation++
	for rank := range s.weights {
		s.rankedZ[rank], s.rankedY[rank] = s.z[s.samples[rank].ID], s.y[s.samples[rank].ID]
	}

	// C^(−1/2)·⟨y⟩ in Eq. 43 is B·⟨z⟩.
	numeric.VecMat(s.first, s.weights[:s.mu], s.rankedZ[:s.mu])
	numeric.VecMat(s.second, s.first, s.axes.Vectors)
	numeric.Blend(s.pathSigma, 1-s.cSigma, s.pathSigma, math.Sqrt(s.cSigma*(2-s.cSigma)*s.muEff), s.second)
	pathLength := numeric.Norm(s.pathSigma) / s.expectedNorm
	hSigma := 0.0
	if pathLength < s.longPath*math.Sqrt(1-numeric.Pow(1-s.cSigma, float64(2*s.generation))) {
		hSigma = 1
	}

	meanY := s.first
	numeric.VecMat(meanY, s.weights[:s.mu], s.rankedY[:s.mu])                               // Eq. 41
	numeric.AddProduct(s.mean, s.mean, s.stepSize, s.scale, meanY)                          // Eq. 42
	s.stepSize *= numeric.Exp(s.cSigma / s.dSigma * (pathLength - 1))                       // Eq. 44
	numeric.Blend(s.pathC, 1-s.cC, s.pathC, hSigma*math.Sqrt(s.cC*(2-s.cC)*s.muEff), meanY) // Eq. 45
	s.adaptCovariance(hSigma)

	if s.generation%s.decomposeEvery == 0 {
		s.decompose()
	}
	s.limitDeviations()
	if !s.mirror {
		s.box.tether(s.mean, s.deviations)
	}
}

// adaptCovariance is Eqs. 46 and 47.
func (s *cmaesSearch) adaptCovariance(hSigma float64) {
	copy(s.weightsOfY, s.weights)
	for rank := s.mu; rank < len(s.weights); rank++ {
		s.weightsOfY[rank] *= float64(len(s.mean)) / numeric.SumSquares(s.rankedZ[rank])
	}
	lost := float64((1 - hSigma) * s.cC * (2 - s.cC))
	decay := 1 + float64(s.c1*(lost-1)) - float64(s.cMu*numeric.Sum(s.weights))

	rankMu := s.second
	for i, row := range s.covariance {
		for rank, y := range s.rankedY {
			s.rowFactor[rank] = s.weightsOfY[rank] * y[i]
		}
		numeric.VecMat(rankMu, s.rowFactor, s.rankedY)
		row = row[:i+1]
		numeric.Blend(row, decay, row, s.cMu, rankMu[:i+1])
		numeric.AddScaled(row, row, s.c1*s.pathC[i], s.pathC[:i+1])
	}
}

func (s *cmaesSearch) decompose() {
	const maxCondition = 1e14
	s.degenerate = !s.axes.Decompose(s.covariance)
	greatest := numeric.MaxAbs(s.axes.Values)
	for k, variance := range s.axes.Values {
		s.degenerate = s.degenerate || !(variance*maxCondition > greatest)
		s.lengths[k] = math.Sqrt(variance)
	}
}

// limitDeviations rescales each variable whose standard deviation is out of its limits.
// Without the lower one a discrete variable would freeze; without the upper, σ could
// grow for ever outside the box.
func (s *cmaesSearch) limitDeviations() {
	for j := range s.scale {
		unscaled := s.stepSize * math.Sqrt(s.covariance[j][j])
		highest := max(s.sigma, 0.5) * s.box.width[j]
		lowest := min(s.leastDeviation*s.run.Step(j), highest)
		s.scale[j] = numeric.Clamp(s.scale[j], lowest/unscaled, highest/unscaled)
		s.deviations[j] = s.scale[j] * unscaled
	}
}

// converged reports whether this start has nothing more to find.
func (s *cmaesSearch) converged() bool {
	if s.history.add(s.samples, s.tolerance) || s.degenerate || !(s.stepSize > 1e-100 && s.stepSize < 1e100) {
		return true
	}
	for j := range s.mean {
		step := max(s.deviations[j], s.stepSize*s.scale[j]*math.Abs(s.pathC[j]))
		if step > max(1e-12*s.sigma*s.box.width[j], 1e-15*math.Abs(s.mean[j])) {
			return false
		}
	}
	return true
}
