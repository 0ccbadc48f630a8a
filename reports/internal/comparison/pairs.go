package comparison

import (
	"cmp"
	"fmt"
	"slices"

	"reprise/internal/render/table"
	"reprise/internal/stats"
)

// algorithmPair is two algorithms, a < b. Lists of pairs are in the order of a, then of b.
type algorithmPair struct{ a, b int }

func (c algorithmPair) compare(other algorithmPair) int { return cmp.Or(c.a-other.a, c.b-other.b) }

// findPair returns the entry of two algorithms, given in either order, or nil.
func findPair[P interface{ compare(algorithmPair) int }](pairs []P, a, b int) (found P) {
	if i, ok := slices.BinarySearchFunc(pairs, algorithmPair{min(a, b), max(a, b)}, P.compare); ok {
		found = pairs[i]
	}
	return found
}

// pair holds the tests of two algorithms on one problem. Holm's family is all pairs on that problem.
type pair struct {
	algorithmPair
	value    adjusted
	runPairs float64   // the product of the sample sizes
	success  *adjusted // nil unless the runs of both are judged against a target
}

// adjusted is a test within a family. Its direction is negative if it favours the first algorithm.
type adjusted struct {
	stats.Test
	holm        float64
	direction   float64
	significant bool
}

// outcome is what a test says of its first algorithm.
type outcome int

const (
	better outcome = iota
	alike
	worse
)

func (t adjusted) outcome() outcome {
	switch {
	case !t.significant:
		return alike
	case t.direction < 0:
		return better
	default:
		return worse
	}
}

// of gives the outcome for one of a test's two algorithms against the other.
func (t adjusted) of(algorithm, other int) outcome {
	if algorithm > other {
		return worse - t.outcome()
	}
	return t.outcome()
}

func holm(family []*adjusted, alpha level) {
	p := make([]float64, len(family))
	for i, test := range family {
		p[i] = test.P
	}
	for i, value := range stats.Holm(p) {
		family[i].holm = value
		// On tiny samples with ties, the normal approximation can go below what any exact test could reach.
		family[i].significant = alpha.passes(value) && alpha.passes(family[i].SmallestP)
	}
}

// testPairs compares every two algorithms that have runs on the problem. A mean from a file is no sample.
func (p *problem) testPairs(alpha level) {
	var values, successes []*adjusted
	for a, first := range p.cells {
		for b := a + 1; first != nil && first.Summary == nil && b < len(p.cells); b++ {
			second := p.cells[b]
			if second == nil || second.Summary != nil {
				continue
			}
			test := stats.MannWhitney(first.scores, second.scores, stats.TwoSided)
			runPairs := float64(len(first.scores)) * float64(len(second.scores))
			pr := &pair{algorithmPair: algorithmPair{a, b}, value: adjusted{Test: test, direction: test.Statistic/runPairs - 0.5}, runPairs: runPairs}
			values = append(values, &pr.value)
			if first.judged && second.judged {
				test := stats.Fisher(first.successes, len(first.scores), second.successes, len(second.scores), stats.TwoSided)
				pr.success = &adjusted{Test: test, direction: -test.Statistic}
				successes = append(successes, pr.success)
			}
			p.pairs = append(p.pairs, pr)
		}
	}
	holm(values, alpha)
	holm(successes, alpha)
}

// pair returns the tests of two algorithms, or nil if they were not tested.
func (p *problem) pair(a, b int) *pair { return findPair(p.pairs, a, b) }

// u counts the pairs of runs in which a's value is the larger, whichever way the problem is optimised.
func (p *problem) u(pr *pair) float64 {
	if p.Maximize {
		return pr.runPairs - pr.value.Statistic
	}
	return pr.value.Statistic
}

// a12 is the chance that a's value is the larger.
func (p *problem) a12(pr *pair) float64 { return p.u(pr) / pr.runPairs }

// tally counts outcomes.
type tally [3]int

// cell shows the counts, or nothing if nothing was counted.
func (t tally) cell(separator string) table.Cell {
	if t == (tally{}) {
		return table.Str(table.Missing)
	}
	return table.Str(fmt.Sprint(t[better], separator, t[alike], separator, t[worse]))
}

// against counts an algorithm's outcomes against another over all problems.
func (c *Comparison) against(algorithm, other int, test func(*pair) *adjusted) (t tally) {
	for _, p := range c.problems {
		if pr := p.pair(algorithm, other); pr != nil && test(pr) != nil {
			t[test(pr).of(algorithm, other)]++
		}
	}
	return t
}

func onValue(pr *pair) *adjusted   { return &pr.value }
func onSuccess(pr *pair) *adjusted { return pr.success }
