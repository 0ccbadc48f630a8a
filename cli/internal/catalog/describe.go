package catalog

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"reprise/algorithms"
	"reprise/internal/input/suggest"
	"reprise/internal/manifest"
	"reprise/internal/suites"
	"reprise/param"
	"reprise/problems"
)

// Names lists the algorithms, problems, suites and bundled experiments.
func Names() []string {
	var names []string
	for _, d := range algorithms.All() {
		names = append(names, d.Name)
	}
	for _, d := range problems.All() {
		names = append(names, d.Name)
	}
	return slices.Concat(names, suites.Names(), manifest.Bundled())
}

// Describe returns the page of an algorithm, a problem, an experiment or a suite.
func Describe(name string) (*Page, error) {
	if d, err := algorithms.Lookup(name); err == nil {
		return describeAlgorithm(d), nil
	}
	if d, err := problems.Lookup(name); err == nil {
		return describeProblem(d)
	}
	e, err := manifest.Load(name)
	if errors.Is(err, manifest.ErrNotFound) {
		if suite, err := suites.Lookup(name); err == nil {
			return describeSuite(suite)
		}
		hint := cmp.Or(suggest.Hint(name, Names()), "; `reprise list` shows them")
		return nil, fmt.Errorf("no algorithm, problem or experiment is called %q%s", name, hint)
	}
	if err != nil {
		return nil, err
	}
	return describeExperiment(e), nil
}

func describeAlgorithm(d algorithms.Definition) *Page {
	set := param.NewSet(nil)
	d.New(set)
	page := &Page{Name: d.Name, Kind: "algorithm", Summary: d.Summary, Notes: d.Notes}
	page.addFact("Source", d.Source)
	page.addFact("Reconstructed", d.Reconstructed)
	page.addParameters(set)
	return page
}

func describeProblem(d problems.Definition) (*Page, error) {
	set := param.NewSet(nil)
	dim := cmp.Or(d.Dim, d.DefaultDim, max(d.MinDim, 2))
	p, err := d.Build(dim, set)
	if err != nil {
		return nil, err
	}
	page := &Page{Name: d.Name, Kind: "problem", Summary: d.Summary, Notes: d.Notes}
	page.addFact("Source", d.Source)
	page.addFact("Reconstructed", d.Reconstructed)
	if len(d.Dims) > 0 {
		page.addFact("Dimension", fmt.Sprintf("one of %s; shown here for %d", listDims(d.Dims), dim))
	} else if d.Dim == 0 {
		page.addFact("Dimension", fmt.Sprintf("%d to %d; shown here for %d", max(d.MinDim, 1), cmp.Or(d.MaxDim, problems.MaxDim), dim))
	}
	page.addFact("Variables", describeVariables(p))
	goal := "minimise"
	if p.Maximize {
		goal = "maximise"
	}
	if p.Constrained {
		penalty := cmp.Or(p.Penalty, problems.DefaultPenalty())
		goal += fmt.Sprintf(", under constraints (%s penalty, factor %g)", penalty.Kind, penalty.Factor)
	}
	page.addFact("Goal", goal)
	if p.Optimum != nil {
		page.addFact("Optimum", fmt.Sprint(p.Optimum.Value))
	}
	page.addParameters(set)
	return page, nil
}

// describeVariables lists the variables, with neighbours of the same domain as a
// range: "3: x1 to x2 in [0, 1]; x3 in [0, 5]".
func describeVariables(p *problems.Problem) string {
	var parts []string
	first := 0
	for i := range p.Dim() {
		domain := describeDomain(&p.Variables[i])
		if i+1 < p.Dim() && describeDomain(&p.Variables[i+1]) == domain {
			continue
		}
		names := p.VariableName(first)
		if i > first {
			names += " to " + p.VariableName(i)
		}
		parts = append(parts, names+" "+domain)
		first = i + 1
	}
	return fmt.Sprintf("%d: %s", p.Dim(), strings.Join(parts, "; "))
}

func describeDomain(v *problems.Variable) string {
	switch {
	case len(v.Labels) > 0:
		return fmt.Sprintf("among %d choices, %s to %s", len(v.Labels), v.Labels[0], v.Labels[len(v.Labels)-1])
	case len(v.Values) > 0:
		return fmt.Sprintf("among %d values, %g to %g", len(v.Values), slices.Min(v.Values), slices.Max(v.Values))
	case v.Step > 0:
		return fmt.Sprintf("in [%g, %g] in steps of %g", v.Min, v.Max, v.Step)
	}
	return fmt.Sprintf("in [%g, %g]", v.Min, v.Max)
}

func describeExperiment(e *manifest.Experiment) *Page {
	page := &Page{Name: e.Name, Kind: "experiment", Summary: e.Title}
	if e.Description != "" {
		page.Notes = strings.Split(e.Description, "\n\n")
	}
	var labels, titles []string
	for _, c := range e.Cells {
		labels = append(labels, c.Algorithm.Label)
	}
	for _, p := range e.Problems {
		titles = append(titles, p.Title)
	}
	page.addFact("Algorithms", strings.Join(slices.Compact(labels), ", "))
	page.addFact("Problems", strings.Join(titles, ", "))
	page.addFact("Seeds", e.Seeds.String())
	page.addFact("Runs", fmt.Sprint(len(e.Cells)*len(e.Seeds)))
	return page
}
