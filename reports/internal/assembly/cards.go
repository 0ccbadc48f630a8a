package assembly

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"reprise/internal/manifest/layout"
	"reprise/internal/render/document"
	"reprise/internal/render/table"
	"reprise/internal/render/words"
	"reprise/reports/internal/verdict"
)

// The columns by which the scorecard is filtered.
const (
	paperHeader   = "Paper"
	verdictHeader = "Verdict"
	originHeader  = "Origin"
)

// originOf tells our extensions from a paper's own results and from those it copied.
func originOf(r verdict.Row) string {
	if r.Statistic == verdict.Extension {
		return verdict.Extension
	}
	return string(cmp.Or(r.Origin, verdict.Own))
}

// mostOnCard is how many findings a card shows unfolded.
const mostOnCard = 2

// card sums up the reports of one paper.
func card(paper string, parts []Part) document.Card {
	c := document.Card{Title: paper}
	for _, part := range parts {
		c.Subtitle = cmp.Or(c.Subtitle, part.Report.Citation)
		c.Links = append(c.Links, document.Link{Text: strings.TrimPrefix(part.Name, paper+"/"), Path: part.Path, Note: part.Report.Document.Title})
	}
	rows := Scorecard(parts)
	c.Tally = tally(rows, map[string]string{paperHeader: paper})
	c.Findings, c.More = leadingFindings(verdict.Summarise(rows).Findings, mostOnCard)
	return c
}

// Scorecard returns the rows of all the parts.
func Scorecard(parts []Part) (rows []verdict.Row) {
	for _, part := range parts {
		rows = append(rows, part.Report.Scorecard...)
	}
	return rows
}

// scorecardSection has every verdict, for the page alone.
func scorecardSection(parts []Part) document.Section {
	t := table.Table{
		ID: "scorecard", Title: "Every verdict", Caption: "scorecard.csv has the same rows, with the range in which each number counts as reproduced.",
		Columns: table.Columns(paperHeader, "Report", "Result", "Published", "Measured", verdictHeader, originHeader, "Note"),
		Notes:   []string{verdictKey},
	}
	t.Columns[3].Align, t.Columns[4].Align = table.Right, table.Right
	for _, part := range parts {
		for _, r := range part.Report.Scorecard {
			subject := strings.Join(slices.DeleteFunc([]string{r.Column, r.Row}, func(s string) bool { return s == "" }), " on ")
			result, published := r.Statistic, r.Published
			if r.Statistic == verdict.Claim || r.Statistic == verdict.Extension {
				result, published = r.Published, ""
			}
			if subject != "" {
				result = subject + ": " + result
			}
			measured := table.Str(table.Missing)
			if !math.IsNaN(r.Measured) {
				measured = table.Float(r.Measured, 7)
			}
			note := r.Note
			if r.Verdict == verdict.Reproduced && len(r.Basis) > 0 {
				note = words.Sentences(note, "Basis: "+strings.Join(layout.Names(r.Basis), ", "))
			}
			t.Add(table.Str(part.Paper), table.Str(strings.TrimPrefix(part.Name, part.Paper+"/")), table.Str(result),
				table.Str(published), measured, r.Verdict.Cell(), table.Str(originOf(r)), table.Str(note))
		}
	}
	return document.Section{Title: t.Title, Tables: []table.Table{t}, Filters: []string{paperHeader, verdictHeader, originHeader}, Detail: true}
}
