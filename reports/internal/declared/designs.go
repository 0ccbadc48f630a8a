package declared

import (
	"fmt"
	"math"
	"slices"

	"reprise/internal/manifest/layout"
	"reprise/internal/render/table"
	"reprise/internal/render/words"
	"reprise/problems"
	"reprise/reports/internal/dataset"
	"reprise/reports/internal/design"
	"reprise/reports/internal/verdict"
)

// An audit is one printed design, analysed again on one problem.
type audit struct {
	column  string
	printed layout.Printed
	// finding is nil if the design could not be analysed.
	finding *design.Finding
	verdict.Judgement
}

func (b *tableBuilder) auditDesigns() {
	b.audits = b.auditOn(b.data.Problem(b.Problems[0]))
	for _, a := range b.audits {
		if a.finding == nil && b.column(a.column).UnsureDesign == "" {
			b.Warnings = append(b.Warnings, fmt.Sprintf("%s, %s: %s", b.title, a.column, a.Note))
		}
	}
}

func (b *tableBuilder) auditOn(p *dataset.Problem) (audits []audit) {
	for _, c := range b.Columns {
		if b.Designs[c.Label] == nil {
			continue
		}
		a := audit{column: c.Label, printed: b.Best(b.Problems[0], c.Label)}
		if f, err := p.Audit(b.Designs[c.Label]); err != nil {
			a.Judgement = verdict.Plain(verdict.Inconclusive, words.Sentences("The design cannot be analysed: "+err.Error()))
		} else {
			a.finding, a.Judgement = &f, verdict.JudgeDesign(b.data.Paper(), b.Table, p, f, a.printed)
		}
		if c.UnsureDesign != "" && (a.Verdict == verdict.Refuted || a.finding == nil) {
			a.Verdict, a.Note = verdict.Inconclusive, words.Sentences(a.Note, c.UnsureDesign)
		}
		audits = append(audits, a)
	}
	return audits
}

// mostDesignTables caps the tables of designs that a wide grid gets.
const mostDesignTables = 12

func (b *tableBuilder) designTables() (all []table.Table, err error) {
	titles := b.Problems
	if wanted := slices.DeleteFunc(slices.Clone(titles), func(title string) bool { return !HasDesign(b.data.Problem(title)) }); len(wanted) > 0 {
		titles = wanted
	}
	for i, title := range titles[:min(len(titles), mostDesignTables)] {
		t, err := b.designTable(b.data.Problem(title))
		if err != nil {
			return nil, err
		}
		if len(titles) > 1 {
			t.ID += fmt.Sprint("-", i+1)
		}
		if i == mostDesignTables-1 && len(titles) > mostDesignTables {
			t.Notes = append(t.Notes, fmt.Sprintf("Designs are shown for the first %d problems; `reprise export` has them all.", mostDesignTables))
		}
		if len(t.Columns) > 1 {
			all = append(all, t)
		}
	}
	if len(b.audits) > 0 {
		all = append(all, b.auditTable(b.ID+"-audit", b.Problems[0], b.audits, true))
		for i, title := range b.AlsoOn {
			all = append(all, b.auditTable(fmt.Sprint(b.ID, "-audit-", i+2), title, b.auditOn(b.data.Problem(title)), false))
		}
	}
	return all, nil
}

// designTable has a row for each variable, and a column for each printed design and each of ours.
func (b *tableBuilder) designTable(p *dataset.Problem) (table.Table, error) {
	t := table.Table{ID: b.ID + "-designs", Title: "Best designs of " + problemLabel(p), Columns: table.Columns("Variable")}
	if p.Model == nil || slices.ContainsFunc(p.Model.Variables, func(v problems.Variable) bool { return !v.Discrete() }) {
		t.Caption = "Our variables are rounded here, which can cross a limit; `reprise export` has them in full."
	}
	for i := range p.Dim {
		t.Add(table.Str(variableName(p, i)))
	}
	for _, name := range []string{"Objective", "Feasible", "Seed"} {
		t.Rows = append(t.Rows, table.Row{Cells: []table.Cell{table.Str(name)}, Summary: true})
	}
	for _, c := range b.Columns {
		printed, ours := b.printedDesign(c), []table.Cell(nil)
		if cell := b.cell(c, p.Title); cell != nil && cell.HasOutcomes() {
			var err error
			ours, err = ourDesign(cell, dataset.BestRun(p, dataset.Runs(cell, layout.Best, c)))
			if err != nil {
				return t, err
			}
		}
		for i, cells := range [][]table.Cell{printed, ours} {
			if cells == nil {
				continue
			}
			column := table.Column{Header: b.columnLabel(c), Align: table.Right}
			if b.Designs != nil {
				column.Group, column.Header = column.Header, [...]string{"published", "measured"}[i]
			}
			t.Columns = append(t.Columns, column)
			for row, cell := range cells {
				t.Rows[row].Cells = append(t.Rows[row].Cells, cell)
			}
		}
	}
	return t, nil
}

func variableName(p *dataset.Problem, i int) string {
	if p.Model == nil {
		return fmt.Sprint("x", i+1)
	}
	return p.Model.VariableName(i)
}

func (b *tableBuilder) printedDesign(c layout.Column) (cells []table.Cell) {
	i := slices.IndexFunc(b.audits, func(a audit) bool { return a.column == c.Label })
	if i < 0 {
		return nil
	}
	for _, text := range b.Designs[c.Label] {
		cells = append(cells, table.Str(text))
	}
	a, feasible := b.audits[i], table.Str(table.Missing)
	if a.finding != nil {
		feasible = feasibilityCell(a.finding.Feasibility)
	}
	return append(cells, printedCell(a.printed), feasible, table.Str(""))
}

func printedCell(p layout.Printed) table.Cell {
	if !p.Given() {
		return table.Str(table.Missing)
	}
	return table.Num(p.Value, p.Text)
}

func feasibilityCell(s design.Feasibility) table.Cell {
	switch s {
	case design.Feasible:
		return table.Str("yes")
	case design.WithinRounding:
		return table.Str("in rounding")
	case design.Marginal:
		return table.Cell{Text: "nearly", Tone: table.Caution}
	}
	return table.Cell{Text: "no", Tone: table.Bad}
}

// ourDesign returns a run's variables, objective, feasibility and seed, or nil for no run.
func ourDesign(c *dataset.RunSet, run *dataset.Run) (cells []table.Cell, err error) {
	if run == nil {
		return nil, nil
	}
	outcome, err := c.Outcome(*run)
	if err != nil {
		return nil, err
	}
	for i, value := range outcome.X {
		cell := table.Float(value, 7)
		if model := c.Problem.Model; model != nil && model.Variables[i].Discrete() {
			cell.Text = design.Format(model, outcome.X)[i]
			if len(model.Variables[i].Labels) > 0 {
				cell.Value = nil
			}
		}
		cells = append(cells, cell)
	}
	feasibility := design.Infeasible
	if run.Feasible {
		feasibility = design.Feasible
	}
	return append(cells, table.Float(run.Best, 8), feasibilityCell(feasibility), table.Str(fmt.Sprint(run.Seed))), nil
}

func (b *tableBuilder) auditTable(id, problem string, audits []audit, judged bool) table.Table {
	t := table.Table{
		ID: id, Title: "The printed designs, analysed again on " + problemLabel(b.data.Problem(problem)),
		Caption: fmt.Sprintf("From the printed variables alone. A ratio above 1 is over a limit. The objectives may differ by their rounding and a share of %g.", b.Tolerance),
		Columns: table.Columns("Design", "Printed", "Computed", "Difference", "Worst ratio", "Governed by", "Feasible"),
	}
	if judged {
		t.Columns = append(t.Columns, table.Column{Header: "Verdict"})
	}
	for _, a := range audits {
		cells := append([]table.Cell{table.Str(a.column), printedCell(a.printed)}, slices.Repeat([]table.Cell{table.Str(table.Missing)}, 5)...)
		if f := a.finding; f != nil {
			cells[2], cells[4] = table.Num(f.Objective, verdict.Like(f.Objective, a.printed)), table.Num(f.Ratio, table.Fixed(f.Ratio, 6))
			cells[5], cells[6] = table.Str(f.Governs), feasibilityCell(f.Feasibility)
			if a.printed.Value != 0 {
				cells[3] = distanceCell(f.Objective, a.printed.Value)
			}
		}
		if judged {
			cells = append(cells, a.Verdict.Cell())
			if a.Verdict != verdict.Reproduced || len(a.finding.Outside) > 0 {
				t.Notes = append(t.Notes, a.column+": "+a.Note)
			}
		}
		t.Add(cells...)
	}
	return t
}

// distanceCell shows how far a value is from a reference, as a signed percentage.
func distanceCell(value, reference float64) table.Cell {
	distance := (value - reference) / math.Abs(reference)
	text := table.Percent(distance, 4)
	if math.Abs(distance) < 1e-6 && math.Abs(distance) >= 1e-8 {
		text = table.Percent(distance, 6)
	}
	if distance >= 1e-8 {
		text = "+" + text
	}
	return table.Num(100*distance, text)
}
