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

// across holds the tests on the medians of the problems that every algorithm ran.
type across struct {
	friedman stats.FriedmanTest
	pairs    []*signedRanks
}

// signedRanks is Wilcoxon's test of two algorithms. Holm's family is all such pairs.
type signedRanks struct {
	algorithmPair
	adjusted
	medians tally // on how many problems a's median is better, the same and worse
}

// testAcross returns nil if there is nothing to rank.
func testAcross(algorithms int, problems []*problem) *across {
	var medians [][]dataset.Quality
	var blocks [][]float64
	for _, p := range problems {
		if slices.Contains(p.cells, nil) {
			continue
		}
		row := make([]dataset.Quality, algorithms)
		for a, c := range p.cells {
			row[a] = c.median
		}
		medians = append(medians, row)
		blocks = append(blocks, dataset.Scores(row)[0])
	}
	if algorithms < 2 || len(blocks) == 0 {
		return nil
	}
	result := &across{friedman: stats.Friedman(blocks)}
	var family []*adjusted
	differences := make([]float64, len(medians))
	for a := range algorithms {
		for b := a + 1; b < algorithms; b++ {
			pr := &signedRanks{algorithmPair: algorithmPair{a, b}}
			for i, row := range medians {
				differences[i] = row[a].Minus(row[b])
				pr.medians[alike+outcome(row[a].Compare(row[b]))]++
			}
			pr.Test = stats.Wilcoxon(differences, stats.TwoSided)
			pr.direction = pr.Statistic - float64(pr.N*(pr.N+1))/4
			result.pairs = append(result.pairs, pr)
			family = append(family, &pr.adjusted)
		}
	}
	holm(family)
	return result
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
		Caption: fmt.Sprintf("Rank of each algorithm's median, 1 for the best, averaged over %s. The last columns count the algorithms "+
			"that it is significantly better and worse than (Wilcoxon signed-rank test, Holm's correction, 5%%).", words.Count(f.N, "problem")),
		Columns: table.Columns("Algorithm", "Mean rank", "Better than", "Worse than"),
		Notes: []string{fmt.Sprintf("Friedman, corrected for ties: χ²(%d) = %s, p = %s. Iman-Davenport: F(%d, %d) = %s, p = %s.",
			len(f.MeanRanks)-1, table.Fixed(f.Statistic, 2), pText(f.P),
			len(f.MeanRanks)-1, (len(f.MeanRanks)-1)*(f.N-1), table.Fixed(f.ImanDavenport.Statistic, 2), pText(f.ImanDavenport.P))},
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
			"(Wilcoxon signed-rank test on the medians, Holm's correction, 5%%).", words.Count(f.N, "problem")),
	}}}
}

func (c *Comparison) signedRanksSection() document.Section {
	if !c.ranked() {
		return document.Section{}
	}
	t := table.Table{
		ID: "signed-ranks", Title: "Wilcoxon signed-rank tests",
		Caption: "Two-sided tests on the differences between the medians of A and B, zeros left out; exact up to 50 differences. " +
			"R+ sums the ranks where A is better and R− those where B is. Holm's family is all the pairs.",
		Columns:  table.Columns("A", "B", "A better", "Equal", "B better", "R+", "R−", "p", "p (Holm)", "Better"),
		Warnings: c.acrossWarnings(),
	}
	listed, notes := c.listedPairs(len(c.across.pairs))
	t.Notes = notes
	for _, pr := range c.across.pairs {
		if !listed(pr.algorithmPair) {
			continue
		}
		forA := float64(pr.N*(pr.N+1))/2 - pr.Statistic
		t.Add(table.Str(c.algorithms[pr.a]), table.Str(c.algorithms[pr.b]),
			table.Int(pr.medians[better]), table.Int(pr.medians[alike]), table.Int(pr.medians[worse]),
			table.Num(forA, table.Fixed(forA, 1)), table.Num(pr.Statistic, table.Fixed(pr.Statistic, 1)),
			pCell(pr.P), pCell(pr.holm), table.Str(c.winner(pr.a, pr.b, pr.adjusted)))
	}
	return document.Section{Title: "Pairs across problems", Tables: []table.Table{t}, Detail: true}
}

// winner names the algorithm that a test favours, if any.
func (c *Comparison) winner(a, b int, test adjusted) string {
	return [...]string{better: c.algorithms[a], worse: c.algorithms[b]}[test.outcome()]
}

// pText never rounds a significant p-value up to the level itself.
func pText(p float64) string {
	text := table.PValue(p)
	for decimals := 3; stats.Significant(p) && text == table.Fixed(stats.Alpha, decimals); decimals++ {
		text = table.Fixed(p, decimals+1)
	}
	return text
}

func pCell(p float64) table.Cell { return table.Num(p, pText(p)) }
