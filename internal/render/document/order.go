package document

import (
	"slices"

	"reprise/internal/render/figure"
	"reprise/internal/render/table"
)

// An order is a document as the page and report.tex have it: the answer, the tables and
// the figure that show it, and then the sections without those.
type order struct {
	Answer   Answer
	Warnings []string
	// Briefs are the answer's tables that no section has. Leads and Figures are taken from the sections.
	Briefs, Leads []table.Table
	Figures       []figure.Figure
	// Findings are those that the answer does not have.
	Findings []string
	Sections []Section
}

// ordered arranges a document from [Document.withFileNames].
func (d Document) ordered() order {
	o := order{Answer: d.Answer, Warnings: d.PrintedWarnings(), Sections: slices.Clone(d.Sections)}
	if d.Answer.Empty() {
		o.Answer.Findings = d.Findings
	}
	o.Findings = slices.DeleteFunc(slices.Clone(d.Findings), func(finding string) bool {
		return finding == o.Answer.Headline || slices.Contains(o.Answer.Findings, finding)
	})
	if len(d.Answer.Cards) > 0 {
		o.Answer.Findings, o.Answer.More = nil, nil
		return o
	}
	o.lift(d.Answer.LeadTable)
	for _, views := range d.Answer.Tables {
		if brief := views[0]; brief.ID == "" {
			brief.Warnings = nil // they stand above it
			o.Briefs = append(o.Briefs, brief)
		} else {
			o.lift(brief.ID)
		}
	}
	for i, s := range o.Sections {
		if j := slices.IndexFunc(s.Figures, func(f figure.Figure) bool { return f.ID == d.Answer.LeadFigure }); j >= 0 {
			o.Figures = append(o.Figures, s.Figures[j])
			o.Sections[i].Figures = slices.Concat(s.Figures[:j], s.Figures[j+1:])
		}
	}
	o.Sections = slices.DeleteFunc(o.Sections, func(s Section) bool {
		return len(s.Prose)+len(s.Tables)+len(s.Figures)+len(s.Links) == 0
	})
	return o
}

// lift moves a table from its section to the answer.
func (o *order) lift(id string) {
	for i, s := range o.Sections {
		if j := slices.IndexFunc(s.Tables, func(t table.Table) bool { return t.ID == id }); j >= 0 {
			o.Leads = append(o.Leads, s.Tables[j])
			if s.Detail { // else they are among the printed ones
				o.Warnings = append(o.Warnings, s.Tables[j].Warnings...)
			}
			o.Sections[i].Tables = slices.Concat(s.Tables[:j], s.Tables[j+1:])
		}
	}
}

// renamed returns a copy that knows tables and figures by their new IDs. An unknown ID becomes empty.
func (a Answer) renamed(tables, figures map[string]string) Answer {
	a.LeadTable, a.LeadFigure = tables[a.LeadTable], figures[a.LeadFigure]
	a.Tables = slices.Clone(a.Tables)
	for i, views := range a.Tables {
		a.Tables[i] = slices.Clone(views)
		a.Tables[i][0].ID = tables[views[0].ID]
	}
	return a
}
