// Package declared makes the tables and plots that a manifest declares, with published values
// and their verdicts beside ours, and the tables of designs and records.
package declared

import (
	"cmp"
	"slices"

	"reprise/internal/manifest/layout"
	"reprise/internal/render/document"
	"reprise/internal/render/table"
	"reprise/reports/internal/dataset"
	"reprise/reports/internal/verdict"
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
	data     *dataset.Dataset
	title    string
	verdicts map[layout.Place]verdict.Judgement
	faults   map[layout.Place]string
	audits   []audit
	// reached has the cells whose analyses are counted until the printed best.
	reached map[*dataset.RunSet]*dataset.RunSet
}

// Table makes a table, and judges whatever it has of a paper's.
func Table(data *dataset.Dataset, t *layout.Table) (Result, error) {
	b := &tableBuilder{Table: t, data: data, title: cmp.Or(t.Title, t.ID)}
	b.verdicts, b.faults = map[layout.Place]verdict.Judgement{}, map[layout.Place]string{}
	if err := b.countUntilPrinted(); err != nil {
		return Result{}, err
	}
	b.auditDesigns()
	b.judge()
	section := document.Section{Title: b.title, Tables: []table.Table{b.statistics()}}
	if t.ShowDesigns {
		designs, err := b.designTables()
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

// column returns the table's column that has a label.
func (b *tableBuilder) column(label string) layout.Column {
	return b.Columns[slices.Index(b.Labels(), label)]
}

// cell returns the runs of a column, or nil if it has none.
func (b *tableBuilder) cell(column layout.Column, problem string) *dataset.RunSet {
	if column.Quoted {
		return nil
	}
	return b.data.Find(column.Label, problem)
}

// DefaultTables returns the tables of a manifest that declares none.
func DefaultTables(data *dataset.Dataset) (defaults []*layout.Table) {
	var columns []layout.Column
	for _, label := range data.Labels() {
		columns = append(columns, layout.Column{Label: label})
	}
	judged, showCount := map[*dataset.Problem]bool{}, map[layout.Statistic]bool{}
	for _, c := range data.Cells {
		judged[c.Problem] = judged[c.Problem] || c.CanSucceed()
		for i := range c.Runs {
			showCount[layout.Failed] = showCount[layout.Failed] || c.Runs[i].Failed()
			showCount[layout.Feasible] = showCount[layout.Feasible] || c.Problem.Constrained
		}
	}
	add := func(id, title string, keep func(*dataset.Problem) bool, statistics ...layout.Statistic) *layout.Table {
		t := &layout.Table{Heading: layout.Heading{ID: id, Title: title}, Columns: columns, Problems: data.Titles(keep), Statistics: statistics}
		if len(t.Problems) > 0 {
			defaults = append(defaults, t)
		}
		return t
	}
	add("evaluations", "Evaluations to success", func(p *dataset.Problem) bool { return judged[p] }, layout.Evaluations)
	values := add("values", "Best values found", dataset.Any, layout.Best, layout.Mean, layout.Worst, layout.SD)
	for _, count := range []layout.Statistic{layout.Feasible, layout.Failed} {
		if showCount[count] {
			values.Statistics = append(values.Statistics, count)
		}
	}
	values.ShowDesigns = slices.ContainsFunc(data.Problems, HasDesign)
	return defaults
}

// mostVariables is the longest design that is shown without being asked for.
const mostVariables = 60

// HasDesign reports whether a problem's best point is of interest in itself, as a test function's is not.
func HasDesign(p *dataset.Problem) bool {
	return (p.Constrained || p.Optimum == nil) && p.Dim <= mostVariables
}
