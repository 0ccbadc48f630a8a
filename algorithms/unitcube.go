package algorithms

import "reprise/numeric"

// A unitCube measures as if every variable ran from 0 to 1.
type unitCube struct{ width, perWidth []float64 }

func newUnitCube(run *Run) unitCube {
	c := unitCube{boxWidths(run, 1), make([]float64, run.Dim())}
	for j, width := range c.width {
		if width > 0 {
			c.perWidth[j] = 1 / width
		}
	}
	return c
}

// near reports whether two points are within a radius of each other.
func (c unitCube) near(x, y []float64, radius float64) bool {
	return numeric.ScaledDistance(x, y, c.perWidth) <= radius
}
