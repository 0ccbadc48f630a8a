package stats

import (
	"math"

	"gonum.org/v1/gonum/mathext"
)

// FriedmanTest is Friedman's chi-squared test, with Iman and Davenport's less conservative F form of it.
type FriedmanTest struct {
	Test
	MeanRanks     []float64 // by treatment; 1 is the smallest value
	ImanDavenport Test
}

// Friedman tests whether some treatments (algorithms) rank lower than others over independent blocks (problems),
// with the correction for ties. Each block has one value for each treatment.
func Friedman(blocks [][]float64) FriedmanTest {
	result := FriedmanTest{
		Test:          Test{P: 1, Method: "Friedman, corrected for ties", N: len(blocks)},
		ImanDavenport: Test{P: 1, Method: "Iman-Davenport", N: len(blocks)},
	}
	if len(blocks) == 0 || len(blocks[0]) < 2 {
		result.warn("Friedman's test needs at least one problem and two algorithms")
		return result
	}
	n, k := float64(len(blocks)), float64(len(blocks[0]))

	// Sums of squares of ranks about their mean. Taking the total from the ranks themselves corrects for ties.
	centre := float64((k + 1) / 2)
	var total, between float64
	sums := make([]float64, len(blocks[0]))
	for _, block := range blocks {
		for j, rank := range Ranks(block) {
			sums[j] += rank
			total += float64((rank - centre) * (rank - centre))
		}
	}
	for _, s := range sums {
		d := s - float64(n*centre)
		between += float64(d * d)
		result.MeanRanks = append(result.MeanRanks, s/n)
	}
	if total == 0 {
		result.warn("all algorithms tie on every problem")
		return result
	}
	result.Statistic = (k - 1) * between / total
	result.P = probability(mathext.GammaIncRegComp((k-1)/2, result.Statistic/2))
	if n < 5 {
		result.warn("with fewer than 5 problems, Friedman's p is a rough approximation")
	}

	f := &result.ImanDavenport
	if residual := float64(n*total) - between; residual > 0 {
		f.Statistic = (n - 1) * between / residual
		f.P = probability(mathext.RegIncBeta((k-1)*(n-1)/2, (k-1)/2, residual/(n*total)))
	} else {
		f.Statistic, f.P = math.Inf(1), result.P
		f.warn("every problem gives the same ranking, so F is infinite and the p shown is Friedman's")
	}
	return result
}
