package export

import (
	"slices"
	"strconv"
	"strings"

	"reprise/reports/internal/dataset"
)

// firstOwnID is where the numbers of functions other than BBOB's start.
const firstOwnID = 101

// function is a problem's label in all its dimensions.
type function struct {
	id       int
	problems []*dataset.Problem
}

// functionsOf numbers the problems. Readers tell functions apart by number alone, so only the first label of a
// BBOB function keeps its own.
func functionsOf(data *dataset.Dataset) (functions []*function) {
	next := firstOwnID
	for _, p := range data.Problems {
		i := slices.IndexFunc(functions, func(f *function) bool { return f.problems[0].Label == p.Label && f.problems[0].Maximize == p.Maximize })
		if i >= 0 {
			functions[i].problems = append(functions[i].problems, p)
			continue
		}
		id := bbobNumber(p)
		if id == 0 || slices.ContainsFunc(functions, func(f *function) bool { return f.id == id }) {
			id, next = next, next+1
		}
		functions = append(functions, &function{id, []*dataset.Problem{p}})
	}
	return functions
}

// bbobNumber is 0 for other problems.
func bbobNumber(p *dataset.Problem) int {
	digits, ok := strings.CutPrefix(p.Name, "bbob-f")
	if number, err := strconv.Atoi(digits); ok && err == nil && p.Optimum != nil {
		return number
	}
	return 0
}
