package declared

import (
	"cmp"
	"fmt"
	"slices"

	"reprise/internal/manifest/layout"
	"reprise/internal/render/document"
	"reprise/internal/render/figure"
	"reprise/internal/render/words"
	"reprise/reports/internal/dataset"
)

func (b *plotBuilder) curves() error {
	groups, members := b.Problems, b.Algorithms
	if b.ByAlgorithm {
		groups, members = members, groups
	}
	var panels []figure.Panel
	runs := 0
	for _, group := range groups {
		var cells []*dataset.RunSet
		for _, member := range members {
			c := b.data.Find(member, group)
			if b.ByAlgorithm {
				c = b.data.Find(group, member)
			}
			if c != nil {
				cells = append(cells, c)
				runs = max(runs, len(c.Runs))
			}
		}
		panel, err := b.panel(group, cells)
		if err != nil {
			return err
		}
		if b.Kind == layout.Diversity && !panel.Y.Log {
			startAtZero(&panel.Y, panel.Series, false)
			startAtZero(&panel.Y2, panel.Series, true)
		}
		panel.Y.Label = cmp.Or(b.YLabel, panel.Y.Label)
		if b.YMin < b.YMax {
			panel.Y.Min, panel.Y.Max = b.YMin, b.YMax
		}
		if len(panel.Series) > 0 {
			panels = append(panels, panel)
		}
	}
	overlaid := func(p figure.Panel) bool { return p.Series[len(p.Series)-1].Y2 }
	switch {
	case len(panels) == 0:
		b.warn("no run has a record of %s", b.quantityName())
	case b.Kind == layout.Diversity && b.Series != "" && !slices.ContainsFunc(panels, overlaid):
		b.warn("no run has a series %q; `reprise describe` says what an algorithm records", b.Series)
	}
	pages := document.Divide(panels, document.MostPanels)
	for i, page := range pages {
		subject := ""
		if len(pages) > 1 {
			subject = fmt.Sprintf("part %d of %d", i+1, len(pages))
		}
		title := map[layout.PlotKind]string{layout.Convergence: "Convergence", layout.Diversity: "Diversity", layout.Series: b.SeriesLabel}[b.Kind]
		b.add(title, subject, b.curveCaption(runs), figure.Curves{Panels: page})
	}
	return nil
}

// startAtZero runs an axis from zero to just above its series, unless one is negative.
func startAtZero(axis *figure.Axis, all []figure.Series, right bool) {
	var values []float64
	for _, s := range all {
		if s.Y2 == right {
			values = slices.Concat(values, s.Y, s.High)
		}
	}
	if len(values) > 0 && slices.Min(values) >= 0 {
		axis.Max = 1.04 * slices.Max(values)
	}
}

func (b *plotBuilder) quantityName() string {
	if b.Kind == layout.Series {
		return fmt.Sprintf("a series %q", b.Series)
	}
	return string(b.Kind)
}

func (b *plotBuilder) curveCaption(runs int) string {
	caption := "Mean"
	if b.Median {
		caption = "Median"
	}
	if runs > dataset.MostTraced {
		caption += fmt.Sprintf(" of the first %d of %d runs", dataset.MostTraced, runs)
	} else {
		caption += " of " + words.Count(runs, "run")
	}
	if b.Band {
		caption += ", shaded between the quartiles"
	}
	switch b.Kind {
	case layout.Convergence:
		return words.Sentences(caption, "A run that has ended keeps its best feasible value")
	case layout.Diversity:
		caption += ". Diversity is the mean distance of the population from its best member, each variable divided by its range"
	}
	return words.Sentences(caption, "A curve ends when fewer than half of its runs are still going")
}

func (b *plotBuilder) panel(title string, cells []*dataset.RunSet) (figure.Panel, error) {
	errors := b.Kind == layout.Convergence && !slices.ContainsFunc(cells, func(c *dataset.RunSet) bool { return c.Problem.Optimum == nil })
	panel := figure.Panel{Title: title, X: figure.Axis{Label: "Iteration"}, Y: b.valueAxis(errors)}
	if b.ByEvaluations {
		panel.X.Label = "Evaluations"
	}
	for _, c := range cells {
		curve, err := dataset.Trace(c, dataset.Quantity{Kind: b.Kind, Series: b.Series, ByEvaluations: b.ByEvaluations, Scaled: b.Scaled})
		if err != nil {
			return panel, err
		}
		if len(curve.X) == 0 {
			continue
		}
		if errors {
			curve.Errors(c.Problem)
		}
		panel.Series = append(panel.Series, b.series(b.label(c), curve, b.Band))
	}
	if errors && len(cells) > 0 && cells[0].CanSucceed() && *cells[0].Budget.Tolerance > 0 {
		panel.Limits = []figure.Limit{{Label: "Tolerance", Value: *cells[0].Budget.Tolerance}}
	}
	if b.Kind == layout.Diversity && b.Series != "" && len(panel.Series) > 0 {
		return panel, b.overlay(&panel, cells)
	}
	return panel, nil
}

func (b *plotBuilder) label(c *dataset.RunSet) string {
	if b.ByAlgorithm {
		return c.Problem.Title
	}
	return c.Algorithm.Label
}

func (b *plotBuilder) valueAxis(errors bool) figure.Axis {
	axis := figure.Axis{Label: b.SeriesLabel, Log: errors}
	switch {
	case errors:
		axis.Label = "Error"
	case b.Kind == layout.Convergence:
		axis.Label = "Best value"
	case b.Scaled:
		axis.Label = "Diversity / √D"
	case b.Kind == layout.Diversity:
		axis.Label = "Diversity"
	}
	if b.Log != nil {
		axis.Log = *b.Log
	}
	return axis
}

func (b *plotBuilder) series(label string, curve dataset.Curve, band bool) figure.Series {
	s := figure.Series{Label: label, X: curve.X, Y: curve.Mean}
	if b.Median {
		s.Y = curve.Median
	}
	if band {
		s.Low, s.High = curve.Low, curve.High
	}
	return s
}

// overlay lays each cell's series over a panel, on its own axis. One that all share is drawn once.
func (b *plotBuilder) overlay(panel *figure.Panel, cells []*dataset.RunSet) error {
	var overlays []figure.Series
	for _, c := range cells {
		curve, err := dataset.Trace(c, dataset.Quantity{Kind: layout.Series, Series: b.Series, ByEvaluations: b.ByEvaluations})
		if err != nil {
			return err
		}
		if s := b.series(b.SeriesLabel+", "+b.label(c), curve, false); len(s.X) > 0 {
			s.Y2 = true
			overlays = append(overlays, s)
		}
	}
	if len(overlays) > 0 && !slices.ContainsFunc(overlays, func(s figure.Series) bool { return !slices.Equal(s.Y, overlays[0].Y) }) {
		overlays = overlays[:1]
		overlays[0].Label = b.SeriesLabel
	}
	panel.Series = append(panel.Series, overlays...)
	panel.Y2 = figure.Axis{Label: b.SeriesLabel, Log: panel.Y.Log}
	return nil
}
