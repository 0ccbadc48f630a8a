package comparison

import (
	"fmt"
	"math"
	"slices"

	"reprise/internal/manifest/layout"
	"reprise/internal/render/document"
	"reprise/internal/render/figure"
	"reprise/internal/stats"
	"reprise/reports/internal/dataset"
)

// These limits keep figures legible and a report small.
const (
	mostPlotted = 60   // problems with a panel of their own
	mostBoxes   = 72   // in one figure
	mostRanked  = 60   // algorithms in a critical-difference diagram
	mostCurves  = 8    // in one panel
	mostBands   = 4    // curves in a panel that still get a band
	boxValues   = 1001 // quantiles that stand for a larger sample
	curvePoints = 60
)

// plotted gives the problems that get a panel, and a sentence if those are not all.
func plotted(problems []*problem) ([]*problem, string) {
	if len(problems) <= mostPlotted {
		return problems, ""
	}
	return problems[:mostPlotted], fmt.Sprintf(" Only the first %d of %d problems are drawn.", mostPlotted, len(problems))
}

// figures spreads panels over as many figures as they need.
func figures[P any](id, title, caption string, panels []P, most int, plot func([]P) figure.Plot) []figure.Figure {
	parts := document.Divide(panels, most)
	result := make([]figure.Figure, len(parts))
	for i, part := range parts {
		result[i] = figure.Figure{Caption: caption, Plot: plot(part)}
		result[i].ID, result[i].Title = numbered(id, title, i, len(parts))
	}
	return result
}

func curves(panels []figure.Panel) figure.Plot { return figure.Curves{Panels: panels} }

// shown turns a minimised value into what figures show: the error if the optimum is known, else the objective.
// A run without a value leaves a gap.
func (p *problem) shown(value float64) float64 {
	switch {
	case math.IsInf(value, 0):
		return math.NaN()
	case p.Optimum != nil:
		return p.Error(p.raw(value))
	}
	return p.raw(value)
}

// valueAxis is logarithmic for errors, and for objectives that span more than two powers of ten.
func (p *problem) valueAxis(values []float64) figure.Axis {
	if p.Optimum != nil {
		return figure.Axis{Label: "Error", Log: true}
	}
	least, most := math.Inf(1), math.Inf(-1)
	for _, v := range values {
		if v > 0 && !math.IsInf(v, 1) {
			least, most = min(least, v), max(most, v)
		}
	}
	return figure.Axis{Label: "Best value", Log: most > 100*least}
}

func (c *Comparison) boxesSection() document.Section {
	var panels []figure.BoxPanel
	problems, note := plotted(c.problems)
	thinned := false
	for _, p := range problems {
		panel := figure.BoxPanel{Title: p.Title}
		var all []float64
		for a, cell := range p.cells {
			if cell == nil || cell.Summary != nil {
				continue
			}
			box := figure.Box{Label: c.algorithms[a]}
			for _, value := range slices.Concat(thin(cell.values[:cell.count[dataset.Feasible]]), cell.values[cell.count[dataset.Feasible]:]) {
				box.Values = append(box.Values, p.shown(value))
			}
			thinned = thinned || len(box.Values) < len(cell.values)
			panel.Boxes = append(panel.Boxes, box)
			all = append(all, box.Values...)
		}
		panel.Y = p.valueAxis(all)
		if len(all) > len(panel.Boxes) {
			panels = append(panels, panel)
		}
	}
	if thinned {
		note += " Samples of more than 1,001 runs are drawn from that many quantiles."
	}
	caption := "The best value of each run, or its error where the optimum is known. Boxes show the median and quartiles, and whiskers reach " +
		"up to 1.5 interquartile ranges beyond. Failed and infeasible runs cannot be drawn; where there are any, the label says how many runs are." + note
	return document.Section{Title: "Fixed budget", Detail: true, Figures: figures("boxes", "Final values", caption, panels,
		min(max(mostBoxes/len(c.algorithms), 2), document.MostPanels), func(panels []figure.BoxPanel) figure.Plot { return figure.Boxes{Panels: panels} })}
}

// thin keeps the extremes and quartiles of a large ascending sample.
func thin(values []float64) []float64 {
	if len(values) <= boxValues {
		return values
	}
	kept := make([]float64, boxValues)
	for i := range kept {
		kept[i] = values[(i*(len(values)-1)+boxValues/2)/(boxValues-1)]
	}
	return kept
}

// drawn gives the algorithms that get a curve, and a sentence if those are not all.
func (c *Comparison) drawn() (algorithms []int, note string) {
	order := stats.Ascending(make([]float64, len(c.algorithms)))
	if len(order) <= mostCurves {
		return order, ""
	}
	others := "first"
	if c.across != nil {
		order, others = stats.Ascending(c.across.friedman.MeanRanks), "best-ranked"
	}
	order = slices.DeleteFunc(order, func(a int) bool { return a == c.control })
	return append([]int{c.control}, order[:mostCurves-1]...),
		fmt.Sprintf(" Of %d algorithms, the control and the %d %s others are drawn.", len(c.algorithms), mostCurves-1, others)
}

func (c *Comparison) convergenceSection() (document.Section, error) {
	var panels []figure.Panel
	problems, note := plotted(c.problems)
	algorithms, drawnNote := c.drawn()
	for _, p := range problems {
		panel := figure.Panel{Title: p.Title, X: figure.Axis{Label: "Evaluations", Log: true}}
		var all []float64
		for _, a := range algorithms {
			cell := p.runs(a)
			if cell == nil || !cell.HasOutcomes() {
				continue
			}
			curve, err := dataset.Trace(cell, dataset.Quantity{Kind: layout.Convergence, ByEvaluations: true, LogPoints: curvePoints})
			if err != nil {
				return document.Section{}, err
			}
			if p.Optimum != nil {
				curve.Errors(p.Problem)
			}
			series := figure.Series{Label: c.algorithms[a], X: curve.X, Y: curve.Median}
			if len(algorithms) <= mostBands {
				series.Low, series.High = wholeBand(curve)
			}
			panel.Series = append(panel.Series, series)
			all = append(all, series.Y...)
		}
		panel.Y = p.valueAxis(all)
		if len(panel.Series) > 0 {
			panels = append(panels, panel)
		}
	}
	caption := "Median of the best feasible value so far, or of its error where the optimum is known"
	if len(algorithms) <= mostBands {
		caption += ", with a band between the quartiles"
	}
	caption += ". A run that has ended keeps its last value, and a curve starts once most runs are feasible." + drawnNote + note + c.tracedNote()
	return document.Section{
		Title: "Convergence by evaluations", Detail: true,
		Figures: figures("convergence-by-evaluations", "Convergence", caption, panels, document.MostPanels, curves),
	}, nil
}

// wholeBand leaves a gap where either quartile is missing, so that the other does not stretch the axis.
func wholeBand(curve dataset.Curve) (low, high []float64) {
	for i := range curve.X {
		if math.IsInf(curve.Low[i], 0) || math.IsInf(curve.High[i], 0) {
			curve.Low[i], curve.High[i] = math.NaN(), math.NaN()
		}
	}
	return curve.Low, curve.High
}

// tracedNote is a caption's sentence on runs whose traces were not read.
func (c *Comparison) tracedNote() string {
	if c.total(func(c *sample) int { return max(len(c.Runs)-dataset.MostTraced, 0) }) == 0 {
		return ""
	}
	return fmt.Sprintf(" Only the first %d runs of a cell are used.", dataset.MostTraced)
}
