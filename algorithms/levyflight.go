package algorithms

import "reprise/numeric"

// fillLevyFlight sets each element of dst to Mantegna's σ·n/|n′|^(1/β) for β = 1.5, where
// n and n′ are standard normal.
func fillLevyFlight(rand *numeric.Stream, dst, scratch []float64) {
	const sigma, beta = 0.6965745025576967, 1.5
	rand.FillNormal(scratch)
	numeric.AbsTo(scratch, scratch)
	numeric.LogTo(scratch, scratch)
	numeric.Scale(scratch, -1/beta, scratch)
	numeric.ExpTo(scratch, scratch)
	rand.FillNormal(dst)
	numeric.Scale(dst, sigma, dst)
	numeric.Mul(dst, dst, scratch)
}
