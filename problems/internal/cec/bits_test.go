package cec_test

import (
	"crypto/sha256"
	"fmt"
	"math"
	"testing"

	"reprise/internal/competition"
	"reprise/internal/competition/competitiontest"
	"reprise/numeric"
)

// TestBits pins the values near each shift and far outside the box, which the short runs
// behind the fingerprints never visit.
func TestBits(t *testing.T) {
	competitiontest.Invent(t)
	hash, random := sha256.New(), numeric.NewStream(1)
	x := make([]float64, competitiontest.Dim)
	for _, c := range competition.All {
		for _, function := range c.Functions() {
			f, parts := load(t, invented(c, function.Number))
			for _, p := range parts {
				for _, reach := range []float64{0, 1e-9, 1e-3, 1, 100, 1e4} {
					random.FillUniform(x, -reach, reach)
					numeric.Add(x, x, p.Shift)
					_, _ = fmt.Fprintln(hash, math.Float64bits(f(x)))
				}
			}
		}
	}
	if got := fmt.Sprintf("%.8x", hash.Sum(nil)); got != "e0ff99211221cb6a" {
		t.Errorf("the values have changed, or differ on this CPU: their hash is %s", got)
	}
}
