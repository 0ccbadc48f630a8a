package declared

import (
	"context"
	"fmt"
	"math"
	"slices"

	"reprise/internal/manifest/layout"
	"reprise/internal/render/document"
	"reprise/internal/render/figure"
	"reprise/internal/render/table"
	"reprise/internal/render/words"
	"reprise/problems"
	"reprise/reports/internal/dataset"
	"reprise/reports/internal/design"
	"reprise/results"
)

// picture draws what needs the problem itself.
func (b *plotBuilder) picture(p *dataset.Problem) error {
	switch {
	case !p.Evaluable():
		b.warn("a report cannot evaluate %s, so it is left out", p.Title)
		return nil
	case b.Kind == layout.Design:
		return b.design(p)
	case b.Kind == layout.Population:
		return b.populations(p)
	}
	const seed = 1
	grid, caption, err := sample(p, seed)
	x, y := p.Model.VariableName(0), p.Model.VariableName(1)
	if b.Kind == layout.Surface {
		b.add("Problem", "surface of "+p.Title, caption, figure.Surface{Grid: grid, XLabel: x, YLabel: y, ZLabel: p.Title})
	} else {
		b.add("Problem", "contours of "+p.Title, caption, figure.Contour{Grid: grid, XLabel: x, YLabel: y, ZLabel: "f", Panels: []figure.ContourPanel{{Title: p.Title}}})
	}
	return err
}

// sample evaluates a problem of two variables over its box. Infeasible points are left blank.
func sample(p *dataset.Problem, seed uint64) (grid figure.Grid, caption string, err error) {
	const points = 121
	var box [2][2]float64
	for i := range box {
		box[i][0], box[i][1] = design.Bounds(&p.Model.Variables[i])
	}
	err = p.Model.Use(context.Background(), seed, "", func(objective problems.Objective) {
		grid = figure.Sample(func(x, y float64) float64 {
			if value := objective([]float64{x, y}); value.Feasible() {
				return value.Objective
			}
			return math.NaN()
		}, box[0][0], box[0][1], box[1][0], box[1][1], points)
	})
	caption = fmt.Sprintf("The objective on %d by %d points of its box", points, points)
	if p.Shift > 0 {
		caption += fmt.Sprintf(", shifted as for seed %d", seed)
	}
	if p.Constrained {
		caption += ", where it is feasible"
	}
	return grid, caption, err
}

func (b *plotBuilder) populations(p *dataset.Problem) error {
	drawn := false
	for _, label := range b.Algorithms {
		c := b.data.Find(label, p.Title)
		if c == nil || !c.HasOutcomes() {
			continue
		}
		i := slices.IndexFunc(c.Runs, func(run dataset.Run) bool { return b.Seed == nil || run.Seed == *b.Seed })
		if i < 0 {
			b.warn("%s has no run on %s with seed %d", label, p.Title, *b.Seed)
			return nil
		}
		outcome, err := c.Outcome(c.Runs[i])
		if err != nil {
			return err
		}
		if len(outcome.Trace.Snapshots) == 0 {
			continue
		}
		grid, _, err := sample(p, c.Runs[i].Seed)
		if err != nil {
			return err
		}
		for snapshots := range slices.Chunk(outcome.Trace.Snapshots, document.MostPanels) {
			plot := figure.Contour{Grid: grid, XLabel: p.Model.VariableName(0), YLabel: p.Model.VariableName(1), ZLabel: "f"}
			for _, s := range snapshots {
				plot.Panels = append(plot.Panels, snapshotPanel(s))
			}
			b.add("Population", label+" on "+p.Title, fmt.Sprintf("The run with seed %d, over the contours of the objective", c.Runs[i].Seed), plot)
		}
		drawn = true
	}
	if !drawn {
		b.warn("no run on %s kept its population; give the algorithm `snapshots = [0, 10, 50]`", p.Title)
	}
	return nil
}

func snapshotPanel(s results.Snapshot) figure.ContourPanel {
	members := figure.PointSet{Label: "members"}
	for _, x := range s.Positions {
		members.X = append(members.X, x[0])
		members.Y = append(members.Y, x[1])
	}
	panel := figure.ContourPanel{Title: fmt.Sprint("Iteration ", s.Iteration), Points: []figure.PointSet{members}}
	for _, mark := range s.Marks {
		panel.Points = append(panel.Points, figure.PointSet{Label: mark.Name, X: mark.X[:1], Y: mark.X[1:]})
	}
	return panel
}

func (b *plotBuilder) design(p *dataset.Problem) error {
	if !design.IsStructure(p.Model) {
		b.warn("%s is no truss or frame, so it has no drawing", p.Title)
		return nil
	}
	x, caption, err := b.chooseDesign(p)
	if x == nil {
		return err
	}
	if p.Reconstructed != "" {
		caption += ". The structure's data are reconstructed"
	}
	view, err := design.View(p.Model, x, b.ID, p.Title)
	for _, f := range view.Figures {
		b.add("Design", f.Title, words.Sentences(caption, f.Caption), f.Plot)
	}
	return err
}

// chooseDesign returns the printed design or our best, or nil and a warning.
func (b *plotBuilder) chooseDesign(p *dataset.Problem) (x []float64, caption string, err error) {
	if b.Variables != nil {
		x, err = design.Parse(p.Model, b.Variables)
		if err != nil {
			b.warn("%v", err)
		}
		if b.Printed == "" {
			return x, "The design that the manifest gives", nil
		}
		return x, "The design printed for " + b.Printed, nil
	}
	c, run := b.data.BestOf(b.Algorithms, p)
	if run == nil || !c.HasOutcomes() {
		b.warn("no run on %s found a design", p.Title)
		return nil, "", nil
	}
	outcome, err := c.Outcome(*run)
	if err != nil {
		return nil, "", err
	}
	kind := "best"
	if !run.Feasible {
		kind = "least infeasible"
	}
	return outcome.X, fmt.Sprintf("The %s design of all runs, by %s with seed %d: its weight is %s", kind, c.Algorithm.Label, run.Seed, table.Sig(run.Best, 7)), nil
}
