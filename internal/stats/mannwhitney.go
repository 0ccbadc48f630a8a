package stats

import "math"

// exactRankSumLimit is the size of the smaller sample up to which SciPy's default is the exact test.
const exactRankSumLimit = 8

// SmallAndTied is the warning of a rank-sum test that would have been exact but for ties.
const SmallAndTied = "the samples are small and have ties, so p is approximate"

// MannWhitney is the rank-sum test of two independent samples. Its statistic U counts the pairs in which
// a's value is the larger, a tie as a half. Like SciPy's default, it is exact when a sample has at most
// eight values and none are tied, and otherwise normal with corrections for ties and continuity.
func MannWhitney(a, b []float64, alternative Alternative) Test {
	m, n := len(a), len(b)
	test := Test{P: 1, SmallestP: 1, Method: "Mann-Whitney, normal approximation", N: m + n}
	if m == 0 || n == 0 {
		test.warn("a sample is empty")
		return test
	}
	u, ties := rankSum(sorted(a), sorted(b))
	test.Statistic = u
	extreme := 1 / binomial(m+n, min(m, n))
	test.SmallestP = alternative.pValue(extreme, extreme)

	small := min(m, n) <= exactRankSumLimit
	switch {
	case ties == tieTerm(m+n):
		test.warn("all values are equal")
	case small && ties == 0:
		test.Method = "Mann-Whitney, exact"
		test.P = alternative.pValue(exactRankSumTails(int(u), min(m, n), max(m, n)))
	default:
		test.P = alternative.pValue(normalRankSumTails(u, ties, float64(m), float64(n)))
		if small {
			test.warn(SmallAndTied)
		}
	}
	if !Significant(test.SmallestP) {
		test.warn("samples of %d and %d are too few to reach p < %g", m, n, Alpha)
	}
	return test
}

// rankSum merges two ascending samples to give U and the tie term.
func rankSum(a, b []float64) (u, ties float64) {
	var twiceU int64
	for i, j := 0, 0; i < len(a) || j < len(b); {
		var value float64
		if j == len(b) || i < len(a) && a[i] < b[j] {
			value = a[i]
		} else {
			value = b[j]
		}
		fromA, fromB := i, j
		for i < len(a) && a[i] == value {
			i++
		}
		for j < len(b) && b[j] == value {
			j++
		}
		twiceU += int64(i-fromA) * int64(fromB+j)
		if count := i - fromA + j - fromB; count > 1 {
			ties += tieTerm(count)
		}
	}
	return float64(twiceU) / 2, ties
}

func normalRankSumTails(u, ties, m, n float64) (lower, upper float64) {
	total := m + n
	sd := math.Sqrt(m * n / 12 * (total + 1 - ties/(total*(total-1))))
	excess := u - float64(m*n/2)
	return normalTail((-excess - 0.5) / sd), normalTail((excess - 0.5) / sd)
}

// exactRankSumTails gives P(U ≤ u) and P(U ≥ u) for m ≤ n. The orderings with each U are counted by the
// coefficients of the Gaussian binomial, the product of (1 - qⁿ⁺ⁱ)/(1 - qⁱ) for i up to m.
func exactRankSumTails(u, m, n int) (lower, upper float64) {
	if mirrored := m*n - u; mirrored < u {
		upper, lower = exactRankSumTails(mirrored, m, n)
		return lower, upper
	}
	counts := make([]float64, u+1)
	counts[0] = 1
	for i := 1; i <= m; i++ {
		for k := u; k >= n+i; k-- {
			counts[k] -= counts[k-n-i]
		}
		for k := i; k <= u; k++ {
			counts[k] += counts[k-i]
		}
	}
	return tails(counts, binomial(m+n, m))
}

// tails turns the counts of a statistic's values, up to the observed one, into its lower and upper tail.
func tails(counts []float64, total float64) (lower, upper float64) {
	below := Sum(counts[:len(counts)-1])
	return (below + counts[len(counts)-1]) / total, 1 - below/total
}

// binomial is n choose k, or +Inf if that is beyond a float64.
func binomial(n, k int) float64 {
	c := 1.0
	for i := 1; i <= k && !math.IsInf(c, 1); i++ {
		c = c * float64(n-k+i) / float64(i)
	}
	return c
}
