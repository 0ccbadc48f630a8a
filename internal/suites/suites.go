// Package suites lists the sets of built-in problems that one line of a manifest can name.
package suites

import (
	"fmt"
	"strings"

	"reprise/internal/competition"
	"reprise/internal/input/suggest"
)

// A Suite is a list of problems. Its rows never change once released, since a manifest
// must give the same runs in every later release.
type Suite struct {
	Name, Summary string
	Notes         []string
	Rows          []Row
	// Dim is the dimension of the rows that have a choice, where the manifest gives none.
	Dim int
	// Competition has the protocol, if there is one.
	Competition *competition.Competition
}

// A Row is one problem of a suite.
type Row struct {
	Label, Problem string
	Params         map[string]any
	// Withdrawn says that the row is left out unless it is asked for.
	Withdrawn bool
}

// All returns the suites.
func All() []Suite {
	var all []Suite
	for _, c := range competition.All {
		all = append(all, ofCompetition(c))
	}
	return append(all, classic23(), bbob(), engineering(), structures())
}

// Names lists the suites.
func Names() (names []string) {
	for _, s := range All() {
		names = append(names, s.Name)
	}
	return names
}

// Lookup finds a suite by its name, in any letter case.
func Lookup(name string) (Suite, error) {
	for _, s := range All() {
		if strings.EqualFold(s.Name, strings.TrimSpace(name)) {
			return s, nil
		}
	}
	return Suite{}, fmt.Errorf("unknown suite %q%s", name, suggest.Hint(name, Names()))
}

// Usual returns the rows that are not withdrawn.
func (s Suite) Usual() (rows []Row) {
	for _, row := range s.Rows {
		if !row.Withdrawn {
			rows = append(rows, row)
		}
	}
	return rows
}

func ofCompetition(c *competition.Competition) Suite {
	var names []string
	for _, f := range c.Functions() {
		names = append(names, f.Name())
	}
	s := Suite{
		Name: c.Name, Summary: "The bound-constrained competition of " + c.Title + ", with its protocol",
		Rows: numbered(names...), Dim: c.Dims[0], Competition: c,
	}
	if c.Withdrawn != 0 {
		s.Rows[c.Withdrawn-1].Withdrawn = true
		s.Notes = []string{competition.TwoNumberings}
	}
	return s
}

func classic23() Suite {
	rows := numbered(
		"sphere", "schwefel222", "schwefel12", "schwefel221", "rosenbrock", "step-smooth", "quartic-noise",
		"schwefel226", "rastrigin", "ackley", "griewank", "penalized", "penalized2",
		"foxholes", "kowalik", "camel6", "branin", "goldstein-price", "hartman3", "hartman6-yao", "shekel5", "shekel7", "shekel10")
	rows[22-1].Params = map[string]any{"lower": 0.0}
	return Suite{
		Name: "classic23", Summary: "The 23 classical functions of Yao, Liu and Lin, as the programs of GWO and WOA have them",
		Notes: []string{
			"`dim` applies to F1 to F13. Most of those have their optimum at or near the centre of the box, which flatters " +
				"a method that drifts there.",
		},
		Rows: rows, Dim: 30,
	}
}

func bbob() Suite {
	names := make([]string, 24)
	for i := range names {
		names[i] = fmt.Sprintf("bbob-f%02d", i+1)
	}
	return Suite{Name: "bbob", Summary: "The noiseless BBOB functions of the COCO platform", Rows: numbered(names...), Dim: 10}
}

func engineering() Suite {
	return Suite{
		Name: "engineering", Summary: "Small design problems of mechanical engineering",
		Rows: named("pressure-vessel", "welded-beam", "spring", "speed-reducer", "three-bar-truss",
			"gear-train", "cantilever", "i-beam", "tubular-column", "himmelblau"),
	}
}

func structures() Suite {
	return Suite{
		Name: "structures", Summary: "Trusses and steel frames of least weight",
		Rows: named("truss10-case1", "truss10-case2", "truss11", "truss25", "truss72", "truss200",
			"dome120", "dome120-rpo", "tower582", "frame15", "frame24"),
	}
}

// numbered labels problems F1, F2 and so on.
func numbered(problems ...string) []Row {
	rows := named(problems...)
	for i := range rows {
		rows[i].Label = fmt.Sprintf("F%d", i+1)
	}
	return rows
}

// named labels problems by their names.
func named(problems ...string) (rows []Row) {
	for _, name := range problems {
		rows = append(rows, Row{Label: name, Problem: name})
	}
	return rows
}
