package layout

import (
	"slices"
	"strings"
)

const (
	// BiasTestKey is the line by which a manifest asks for the test of centre bias.
	BiasTestKey = "bias_test"
	// BiasTestPrefix starts the label of each problem that the test adds.
	BiasTestPrefix = "bias test: "
)

// InBiasTest reports whether a problem is there for the test of bias alone.
func InBiasTest(label string) bool { return strings.HasPrefix(label, BiasTestPrefix) }

// withoutBiasTest returns the grid of the study itself.
func (g Grid) withoutBiasTest() Grid {
	g.Problems = slices.DeleteFunc(slices.Clone(g.Problems), func(p GridProblem) bool { return InBiasTest(p.Label) })
	return g
}

// includeBias makes sure that the comparison has its table of bias.
func (c *Comparison) includeBias() {
	if (c.Off || len(c.Parts) > 0) && !slices.Contains(c.Parts, BiasPart) {
		c.Off, c.Parts = false, append(c.Parts, BiasPart)
	}
}
