package experiments_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"reprise/algorithms"
	"reprise/internal/manifest/layout"
	"reprise/internal/stats"
)

func TestFiguresAreDrawnFromTheSameRunsAsTheirSources(t *testing.T) {
	for figures, sources := range map[string][]string{
		"n3kca/figures3-5":       {"n3kca/table5", "n3kca/table6"},
		"diversity/figures13-15": {"diversity/figures2-12"},
	} {
		known := cellKeys(t, sources...)
		for i, key := range cellKeys(t, figures) {
			if !slices.Contains(known, key) {
				t.Errorf("cell %d of %s is not in %v", i, figures, sources)
			}
		}
	}
}

func printedMean(table *layout.Table, function int, column string) layout.Printed {
	return table.Published[layout.Place{Problem: fmt.Sprint("f", function), Column: column, Statistic: layout.Mean}].Printed
}

// The paper's prose names the rows that N3KCA wins, which checks the order of what was typed.
func TestN3KCAsTablesAreCompleteAndAgreeWithItsProse(t *testing.T) {
	equalCost, equalPopulation := []string{"CA-30", "PSO-30", "GA-30", "DE-15"}, []string{"CA-10", "PSO-10", "GA-10", "DE-10"}
	for _, c := range []struct {
		name   string
		rivals []string
		wins   []int
	}{
		{"n3kca/table5", equalCost, []int{2, 3, 4}},
		{"n3kca/table5", equalPopulation, []int{1, 2, 3, 4, 5, 6, 8, 9}},
		{"n3kca/table6", slices.Concat(equalCost, equalPopulation), []int{1, 2, 3, 4, 5, 6, 7, 8, 9, 10}},
	} {
		table := bundled(t, c.name).Layout.Tables[0]
		if len(table.Published) != 10*9*3 {
			t.Errorf("%s has %d published values, want 10 functions by 9 columns by 3", c.name, len(table.Published))
		}
		var wins []int
		for f := 1; f <= 10; f++ {
			if !slices.ContainsFunc(c.rivals, func(rival string) bool {
				return printedMean(table, f, rival).Value <= printedMean(table, f, "N3KCA").Value
			}) {
				wins = append(wins, f)
			}
		}
		if !slices.Equal(wins, c.wins) {
			t.Errorf("%s: N3KCA beats %v on %v, want %v", c.name, c.rivals, wins, c.wins)
		}
	}
}

// Far from its optimum Griewank's function is 1 + 0.009 times the sphere on a sixth of the box.
func TestN3KCAsPrintedGriewankMeansRetraceTheSphere(t *testing.T) {
	near := 0
	for _, name := range []string{"n3kca/table5", "n3kca/table6"} {
		table := bundled(t, name).Layout.Tables[0]
		for _, column := range table.Labels() {
			if math.Abs((1+0.009*printedMean(table, 1, column).Value)/printedMean(table, 6, column).Value-1) < 0.004 {
				near++
			}
		}
	}
	if near != 13 {
		t.Errorf("%d of the 18 columns follow the identity within 0.4%%, want 13", near)
	}
}

// The expected means are from an independent implementation, over 15 runs. On these two
// functions a few runs fix the mean; on the sphere N3KCA's runs differ by a factor of 30.
func TestShiftedN3KCATableAgreesWithAnIndependentImplementation(t *testing.T) {
	e := bundled(t, "n3kca/table6")
	for _, c := range []struct {
		algorithm, problem string
		want               float64
	}{
		{"N3KCA", "f2 shifted", 66.8}, {"GA-30", "f2 shifted", 14.4}, {"DE-30", "f2 shifted", 32.4},
		{"N3KCA", "f8 shifted", 19.3}, {"GA-30", "f8 shifted", 8.01}, {"DE-30", "f8 shifted", 0.154},
	} {
		cell, err := e.FindCell(c.algorithm, c.problem)
		if err != nil {
			t.Fatal(err)
		}
		var bests []float64
		for _, seed := range e.Seeds[:5] {
			outcome, err := algorithms.Solve(t.Context(), cell.Job(seed))
			if err != nil {
				t.Fatal(err)
			}
			if outcome.Evaluations < 30_010 || outcome.Evaluations > 30_030 {
				t.Errorf("%s made %d evaluations, which is not the equal share", c.algorithm, outcome.Evaluations)
			}
			bests = append(bests, outcome.Best)
		}
		if got := stats.Mean(bests); got > 1.4*c.want || got < c.want/1.4 {
			t.Errorf("%s on %s: mean %.3g, want %.3g", c.algorithm, c.problem, got, c.want)
		}
	}
}
