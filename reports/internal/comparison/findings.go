package comparison

import (
	"fmt"
	"slices"

	"reprise/internal/manifest/layout"
	"reprise/internal/render/table"
	"reprise/internal/render/words"
	"reprise/internal/stats"
	"reprise/reports/internal/dataset"
)

// Findings says in plain sentences what the given parts show, or all parts if none is given.
func (c *Comparison) Findings(wanted ...Part) (findings []string) {
	for _, name := range selected(wanted) {
		part := parts[name]
		if part.findings != nil && c.allows(part) {
			at := len(findings)
			if name == layout.RanksPart {
				at = 0 // the overall result leads
			}
			findings = slices.Insert(findings, at, part.findings(c)...)
		}
	}
	return findings
}

func (c *Comparison) ranksFindings() []string {
	if !c.ranked() {
		return nil
	}
	f := c.across.friedman
	best := stats.Ascending(f.MeanRanks)[0]
	var leaders []int
	for a, rank := range f.MeanRanks {
		if rank == f.MeanRanks[best] {
			leaders = append(leaders, a)
		}
	}
	test, p := "Friedman's test", f.P
	if len(c.algorithms) == 2 {
		// Friedman's is then the sign test's large-sample form, which would call four wins of four significant.
		test, p = "The sign test", c.across.pairs[0].P
	}
	verdict := "finds no significant difference between the algorithms"
	if c.alpha.passes(p) {
		verdict = "finds that the algorithms differ"
	}
	findings := []string{fmt.Sprintf("Over %s, %s %s the best mean rank of the %d algorithms, %s%s. %s %s (%s).",
		words.Count(f.N, "problem"), words.List(c.labels(leaders)), words.Agree(len(leaders), "has", "share"),
		len(c.algorithms), table.Fixed(f.MeanRanks[best], 2), c.rankedBy(), test, verdict, c.alpha.pPhrase(p))}
	if f.N < c.problemsNeeded() {
		return append(findings, "The problems are too few to tell any two algorithms apart across them.")
	}
	if !slices.ContainsFunc(c.across.pairs, func(pr *acrossPair) bool { return pr.outcome() != alike }) {
		return append(findings, "No two algorithms differ significantly across the problems "+c.method("sign")+".")
	}
	relations := c.relations(func(o outcome) []int { return c.across.rivals(best, o) })
	return append(findings, fmt.Sprintf("Across the problems, %s is %s %s.", c.algorithms[best], relations, c.method("sign")))
}

// method names a test with its correction and level, in brackets.
func (c *Comparison) method(test string) string {
	return fmt.Sprintf("(%s test, Holm's correction, %s)", test, c.alpha)
}

// relations says how an algorithm stands to others: "significantly better than a and not significantly different from b".
func (c *Comparison) relations(others func(outcome) []int) string {
	var text string
	for o, relation := range []string{"significantly better than ", "not significantly different from ", "significantly worse than "} {
		if algorithms := others(outcome(o)); len(algorithms) > 0 {
			if text != "" {
				text += ", and "
			}
			text += relation + words.List(c.labels(algorithms))
		}
	}
	return text
}

func (c *Comparison) controlFindings() (findings []string) {
	if len(c.problems) == 1 {
		return c.soleProblemFindings(c.problems[0])
	}
	if !slices.ContainsFunc(c.problems, func(p *problem) bool { return len(p.pairs) > 0 && !c.tooFewRuns(p) }) {
		return nil
	}
	for _, labels := range c.versions {
		if old, changed := slices.Index(c.algorithms, labels[0]), slices.Index(c.algorithms, labels[1]); min(old, changed) >= 0 {
			findings = append(findings, c.record(changed, old))
		}
	}
	return appendNew(findings, c.records()...)
}

// record says how an algorithm fared against another over the problems.
func (c *Comparison) record(algorithm, other int) string {
	n := c.against(algorithm, other, onValue)
	return fmt.Sprintf("Against %s, %s is significantly better on %s, worse on %d, and not significantly different on %d.",
		c.algorithms[other], c.algorithms[algorithm], words.Count(n[better], "problem"), n[worse], n[alike])
}

// records gives each algorithm's record against the control, or one sentence on all of them if they are many.
func (c *Comparison) records() (findings []string) {
	var ahead, behind []int
	for a := range c.algorithms {
		n := c.against(a, c.control, onValue)
		if n == (tally{}) {
			continue
		}
		findings = append(findings, c.record(a, c.control))
		if n[better] > n[worse] {
			ahead = append(ahead, a)
		} else if n[better] < n[worse] {
			behind = append(behind, a)
		}
	}
	const mostRecords = 6
	if len(findings) <= mostRecords {
		return findings
	}
	return []string{fmt.Sprintf("Against %s, %d of %d algorithms are significantly better on more problems than they are worse%s, and %d the other way round%s.",
		c.algorithms[c.control], len(ahead), len(findings), c.aside(ahead), len(behind), c.aside(behind))}
}

func (c *Comparison) aside(algorithms []int) string {
	if len(algorithms) == 0 {
		return ""
	}
	return " (" + words.List(c.labels(algorithms)) + ")"
}

func (c *Comparison) soleProblemFindings(p *problem) []string {
	leaders := p.leaders()
	best, cell := leaders[0], p.cells[leaders[0]]
	if cell.centre.Class != dataset.Feasible {
		return []string{fmt.Sprintf("On %s, no algorithm found a feasible point in more than half of its runs.", p.Title)}
	}
	lead := fmt.Sprintf("%s has the best %s, %s", c.algorithms[best], c.statistic(), table.Sig(p.raw(p.centreValue(cell)), digits))
	if len(leaders) > 1 {
		lead = words.List(c.labels(leaders)) + " tie for the best " + c.statistic()
	}
	if c.tooFewRuns(p) || len(p.pairs) == 0 || p.cells[best].Summary != nil {
		return []string{fmt.Sprintf("On %s, %s, but the runs are too few for a test to tell algorithms apart.", p.Title, lead)}
	}
	relations := c.relations(func(o outcome) (others []int) {
		for a := range c.algorithms {
			if pr := p.pair(best, a); pr != nil && pr.value.of(best, a) == o {
				others = append(others, a)
			}
		}
		return others
	})
	return []string{fmt.Sprintf("On %s, %s; %s is %s %s.", p.Title, lead, c.algorithms[best], relations, c.method("Mann-Whitney"))}
}
