package contest

import (
	"fmt"

	"reprise/internal/render/document"
	"reprise/internal/render/table"
	"reprise/internal/stats"
	"reprise/reports/internal/dataset"
)

// Sections returns a section for each competition that a dataset has functions of: the
// errors and, where there are rivals and a rule, the score.
func Sections(data *dataset.Dataset) (sections []document.Section) {
	for _, c := range contests(data) {
		section := document.Section{Title: c.Title, Tables: []table.Table{c.errorTable()}}
		if scorers[c.Name] != nil && len(data.Algorithms) > 1 {
			score, err := c.score()
			if err != nil {
				section.Tables[0].Notes = append(section.Tables[0].Notes, fmt.Sprintf("There is no score, since %v.", err))
			} else {
				section.Tables = append(section.Tables, score)
			}
		}
		sections = append(sections, section)
	}
	return sections
}

// Covers reports whether all of a dataset's problems are CEC functions.
func Covers(data *dataset.Dataset) bool {
	problems := 0
	for _, c := range contests(data) {
		problems += len(c.rows)
	}
	return problems == len(data.Problems)
}

// errorTable has the five figures that the competitions' papers print.
func (c contest) errorTable() table.Table {
	const digits = 5
	t := table.Table{
		ID: c.Name + "-errors", Title: "Errors on " + c.Title,
		Caption: "Final error F − F*. An error below 1e-8 counts as 0, and the SD divides by n − 1.",
		Columns: table.Columns("Problem", "Algorithm", "Best", "Worst", "Median", "Mean", "SD"),
	}
	for _, r := range c.rows {
		for _, a := range c.data.Algorithms {
			if c.data.Cell(a, r.Problem) == nil {
				continue
			}
			cells := []table.Cell{table.Str(r.Title), table.Str(a.Label)}
			errors, err := c.finalErrors(a, r)
			if err != nil {
				t.Add(append(cells, table.Str("incomplete"))...)
				continue
			}
			for _, value := range []float64{errors[0], errors[len(errors)-1], stats.Median(errors), stats.Mean(errors), stats.SD(errors)} {
				cells = append(cells, table.Num(value, table.Sci(value, digits)))
			}
			t.Add(cells...)
		}
	}
	if departures := c.departures(); departures != "" {
		t.Notes = append(t.Notes, departures)
	}
	if c.Withdrawn != 0 {
		t.Notes = append(t.Notes, "Functions are numbered 1 to 30, as in the organisers' program; F2 was withdrawn.")
	}
	return t
}
