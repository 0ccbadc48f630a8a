package comparison

import (
	"fmt"

	"reprise/internal/render/document"
	"reprise/internal/render/words"
)

// Document is a report of the wanted parts alone, or of all if none is named. The caller adds its provenance.
func (c *Comparison) Document(wanted ...Part) (document.Document, error) {
	sections, err := c.Sections(wanted...)
	if err == nil && len(sections) == 0 {
		err = fmt.Errorf("these runs give none of the parts %q; docs/statistics.md says what each needs", wanted)
	}
	d := document.Document{
		Title:    fmt.Sprintf("Comparison of %s on %s", words.Count(len(c.algorithms), "algorithm"), words.Count(len(c.problems), "problem")),
		Findings: c.Findings(wanted...), Sections: sections, Answer: c.Answer(wanted...),
	}
	if len(c.algorithms) < 2 {
		d.Warnings = []string{"There is only one algorithm, so there is nothing to test."}
	}
	return d, err
}
