package design

import (
	"context"
	"fmt"
	"math"
	"strings"

	"reprise/internal/render/document"
	"reprise/internal/render/figure"
	"reprise/internal/render/table"
	"reprise/internal/structures"
	"reprise/internal/structures/model"
	"reprise/problems"
)

// A Report shows one design. Only a structure has figures.
type Report struct {
	Tables  []table.Table
	Figures []figure.Figure

	problem  string
	x        []float64
	value    problems.Value
	response *model.Response // nil unless it is a structure
}

// IsStructure reports whether a problem is a truss or a frame.
func IsStructure(p *problems.Problem) bool {
	_, ok := p.Detail.(*structures.Structure)
	return ok
}

func analyseStructure(p *problems.Problem, x []float64) (model.Response, bool) {
	s, ok := p.Detail.(*structures.Structure)
	if !ok {
		return model.Response{}, false
	}
	return s.NewAnalyzer().Respond(x), true
}

// governing returns a design's worst ratio, and which check has it.
func governing(r model.Response) (ratio float64, what string) {
	if r.Mechanism != "" {
		return math.Inf(1), "a mechanism: " + r.Mechanism
	}
	worst := r.Governing()
	return worst.Ratio, worst.String()
}

// View reports on the design x, under a title and with IDs that start with id.
// The problem must not be an outside program.
func View(p *problems.Problem, x []float64, id, title string) (Report, error) {
	v, err := Evaluate(context.Background(), p, 1, x)
	for i := range v.Tables {
		t := &v.Tables[i]
		t.ID, t.Title = id+"-"+t.ID, title+": "+strings.ToLower(t.Title)
	}
	for i := range v.Figures {
		f := &v.Figures[i]
		f.ID, f.Title = id+"-"+f.ID, title+": "+strings.ToLower(f.Title)
	}
	return v, err
}

// Evaluate reports on the design x, with the noise and the shift of a seed.
func Evaluate(ctx context.Context, p *problems.Problem, seed uint64, x []float64) (Report, error) {
	values, err := p.Evaluate(ctx, seed, x)
	if err != nil {
		return Report{}, err
	}
	v := Report{problem: p.Name, x: x, value: values[0]}
	if r, ok := analyseStructure(p, x); ok {
		v.response = &r
		v.Tables, v.Figures = []table.Table{v.summary(), groupTable(r)}, []figure.Figure{drawing(r)}
		if r.Mechanism == "" {
			v.Tables = append(v.Tables, limitTable(r))
			v.Figures = append(v.Figures, limitPlots(r))
		}
	} else {
		v.Tables = []table.Table{v.summary(), variableTable(p, x)}
	}
	return v, nil
}

// Document returns the report as a page of its own.
func (v Report) Document(d problems.Definition) *document.Document {
	page := &document.Document{
		Title: d.Name, Subtitle: d.Summary,
		Sections: []document.Section{{Tables: v.Tables, Figures: v.Figures}},
	}
	if d.Reconstructed != "" {
		page.Warnings = []string{"This problem's data are reconstructed. " + d.Reconstructed}
	}
	return page
}

// withUnit returns "Weight (lb)", or the name alone where there is no unit.
func withUnit(name, unit string) string {
	if unit == "" {
		return name
	}
	return fmt.Sprintf("%s (%s)", name, unit)
}

// ratioCell shows a ratio to five decimals, or to as many as tell it from 1 if it
// is over the limit.
func ratioCell(ratio float64) table.Cell {
	decimals := 5
	for ratio > 1 && decimals < 16 && table.Fixed(ratio, decimals) == table.Fixed(1, decimals) {
		decimals++
	}
	cell := table.Num(ratio, table.Fixed(ratio, decimals))
	if ratio > 1 {
		cell.Verdict, cell.Tone = "over", table.Bad
	}
	return cell
}

func (v Report) summary() table.Table {
	feasible := table.Cell{Text: "yes", Tone: table.Good}
	if !v.value.Feasible() {
		feasible = table.Cell{Text: "no", Tone: table.Bad}
	}
	t := table.Table{ID: "summary", Title: "Summary", Columns: table.Columns("Problem", "Objective", "Violation", "Feasible")}
	cells := []table.Cell{table.Str(v.problem), table.Float(v.value.Objective, 10), table.Float(v.value.Violation, 5), feasible}
	if r := v.response; r != nil {
		_, what := governing(*r)
		t.Columns = table.Columns("Problem", withUnit("Weight", r.WeightUnit), "Violation", "Feasible", "Governed by")
		cells = append(cells, table.Str(what))
		cells[1] = table.Float(r.Weight, 8)
	}
	t.Add(cells...)
	return t
}

func variableTable(p *problems.Problem, x []float64) table.Table {
	t := table.Table{ID: "variables", Title: "Variables", Columns: table.Columns("Variable", "Value", "Min", "Max")}
	for i, text := range Format(p, x) {
		lo, hi := Bounds(&p.Variables[i])
		t.Add(table.Str(p.VariableName(i)), table.Num(x[i], text), table.Num(lo, shortest(lo)), table.Num(hi, shortest(hi)))
	}
	return t
}

// worstByGroup returns each group's strength check of the largest ratio. That of
// a group without checks has the Number 0.
func worstByGroup(r model.Response) []model.Check {
	worst := make([]model.Check, len(r.Groups))
	for _, c := range r.Strength.Checks {
		if w := &worst[r.Members[c.Number-1].Group]; w.Number == 0 || c.Exceeds(*w) {
			*w = c
		}
	}
	return worst
}

func groupTable(r model.Response) table.Table {
	t := table.Table{
		ID: "groups", Title: "Groups",
		Caption: "Each group's largest ratio of " + strings.ToLower(r.Strength.Name) + " to its limit, and where it occurs.",
		Columns: table.Columns("Group", r.SizeName, "Members", withUnit("Weight", r.WeightUnit), "Ratio", "Governed by"),
	}
	decimals := max(0, 5-int(math.Log10(max(r.Weight, 1e-9))))
	for g, worst := range worstByGroup(r) {
		group, ratio, what := r.Groups[g], table.Str(table.Missing), ""
		if worst.Number > 0 {
			ratio, what = ratioCell(worst.Ratio), worst.String()
		} else if group.Weight == 0 {
			what = "removed"
		}
		size := table.Str(group.Section)
		if group.Section == "" {
			size = table.Float(group.Area, 7)
		}
		t.Add(table.Str(group.Name), size, table.Int(group.Members), table.Num(group.Weight, table.Fixed(group.Weight, decimals)), ratio, table.Str(what))
	}
	return t
}

func limitTable(r model.Response) table.Table {
	t := table.Table{ID: "limits", Title: "Limits", Columns: table.Columns("Limit", "Value", "Allowed", "Ratio", "Where")}
	for _, q := range r.Quantities() {
		if worst := q.Worst(); worst.Number > 0 {
			t.Add(table.Str(withUnit(q.Name, q.Unit)), table.Float(worst.Value, 6), table.Float(worst.Limit(), 6), ratioCell(worst.Ratio), table.Str(worst.Place))
		}
	}
	return t
}
