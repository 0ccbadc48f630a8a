package document

import (
	"io"
	"slices"
	"strings"

	"reprise/internal/render/table"
	"reprise/internal/render/words"
)

type jsonDocument struct {
	Title    string        `json:"title"`
	Revision string        `json:"revision,omitempty"`
	Banner   string        `json:"banner,omitempty"`
	Findings []string      `json:"findings"`
	Warnings []string      `json:"warnings"`
	Tables   []table.Table `json:"tables"`
}

// Print writes the tables of all sections but the details, with the banner,
// findings and warnings. JSON is one object; CSV holds the tables alone.
func (d Document) Print(w io.Writer, format table.Format) error {
	tables := d.printedTables()
	if format == table.JSON || format == table.CSV {
		tables = d.tablesForPrograms(format)
	}
	switch format {
	case table.JSON:
		return table.EncodeJSON(w, jsonDocument{
			Title: d.Title, Revision: d.Revision, Banner: d.Banner, Tables: tables,
			Findings: append([]string{}, d.Findings...), // [] if there are none, not null
			Warnings: append([]string{}, d.Warnings...),
		})
	case table.CSV:
		return table.Write(w, format, tables...)
	case table.LaTeX:
		// The source is pasted into papers, so each table needs the banner.
		for i, t := range tables {
			tables[i] = d.withBanner(t)
		}
	}
	before, after := d.textAroundTables(format, table.LineWidth(w))
	if _, err := io.WriteString(w, before); err != nil {
		return err
	}
	if err := table.Write(w, format, tables...); err != nil {
		return err
	}
	_, err := io.WriteString(w, after)
	return err
}

// PrintedWarnings returns the warnings of the printed tables and then the document's own,
// each once. The banner is not one of them.
func (d Document) PrintedWarnings() []string {
	var all []string
	for _, t := range d.printedTables() {
		all = append(all, t.Warnings...)
	}
	seen := map[string]bool{d.Banner: true}
	return slices.DeleteFunc(append(all, d.Warnings...), func(warning string) bool {
		repeated := seen[warning]
		seen[warning] = true
		return repeated
	})
}

func (d Document) printedTables() []table.Table {
	tables := []table.Table{}
	for _, s := range d.Sections {
		if !s.Detail {
			tables = append(tables, s.Tables...)
		}
	}
	return tables
}

// tablesForPrograms does as [Section.Appended] says.
func (d Document) tablesForPrograms(format table.Format) []table.Table {
	var expected, appended Document
	for _, s := range d.Sections {
		if s.Appended {
			appended.Sections = append(appended.Sections, s)
		} else {
			expected.Sections = append(expected.Sections, s)
		}
	}
	tables := expected.printedTables()
	if format == table.CSV && len(tables) == 1 {
		return tables
	}
	return append(tables, appended.printedTables()...)
}

// textAroundTables returns the text before and after the tables. On a terminal the
// findings come last, where they stay in view.
func (d Document) textAroundTables(format table.Format, lineWidth int) (before, after string) {
	block := func(prefix string, items ...string) string {
		var b strings.Builder
		for _, item := range items {
			switch {
			case item == "":
			case format == table.Markdown:
				b.WriteString(prefix + table.EscapeMarkdown(item) + "\n")
			case format == table.LaTeX:
				b.WriteString("% " + prefix + table.EscapeLaTeX(item) + "\n")
			default:
				b.WriteString(words.Paragraph(prefix, strings.Repeat(" ", len(prefix)), item, lineWidth))
			}
		}
		if b.Len() == 0 {
			return ""
		}
		return b.String() + "\n"
	}
	revision := d.revisionSentence()
	switch format {
	case table.Markdown:
		return block("## ", d.Title) + block("", revision) + block("> ", d.Banner) + block("- ", d.Findings...) + block("- **Warning:** ", d.Warnings...), ""
	case table.LaTeX:
		return block("", d.Title, revision, d.Banner) + block("- ", d.Findings...) + block("Warning: ", d.Warnings...), ""
	}
	after = block("- ", d.Findings...) + block("Warning: ", d.Warnings...) + block("", revision)
	if after != "" {
		after = "\n" + strings.TrimSuffix(after, "\n")
	}
	return block("", d.Banner), after
}

// withBanner adds the banner to a table that will be read apart from its report.
func (d Document) withBanner(t table.Table) table.Table {
	if d.Banner != "" && !slices.Contains(t.Warnings, d.Banner) {
		t.Warnings = append([]string{d.Banner}, t.Warnings...)
	}
	return t
}
