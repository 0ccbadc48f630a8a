package comparison

import (
	"fmt"
	"slices"
	"strings"

	"reprise/internal/manifest/layout"
	"reprise/internal/render/document"
	"reprise/internal/render/table"
	"reprise/internal/render/words"
	"reprise/internal/stats"
)

// These limits keep an answer short.
const (
	mostAnswerProblems   = 30
	mostAnswerAlgorithms = 12
	mostStackedProblems  = 12
	mostWinners          = 4
)

// Answer says who won, where and how surely, as far as the wanted parts tell, or all if none is named.
func (c *Comparison) Answer(wanted ...Part) (answer document.Answer) {
	shows := func(name Part) bool { return slices.Contains(selected(wanted), name) && c.allows(parts[name]) }
	var findings []string
	if shows(layout.RanksPart) && c.ranked() {
		findings = c.ranksFindings()
		answer.LeadTable, answer.LeadFigure = "ranks", "critical-difference"
	}
	if shows(layout.ControlPart) && (len(c.problems) == 1 || len(c.algorithms) == 2 || len(c.versions) > 0 || !c.ranked()) {
		findings = append(findings, c.controlFindings()...)
	}
	if shows(layout.StandardPart) && len(c.problems) > 1 && len(c.algorithms) > 1 {
		findings = append(findings, c.whereFinding())
	}
	var views document.Views
	if shows(layout.StandardPart) {
		answer.LeadTable = standardID
		views = c.standardViews()
	}
	if shows(layout.RanksPart) && c.ranked() {
		if len(c.problems) > mostAnswerProblems {
			views = nil
		}
		views = append(views, c.rankingView())
	}
	if len(views) > 0 {
		answer.Tables = append(answer.Tables, views)
	}
	if shows(layout.BiasPart) && len(c.bias.rows) > 0 {
		findings = append(findings, c.biasFindings()...)
		answer.Tables = append(answer.Tables, c.biasViews())
		if answer.LeadTable == "" {
			answer.LeadTable = biasID
		}
	}
	if len(findings) > 0 {
		answer.Headline, answer.Findings = findings[0], findings[1:]
	}
	return answer
}

// whereFinding names the problems on which one algorithm beats all others.
func (c *Comparison) whereFinding() string {
	won, tested := make([][]string, len(c.algorithms)), c.tested() && !c.hasSummary()
	for _, r := range c.standardRows() {
		for a := range c.algorithms {
			if r.beatsAll(a, tested) {
				won[a] = append(won[a], r.Title)
			}
		}
	}
	fewest := make([]float64, len(won))
	for a := range won {
		fewest[a] = -float64(len(won[a]))
	}
	var clauses []string
	for _, a := range stats.Ascending(fewest) {
		if len(won[a]) > mostWinners {
			clauses = append(clauses, fmt.Sprintf("%s on %d problems", c.algorithms[a], len(won[a])))
		} else if len(won[a]) > 0 {
			clauses = append(clauses, c.algorithms[a]+" on "+words.ListAll(won[a]))
		}
	}
	if len(clauses) > mostWinners+1 {
		clauses = append(clauses[:mostWinners], fmt.Sprintf("and %d more", len(clauses)-mostWinners))
	}
	switch {
	case tested && len(clauses) == 0:
		return "On no problem is one algorithm significantly better than all others."
	case tested:
		return "Significantly better than all others: " + strings.Join(clauses, "; ") + "."
	case len(clauses) == 0:
		return "On no problem is one algorithm alone in the lead."
	}
	return "Alone in the lead, by no test: " + strings.Join(clauses, "; ") + "."
}

// beatsAll reports whether an algorithm has rivals on the problem, and beats each by a test or else by its entry.
func (r standardRow) beatsAll(algorithm int, byTest bool) (beats bool) {
	for other, cell := range r.cells {
		if other == algorithm || cell == nil {
			continue
		}
		beats = r.entries[algorithm].compare(r.entries[other]) < 0
		if byTest {
			pr := r.pair(algorithm, other)
			beats = pr != nil && pr.value.of(algorithm, other) == better
		}
		if !beats {
			return false
		}
	}
	return beats
}

// standardViews give the standard table a short caption, with its SDs beside the means, beneath them and left out.
func (c *Comparison) standardViews() document.Views {
	full := c.standardTable()
	full.Caption = full.Title + "; * best."
	if c.tested() {
		full.Caption += fmt.Sprintf(" + better than, − worse than, ≈ not different from %s %s.", c.algorithms[c.control], c.method("rank-sum"))
	}
	if len(c.algorithms) < 2 {
		full.Caption = full.Title + "."
	}
	full.Title = ""
	bare := full.Normalized()
	bare.Caption = strings.Replace(full.Caption, " (SD)", "", 1)
	for _, row := range bare.Rows {
		for j := range row.Cells {
			row.Cells[j].Aside = ""
		}
	}
	if len(c.problems) > mostStackedProblems {
		return document.Views{full, bare}
	}
	return document.Views{full, full.Stacked(), bare}
}

// rankingView has a row for each of the leading algorithms and the control, where the problems do not fit.
func (c *Comparison) rankingView() table.Table {
	rows, ranks := c.standardRows(), c.across.friedman.MeanRanks
	label, records := c.winsTiesLosses(rows)
	t := table.Table{
		Caption: fmt.Sprintf("Mean rank%s; wins, ties and losses against %s.", c.rankedBy(), c.algorithms[c.control]),
		Columns: table.Columns("Algorithm", "Mean rank"), Notes: c.reconstructedNote(),
	}
	if c.tested() {
		t.Caption = strings.TrimSuffix(t.Caption, ".") + " " + c.method("rank-sum") + "."
	}
	t.Columns = append(t.Columns, table.Column{Header: label, Align: table.Right})
	for place, a := range stats.Ascending(ranks) {
		if place < mostAnswerAlgorithms || a == c.control {
			t.Add(table.Str(c.algorithms[a]), table.Num(ranks[a], table.Fixed(ranks[a], 2)), records[a])
		}
	}
	if len(t.Rows) < len(ranks) {
		t.Notes = slices.Insert(t.Notes, 0, fmt.Sprintf("%d more follow.", len(ranks)-len(t.Rows)))
	}
	return t
}

// biasViews give the table of bias a short caption, with each function's ratio and without.
func (c *Comparison) biasViews() document.Views {
	full := c.biasSection().Tables[0]
	full.Title, full.Notes = "", c.reconstructedNote()
	full.Caption = fmt.Sprintf("Bias: error with the optimum shifted, over that without; %s, 95%% interval.", words.Count(len(c.bias.twins), "function"))
	overall, ratios := full.Normalized(), len(c.bias.twins)
	overall.Columns = slices.Delete(overall.Columns, 1, 1+ratios)
	for i, row := range overall.Rows {
		overall.Rows[i].Cells = slices.Delete(row.Cells, 1, 1+ratios)
	}
	return document.Views{full, overall}
}
