package stats

// Fisher is the exact test of two success ratios, successesA of runsA against successesB of runsB; Less means
// that the first is lower. The two-sided p-value sums the tables no more likely than the observed one, as SciPy
// and R do. The statistic is the first ratio minus the second.
func Fisher(successesA, runsA, successesB, runsB int, alternative Alternative) Test {
	test := Test{P: 1, Method: "Fisher's exact test", N: runsA + runsB}
	if min(runsA, runsB) <= 0 || min(successesA, successesB, runsA-successesA, runsB-successesB) < 0 {
		test.warn("%d of %d and %d of %d are not two ratios", successesA, runsA, successesB, runsB)
		return test
	}
	test.Statistic = float64(successesA)/float64(runsA) - float64(successesB)/float64(runsB)

	// Given the total of successes, those of A are hypergeometric from `least` upward.
	total := successesA + successesB
	least := max(0, total-runsB)
	weights := unimodalWeights(min(total, runsA)-least+1, func(i int) float64 {
		k := least + i
		return float64(runsA-k) * float64(total-k) / (float64(k+1) * float64(runsB-total+k+1))
	})
	observed := successesA - least
	var tail float64
	switch alternative {
	case Less:
		tail = Sum(weights[:observed+1])
	case Greater:
		tail = Sum(weights[observed:])
	default:
		const slack = 1 + 1e-9 // equally likely tables may differ by rounding
		for _, w := range weights {
			if w <= weights[observed]*slack {
				tail += w
			}
		}
	}
	test.P = probability(tail / Sum(weights))
	return test
}

// unimodalWeights gives n unnormalised probabilities from the falling ratio of each one's successor to itself.
// Working outward from the mode needs no factorials and cannot overflow.
func unimodalWeights(n int, ratio func(i int) float64) []float64 {
	mode := 0
	for mode < n-1 && ratio(mode) > 1 {
		mode++
	}
	const negligible = 1e-305 // stop short of subnormal numbers, which are slow and may never round to zero
	weights := make([]float64, n)
	weights[mode] = 1
	for i := mode; i < n-1 && weights[i] > negligible; i++ {
		weights[i+1] = weights[i] * ratio(i)
	}
	for i := mode; i > 0 && weights[i] > negligible; i-- {
		weights[i-1] = weights[i] / ratio(i-1)
	}
	return weights
}
