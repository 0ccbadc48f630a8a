package comparison

import (
	"slices"

	"reprise/internal/manifest/layout"
	"reprise/internal/render/document"
	"reprise/internal/render/table"
	"reprise/internal/stats"
)

// ByGroup gives the mean ranks within each group, in the order of the first. A group is left out if none of its
// problems was run by every algorithm, and there is no section if no group is left.
func (c *Comparison) ByGroup(groups []layout.Group) []document.Section {
	t := table.Table{
		ID: "ranks-by-group", Title: "Mean ranks by group of problems",
		Caption: "Rank of each algorithm's median, 1 for the best, averaged over the problems of a group. " +
			"The lowest of each group is marked; that is no test of its lead.",
		Columns: table.Columns("Algorithm"), Notes: c.reconstructedNote(),
	}
	var tests []stats.FriedmanTest
	for _, group := range groups {
		members := slices.DeleteFunc(slices.Clone(c.problems), func(p *problem) bool { return !slices.Contains(group.Problems, p.Title) })
		if result := c.testAcross(members); result != nil {
			tests = append(tests, result.friedman)
			t.Columns = append(t.Columns, table.Column{Header: group.Name})
		}
	}
	if len(tests) == 0 {
		return nil
	}
	for _, a := range stats.Ascending(tests[0].MeanRanks) {
		cells := []table.Cell{table.Str(c.algorithms[a])}
		for _, test := range tests {
			rank := test.MeanRanks[a]
			cell := table.Num(rank, table.Fixed(rank, 2))
			cell.Winner = rank == slices.Min(test.MeanRanks)
			cells = append(cells, cell)
		}
		t.Add(cells...)
	}
	sizes, friedman := []table.Cell{table.Str("Problems")}, []table.Cell{table.Str("Friedman's p")}
	for _, test := range tests {
		sizes = append(sizes, table.Int(test.N))
		friedman = append(friedman, c.alpha.pCell(test.P))
	}
	t.Rows = append(t.Rows, table.Row{Cells: sizes, Summary: true}, table.Row{Cells: friedman, Summary: true})
	return []document.Section{{Title: "By group of problems", Tables: []table.Table{t}}}
}
