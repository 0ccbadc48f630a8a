package comparison

import (
	"testing"

	"reprise/internal/manifest/layout"
)

func TestRanksByGroup(t *testing.T) {
	c := fromText(t, "problem,A,B,C\np,3,1,2\nq,3,1,2\nr,1,2,3\ns,1,3,2\nsparse,1,2,\n", false)
	sections := c.ByGroup([]layout.Group{{Name: "first", Problems: []string{"p", "q", "sparse"}}, {Name: "empty", Problems: []string{"sparse"}}, {Name: "second", Problems: []string{"r", "s"}}})
	ranks := sections[0].Tables[0]
	// With 2 degrees of freedom p is exp(−χ²/2), and χ² is 4 and 3.
	expect(t, texts(ranks), []string{"B | 1.00 | 2.50", "C | 2.00 | 2.50", "A | 3.00 | 1.00", "Problems | 2 | 2", "Friedman's p | 0.135 | 0.223"})
	expect(t, ranks.Columns[2].Header, "second")
	expect(t, []bool{ranks.Rows[0].Cells[1].Winner, ranks.Rows[0].Cells[2].Winner, ranks.Rows[2].Cells[2].Winner}, []bool{true, false, true})
	expect(t, len(c.ByGroup([]layout.Group{{Name: "empty", Problems: []string{"sparse"}}})), 0)
}
