package assembly

import (
	"fmt"
	"slices"
	"strings"

	"reprise/internal/manifest/layout"
	"reprise/internal/render/document"
	"reprise/internal/render/table"
	"reprise/internal/render/words"
	"reprise/reports/internal/verdict"
)

// A Part is one experiment of a paper. Path leads from the index to its page.
type Part struct {
	Paper, Name, Path string
	Report            *Report
}

// Index makes the page that opens a set of reports, with a card for each paper and every verdict.
// It does not use the reports' sections. The caller adds the command that remakes it.
func Index(parts []Part) *document.Document {
	index := &document.Document{Title: "Scorecard", Subtitle: "Published results beside measured ones"}
	var papers []string
	partsOf := map[string][]Part{}
	for _, part := range parts {
		if partsOf[part.Paper] == nil {
			papers = append(papers, part.Paper)
		}
		partsOf[part.Paper] = append(partsOf[part.Paper], part)
		if part.Report.Document.Banner != "" {
			index.Banner = "Quick run: fewer seeds than the manifests ask for, so these verdicts are provisional."
		}
	}
	all := Scorecard(parts)
	_, extensions := verdict.Split(all)
	counts, apart := countTable(), countTable()
	var cards []document.Card
	var sections []document.Section
	for _, paper := range papers {
		rows := Scorecard(partsOf[paper])
		cards = append(cards, card(paper, partsOf[paper]))
		sections = append(sections, paperSection(paper, partsOf[paper]))
		if len(rows) > 0 {
			index.Findings = append(index.Findings, fmt.Sprintf("%s: %s.", paper, verdict.Tally(rows)))
		}
		printed, _ := verdict.Split(rows)
		counts.Rows = append(counts.Rows, countRow(paper, printed, false))
		apart.Rows = append(apart.Rows, countRow(paper, withOrigin(rows, verdict.Own), false))
	}
	if copied := withOrigin(all, verdict.Copied); len(copied) > 0 {
		apart.Caption = "Each paper's own results. The numbers that the papers copied from others are counted apart."
		apart.Rows = append(apart.Rows, countRow("copied", copied, false))
	}
	for _, t := range []*table.Table{&counts, &apart} {
		if len(extensions) > 0 {
			t.Rows = append(t.Rows, countRow("our extensions", extensions, false))
		}
		if len(t.Rows) > 1 {
			t.Rows = append(t.Rows, countRow("all", all, true))
		}
	}
	counts.ID, counts.Title, counts.Notes = "verdicts", "Verdicts by paper", []string{verdictKey}
	counts.Caption = "Each published number, printed design and claim has one verdict; scorecard.csv lists them all."
	if len(extensions) > 0 {
		counts.Notes = append(counts.Notes, extensionKey)
	}
	if index.Banner != "" {
		counts.Title += quickMark
	}
	index.Answer = indexAnswer(apart, cards, all)
	index.Sections = []document.Section{{Title: "Verdicts", Tables: []table.Table{counts}}}
	if len(all) > 0 {
		index.Sections = append(index.Sections, scorecardSection(parts))
	}
	index.Sections = append(index.Sections, sections...)
	return index
}

func countTable() table.Table {
	return table.Table{Columns: table.Columns(slices.Concat([]string{paperHeader}, layout.Names(verdict.All), []string{"all"})...)}
}

func withOrigin(rows []verdict.Row, origin verdict.Origin) []verdict.Row {
	return slices.DeleteFunc(slices.Clone(rows), func(r verdict.Row) bool { return originOf(r) != string(origin) })
}

// indexAnswer has the counts of verdicts, and each paper's weightiest finding.
func indexAnswer(counts table.Table, cards []document.Card, rows []verdict.Row) document.Answer {
	turned := table.Table{Caption: counts.Caption, Columns: table.Columns(verdictHeader)}
	for _, row := range counts.Rows {
		turned.Columns = append(turned.Columns, table.Column{Header: strings.TrimPrefix(row.Cells[0].Text, "our ")})
	}
	for j, column := range counts.Columns[1:] {
		cells := []table.Cell{verdict.Verdict(column.Header).Cell()}
		for _, row := range counts.Rows {
			cells = append(cells, row.Cells[j+1])
		}
		turned.Rows = append(turned.Rows, table.Row{Cells: cells, Summary: j == len(verdict.All)})
	}
	answer := document.Answer{
		Headline: fmt.Sprintf("%s on the numbers, designs and claims of %s.", words.Count(len(rows), "verdict"), words.Count(len(cards), "paper")),
		Tables:   []document.Views{{counts, turned}}, Cards: cards,
	}
	if len(cards) == 1 {
		answer.Findings, answer.More = leadingFindings(verdict.Summarise(rows).Findings, mostFindings)
		return answer
	}
	answer.Tally = tally(rows, map[string]string{})
	for _, c := range cards {
		if len(c.Findings) > 0 {
			answer.Findings = append(answer.Findings, c.Title+": "+c.Findings[0])
		}
	}
	return answer
}

const verdictKey = "reproduced: inside our 95% prediction interval, or a design or claim that passes its test. " +
	"close: outside it, within the table's margin. better, worse: our result is beyond that margin. " +
	"refuted: contradicts an optimum, its own design or its own table, or fails its test. " +
	"inconclusive: rests on a reconstruction, or cannot be tested. quoted: taken from elsewhere, and not run."

const extensionKey = "Our extensions test how far a paper's conclusions carry, as to shifted optima. " +
	"No paper states them, so they count neither for nor against one."

func paperSection(paper string, parts []Part) document.Section {
	section := document.Section{Title: paper + ": the reports", Detail: true}
	for _, part := range parts {
		report := part.Report
		note := part.Name
		if len(report.Scorecard) > 0 {
			note += ": " + verdict.Tally(report.Scorecard)
		}
		section.Links = append(section.Links, document.Link{Text: report.Document.Title, Path: part.Path, Note: note})
		if len(report.Document.Findings) > 0 {
			section.Prose = append(section.Prose, strings.Join(report.Document.Findings[:min(mostIndexed, len(report.Document.Findings))], " "))
		}
	}
	return section
}

// mostIndexed is how many of a report's findings the index repeats.
const mostIndexed = 3

func countRow(label string, rows []verdict.Row, summary bool) table.Row {
	cells, counts := []table.Cell{table.Str(label)}, verdict.Count(rows)
	for _, v := range verdict.All {
		cells = append(cells, table.Int(counts[v]))
	}
	return table.Row{Cells: append(cells, table.Int(len(rows))), Summary: summary}
}
