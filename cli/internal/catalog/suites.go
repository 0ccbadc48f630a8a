package catalog

import (
	"fmt"
	"strings"

	"reprise/internal/competition"
	"reprise/internal/registry"
	"reprise/internal/render/table"
	"reprise/internal/suites"
	"reprise/problems"
)

// Suites returns a row for each suite.
func Suites() table.Table {
	t := table.Table{ID: "suites", Title: "Suites", Columns: table.Columns("name", "problems", "summary")}
	for _, s := range suites.All() {
		t.Add(table.Str(s.Name), table.Int(len(s.Usual())), table.Str(s.Summary))
	}
	return t
}

func describeSuite(s suites.Suite) (*Page, error) {
	page := &Page{Name: s.Name, Kind: "suite", Summary: s.Summary, Notes: s.Notes}
	line := fmt.Sprintf("suite = %q", s.Name)
	if s.Dim != 0 {
		line += fmt.Sprintf(", dim = %d", s.Dim)
	}
	page.addFact("In a manifest", "problems = [{ "+line+" }]")
	if c := s.Competition; c != nil {
		page.addFact("Source", c.Authors)
		page.addFact("Data", "the organisers'; `reprise data fetch "+c.Name+"` gets them")
		page.addFact("Protocol", describeProtocol(c))
	}
	for _, row := range s.Rows {
		d, err := problems.Lookup(registry.BuiltInPrefix + row.Problem)
		if err != nil {
			return nil, err
		}
		text := markIfReconstructed(d.Summary, d.Reconstructed)
		if row.Label != row.Problem {
			text = row.Problem + ", " + text
		}
		if row.Withdrawn {
			text += " (withdrawn, and left out unless `functions` lists it)"
		}
		page.addFact(row.Label, text)
	}
	return page, nil
}

func describeProtocol(c *competition.Competition) string {
	var budgets []string
	for _, dim := range c.Dims {
		budgets = append(budgets, fmt.Sprintf("%d for %d variables", c.Evaluations(dim), dim))
	}
	return fmt.Sprintf("%d runs, each until its error is below 1e-8 or its evaluations are spent: %s", c.Runs, strings.Join(budgets, ", "))
}

// listDims writes the only dimensions that a problem takes.
func listDims(dims []int) string {
	return strings.ReplaceAll(strings.Trim(fmt.Sprint(dims), "[]"), " ", ",")
}
