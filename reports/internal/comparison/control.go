package comparison

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"reprise/internal/render/document"
	"reprise/internal/render/table"
	"reprise/internal/render/words"
	"reprise/reports/internal/dataset"
)

// mostRivals is the number of algorithms that fit beside the control on a page.
const mostRivals = 6

// digits is the number of significant digits in tables.
const digits = 4

var (
	signs = [...]string{better: "+", alike: "=", worse: "−"}
	tones = [...]table.Tone{better: table.Good, alike: table.Muted, worse: table.Bad}
)

// A markedTable describes a table of problems by algorithms, in which each is marked against the control.
type markedTable struct {
	table.Table // without columns and rows
	problems    []*problem
	row         func(*problem) []table.Cell // by algorithm
	test        func(*pair) *adjusted
}

// marked fills in the table. With many algorithms it gives several tables, each led by the control.
func (c *Comparison) marked(g markedTable) []table.Table {
	var rivals []int
	for a := range c.algorithms {
		if a != c.control {
			rivals = append(rivals, a)
		}
	}
	rows := make([][]table.Cell, len(g.problems))
	for i, p := range g.problems {
		rows[i] = g.row(p)
		for _, a := range rivals {
			if pr := p.pair(a, c.control); pr != nil && g.test(pr) != nil && !c.oneRunEach {
				result := g.test(pr).of(a, c.control)
				rows[i][a].Verdict, rows[i][a].Tone = signs[result], tones[result]
			}
		}
	}
	var tables []table.Table
	parts := document.Divide(rivals, mostRivals)
	for index, part := range parts {
		t := g.Table
		t.ID, t.Title = numbered(t.ID, t.Title, index, len(parts))
		t.Columns = table.Columns("Problem")
		for _, label := range c.labels(append([]int{c.control}, part...)) {
			t.Columns = append(t.Columns, table.Column{Header: label, Align: table.Right})
		}
		for i, p := range g.problems {
			cells := []table.Cell{table.Str(p.Title), rows[i][c.control]}
			for _, a := range part {
				cells = append(cells, rows[i][a])
			}
			t.Add(cells...)
		}
		totals := []table.Cell{table.Str("Total +/=/−"), table.Str("control")}
		for _, a := range part {
			n := c.against(a, c.control, g.test)
			totals = append(totals, n.cell(" / "))
		}
		if !c.oneRunEach {
			t.Rows = append(t.Rows, table.Row{Cells: totals, Summary: true})
		}
		tables = append(tables, t)
	}
	return tables
}

func (c *Comparison) controlSection() document.Section {
	control := c.algorithms[c.control]
	g := markedTable{problems: c.problems, row: (*problem).centres, test: onValue, Table: table.Table{
		ID: "control", Title: "Final values against " + control, Warnings: c.sampleWarnings(),
		Caption: fmt.Sprintf("The %s of each algorithm's runs%s. + and − mark an algorithm significantly better and worse than %s, "+
			"and = no significant difference (two-sided Mann-Whitney test, Holm's correction over all pairs on the problem, %s).",
			c.statistic(), c.direction(), control, c.alpha),
	}}
	if c.oneRunEach {
		g.Title, g.Caption = "Final values", "The "+c.statistic()+" of each algorithm on each problem"+c.direction()+"."
	}
	g.Notes = c.reconstructedNote()
	if len(c.judged()) > 0 {
		g.Notes = append(g.Notes, "Runs within the tolerance of the optimum tie, whatever their values.")
	}
	if c.total(failedOrInfeasible) > 0 {
		g.Notes = append(g.Notes, "Infeasible runs rank behind feasible ones, by their violation, and failed runs rank last.")
	}
	return document.Section{Title: "Problem by problem", Tables: c.marked(g)}
}

// direction says which values are better, as a clause of a caption.
func (c *Comparison) direction() string { return direction(c.problems) }

func direction(problems []*problem) string {
	var maximised []string
	for _, p := range problems {
		if p.Maximize {
			maximised = append(maximised, p.Title)
		}
	}
	switch len(maximised) {
	case 0:
		return "; lower is better"
	case len(problems):
		return "; higher is better"
	}
	return "; higher is better on " + words.ListAll(maximised) + ", lower elsewhere"
}

// leaders lists the algorithms with the best centre on a problem.
func (p *problem) leaders() (leaders []int) {
	for a, c := range p.cells {
		switch {
		case c == nil:
		case len(leaders) == 0 || c.centre.Compare(p.cells[leaders[0]].centre) < 0:
			leaders = []int{a}
		case c.centre == p.cells[leaders[0]].centre:
			leaders = append(leaders, a)
		}
	}
	return leaders
}

func (p *problem) centres() []table.Cell {
	cells := make([]table.Cell, len(p.cells))
	for a, c := range p.cells {
		cells[a] = table.Str(table.Missing)
		if c != nil {
			cells[a] = p.quantileCell(c, p.centreValue(c))
			cells[a].Aside = c.withoutValueNote()
		}
	}
	for _, a := range p.leaders() {
		cells[a].Winner = p.cells[a].centre.Class < dataset.Infeasible
	}
	return cells
}

// quantileCell shows an order statistic of a cell's values, which may fall on a run that has none.
func (p *problem) quantileCell(c *sample, value float64) table.Cell {
	switch {
	case !math.IsInf(value, 1):
		return table.Float(p.raw(value), digits)
	case c.count[dataset.Infeasible] == 0 || c.centre.Class == dataset.Failed:
		return table.Cell{Text: dataset.Failed.String(), Tone: table.Bad}
	}
	return table.Cell{Text: dataset.Infeasible.String(), Tone: table.Bad}
}

// withoutValueNote says how many runs are infeasible and how many failed.
func (c *sample) withoutValueNote() string {
	var parts []string
	for _, class := range []dataset.Class{dataset.Infeasible, dataset.Failed} {
		if n := c.count[class]; n > 0 {
			parts = append(parts, fmt.Sprintf("%d of %d %s", n, len(c.scores), class))
		}
	}
	return strings.Join(parts, ", ")
}

// judged lists the problems on which some runs were judged against a target.
func (c *Comparison) judged() []*problem {
	return slices.DeleteFunc(slices.Clone(c.problems), func(p *problem) bool {
		return !slices.ContainsFunc(p.cells, func(c *sample) bool { return c != nil && c.judged })
	})
}

func (c *Comparison) successSection() document.Section {
	if c.total(successes) == 0 || c.oneRunEach {
		return document.Section{}
	}
	control := c.algorithms[c.control]
	return document.Section{Title: "Reaching the optimum", Tables: c.marked(markedTable{
		problems: c.judged(), row: (*problem).successRatios, test: onSuccess,
		Table: table.Table{
			ID: "success", Title: "Success against " + control,
			Caption: fmt.Sprintf("Share of runs that came within the tolerance of the optimum and, in brackets, the expected running time: "+
				"the evaluations of all runs, up to success or to their end, over the number of successes. + and − mark a share significantly "+
				"higher and lower than that of %s (Fisher's exact test, Holm's correction over all pairs on the problem, %s).", control, c.alpha),
		},
	})}
}

func (p *problem) successRatios() []table.Cell {
	cells := make([]table.Cell, len(p.cells))
	for a, c := range p.cells {
		cells[a] = table.Str(table.Missing)
		if c != nil && c.judged {
			share := float64(c.successes) / float64(len(c.scores))
			cells[a] = table.Num(share, percent(share))
			if c.successes > 0 {
				cells[a].Aside = table.Fixed(c.ERT(false), 0)
			}
		}
	}
	return cells
}

// percent writes a share without rounding it to none or all.
func percent(share float64) string {
	decimals := 0
	for margin := min(share, 1-share); margin > 0 && margin < 0.01; margin *= 10 {
		decimals++
	}
	return table.Percent(share, decimals)
}
