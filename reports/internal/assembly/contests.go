package assembly

import (
	"slices"

	"reprise/internal/render/document"
	"reprise/reports/internal/contest"
)

// addContests adds the errors and scores of the CEC suites. They lead, unless the manifest has
// tables of its own. The answer gets the scores or, for one algorithm, the errors in place of its values.
func (b builder) addContests() {
	d, sections := b.Document, contest.Sections(b.data)
	if len(sections) == 0 || b.layout.OwnTables || len(b.Scorecard) > 0 {
		d.Sections = append(d.Sections, sections...)
		return
	}
	d.Sections = slices.Concat(sections, d.Sections)
	alone := len(b.data.Algorithms) == 1
	if alone && contest.Covers(b.data) {
		d.Answer.Tables = nil
	}
	for _, section := range sections {
		if errors, score := section.Tables[0], section.Tables[1:]; alone {
			d.Answer.Tables = append(d.Answer.Tables, document.Views{errors})
		} else if len(score) > 0 {
			d.Answer.Tables = append(d.Answer.Tables, document.Views(score))
		}
	}
}
