//go:build long

package claims

import (
	"math"
	"math/rand/v2"
	"testing"

	"reprise/reports/internal/verdict"
)

func exponential(mean float64) source {
	return func(random *rand.Rand, _ int) float64 { return mean * random.ExpFloat64() }
}

func lognormal(mean float64) source {
	return func(random *rand.Rand, _ int) float64 { return mean * math.Exp(random.NormFloat64()-0.5) }
}

// Each true claim is only just true, which is the hardest case.
func TestTrueClaimsStandAndFalseOnesFall(t *testing.T) {
	for _, c := range []struct {
		test                string
		problems            int
		b, holding, failing source
	}{
		{`mean("A") < 10`, 1, nil, normal(9.999, 1), normal(11.2, 1)},
		{`mean("A") > 10`, 1, nil, exponential(10.01), exponential(3)},
		{`mean("A") > 10`, 1, nil, lognormal(10.01), lognormal(2)},
		{`mean("A") < 10`, 5, nil, lognormal(9.99), lognormal(40)},
		{`sd("A") > 1`, 1, nil, normal(10, 1.001), normal(10, 0.4)},
		{`median("A") < median("B")`, 1, normal(10, 1), normal(9.999, 1), normal(12.5, 1)},
		{`wins("mean", "A") == 5`, 5, normal(10, 1), normal(9.999, 1), normal(11.5, 1)},
		{`wins("mean", "A") == 5`, 5, lognormal(10), lognormal(9.99), lognormal(300)},
		{`p_better("A", "B") < 0.05`, 5, normal(10, 1), normal(9.999, 1), normal(11.5, 1)},
		{`success("A") >= 0.94`, 5, nil, succeeding(0.94), succeeding(0.6)},
		{`best("A") < 8`, 1, nil, normal(10, 1), normal(30, 1)},
	} {
		refuted := func(a source, trials int) (count int) {
			s := study{claim(c.test), c.problems, map[string]source{"A": a, "B": c.b}}
			for seed := range uint64(trials) {
				if s.judge(t, seed).Verdict == verdict.Refuted {
					count++
				}
			}
			return count
		}
		wrongly, rightly := refuted(c.holding, 300), refuted(c.failing, 100)
		t.Logf("%s: refuted %d of 300 times if true, %d of 100 if false", c.test, wrongly, rightly)
		if wrongly > 3 || rightly < 90 {
			t.Errorf("%s is refuted too often, or too seldom", c.test)
		}
	}
}
