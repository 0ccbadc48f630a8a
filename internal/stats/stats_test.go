package stats

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

var inf = math.Inf(1)

func expect(t *testing.T, got, want any) {
	t.Helper()
	if diff := cmp.Diff(want, got, cmpopts.EquateApprox(1e-9, 0), cmpopts.EquateNaNs(), cmpopts.EquateEmpty()); diff != "" {
		t.Errorf("-want +got:\n%s", diff)
	}
}

func TestDescribeAtTheEdgesOfFloats(t *testing.T) {
	nan := math.NaN()
	expect(t, Describe(nil), Summary{0, nan, nan, nan, nan, nan, nan, nan})
	expect(t, Describe([]float64{nan, 1, 2, 3, inf}), Summary{5, 1, 2, 3, inf, inf, inf, nan})
	expect(t, Median([]float64{-inf, 1}), -inf)
	for _, scale := range []float64{1e-250, 5e307} {
		x := []float64{scale, 2 * scale, 3 * scale}
		expect(t, []float64{Mean(x), SD(x)}, []float64{2 * scale, scale})
	}
}

func TestSamplesAreLeftAsGiven(t *testing.T) {
	x := []float64{3, math.NaN(), 1, 2}
	before := slices.Clone(x)
	Describe(x)
	MannWhitney(x, x, TwoSided)
	Wilcoxon(x, TwoSided)
	Holm(x)
	MedianInterval(x)
	Friedman([][]float64{x, x})
	Bootstrap(x, func(s []float64) float64 { slices.Reverse(s); return 0 }, 1)
	expect(t, x, before)
}

func TestInfinitiesRankLikeLargeValues(t *testing.T) {
	got := MannWhitney([]float64{-inf, 1, 2, inf}, []float64{3, inf, math.NaN()}, TwoSided)
	expect(t, got, MannWhitney([]float64{-9, 1, 2, 9}, []float64{3, 9, 9}, TwoSided))
	expect(t, Differences([]float64{inf, inf, 3}, []float64{inf, 1, 1}), []float64{0, inf, 2})
}

func TestImpossibleTestsWarn(t *testing.T) {
	x := []float64{1, 2, 3}
	for want, test := range map[string]Test{
		"all differences are zero": Wilcoxon(Differences(x, x), TwoSided),
		"all values are equal":     MannWhitney([]float64{1, 1}, []float64{1}, Less),
		"empty":                    MannWhitney(nil, x, TwoSided),
		"not two ratios":           Fisher(0, 0, 1, 2, TwoSided),
		"tie on every problem":     Friedman([][]float64{{1, 1}, {2, 2}}).Test,
	} {
		if test.P != 1 || !strings.Contains(strings.Join(test.Warnings, ";"), want) {
			t.Errorf("got %+v, want p = 1 and the warning %q", test, want)
		}
	}
	expect(t, math.IsNaN(Pearson(x, []float64{1, 1, 1})), true)
	expect(t, MannWhitney(x, []float64{4, 5, 6}, TwoSided).Warnings, []string{"samples of 3 and 3 are too few to reach p < 0.05"})
}

func TestWilcoxonIsExactWithTies(t *testing.T) {
	test := Wilcoxon([]float64{1, 1, -1, 2, 2, 3}, TwoSided)
	expect(t, []float64{test.Statistic, test.P}, []float64{19, 0.125})
}

func TestExactRankSumAgainstAHugeSample(t *testing.T) {
	// Against n values spread evenly over (0, 1), U/n tends to a sum of uniform variables, and
	// the chance that eight of them sum to under 1 is 1/8!. For finite n, the partitions of up to n into
	// at most eight parts number about (n + 18.5)⁸/8!², out of (n + 4.5)⁸/8! orderings.
	b := make([]float64, 100_000)
	for i := range b {
		b[i] = (float64(i) + 0.5) / float64(len(b))
	}
	p := MannWhitney([]float64{0.09, 0.1, 0.11, 0.12, 0.13, 0.14, 0.15, 0.16}, b, Less).P
	if want := math.Pow(100_018.5/100_004.5, 8) / 40320; math.Abs(p/want-1) > 1e-6 {
		t.Errorf("p = %g, want %g", p, want)
	}
}

func TestHolm(t *testing.T) {
	// R: p.adjust(c(0.04, 0.01, 0.03, 0.005, 0.6, 0.01), "holm")
	expect(t, Holm([]float64{0.04, 0.01, 0.03, 0.005, 0.6, 0.01}), []float64{0.09, 0.05, 0.09, 0.03, 0.6, 0.05})
	expect(t, Holm([]float64{0.7, 0.8}), []float64{1, 1})
}

// Five identical algorithms give ten pairs, and any significant one is a false finding.
func TestFamilyWiseErrorHolds(t *testing.T) {
	const trials, algorithms = 4000, 5
	rankSum := func(a, b []float64) float64 { return MannWhitney(a, b, TwoSided).P }
	signedRank := func(a, b []float64) float64 { return Wilcoxon(Differences(a, b), TwoSided).P }
	for _, c := range []struct {
		name         string
		runs, levels int
		test         func(a, b []float64) float64
	}{
		{"Mann-Whitney, 8 runs", 8, 1 << 30, rankSum},
		{"Mann-Whitney, 30 runs", 30, 1 << 30, rankSum},
		{"Mann-Whitney, 30 runs with 4 values", 30, 4, rankSum},
		{"Wilcoxon, 20 problems with 10 values", 20, 10, signedRank},
	} {
		random := rand.NewPCG(1, 2)
		var raw, adjusted float64
		for range trials {
			var samples [][]float64
			var p []float64
			for range algorithms {
				sample := make([]float64, c.runs)
				for i := range sample {
					sample[i] = float64(Pick(random, c.levels))
				}
				for _, other := range samples {
					p = append(p, c.test(sample, other))
				}
				samples = append(samples, sample)
			}
			if slices.ContainsFunc(p, Significant) {
				raw += 1.0 / trials
			}
			if slices.ContainsFunc(Holm(p), Significant) {
				adjusted += 1.0 / trials
			}
		}
		t.Logf("%s: %.1f%% with Holm, %.1f%% without", c.name, 100*adjusted, 100*raw)
		if adjusted > Alpha || adjusted < 0.02 || raw < 0.2 {
			t.Errorf("%s: want 2%% to 5%% with Holm and over 20%% without", c.name)
		}
	}
}

func TestFriedmanWithPerfectAgreement(t *testing.T) {
	got := Friedman([][]float64{{1, 2, 3}, {4, 5, 6}})
	expect(t, []float64{got.Statistic, got.ImanDavenport.Statistic, got.ImanDavenport.P}, []float64{4, inf, math.Exp(-2)})
}

func TestERTChargesAMissWhatItSpent(t *testing.T) {
	attempts := []Attempt{{100, true}, {300, true}, {1000, false}, {200, false}}
	expect(t, []float64{ERT(attempts[:3]), ERT(attempts), ERT(attempts[2:])}, []float64{700, 800, inf})
}

func TestECDFSimulatesRestarts(t *testing.T) {
	// Half the attempts hit at 10 and half miss after 100, so k restarts solve 1 - 2^-(k+1).
	// As many pairs again are never solved.
	ecdf := NewECDF([]float64{9, 10, 109, 110, 210, 1e6}, 1)
	for range 50 {
		ecdf.Add([]Attempt{{10, true}, {100, false}})
		ecdf.Add([]Attempt{{100, false}})
	}
	want := []float64{0, 0.25, 0.25, 0.375, 0.4375, 0.5}
	if diff := cmp.Diff(want, ecdf.Shares(), cmpopts.EquateApprox(0.01, 0)); diff != "" {
		t.Error(diff)
	}
}

func TestMeanIntervalOfALargeSample(t *testing.T) {
	got := MeanInterval(slices.Repeat([]float64{-1, 1}, 5000), 1)
	half := 1.959963984540054 / math.Sqrt(9999)
	expect(t, []float64{got.Low, got.High}, []float64{-half, half})
}

func TestMeanRatios(t *testing.T) {
	// Resampling 1 and 9 gives the means 1, 5 and 9, each at least a quarter of the time.
	got := MeanRatios([][]float64{{1, 9}, {8, 8}}, [][]float64{{1, 1}, {2, 2}}, 1)
	expect(t, []float64{got.Value, got.Low, got.High}, []float64{math.Sqrt(20), 2, 6})

	// The mean of 10,000 values of 1 and 3 has a standard error of 0.01.
	got = MeanRatios([][]float64{slices.Repeat([]float64{1, 3}, 5000)}, [][]float64{{1, 1}}, 1)
	if math.Abs(got.Low-1.9804) > 0.002 || math.Abs(got.High-2.0196) > 0.002 {
		t.Errorf("got %+v, want 2 ± 0.0196", got)
	}
}
