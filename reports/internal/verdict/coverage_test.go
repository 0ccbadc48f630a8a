package verdict

import (
	"flag"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"reprise/internal/stats"
)

var trials = flag.Int("trials", 40, "trials for each case of the coverage simulation")

// TestCoverage draws our runs and a paper's from one distribution, and counts how often
// the paper's statistic falls in our interval. With -v it prints the table in docs/verdicts.md.
func TestCoverage(t *testing.T) {
	shapes := []struct {
		name  string
		floor float64
		draw  func(*rand.Rand) float64
	}{
		{"normal", math.NaN(), (*rand.Rand).NormFloat64},
		{"exponential", math.NaN(), (*rand.Rand).ExpFloat64},
		{"lognormal", 0, func(r *rand.Rand) float64 { return math.Exp(r.NormFloat64()) }},
	}
	for _, shape := range shapes {
		for _, size := range [][2]int{{20, 20}, {50, 50}, {100, 10}} {
			random, n := rand.New(rand.NewPCG(7, uint64(size[0]))), size[1]
			draw := func(count int) []float64 {
				x := make([]float64, count)
				for i := range x {
					x[i] = shape.draw(random)
				}
				slices.Sort(x)
				return x
			}
			var covered [5]float64
			for range *trials {
				x, paper := draw(size[0]), stats.Describe(draw(n))
				median := interval{orderInterval(x, n/2, n, shape.floor).low, orderInterval(x, n/2+1, n, shape.floor).high}
				intervals := []interval{orderInterval(x, 1, n, shape.floor), meanInterval(x, n, shape.floor), median, orderInterval(x, n, n, shape.floor), sdInterval(x, n)}
				for k, value := range []float64{paper.Min, paper.Mean, paper.Median, paper.Max, paper.SD} {
					if intervals[k].low <= value && value <= intervals[k].high {
						covered[k] += 100 / float64(*trials)
					}
				}
			}
			t.Logf("| %s | %d | %d | %.1f | %.1f | %.1f | %.1f | %.1f |", shape.name, size[0], n, covered[0], covered[1], covered[2], covered[3], covered[4])
			if least := 93 - 300*math.Sqrt(0.05*0.95/float64(*trials)); slices.Min(covered[:]) < least {
				t.Errorf("%s, %v: best, mean, median, worst and SD are covered %.1f%% of the time, want at least %.1f", shape.name, size, covered, least)
			}
		}
	}
}
