package comparison

import (
	"fmt"
	"math"
	"slices"

	"reprise/internal/render/document"
	"reprise/internal/render/figure"
	"reprise/internal/render/table"
	"reprise/internal/render/words"
	"reprise/internal/stats"
	"reprise/numeric"
	"reprise/reports/internal/dataset"
)

// tableTargets are the errors of COCO's tables.
var tableTargets = []float64{10, 1, 1e-1, 1e-2, 1e-3, 1e-5, 1e-7}

// ecdfTargets are COCO's 51 errors, five to a decade from 100 down to 1e-8.
func ecdfTargets() []float64 {
	targets := make([]float64, 51)
	for k := range targets {
		targets[k] = numeric.Pow(10, float64(10-k)/5)
		if k%5 == 0 {
			targets[k] = math.Pow10(2 - k/5) // Pow may be an ulp below a tolerance such as 1e-5
		}
	}
	return targets
}

// finestTarget is the least error that every run on the problem went on trying for.
func (p *problem) finestTarget() (target float64) {
	for _, c := range p.cells {
		if c != nil {
			target = max(target, c.stopsAt())
		}
	}
	return target
}

// withOptimum lists the problems with a known optimum.
func (c *Comparison) withOptimum() []*problem {
	return slices.DeleteFunc(slices.Clone(c.problems), func(p *problem) bool { return p.Optimum == nil })
}

const stoppedNote = " Targets finer than the tolerance at which runs stopped are left out."

// instanceNote says where running times cannot be set beside COCO's published ones.
func (c *Comparison) instanceNote() string {
	if !slices.ContainsFunc(c.problems, func(p *problem) bool { return p.BBOBNumber() > 0 && !p.InstanceFromSeed() }) {
		return ""
	}
	return " The runs on a BBOB problem share one instance, unless instance_from_seed is set; COCO takes a new one for each run."
}

func (c *Comparison) ertSection() (document.Section, error) {
	t := table.Table{
		ID: "ert", Title: "Expected running time", Columns: table.Columns("Algorithm"),
		Caption: "Evaluations to reach each error, as COCO defines them: those of all runs, up to the target or to their end, over the " +
			"number of runs that reached it, which is in brackets." + c.instanceNote() + c.tracedNote(),
	}
	for _, target := range tableTargets {
		t.Columns = append(t.Columns, table.Column{Group: "Error", Header: fmt.Sprintf("%g", target)})
	}
	for _, p := range c.withOptimum() {
		for a, label := range c.algorithms {
			attempts, err := p.runs(a).Attempts(tableTargets)
			if err != nil {
				return document.Section{}, err
			}
			if attempts == nil {
				continue
			}
			row := []table.Cell{table.Str(label)}
			for k, target := range tableTargets {
				cell := table.Str(table.Missing)
				if target >= p.cells[a].stopsAt() {
					ert := stats.ERT(attempts[k])
					cell = table.Num(ert, table.Fixed(ert, 0))
					cell.Aside = fmt.Sprintf("%d/%d", stats.Hits(attempts[k]), len(attempts[k]))
				} else {
					t.Notes = appendNew(t.Notes, stoppedNote[1:])
				}
				row = append(row, cell)
			}
			t.AddIn(p.Title, row...)
		}
	}
	if len(t.Rows) == 0 {
		return document.Section{}, nil
	}
	return document.Section{Title: "Expected running time", Tables: []table.Table{t}, Detail: true}, nil
}

func (c *Comparison) ecdfSection() (document.Section, error) {
	// Curves are comparable only over the same problems.
	byDim := map[int][]*problem{}
	var dims []int
	stopped := ""
	for _, p := range c.withOptimum() {
		if !slices.Contains(p.cells, nil) {
			byDim[p.Dim] = append(byDim[p.Dim], p)
			dims = append(dims, p.Dim)
		}
		if p.finestTarget() > errorFloor {
			stopped = stoppedNote
		}
	}
	slices.Sort(dims)
	algorithms, note := c.drawn()
	if left := c.problemsWhere(func(p *problem) bool { return p.Optimum == nil || slices.Contains(p.cells, nil) }); left != "" {
		note += " Left out, for want of a known optimum or of some algorithm's runs: " + left + "."
	}
	var panels []figure.Panel
	for _, dim := range slices.Compact(dims) {
		panel, err := c.ecdfPanel(byDim[dim], algorithms)
		if err != nil {
			return document.Section{}, err
		}
		if len(panel.Series) > 0 {
			panels = append(panels, panel)
		}
	}
	caption := "Share of pairs of a problem and a target solved within a budget, for COCO's 51 errors from 100 down to 1e-8, with " +
		"simulated restarts: a run that misses is followed by others, drawn at random, until one hits. Beyond the dashed line " +
		"all gains come from restarts." + stopped + note + c.instanceNote() + c.tracedNote()
	return document.Section{
		Title: "Fixed target", Detail: true,
		Figures: figures("ecdf", "Distribution of running times", caption, panels, document.MostPanels, curves),
	}, nil
}

// restartSpan is how many times the longest run an ECDF goes on for.
const restartSpan = 10

// ecdfPanel draws problems of one dimension.
func (c *Comparison) ecdfPanel(problems []*problem, algorithms []int) (figure.Panel, error) {
	dim, last := float64(max(problems[0].Dim, 1)), 1.0
	for _, p := range problems {
		for _, cell := range p.cells {
			last = math.Max(last, float64(cell.longest))
		}
	}
	budgets := dataset.LogSpaced(restartSpan*last, 2*curvePoints)
	perDim := make([]float64, len(budgets))
	for i, budget := range budgets {
		perDim[i] = budget / dim
	}
	panel := figure.Panel{
		Title: fmt.Sprintf("Dimension %d, %s", problems[0].Dim, words.Count(len(problems), "problem")),
		X:     figure.Axis{Label: "Evaluations / dimension", Log: true}, Y: figure.Axis{Label: "Share of targets reached", Max: 1},
		Limits: []figure.Limit{{Label: "longest run", Value: last / dim, Vertical: true}},
	}
	if len(problems) == 1 {
		panel.Title = problems[0].Title
	}
	targets := ecdfTargets()
	for _, a := range algorithms {
		if slices.ContainsFunc(problems, func(p *problem) bool { return !p.cells[a].HasOutcomes() }) {
			continue
		}
		ecdf := stats.NewECDF(budgets, resamplingSeed)
		for _, p := range problems {
			attempts, err := p.runs(a).Attempts(targets)
			if err != nil {
				return figure.Panel{}, err
			}
			for k := range attempts {
				if targets[k] >= p.finestTarget() {
					ecdf.Add(attempts[k])
				}
			}
		}
		panel.Series = append(panel.Series, figure.Series{Label: c.algorithms[a], X: perDim, Y: ecdf.Shares(), Style: figure.Steps})
	}
	return panel, nil
}
