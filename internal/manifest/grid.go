package manifest

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"reprise/algorithms"
	"reprise/internal/input/tomlfile"
)

// makeCells crosses the algorithms with the problems.
func (r *reader) makeCells(root tomlfile.Value) {
	base := readBudget(root.Get("budget"))
	column, line := map[string]int{}, map[*Problem]int{}
	for i, p := range r.Problems {
		line[p] = i
	}
	taken := map[[2]int]*Algorithm{}
	for i, a := range r.Algorithms {
		first, repeated := column[strings.ToLower(a.Label)]
		if !repeated {
			first, column[strings.ToLower(a.Label)] = i, i
		}
		a.Label = r.Algorithms[first].Label
		for _, p := range r.problemsOf(a) {
			if earlier := taken[[2]int{first, line[p]}]; earlier != nil {
				a.entry.Errorf("%s already runs this label on %s; give one of them another `label`", earlier.entry.Place(), p.Title)
			}
			taken[[2]int{first, line[p]}] = a
			r.addCell(root, &Cell{a, p, a.budget.over(p.budget).over(base).resolve(p.Settings.Dim)})
			if root.Failed() {
				return
			}
		}
	}
	slices.SortStableFunc(r.Cells, func(a, b *Cell) int {
		return cmp.Or(column[strings.ToLower(a.Algorithm.Label)]-column[strings.ToLower(b.Algorithm.Label)], line[a.Problem]-line[b.Problem])
	})
	if err := checkRuns(len(r.Cells), len(r.Seeds)); err != nil {
		root.Get("seeds").Errorf("%w", err)
	}
	r.checkProblems()
}

func (r *reader) problemsOf(a *Algorithm) []*Problem {
	if a.only != nil {
		return a.only
	}
	return r.Problems
}

func (r *reader) addCell(root tomlfile.Value, c *Cell) {
	a, p := c.Algorithm, c.Problem
	switch {
	case c.Budget.Evaluations == 0 && c.Budget.Iterations == 0:
		root.Get("budget").Errorf("%s on %s has no budget; give `evaluations` or `iterations` under [budget]", a.Label, p.Title)
	case c.Budget.StopOnSuccess && c.Budget.Tolerance == nil:
		root.Get("budget").Errorf("%s on %s is to stop on success, but has no `tolerance` to say what success is", a.Label, p.Title)
	case a.Settings.Name == unnamedCommand && a.script == nil && c.Budget.Evaluations == 0:
		a.entry.Errorf("a command need not count iterations: give it a budget of `evaluations`")
	case len(r.Cells) == MaxCells:
		a.entry.Errorf("the grid has more than the limit of %d cells", MaxCells)
	}
	c.checkSize()
	r.Cells = append(r.Cells, c)
}

// checkSize refuses a cell whose runs could not be made or stored.
func (c *Cell) checkSize() {
	a, title, dim := c.Algorithm, c.Problem.Title, c.Problem.Settings.Dim
	population, _ := a.Settings.Params["population"].(int)
	limited, hasLimit := a.Algorithm.(interface{ MaxDim() int })
	switch {
	case population*dim > algorithms.MaxCoordinates:
		a.entry.Errorf("%d members of %d variables pass the limit of %d coordinates", population, dim, algorithms.MaxCoordinates)
	case hasLimit && dim > limited.MaxDim():
		a.entry.Errorf("it takes at most %d variables, and %s has %d; `problems` lists the only ones to run it on", limited.MaxDim(), title, dim)
	case len(a.snapshots)*population*dim > algorithms.MaxCoordinates:
		a.entry.Get("snapshots").Errorf("%d snapshots of %d members on %s pass the limit of %d coordinates",
			len(a.snapshots), population, title, algorithms.MaxCoordinates)
	case c.Budget.Evaluations > MaxEvaluations:
		a.entry.Errorf("its %d evaluations on %s pass the limit of %d", c.Budget.Evaluations, title, MaxEvaluations)
	}
}

// checkProblems finds rows that will not do what the manifest seems to expect of them.
func (r *reader) checkProblems() {
	used, stops, tolerant := map[*Problem]bool{}, map[*Problem]bool{}, map[*Problem]bool{}
	for _, c := range r.Cells {
		used[c.Problem] = true
		tolerant[c.Problem] = tolerant[c.Problem] || c.Budget.Tolerance != nil
		stops[c.Problem] = stops[c.Problem] || c.Budget.StopOnSuccess
	}
	var ignored []*Problem
	for _, p := range r.Problems {
		if !used[p] {
			p.entry.Errorf("no algorithm runs on it")
		}
		if stops[p] && p.Settings.Optimum == nil {
			r.warn(fmt.Sprintf("%s: %s has no known optimum, so its runs cannot stop on success; `optimum` sets one", p.entry.Place(), p.Title))
		} else if tolerant[p] && p.Settings.Optimum == nil {
			ignored = append(ignored, p)
		}
	}
	if len(ignored) > 0 && r.Source.Dir != "" { // no user can act on it for a bundled manifest
		subject := ignored[0].Title
		if len(ignored) > 1 {
			subject += fmt.Sprintf(" and %d more", len(ignored)-1)
		}
		r.warn(fmt.Sprintf("%s: `tolerance` has no effect on %s, for which no optimum is known; `optimum` sets one", ignored[0].entry.Place(), subject))
	}
}
