package assembly

import (
	"slices"

	"reprise/internal/render/document"
	"reprise/internal/render/table"
)

// mostFindings is how many findings of one kind an answer has.
const mostFindings = 3

// addAnswer completes what the comparison has answered, once all sections are there.
func (b builder) addAnswer() error {
	d := b.Document
	if len(b.Scorecard) > 0 {
		d.Answer = b.paperAnswer(d.Answer)
	} else {
		b.completeStudyAnswer(&d.Answer)
	}
	b.addContests()
	if tables := d.Tables(); d.Answer.LeadTable == "" && len(d.Answer.Tables) == 0 && len(tables) > 0 {
		d.Answer.LeadTable = tables[0].ID
	}
	for _, section := range d.Sections {
		if d.Answer.LeadFigure == "" && len(section.Figures) > 0 {
			d.Answer.LeadFigure = section.Figures[0].ID
		}
	}
	return nil
}

// completeStudyAnswer adds the tables that a comparison of final values cannot stand for: those
// that the manifest asks for, the evaluations of runs that stop on success, and a sole problem's design.
func (b builder) completeStudyAnswer(answer *document.Answer) {
	alone := answer.Empty() || len(b.data.Algorithms) == 1 && len(b.data.Problems) == 1
	if alone {
		*answer = document.Answer{}
	}
	stops := false
	for _, c := range b.data.Cells {
		stops = stops || c.StopsOnSuccess()
	}
	var findings []string
	for _, part := range *b.declared {
		for _, section := range part.Sections {
			for _, t := range section.Tables {
				if !section.Detail && (alone || b.layout.OwnTables || len(b.data.Problems) == 1 || stops && t.ID == evaluationsID) {
					answer.Tables = append(answer.Tables, document.Views{t})
				}
			}
		}
		if len(part.Sections) > 0 && (answer.Headline == "" || len(part.Sections[0].Tables) > 0 && part.Sections[0].Tables[0].ID == evaluationsID) {
			findings = append(findings, part.Findings...)
		}
	}
	answer.Findings = append(answer.Findings, findings...)
	if answer.Headline == "" && len(answer.Findings) > 0 {
		answer.Headline, answer.Findings = answer.Findings[0], answer.Findings[1:]
	}
}

// evaluationsID names the default table of evaluations to success.
const evaluationsID = "evaluations"

// tableByID returns a table of the report.
func (b builder) tableByID(id string) table.Table {
	tables := b.Document.Tables()
	return tables[slices.IndexFunc(tables, func(t table.Table) bool { return t.ID == id })]
}
