package export

import (
	"fmt"
	"slices"
	"strings"

	"reprise/reports/internal/dataset"
)

// firstOwnID is where the numbers of functions other than BBOB's start.
const firstOwnID = 101

// A function is what IOHprofiler and COCO call one: a problem in all its dimensions and instances.
type function struct {
	id       int
	problems []*dataset.Problem
}

// functionsOf numbers the problems. Readers tell functions apart by number alone, so of two
// variants of a BBOB function only the first keeps its own.
func functionsOf(problems []*dataset.Problem) (functions []*function) {
	next := firstOwnID
	for _, p := range problems {
		i := slices.IndexFunc(functions, func(f *function) bool { return f.takes(p) })
		if i >= 0 {
			functions[i].problems = append(functions[i].problems, p)
			continue
		}
		id := p.BBOBNumber()
		if id == 0 || slices.ContainsFunc(functions, func(f *function) bool { return f.id == id }) {
			id, next = next, next+1
		}
		functions = append(functions, &function{id, []*dataset.Problem{p}})
	}
	return functions
}

// takes reports whether p is the function in another dimension or, for BBOB, another instance.
func (f *function) takes(p *dataset.Problem) bool {
	first := f.problems[0]
	if p.BBOBNumber() == 0 || first.BBOBNumber() == 0 {
		return first.Label == p.Label && first.Maximize == p.Maximize
	}
	isTwin := func(q *dataset.Problem) bool { return q.Dim == p.Dim && q.Instance(1) == p.Instance(1) }
	return first.Name == p.Name && first.Shift == p.Shift && first.InstanceFromSeed() == p.InstanceFromSeed() &&
		!slices.ContainsFunc(f.problems, isTwin)
}

// name is the label that its problems share, apart from the instance, or else their name.
func (f *function) name() string {
	if len(f.problems) == 1 {
		return f.problems[0].Label
	}
	var labels []string
	for _, p := range f.problems {
		labels = append(labels, strings.Replace(p.Label, fmt.Sprintf(" instance=%d", p.Instance(1)), "", 1))
	}
	if len(slices.Compact(labels)) > 1 {
		return f.problems[0].Name
	}
	return labels[0]
}

// byDimension gives the cells in which an algorithm has runs on the function, a list for each dimension.
func (f *function) byDimension(data *dataset.Dataset, a *dataset.Algorithm) (groups [][]*dataset.RunSet) {
	for _, p := range f.problems {
		cell := data.Cell(a, p)
		if cell == nil || len(cell.Runs) == 0 {
			continue
		}
		i := slices.IndexFunc(groups, func(cells []*dataset.RunSet) bool { return cells[0].Problem.Dim == p.Dim })
		if i < 0 {
			i = len(groups)
			groups = append(groups, nil)
		}
		groups[i] = append(groups[i], cell)
	}
	return groups
}
