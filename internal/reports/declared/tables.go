// Package declared makes the tables and plots that a manifest declares, with published values
// and their verdicts beside ours, and the tables of designs and records.
package declared

import (
	"cmp"
	"context"
	"slices"

	"reprise/internal/manifest/layout"
	"reprise/internal/render/document"
	"reprise/internal/render/table"
	"reprise/internal/reports/dataset"
	"reprise/internal/reports/verdict"
)

// A Result is all that one declared table adds to a report.
type Result struct {
	Sections           []document.Section
	Findings, Warnings []string
	// Scorecard lacks the paper's name.
	Scorecard []verdict.Row
}

// A tableBuilder makes one declared table.
type tableBuilder struct {
	*layout.Table
	Result
	grid     *dataset.Grid
	title    string
	verdicts map[layout.Place]verdict.Judgement
	faults   map[layout.Place]string
	audits   []audit
}

// Table makes a table, and judges whatever it has of a paper's.
func Table(ctx context.Context, grid *dataset.Grid, t *layout.Table) (Result, error) {
	b := &tableBuilder{Table: t, grid: grid, title: cmp.Or(t.Title, t.ID)}
	b.verdicts, b.faults = map[layout.Place]verdict.Judgement{}, map[layout.Place]string{}
	b.auditDesigns(ctx)
	b.judge()
	section := document.Section{Title: b.title, Tables: []table.Table{b.statistics()}}
	if t.ShowDesigns {
		designs, err := b.designTables(ctx)
		if err != nil {
			return Result{}, err
		}
		section.Tables = append(section.Tables, designs...)
	}
	b.Sections = []document.Section{section}
	if slices.ContainsFunc(b.Scorecard, func(r verdict.Row) bool { return r.Verdict != verdict.Quoted }) {
		b.Sections = append(b.Sections, document.Section{Title: b.title + ": verdicts", Tables: []table.Table{b.verdictTable()}, Detail: true})
	}
	b.Findings = b.findings()
	return b.Result, nil
}

// cell returns the runs of a column, or nil if it has none.
func (b *tableBuilder) cell(column layout.Column, problem string) *dataset.Cell {
	if column.Quoted {
		return nil
	}
	return b.grid.Find(column.Label, problem)
}

// DefaultTables returns the tables of a manifest that declares none.
func DefaultTables(grid *dataset.Grid) (defaults []*layout.Table) {
	var columns []layout.Column
	for _, label := range grid.Labels() {
		columns = append(columns, layout.Column{Label: label})
	}
	judged, mishaps := map[*dataset.Problem]bool{}, map[layout.Statistic]bool{}
	for _, c := range grid.Cells {
		judged[c.Problem] = judged[c.Problem] || c.CanSucceed()
		for i := range c.Runs {
			mishaps[layout.Failed] = mishaps[layout.Failed] || c.Runs[i].Failed()
			mishaps[layout.Feasible] = mishaps[layout.Feasible] || c.Problem.Constrained
		}
	}
	add := func(id, title string, keep func(*dataset.Problem) bool, statistics ...layout.Statistic) *layout.Table {
		t := &layout.Table{Heading: layout.Heading{ID: id, Title: title}, Columns: columns, Problems: grid.Titles(keep), Statistics: statistics}
		if len(t.Problems) > 0 {
			defaults = append(defaults, t)
		}
		return t
	}
	add("evaluations", "Evaluations to success", func(p *dataset.Problem) bool { return judged[p] }, layout.Evaluations)
	values := add("values", "Best values found", func(*dataset.Problem) bool { return true }, layout.Best, layout.Mean, layout.Worst, layout.SD)
	for _, count := range []layout.Statistic{layout.Feasible, layout.Failed} {
		if mishaps[count] {
			values.Statistics = append(values.Statistics, count)
		}
	}
	values.ShowDesigns = slices.ContainsFunc(grid.Problems, HasDesign)
	return defaults
}

// mostVariables is the longest design that is shown without being asked for.
const mostVariables = 60

// HasDesign reports whether a problem's best point is of interest in itself, as a test function's is not.
func HasDesign(p *dataset.Problem) bool {
	return (p.Constrained || p.Optimum == nil) && p.Dim <= mostVariables
}
