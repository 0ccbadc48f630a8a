// Package contest presents runs on the CEC suites as the competitions ask: a table of
// errors, the scores of 2017 and 2022, and the result files.
package contest

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"reprise/internal/competition"
	"reprise/internal/render/words"
	"reprise/reports/internal/dataset"
)

// A contest is the part of a dataset that belongs to one competition.
type contest struct {
	*competition.Competition
	data *dataset.Dataset
	rows []row
}

// A row is a problem that is one of the competition's functions.
type row struct {
	*dataset.Problem
	number int
	// offset is what its values exceed their errors by.
	offset float64
}

// contests returns those that a dataset has problems of, going by their registered names.
func contests(data *dataset.Dataset) (all []contest) {
	for _, c := range competition.All {
		found := contest{Competition: c, data: data}
		for _, p := range data.Problems {
			if r, ok := rowByName(c, p); ok {
				found.rows = append(found.rows, r)
			}
		}
		if len(found.rows) > 0 {
			all = append(all, found)
		}
	}
	return all
}

func rowByName(c *competition.Competition, p *dataset.Problem) (row, bool) {
	asError, builtIn := p.Params["error"].(bool)
	for _, f := range c.Functions() {
		switch {
		case !builtIn || !strings.HasSuffix(p.Name, f.Name()):
		case asError:
			return row{p, f.Number, 0}, true
		default:
			return row{p, f.Number, f.Optimum()}, true
		}
	}
	return row{}, false
}

// named takes all of a dataset's problems for a competition's. Those from other tools' files
// are labelled by their numbers, and their values are errors.
func named(c *competition.Competition, data *dataset.Dataset) (contest, error) {
	found := contest{Competition: c, data: data}
	label := regexp.MustCompile(`(?i)^(?:` + c.Name + `[-_ ]*)?f?(\d+)$`)
	for _, p := range data.Problems {
		r, ok := rowByName(c, p)
		if match := label.FindStringSubmatch(p.Label); !ok && match != nil && p.Optimum == nil {
			number, _ := strconv.Atoi(match[1]) // one that is too long is out of range
			r, ok = row{p, number, 0}, number >= 1 && number <= len(c.Functions())
		}
		switch {
		case !ok:
			return found, fmt.Errorf("%q is not a function of %s, such as 5 or F5", p.Title, c.Name)
		case p.Dim == 0:
			return found, fmt.Errorf("the dimension of %q is not given", p.Title)
		case p.Maximize:
			return found, fmt.Errorf("the errors of %s are minimised", c.Name)
		}
		found.rows = append(found.rows, r)
	}
	return found, nil
}

// errorOf returns the error of a value, with the floor.
func (r row) errorOf(value float64) float64 {
	return competition.Floored(value - r.offset)
}

// finalErrors returns those of a cell's runs, least first. It refuses a cell that has a gap.
func (c contest) finalErrors(a *dataset.Algorithm, r row) ([]float64, error) {
	cell := c.data.Cell(a, r.Problem)
	if cell == nil || len(cell.Runs) == 0 || cell.Missing > 0 {
		return nil, fmt.Errorf("%s lacks runs on %s", a.Label, r.Title)
	}
	errors := make([]float64, len(cell.Runs))
	for i, run := range cell.Runs {
		if run.Class() != dataset.Feasible {
			return nil, fmt.Errorf("a run of %s on %s failed", a.Label, r.Title)
		}
		errors[i] = r.errorOf(run.Best)
	}
	slices.Sort(errors)
	return errors, nil
}

// checkDistinct refuses two rows of one function in one dimension.
func (c contest) checkDistinct() error {
	seen := map[[2]int]string{}
	for _, r := range c.rows {
		key := [2]int{r.number, r.Dim}
		if other, twice := seen[key]; twice {
			return fmt.Errorf("%s and %s are the same function", other, r.Title)
		}
		seen[key] = r.Title
	}
	return nil
}

// departures says how the runs depart from the protocol, as far as that is known, or returns "".
func (c contest) departures() string {
	var found []string
	note := func(departs bool, format string, args ...any) {
		if text := fmt.Sprintf(format, args...); departs && !slices.Contains(found, text) {
			found = append(found, text)
		}
	}
	for _, r := range c.rows {
		for _, a := range c.data.Algorithms {
			cell := c.data.Cell(a, r.Problem)
			if cell == nil {
				continue
			}
			note(len(cell.Runs) != c.Runs, "%s in place of %d", words.Count(len(cell.Runs), "run"), c.Runs)
			note(cell.HasOutcomes() && (cell.Budget.Evaluations != c.Evaluations(r.Dim) || cell.Budget.Iterations > 0), "another budget")
			note(cell.StopsOnSuccess() && *cell.Budget.Tolerance != competition.Floor, "a stop at another error than 1e-8")
		}
	}
	if len(found) == 0 {
		return ""
	}
	return fmt.Sprintf("This departs from the protocol of %s: %s.", c.Title, words.List(found))
}
