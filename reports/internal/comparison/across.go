package comparison

import (
	"fmt"
	"slices"

	"reprise/internal/render/document"
	"reprise/internal/render/figure"
	"reprise/internal/render/table"
	"reprise/internal/render/words"
	"reprise/internal/stats"
	"reprise/reports/internal/dataset"
)

// across holds the tests on the centres of the problems that every algorithm ran. Friedman's test and
// the sign tests use only the order within each problem, so no problem's scale can change them.
type across struct {
	centres  [][]dataset.Quality // by problem, then algorithm
	friedman stats.FriedmanTest
	pairs    []*acrossPair // sign tests
}

// acrossPair is a test of two algorithms across the problems. Holm's family is all such pairs.
type acrossPair struct {
	algorithmPair
	adjusted
	centres tally // on how many problems a's centre is better, the same and worse
}

// testAcross returns nil if there is nothing to rank.
func (c *Comparison) testAcross(problems []*problem) *across {
	result, algorithms := &across{}, len(c.algorithms)
	var blocks [][]float64
	for _, p := range problems {
		if slices.Contains(p.cells, nil) {
			continue
		}
		row := make([]dataset.Quality, algorithms)
		for a, cell := range p.cells {
			row[a] = cell.centre
		}
		result.centres = append(result.centres, row)
		blocks = append(blocks, dataset.Scores(row)[0])
	}
	if algorithms < 2 || len(blocks) == 0 {
		return nil
	}
	result.friedman = stats.Friedman(blocks)
	var family []*adjusted
	for a := range algorithms {
		for b := a + 1; b < algorithms; b++ {
			pr := &acrossPair{algorithmPair: algorithmPair{a, b}}
			for _, row := range result.centres {
				pr.centres[alike+outcome(row[a].Compare(row[b]))]++
			}
			pr.Test = stats.Sign(pr.centres[better], pr.centres[worse])
			pr.direction = float64(pr.centres[worse] - pr.centres[better])
			result.pairs = append(result.pairs, pr)
			family = append(family, &pr.adjusted)
		}
	}
	holm(family, c.alpha)
	return result
}

// signedRanks makes Wilcoxon's test of every pair. It weighs a problem by the size of its
// difference, so no finding rests on it.
func (r *across) signedRanks(alpha level) []*acrossPair {
	pairs, family := make([]*acrossPair, len(r.pairs)), make([]*adjusted, len(r.pairs))
	differences := make([]float64, len(r.centres))
	for k, signs := range r.pairs {
		for i, row := range r.centres {
			differences[i] = row[signs.a].Minus(row[signs.b])
		}
		test := stats.Wilcoxon(differences, stats.TwoSided)
		pairs[k] = &acrossPair{signs.algorithmPair, adjusted{Test: test, direction: test.Statistic - float64(test.N*(test.N+1))/4}, signs.centres}
		family[k] = &pairs[k].adjusted
	}
	holm(family, alpha)
	return pairs
}

// rivals lists the algorithms against which one has the given outcome, by mean rank.
func (r *across) rivals(algorithm int, want outcome) (others []int) {
	for _, other := range stats.Ascending(r.friedman.MeanRanks) {
		if pr := findPair(r.pairs, algorithm, other); pr != nil && pr.of(algorithm, other) == want {
			others = append(others, other)
		}
	}
	return others
}

// ranked reports whether there are problems enough for tests across them to be worth showing.
func (c *Comparison) ranked() bool { return c.across != nil && c.across.friedman.N > 1 }

func (c *Comparison) ranksSection() document.Section {
	if !c.ranked() {
		return document.Section{}
	}
	f := c.across.friedman
	t := table.Table{
		ID: "ranks", Title: "Mean ranks",
		Caption: fmt.Sprintf("Rank of each algorithm's %s, 1 for the best, averaged over %s. The last columns count the algorithms "+
			"that it is significantly better and worse than (sign test, Holm's correction, %s).", c.statistic(), words.Count(f.N, "problem"), c.alpha),
		Columns: table.Columns("Algorithm", "Mean rank", "Better than", "Worse than"),
		Notes: []string{fmt.Sprintf("Friedman, corrected for ties: χ²(%d) = %s, %s. Iman-Davenport: F(%d, %d) = %s, %s.",
			len(f.MeanRanks)-1, table.Fixed(f.Statistic, 2), c.alpha.pPhrase(f.P),
			len(f.MeanRanks)-1, (len(f.MeanRanks)-1)*(f.N-1), table.Fixed(f.ImanDavenport.Statistic, 2), c.alpha.pPhrase(f.ImanDavenport.P))},
		Warnings: c.acrossWarnings(),
	}
	t.Notes = append(t.Notes, c.reconstructedNote()...)
	plot := figure.CriticalDifference{Labels: c.algorithms, Ranks: f.MeanRanks, NotSignificant: make([][]bool, len(c.algorithms))}
	for _, a := range stats.Ascending(f.MeanRanks) {
		t.Add(table.Str(c.algorithms[a]), table.Num(f.MeanRanks[a], table.Fixed(f.MeanRanks[a], 2)),
			table.Int(len(c.across.rivals(a, better))), table.Int(len(c.across.rivals(a, worse))))
		plot.NotSignificant[a] = make([]bool, len(c.algorithms))
		for _, other := range c.across.rivals(a, alike) {
			plot.NotSignificant[a][other] = true
		}
	}
	if len(c.algorithms) > mostRanked {
		t.Notes = append(t.Notes, fmt.Sprintf("With more than %d algorithms there is no critical-difference diagram.", mostRanked))
		return document.Section{Title: "Across problems", Tables: []table.Table{t}}
	}
	return document.Section{Title: "Across problems", Tables: []table.Table{t}, Figures: []figure.Figure{{
		ID: "critical-difference", Title: "Critical-difference diagram", Plot: plot,
		Caption: fmt.Sprintf("Mean ranks over %s; lower is better. Joined algorithms do not differ significantly "+
			"(sign test on the %ss, Holm's correction, %s).", words.Count(f.N, "problem"), c.statistic(), c.alpha),
	}}}
}

func (c *Comparison) signedRanksSection() document.Section {
	if !c.ranked() {
		return document.Section{}
	}
	t := table.Table{
		ID: "signed-ranks", Title: "Wilcoxon signed-rank tests",
		Caption: "Two-sided tests on the differences between the " + c.statistic() + "s of A and B, zeros left out; exact up to 50 differences. " +
			"R+ sums the ranks where A is better and R− those where B is. Holm's family is all the pairs. " +
			"A problem with large values counts for more, so rescaling one can change the result.",
		Columns:  table.Columns("A", "B", "A better", "Equal", "B better", "R+", "R−", "p", "p (Holm)", "Better"),
		Warnings: c.acrossWarnings(),
	}
	listed, notes := c.listedPairs(len(c.across.pairs))
	t.Notes = notes
	for _, pr := range c.across.signedRanks(c.alpha) {
		if !listed(pr.algorithmPair) {
			continue
		}
		forA := float64(pr.N*(pr.N+1))/2 - pr.Statistic
		t.Add(table.Str(c.algorithms[pr.a]), table.Str(c.algorithms[pr.b]),
			table.Int(pr.centres[better]), table.Int(pr.centres[alike]), table.Int(pr.centres[worse]),
			table.Num(forA, table.Fixed(forA, 1)), table.Num(pr.Statistic, table.Fixed(pr.Statistic, 1)),
			c.alpha.pCell(pr.P), c.alpha.pCell(pr.holm), table.Str(c.winner(pr.a, pr.b, pr.adjusted)))
	}
	return document.Section{Title: "Pairs across problems", Tables: []table.Table{t}, Detail: true}
}

// winner names the algorithm that a test favours, if any.
func (c *Comparison) winner(a, b int, test adjusted) string {
	return [...]string{better: c.algorithms[a], worse: c.algorithms[b]}[test.outcome()]
}
