// Package document assembles tables, figures and prose into a report: printed
// on a terminal, or written as a folder with one self-contained web page.
package document

import (
	"slices"

	"reprise/internal/render/figure"
	"reprise/internal/render/table"
)

// Document is a whole report. All its strings are plain text.
type Document struct {
	Title    string
	Subtitle string
	Banner   string // shown first in every output, such as "Quick run: 5 seeds"
	Answer   Answer
	Findings []string // plain sentences, shown before any table
	Warnings []string
	Sections []Section

	Revision   string // of the stored runs, if they have one; printed with the tables
	Manifest   string // the source of the experiment
	Provenance []Fact
	Command    string // the command line that remakes the report
}

// Section is a titled part of a report, shown in the order of its fields.
type Section struct {
	Title   string
	Prose   []string // paragraphs
	Tables  []table.Table
	Figures []figure.Figure
	Links   []Link
	// Filters are the headers of the columns by which a reader of the page can pick rows.
	Filters []string
	// Detail marks a section that is written to the folder but not printed. The page folds it.
	Detail bool
	// Appended marks a section that programs written for the first release do not expect.
	// JSON and CSV have it last, and CSV leaves it out beside a sole table, whose shape it would change.
	Appended bool
}

// Link leads to another page.
type Link struct {
	Text string
	Path string // relative to the page, with slashes, not escaped: "nc/table2/index.html"
	Note string // shown after the link
}

// Fact is one line of provenance.
type Fact struct{ Name, Value string }

// Tables returns the tables of all sections in order.
func (d Document) Tables() []table.Table {
	var tables []table.Table
	for _, s := range d.Sections {
		tables = append(tables, s.Tables...)
	}
	return tables
}

// Within returns a copy to print among other documents. It puts name in front of
// each table's ID and each of the document's warnings.
func (d Document) Within(name string) Document {
	d.Sections = slices.Clone(d.Sections)
	d.Warnings = slices.Clone(d.Warnings)
	for i := range d.Sections {
		tables := slices.Clone(d.Sections[i].Tables)
		for j := range tables {
			tables[j].ID = name + "/" + tables[j].ID
		}
		d.Sections[i].Tables = tables
	}
	for i := range d.Warnings {
		d.Warnings[i] = name + ": " + d.Warnings[i]
	}
	return d
}
