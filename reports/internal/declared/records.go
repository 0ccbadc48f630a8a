package declared

import (
	"fmt"
	"slices"

	"reprise/internal/manifest/layout"
	"reprise/internal/render/document"
	"reprise/internal/render/table"
	"reprise/internal/render/words"
	"reprise/reports/internal/dataset"
)

// Records sets each problem's best strictly feasible run beside the best value known.
func Records(data *dataset.Dataset, records []layout.Record) (Result, error) {
	t := table.Table{
		ID: "records", Title: "Best strictly feasible designs",
		Caption: "The best of all algorithms and seeds, with no tolerance on any limit. Analyses are those its run had made when it found it.",
		Columns: table.Columns("Problem", "Reference", "Best", "Distance", "Algorithm", "Seed", "Analyses"),
	}
	designs := document.Section{Title: "Record designs", Detail: true}
	var sources, reconstructed, findings words.Gathered
	for i, record := range records {
		p := data.Problem(record.Problem)
		sources.Add(p.Title, words.Sentences(record.Source))
		reconstructed.Add(p.Title, p.Reconstructed)
		cells := []table.Cell{table.Str(problemLabel(p)), printedCell(record.Reference)}
		c, run := data.BestOf(data.Labels(), p)
		if run == nil || !run.Feasible {
			findings.Add(p.Title, "No run is feasible")
			t.Add(append(cells, slices.Repeat([]table.Cell{table.Str(table.Missing)}, 5)...)...)
			continue
		}
		distance := table.Str(table.Missing)
		if record.Reference.Value != 0 {
			distance = distanceCell(run.Best, record.Reference.Value)
		}
		t.Add(append(cells, table.Float(run.Best, 8), distance, table.Str(c.Algorithm.Label), table.Str(fmt.Sprint(run.Seed)), table.Int(run.EvaluationsToBest))...)
		findings.Add(againstReference(p, run.Best, record.Reference, distance.Text))
		if c.HasOutcomes() {
			design, err := recordDesign(c, run, i+1)
			if err != nil {
				return Result{}, err
			}
			designs.Tables = append(designs.Tables, design)
		}
	}
	t.Notes = append(sources.Lines("Reference for %s: %s"), reconstructed.Lines(reconstructedNote)...)
	return Result{
		Sections: []document.Section{{Title: t.Title, Tables: []table.Table{t}}, designs},
		Findings: findings.Lines("%[2]s on %[1]s."),
	}, nil
}

// againstReference says whether our best beats, matches or falls short of the reference.
func againstReference(p *dataset.Problem, best float64, reference layout.Printed, distance string) (subject, remark string) {
	subject = fmt.Sprintf("%s (%s)", p.Title, distance)
	switch gap := p.Sign(layout.Best) * (best - reference.Value); {
	case gap < -reference.Slack:
		return subject, "The reference is beaten"
	case gap > reference.Slack:
		return subject, "The best design falls short of the reference"
	}
	return p.Title, "The reference is matched, to its last digit,"
}

// recordDesign gives the variables in full, so that the design can be checked.
func recordDesign(c *dataset.RunSet, run *dataset.Run, number int) (table.Table, error) {
	t := table.Table{
		ID: fmt.Sprint("records-", number), Title: "Record design of " + c.Problem.Title, Columns: table.Columns("Variable", "Value"),
		Caption: fmt.Sprintf("By %s with seed %d; its objective is %v.", c.Algorithm.Label, run.Seed, run.Best),
	}
	cells, err := ourDesign(c, run)
	if err != nil {
		return t, err
	}
	for i, cell := range cells[:c.Problem.Dim] {
		if cell.Value != nil {
			cell.Text = fmt.Sprint(*cell.Value)
		}
		t.Add(table.Str(variableName(c.Problem, i)), cell)
	}
	return t, nil
}
