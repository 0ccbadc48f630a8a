package design

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"reprise/internal/render/figure"
	"reprise/internal/structures/model"
)

// mostLabelled is the most members that a drawing numbers.
const mostLabelled = 30

func drawing(r model.Response) figure.Figure {
	ratios := make([]float64, len(r.Members))
	for _, c := range r.Strength.Checks {
		ratios[c.Number-1] = max(ratios[c.Number-1], c.Ratio)
	}
	quantity := strings.ToLower(r.Strength.Name)
	plot := figure.Wireframe{Nodes: r.Nodes, Supports: r.Supports, RatioLabel: quantity + " / allowed", Unit: r.LengthUnit}
	caption := fmt.Sprintf("Each member's colour is its largest ratio of %s to the limit, and thicker members have larger areas.", quantity)
	if r.Mechanism != "" {
		caption = "The design is a mechanism: " + r.Mechanism + "."
	}
	for i, m := range r.Members {
		drawn := figure.Member{From: m.From, To: m.To, Ratio: ratios[i], Size: r.Groups[m.Group].Area}
		if r.Mechanism != "" {
			drawn.Ratio = math.NaN()
		}
		if len(r.Members) <= mostLabelled {
			drawn.Label = strconv.Itoa(i + 1)
		}
		if drawn.Size != 0 {
			plot.Members = append(plot.Members, drawn)
		}
	}
	return figure.Figure{ID: "drawing", Title: "The structure", Caption: caption, Plot: plot}
}

// limitPlots draws each family of checks against its limits, as Fig. 6 of Kaveh
// and Nasrollahi (2014) does.
func limitPlots(r model.Response) figure.Figure {
	plot := figure.Curves{Columns: 1}
	for _, q := range r.Quantities() {
		if len(plot.Panels) == 0 || len(q.Checks) > 1 {
			plot.Panels = append(plot.Panels, limitPanel(q, r.Cases))
		}
	}
	return figure.Figure{ID: "limits", Title: "Values against their limits", Plot: plot}
}

func limitPanel(q model.Quantity, cases []string) figure.Panel {
	panel := figure.Panel{X: figure.Axis{Label: q.Subject}, Y: figure.Axis{Label: withUnit(q.Name, q.Unit)}}
	lower := figure.Series{Label: "Limit of each " + strings.ToLower(q.Subject), Style: figure.Steps}
	upper := lower
	for _, name := range cases {
		panel.Series = append(panel.Series, figure.Series{Label: "Load case " + name, Style: figure.Points})
	}
	for _, c := range q.Checks {
		s, at := &panel.Series[c.Case-1], float64(c.Number)
		s.X = append(s.X, at)
		s.Y = append(s.Y, c.Value)
		if c.Case == 1 { // the limits are the same in every case
			lower.X = append(lower.X, at-0.5, at+0.5)
			lower.Y = append(lower.Y, c.Lower, c.Lower)
			upper.X = append(upper.X, at-0.5, at+0.5)
			upper.Y = append(upper.Y, c.Upper, c.Upper)
		}
	}
	if len(panel.Series) == 1 {
		panel.Series[0].Label = "This design"
	}
	for _, bound := range []figure.Series{lower, upper} {
		switch {
		case len(bound.Y) == 0 || math.IsNaN(bound.Y[0]):
		case slices.Min(bound.Y) == slices.Max(bound.Y):
			panel.Limits = append(panel.Limits, figure.Limit{Label: "Limit", Value: bound.Y[0]})
		default:
			panel.Series = append(panel.Series, bound)
		}
	}
	return panel
}
