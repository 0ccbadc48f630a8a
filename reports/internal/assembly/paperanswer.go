package assembly

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"reprise/internal/manifest/layout"
	"reprise/internal/render/document"
	"reprise/internal/render/table"
	"reprise/internal/render/words"
	"reprise/reports/internal/verdict"
)

// paperAnswer sets the paper's own algorithm beside our runs of it, and then sums up all verdicts.
// Of a comparison it keeps the headline.
func (b builder) paperAnswer(compared document.Answer) (answer document.Answer) {
	var ownRows []verdict.Row
	var ownLabels []string
	for _, t := range b.layout.Tables {
		label := b.ownLabel(t)
		rows := slices.DeleteFunc(slices.Clone(b.Scorecard), func(r verdict.Row) bool { return r.Item != t.ID || r.Column != label })
		if len(rows) == 0 {
			continue
		}
		ownRows = append(ownRows, rows...)
		if !slices.Contains(ownLabels, label) {
			ownLabels = append(ownLabels, label)
		}
		view := ownView(b.tableByID(t.ID), label, rows)
		for _, column := range t.Columns {
			if column.Label == label && column.Unsure != "" {
				view.Notes = append(view.Notes, words.Sentences(label+": "+column.Unsure))
			}
		}
		answer.Tables = append(answer.Tables, document.Views{view})
	}
	summary := verdict.Summarise(b.Scorecard)
	answer.Tally = tally(b.Scorecard, nil)
	if len(ownRows) > 0 {
		name := words.List(ownLabels)
		answer.Headline = fmt.Sprintf("%s against its paper: %s.", name, plainTally(ownRows))
		if countWithBasis(ownRows, verdict.Fitted) > 0 {
			answer.Headline += " Our settings were fitted to these numbers."
		}
		if first := &answer.Tally.Bars[0]; first.Total() > len(ownRows) && len(withOrigin(b.Scorecard, verdict.Own)) > 0 {
			first.Label = "With the paper's other results and claims"
		}
		answer.LeadFigure = b.addScatter(name, ownRows)
		answer.Findings, answer.More = leadingFindings(summary.Findings, mostFindings)
	} else {
		answer.Headline = answer.Tally.Bars[0].Sentence()
		if claims := claimsView(b.Scorecard); len(claims.Rows) > 0 {
			claims.Caption = b.Document.Title
			answer.Tables = append(answer.Tables, document.Views{claims})
		} else {
			answer.Findings, answer.More = leadingFindings(summary.Findings, mostFindings)
		}
	}
	if compared.Headline != "" {
		answer.Findings = append(answer.Findings, compared.Headline)
	}
	return answer
}

// ownLabel picks the column of the paper's own algorithm: the one named like the paper, else the
// control, else the last that we run, which is where papers put theirs.
func (b builder) ownLabel(t *layout.Table) (label string) {
	for _, column := range t.Columns {
		switch {
		case strings.EqualFold(column.Label, b.layout.Paper.Name):
			return column.Label
		case !column.Quoted && (label == "" || label != b.layout.Comparison.Control):
			label = column.Label
		}
	}
	return label
}

// plainTally counts verdicts and no more.
func plainTally(rows []verdict.Row) string {
	return verdict.Counts{Rows: verdict.Count(rows)}.String()
}

// leadingFindings gives the sentences of the first findings, and those of the rest.
func leadingFindings(findings []verdict.Finding, most int) (first, rest []string) {
	for i, f := range findings {
		if i < most {
			first = append(first, words.Sentences(f.Sentence))
		} else {
			rest = append(rest, words.Sentences(f.Sentence))
		}
	}
	return first, rest
}

// ownView cuts a declared table down to one algorithm: a row for each published number, with ours and the verdict.
func ownView(full table.Table, label string, scored []verdict.Row) table.Table {
	view := table.Table{Caption: full.Title, Columns: table.Columns("Problem", "Statistic", "Published", "Measured", "Verdict")}
	view.Columns[2].Align, view.Columns[3].Align = table.Right, table.Right
	isOwn := func(name string) bool { return strings.TrimSuffix(name, "†") == label }
	// A table has a pair of columns either for each algorithm or for each statistic.
	byAlgorithm := slices.ContainsFunc(full.Columns, func(c table.Column) bool { return isOwn(c.Group) })
	for _, row := range full.Rows {
		problem, statistic := row.Cells[0], table.Str("")
		if full.Columns[0].Header != "Problem" {
			if !isOwn(problem.Text) {
				continue
			}
			problem = table.Str("")
		}
		for j := 1; j+1 < len(full.Columns); j++ {
			group := full.Columns[j].Group
			if group == "" {
				statistic = row.Cells[j]
			}
			if group == "" || group != full.Columns[j+1].Group || byAlgorithm && !isOwn(group) || row.Cells[j].Text == table.Missing {
				continue
			}
			if !byAlgorithm {
				statistic = table.Str(group)
			}
			view.Add(append([]table.Cell{problem, statistic}, besideVerdict(row.Cells[j], row.Cells[j+1])...)...)
		}
	}
	for _, r := range scored {
		if r.Statistic == verdict.Design {
			view.Add(table.Str(""), table.Str("Printed design"), table.Str(r.Published), table.Float(r.Measured, 7), r.Verdict.Cell())
		}
	}
	if slices.ContainsFunc(view.Rows, func(r table.Row) bool { return r.Cells[3].Aside != "" }) && scored[0].Statistic == string(layout.Evaluations) {
		view.Columns[3].Header = "Measured (success)"
	}
	return view.WithoutEmptyColumns()
}

// besideVerdict moves the verdict from whichever number has it to a cell of its own.
func besideVerdict(published, measured table.Cell) []table.Cell {
	judged := verdict.Verdict(cmp.Or(published.Verdict, measured.Verdict)).Cell()
	bare := func(c table.Cell) table.Cell { return table.Cell{Text: c.Text, Value: c.Value, Aside: c.Aside} }
	return []table.Cell{bare(published), bare(measured), judged}
}

// claimsView has a row for each claim, with its verdict, or its verdicts if its cases differ.
func claimsView(scorecard []verdict.Row) table.Table {
	view := table.Table{Columns: table.Columns("Claim", "Verdict")}
	var order []string
	cases := map[string][]verdict.Row{}
	for _, r := range scorecard {
		if r.Statistic == verdict.Claim || r.Statistic == verdict.Extension {
			order = append(order, r.Item)
			cases[r.Item] = append(cases[r.Item], r)
		}
	}
	for _, id := range slices.Compact(order) {
		first := cases[id][0]
		text, judged := first.Published, first.Verdict.Cell()
		if first.Statistic == verdict.Extension {
			text = "Our extension: " + text
		}
		if len(verdict.Count(cases[id])) > 1 {
			judged = table.Str(plainTally(cases[id]))
		}
		view.Add(table.Str(text), judged)
	}
	return view
}
