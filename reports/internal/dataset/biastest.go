package dataset

import (
	"slices"

	"reprise/internal/manifest/layout"
)

// WithoutBiasTest returns the study itself, without the problems that only test for bias.
func (d *Dataset) WithoutBiasTest() *Dataset {
	study := *d
	study.Problems = slices.DeleteFunc(slices.Clone(d.Problems), func(p *Problem) bool { return layout.InBiasTest(p.Label) })
	study.Cells = slices.DeleteFunc(slices.Clone(d.Cells), func(c *RunSet) bool { return layout.InBiasTest(c.Problem.Label) })
	return &study
}
