package assembly

import (
	"fmt"
	"slices"
	"strings"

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

// Index makes the page that opens a set of reports, with each paper's verdict counts.
// It does not use the reports' sections. The caller adds the command that remakes it.
func Index(parts []Part) *document.Document {
	index := &document.Document{Title: "Scorecard", Subtitle: "Published results beside measured ones"}
	counts := table.Table{
		ID: "verdicts", Title: "Verdicts by paper", Columns: table.Columns("Paper"),
		Caption: "Each published number, printed design and claim has one verdict; scorecard.csv lists them all.",
		Notes:   []string{verdictKey},
	}
	for _, v := range verdict.All {
		counts.Columns = append(counts.Columns, table.Column{Header: string(v)})
	}
	counts.Columns = append(counts.Columns, table.Column{Header: "all"})

	var papers []string
	for _, part := range parts {
		if !slices.Contains(papers, part.Paper) {
			papers = append(papers, part.Paper)
		}
		if part.Report.Document.Banner != "" {
			index.Banner = "Quick run: fewer seeds than the manifests ask for, so these verdicts are provisional."
		}
	}
	var all []verdict.Row
	var sections []document.Section
	for _, paper := range papers {
		section, rows := paperSection(paper, parts)
		all = append(all, rows...)
		sections = append(sections, section)
		if len(rows) > 0 {
			index.Findings = append(index.Findings, fmt.Sprintf("%s: %s.", paper, verdict.Tally(rows)))
		}
		printed, _ := verdict.Split(rows)
		counts.Rows = append(counts.Rows, countRow(paper, printed, false))
	}
	if _, extensions := verdict.Split(all); len(extensions) > 0 {
		counts.Rows = append(counts.Rows, countRow("our extensions", extensions, false))
		counts.Notes = append(counts.Notes, extensionKey)
	}
	if len(counts.Rows) > 1 {
		counts.Rows = append(counts.Rows, countRow("all", all, true))
	}
	if index.Banner != "" {
		counts.Title += quickMark
	}
	index.Answer = indexAnswer(counts, papers, all)
	index.Sections = append([]document.Section{{Title: "Verdicts", Tables: []table.Table{counts}}}, sections...)
	return index
}

// indexAnswer has the counts of verdicts, and each paper's weightiest finding.
func indexAnswer(counts table.Table, papers []string, rows []verdict.Row) document.Answer {
	counts.Title, counts.Caption, counts.Notes = "", "", nil
	turned := table.Table{Columns: table.Columns("Verdict")}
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
		Headline: fmt.Sprintf("%s on the numbers, designs and claims of %s.", words.Count(len(rows), "verdict"), words.Count(len(papers), "paper")),
		Tables:   []document.Views{{counts, turned}}, LeadTable: counts.ID,
	}
	findings := verdict.Summarise(rows).Findings
	if len(papers) == 1 {
		answer.Findings = leadingFindings(findings, mostFindings)
		return answer
	}
	for _, paper := range papers {
		if i := slices.IndexFunc(findings, func(f verdict.Finding) bool { return f.Papers[0] == paper }); i >= 0 {
			answer.Findings = append(answer.Findings, paper+": "+words.Sentences(findings[i].Sentence))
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

func paperSection(paper string, parts []Part) (document.Section, []verdict.Row) {
	section := document.Section{Title: paper, Detail: true}
	var rows []verdict.Row
	for _, part := range parts {
		if part.Paper != paper {
			continue
		}
		report := part.Report
		rows = append(rows, report.Scorecard...)
		note := part.Name
		if len(report.Scorecard) > 0 {
			note += ": " + verdict.Tally(report.Scorecard)
		}
		section.Links = append(section.Links, document.Link{Text: report.Document.Title, Path: part.Path, Note: note})
		if len(report.Document.Findings) > 0 {
			section.Prose = append(section.Prose, strings.Join(report.Document.Findings[:min(mostIndexed, len(report.Document.Findings))], " "))
		}
	}
	return section, rows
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
