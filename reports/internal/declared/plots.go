package declared

import (
	"cmp"
	"fmt"
	"slices"

	"reprise/internal/manifest/layout"
	"reprise/internal/render/figure"
	"reprise/internal/render/words"
	"reprise/reports/internal/dataset"
	"reprise/reports/internal/design"
)

// A plotBuilder makes one declared plot.
type plotBuilder struct {
	layout.Plot
	data     *dataset.Dataset
	figures  []figure.Figure
	warnings []string
}

// Plot makes a plot's figures. The warnings say what could not be drawn.
func Plot(data *dataset.Dataset, plot layout.Plot) (figures []figure.Figure, warnings []string, err error) {
	b := &plotBuilder{Plot: plot, data: data}
	switch plot.Kind {
	case layout.Convergence, layout.Diversity, layout.Series:
		err = b.curves()
	default:
		for _, title := range plot.Problems {
			if err == nil {
				err = b.picture(data.Problem(title))
			}
		}
	}
	for i := range b.figures {
		b.figures[i].ID = b.ID
		if len(b.figures) > 1 {
			b.figures[i].ID += fmt.Sprint("-", i+1)
		}
	}
	return b.figures, b.warnings, err
}

// add adds a figure. Its subject tells it from the plot's other figures.
func (b *plotBuilder) add(fallbackTitle, subject, caption string, plot figure.Plot) {
	title := cmp.Or(b.Title, fallbackTitle)
	if subject != "" {
		title += ": " + subject
	}
	b.figures = append(b.figures, figure.Figure{Title: title, Caption: words.Sentences(b.Caption, caption), Plot: plot})
}

func (b *plotBuilder) warn(format string, args ...any) {
	b.warnings = append(b.warnings, fmt.Sprintf("Plot %q: ", b.ID)+fmt.Sprintf(format, args...)+".")
}

// A default plot of a large grid is cut to what can be read.
const (
	mostDefaultProblems   = 12
	mostDefaultAlgorithms = 8
)

// DefaultPlots returns the plots of a manifest that declares none.
func DefaultPlots(data *dataset.Dataset, convergence bool) (defaults []layout.Plot) {
	algorithms, problems := data.Labels(), data.Titles(dataset.Any)
	curves := layout.Plot{Algorithms: algorithms[:min(len(algorithms), mostDefaultAlgorithms)], Problems: problems[:min(len(problems), mostDefaultProblems)], Band: true}
	if len(curves.Algorithms) < len(algorithms) || len(curves.Problems) < len(problems) {
		curves.Caption = fmt.Sprintf("The first %d of %d algorithms on the first %d of %d problems; [[plots]] in the manifest chooses others",
			len(curves.Algorithms), len(algorithms), len(curves.Problems), len(problems))
	}
	if convergence {
		p := curves
		p.ID, p.Kind, p.ByEvaluations, p.Median = "convergence", layout.Convergence, true, true
		defaults = append(defaults, p)
	}
	curves.ID, curves.Kind = "diversity", layout.Diversity
	structures := data.Titles(func(p *dataset.Problem) bool { return p.Model != nil && design.IsStructure(p.Model) })
	return append(defaults, curves, layout.Plot{
		Heading: layout.Heading{ID: "design"}, Kind: layout.Design, Algorithms: algorithms,
		Problems: slices.Clip(structures[:min(len(structures), mostDefaultProblems)]),
	})
}
