package assembly

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"reprise/internal/manifest/layout"
	"reprise/internal/render/document"
	"reprise/internal/render/figure"
	"reprise/reports/internal/verdict"
)

// fewestScattered is how many problems it takes for a plot to say more than their table.
const fewestScattered = 5

// addScatter plots our numbers against the published ones. It returns the figure's ID, or nothing if it draws none.
func (b builder) addScatter(name string, rows []verdict.Row) string {
	panel := figure.Panel{X: figure.Axis{Label: "Published", Log: true}, Y: figure.Axis{Label: "Measured", Log: true}}
	var values []float64
	problems := map[string]bool{}
	for _, v := range verdict.All {
		points := figure.Series{Label: string(v), Style: figure.Points}
		for _, r := range rows {
			number, _, _ := strings.Cut(r.Published, " ") // a success ratio may follow
			published, err := strconv.ParseFloat(number, 64)
			plotted := r.Statistic != verdict.Design && r.Statistic != string(layout.Success)
			if r.Verdict == v && plotted && err == nil && !math.IsNaN(r.Measured) && !math.IsInf(r.Measured, 0) {
				points.X, points.Y = append(points.X, published), append(points.Y, r.Measured)
				problems[r.Row] = true
			}
		}
		if len(points.X) > 0 {
			panel.Series = append(panel.Series, points)
			values = slices.Concat(values, points.X, points.Y)
		}
	}
	// With a negative value one axis would be linear, and the line of equality no longer straight.
	if len(problems) < fewestScattered || slices.Min(values) < 0 || slices.Max(values) == 0 {
		return ""
	}
	values = slices.DeleteFunc(values, func(value float64) bool { return value == 0 })
	ends := []float64{slices.Min(values), slices.Max(values)}
	panel.Series = append(panel.Series, figure.Series{Label: "equal", X: ends, Y: ends})
	scatter := figure.Figure{
		ID: "published-measured", Title: name + ": measured against published", Plot: figure.Curves{Panels: []figure.Panel{panel}},
		Caption: "A point for each published number, marked by its verdict. Above the line, ours is the larger.",
	}
	b.Document.Sections = append(b.Document.Sections, document.Section{Title: scatter.Title, Figures: []figure.Figure{scatter}, Detail: true})
	return scatter.ID
}
