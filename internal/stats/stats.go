// Package stats holds the statistics behind reports, verdicts and the regression gate.
//
// No function changes the slices it is given. A sample may hold infinities, and a NaN counts as +Inf, so
// that a missing value ranks worst and is never dropped. Sums have a fixed order and no fused operations.
package stats

import (
	"fmt"
	"math"
	"slices"
)

// Alpha is the significance level, unless a comparison is given another.
const Alpha = 0.05

// Alternative is the hypothesis that a small p-value supports.
type Alternative int

// The alternatives, each said of a test's first sample.
const (
	TwoSided Alternative = iota // it differs from the second
	Less                        // it tends to be smaller
	Greater                     // it tends to be larger
)

// pValue turns the two tail probabilities of a statistic into the p-value of the alternative.
func (a Alternative) pValue(lower, upper float64) float64 {
	switch a {
	case Less:
		return probability(lower)
	case Greater:
		return probability(upper)
	default:
		return probability(2 * min(lower, upper))
	}
}

// Test is the outcome of a hypothesis test. A test that cannot be made has P = 1 and a warning.
type Test struct {
	Statistic float64
	P         float64
	// SmallestP is the least p-value that an exact test can give with samples of this size.
	// It is set by MannWhitney, Wilcoxon and Sign.
	SmallestP float64
	Method    string
	N         int // observations used, over all samples
	Warnings  []string
}

// Significant reports whether a p-value is below Alpha.
func Significant(p float64) bool { return p < Alpha }

func (t *Test) warn(format string, args ...any) {
	t.Warnings = append(t.Warnings, fmt.Sprintf(format, args...))
}

// leastP stands for any p-value that underflows, so that none is 0.
const leastP = 1e-307

// probability is [share] for p-values.
func probability(p float64) float64 { return max(share(p), leastP) }

// share clamps x to [0, 1] and keeps 12 digits. The special functions behind p-values differ between
// CPUs in their last bits, which are not accurate anyway.
func share(x float64) float64 { return min(max(roundToDigits(x, 12), 0), 1) }

// normalTail is the chance that a standard normal variable exceeds z.
func normalTail(z float64) float64 { return math.Erfc(z/math.Sqrt2) / 2 }

// sorted returns x in ascending order with NaN as +Inf. The result may be x itself, so it is read only.
func sorted(x []float64) []float64 {
	if slices.IsSorted(x) && (len(x) == 0 || !math.IsNaN(x[0])) {
		return x
	}
	s := make([]float64, len(x))
	for i, v := range x {
		s[i] = worstIfNaN(v)
	}
	slices.Sort(s)
	return s
}

func worstIfNaN(v float64) float64 {
	if math.IsNaN(v) {
		return math.Inf(1)
	}
	return v
}
