package layout

import (
	"fmt"
	"math"
	"slices"

	"reprise/internal/input/tomlfile"
)

// A PlotKind says what a plot shows.
type PlotKind string

// The kinds of plot.
const (
	Convergence PlotKind = "convergence"
	Diversity   PlotKind = "diversity"
	Series      PlotKind = "series"
	Surface     PlotKind = "surface"
	Contour     PlotKind = "contour"
	Population  PlotKind = "population"
	Design      PlotKind = "design"
)

// A Plot is one declared figure, or several if it has much to show.
type Plot struct {
	Heading
	Kind                 PlotKind
	Algorithms, Problems []string

	// ByAlgorithm gives each algorithm a panel, with a curve for each problem.
	ByAlgorithm bool
	// ByEvaluations puts evaluations on the horizontal axis, and not iterations.
	ByEvaluations bool
	// Median draws the median over the runs, and not the mean.
	Median bool
	// Band adds the quartiles.
	Band bool
	// Log is nil to choose the vertical axis from the values.
	Log *bool
	// YLabel, if not empty, names the vertical axis. YMin and YMax fix its range if they differ.
	YLabel     string
	YMin, YMax float64
	// Scaled divides diversity by the square root of the dimension.
	Scaled bool
	// Series names an algorithm's own record: what is drawn, or laid over diversity.
	// SeriesLabel is what the axis and the legend call it.
	Series, SeriesLabel string

	// Seed chooses the run of a population plot; nil takes the first.
	Seed *uint64
	// Variables, if given, are drawn in place of our best design. Printed is the column that they are from, if any.
	Printed   string
	Variables []string
}

var curveKeys = []string{"algorithms", "panels", "x", "average", "band", "log", "y_label", "y_range"}

// plotKeys has each kind's keys, besides those of every plot.
var plotKeys = map[PlotKind][]string{
	Convergence: curveKeys,
	Diversity:   append([]string{"scaled", "series", "series_label"}, curveKeys...),
	Series:      append([]string{"series", "series_label"}, curveKeys...),
	Population:  {"algorithms", "seed"},
	Design:      {"algorithms", "printed", "variables"},
}

func (r *reader) readPlot(entry tomlfile.Value, number int) {
	optional := append([]string{"seed", "printed", "variables"}, plotKeys[Diversity]...)
	var p Plot
	p.Heading, entry = r.readHeading(entry.Only(append([]string{"id", "title", "caption", "kind", "problems"}, optional...)...), "plot", number)
	p.Kind = PlotKind(entry.Get("kind").Choice("convergence", "diversity", "series", "surface", "contour", "population", "design"))
	entry.Forbid(fmt.Sprintf("does not go with kind = %q", p.Kind), slices.DeleteFunc(optional, func(key string) bool { return slices.Contains(plotKeys[p.Kind], key) })...)
	p.Algorithms, p.Problems = r.grid.algorithms(entry.Get("algorithms")), r.grid.problems(entry.Get("problems"))
	switch p.Kind {
	case Convergence, Diversity, Series:
		readCurves(entry, &p)
	case Surface, Contour, Population:
		r.readPlane(entry, &p)
	case Design:
		if entry.Has("printed") || entry.Has("variables") {
			r.readGivenDesign(entry, &p)
		}
	}
	r.Plots = append(r.Plots, p)
}

func readCurves(entry tomlfile.Value, p *Plot) {
	x, average := "iterations", "mean"
	if p.Kind == Convergence {
		x, average = "evaluations", "median"
	}
	p.ByAlgorithm = entry.Get("panels").Or("problem").Choice("problem", "algorithm") == "algorithm"
	p.ByEvaluations = entry.Get("x").Or(x).Choice("evaluations", "iterations") == "evaluations"
	p.Median = entry.Get("average").Or(average).Choice("mean", "median") == "median"
	p.Band, p.Scaled = entry.Get("band").Or(true).Bool(), entry.Get("scaled").Or(false).Bool()
	if entry.Has("log") {
		p.Log = new(entry.Get("log").Bool())
	}
	if entry.Has("y_label") {
		p.YLabel = readName(entry.Get("y_label"))
	}
	if v := entry.Get("y_range"); v.Present() {
		if ends := tomlfile.Each(v, tomlfile.Value.Float); len(ends) == 2 && ends[0] < ends[1] {
			p.YMin, p.YMax = ends[0], ends[1]
		} else {
			v.Errorf("y_range is the least and the greatest value to show, as in [540, 640]")
		}
	}
	if entry.Has("series") || entry.Has("series_label") || p.Kind == Series {
		p.Series = readName(entry.Get("series"))
		p.SeriesLabel = readName(entry.Get("series_label").Or(p.Series))
	}
}

// readPlane reads a plot over two variables, by default of every problem that has two.
func (r *reader) readPlane(entry tomlfile.Value, p *Plot) {
	unfit := func(title string) bool { return r.grid.dim(title) != 2 }
	if i := slices.IndexFunc(p.Problems, unfit); i >= 0 && entry.Has("problems") {
		entry.Get("problems").Errorf("a %s plot needs two variables, and %s has %d", p.Kind, p.Problems[i], r.grid.dim(p.Problems[i]))
	}
	p.Problems = slices.DeleteFunc(p.Problems, unfit)
	if len(p.Problems) == 0 {
		entry.Errorf("a %s plot needs a problem of two variables; add one with dim = 2", p.Kind)
	}
	if entry.Has("seed") {
		p.Seed = new(uint64(entry.Get("seed").Int(0, math.MaxInt)))
	}
}

// readGivenDesign reads a plot's own variables, or finds a column's in the first table that prints them.
func (r *reader) readGivenDesign(entry tomlfile.Value, p *Plot) {
	entry.Forbid("chooses our best design, so it does not go with a given one", "algorithms")
	if len(p.Problems) != 1 {
		entry.Errorf("a given design is drawn for one problem; name it in `problems`")
		return
	}
	if entry.Has("variables") {
		entry.Forbid(`does not go with "variables"`, "printed")
		for _, f := range readLine(entry.Get("variables"), r.grid.dim(p.Problems[0]), "variables") {
			p.Variables = append(p.Variables, f.text)
		}
		return
	}
	labels, designs := r.printedDesigns(p.Problems[0])
	p.Printed = choose(entry.Get("printed"), "printed design of "+p.Problems[0]+" by", labels)
	p.Variables = designs[p.Printed]
}

// printedDesigns returns the designs that the tables analyse on a problem, by column.
func (r *reader) printedDesigns(problem string) (labels []string, designs map[string][]string) {
	designs = map[string][]string{}
	for _, t := range r.Tables {
		if t.Problems[0] != problem && !slices.Contains(t.AlsoOn, problem) {
			continue
		}
		for _, label := range t.Labels() {
			if t.Designs[label] != nil && designs[label] == nil {
				labels = append(labels, label)
				designs[label] = t.Designs[label]
			}
		}
	}
	return labels, designs
}
