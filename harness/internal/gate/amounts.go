package gate

import (
	"math"
	"slices"

	"reprise/harness/internal/baseline"
	"reprise/internal/stats"
)

// An amount is something of a run, from 0 up, of which less is better. A run may lack it,
// as one without success lacks evaluations to success.
type amount func(*baseline.Run) (value float64, has bool)

// A sample has the amounts of one side by seed, with +Inf for a run that lacks it, and
// those that are there in rising order.
type sample struct{ bySeed, rising []float64 }

// amounts tests an amount by its ranks. Amounts that differ by no more than rounding tie.
func (c *comparison) amounts(measure Measure, rounding float64, of amount) *Test {
	old, now, pooled := c.samples(rounding, of)
	if len(old.rising) == 0 || len(now.rising) == 0 || pooled[0] == pooled[len(pooled)-1] {
		return nil
	}
	paired := sameSeeds(c.old, c.now)
	t := &Test{Measure: measure}
	worse, better := exceeds(now, old, paired), exceeds(old, now, paired)
	t.Worse = worse <= better
	t.P = min(1, 2*min(worse, better))
	m, n := len(old.rising), len(now.rising)
	t.smallestP = 2 * min(rankSumP(pooled[m:], pooled[:m]), rankSumP(pooled[n:], pooled[:n]))

	before, after := old.rising, now.leading(old)
	if !t.Worse {
		before, after = old.leading(now), now.rising
	}
	byMean := *t
	t.setEffect("median", stats.Median(before), stats.Median(after), rounding)
	byMean.setEffect("mean", stats.Mean(before), stats.Mean(after), rounding)
	if !t.matters(c.Gate) && byMean.matters(c.Gate) {
		return &byMean // a fault that strikes fewer than half of the runs leaves the median
	}
	return t
}

// setEffect sets the effect: by what share the larger side exceeds the smaller, if that is
// the direction of the evidence.
func (t *Test) setEffect(statistic string, before, after, rounding float64) {
	t.Statistic, t.Before, t.After, t.Effect = statistic, before, after, 0
	if !t.Worse {
		before, after = after, before
	}
	if after-before > rounding {
		t.Effect = (after - before) / before
	}
}

// samples returns both sides, and all their amounts in rising order. Each group of
// amounts that lie within rounding of its least is given that least.
func (c *comparison) samples(rounding float64, of amount) (old, now sample, pooled []float64) {
	var all []float64
	for _, r := range slices.Concat(c.old, c.now) {
		value, has := of(&r)
		if !has {
			value = math.Inf(1)
		}
		all = append(all, value)
	}
	least := 0.0
	for _, i := range stats.Ascending(all) {
		if math.IsInf(all[i], 1) {
			break
		}
		if all[i]-least > rounding+float64(c.Resolution*least) {
			least = all[i]
		}
		all[i] = least
		pooled = append(pooled, least)
		if i < len(c.old) {
			old.rising = append(old.rising, least)
		} else {
			now.rising = append(now.rising, least)
		}
	}
	old.bySeed, now.bySeed = all[:len(c.old)], all[len(c.old):]
	return old, now, pooled
}

// leading returns the sample's least amounts, from no larger a share of its runs than
// the other side has amounts for. A side that turns failures into late successes is
// then not taken for a slower one.
func (s sample) leading(other sample) []float64 {
	share := (len(other.rising)*len(s.bySeed) + len(other.bySeed) - 1) / len(other.bySeed)
	return s.rising[:min(share, len(s.rising))]
}

// exceeds returns the p-value of a's amounts being larger than b's. Runs of one seed
// may stay alike after a change, or may not, so with shared seeds the better of a
// paired and an unpaired test is taken, at twice its p.
func exceeds(a, b sample, paired bool) float64 {
	p := rankSumP(a.leading(b), b.rising)
	if !paired {
		return p
	}
	ranks := stats.Ranks(slices.Concat(a.bySeed, b.bySeed))
	differences := stats.Differences(ranks[:len(a.bySeed)], ranks[len(a.bySeed):])
	return 2 * min(p, atLeastExactP(stats.Wilcoxon(differences, stats.Greater)))
}

func rankSumP(larger, smaller []float64) float64 {
	return atLeastExactP(stats.MannWhitney(larger, smaller, stats.Greater))
}

// atLeastExactP keeps an approximate p from going below what an exact test could give.
func atLeastExactP(t stats.Test) float64 { return max(t.P, t.SmallestP) }

func sameSeeds(a, b []baseline.Run) bool {
	return slices.EqualFunc(a, b, func(x, y baseline.Run) bool { return x.Seed == y.Seed })
}
