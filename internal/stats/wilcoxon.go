package stats

import "math"

// exactSignedRankLimit is the number of differences up to which SciPy's default is the exact test.
const exactSignedRankLimit = 50

// Differences returns a[i] - b[i] for samples of one length. Equal infinities differ by zero.
func Differences(a, b []float64) []float64 {
	d := make([]float64, len(a))
	for i := range a {
		if x, y := worstIfNaN(a[i]), worstIfNaN(b[i]); x != y {
			d[i] = x - y
		}
	}
	return d
}

// Wilcoxon is the signed-rank test of paired differences. Its statistic is W+, the sum of the ranks of the
// positive ones. Zeros are left out. Up to 50 differences it is exact, with or without ties; beyond that it
// is normal with a correction for ties.
func Wilcoxon(differences []float64, alternative Alternative) Test {
	var sizes []float64
	var positive []bool
	for _, d := range differences {
		if d != 0 {
			sizes = append(sizes, math.Abs(d))
			positive = append(positive, worstIfNaN(d) > 0)
		}
	}
	n := len(sizes)
	test := Test{P: 1, SmallestP: 1, Method: "Wilcoxon signed-rank, exact", N: n}
	if n == 0 {
		test.warn("all differences are zero")
		return test
	}
	ranks, ties := ranksAndTies(sizes)
	for i, rank := range ranks {
		if positive[i] {
			test.Statistic += rank
		}
	}
	extreme := math.Ldexp(1, -n)
	test.SmallestP = alternative.pValue(extreme, extreme)
	if n <= exactSignedRankLimit {
		test.P = alternative.pValue(exactSignedRankTails(int(2*test.Statistic), ranks))
	} else {
		test.Method = "Wilcoxon signed-rank, normal approximation"
		test.P = alternative.pValue(normalSignedRankTails(test.Statistic, ties, float64(n)))
	}
	if !Significant(test.SmallestP) {
		test.warn("%d non-zero differences are too few to reach p < %g", n, Alpha)
	}
	return test
}

// exactSignedRankTails counts the choices of signs that give each sum. Doubling makes shared ranks whole.
func exactSignedRankTails(twiceW int, ranks []float64) (lower, upper float64) {
	n := len(ranks)
	if mirrored := n*(n+1) - twiceW; mirrored < twiceW {
		upper, lower = exactSignedRankTails(mirrored, ranks)
		return lower, upper
	}
	counts := make([]float64, twiceW+1)
	counts[0] = 1
	for _, rank := range ranks {
		step := int(2 * rank)
		for k := twiceW; k >= step; k-- {
			counts[k] += counts[k-step]
		}
	}
	return tails(counts, math.Ldexp(1, n))
}

func normalSignedRankTails(w, ties, n float64) (lower, upper float64) {
	z := (w - float64(n*(n+1)/4)) / math.Sqrt(n*(n+1)*(n+0.5)/12-ties/48)
	return normalTail(-z), normalTail(z)
}
