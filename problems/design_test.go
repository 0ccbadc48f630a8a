package problems_test

import (
	"encoding/csv"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"reprise/algorithms"
	"reprise/param"
	"reprise/problems"
	"reprise/results"
)

// designRows returns the rows of a table in testdata, without its header.
func designRows(t *testing.T, name string) [][]string {
	t.Helper()
	text, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	reader := csv.NewReader(strings.NewReader(string(text)))
	reader.Comment = '#'
	rows, err := reader.ReadAll()
	if err != nil || len(rows) < 2 {
		t.Fatalf("%s: %d rows, %v", name, len(rows), err)
	}
	return rows[1:]
}

func numbersIn(t *testing.T, text string) (numbers []float64) {
	t.Helper()
	for field := range strings.FieldsSeq(text) {
		number, err := strconv.ParseFloat(field, 64)
		if err != nil {
			t.Fatal(err)
		}
		numbers = append(numbers, number)
	}
	return numbers
}

// buildVersion builds a problem in the given version, or its default if that is empty.
func buildVersion(t *testing.T, name, version string) *problems.Problem {
	t.Helper()
	definition, err := problems.Lookup(name)
	if err != nil {
		t.Fatal(err)
	}
	given := map[string]any{}
	if version != "" {
		given["version"] = version
	}
	p, err := definition.Build(0, param.NewSet(given))
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// analyse returns a design's value and its single constraints.
func analyse(t *testing.T, p *problems.Problem, x []float64) (value problems.Value, constraints []float64) {
	t.Helper()
	var env problems.Env
	objective, err := p.Start(&env)
	if err != nil {
		t.Fatal(err)
	}
	value = objective(x)
	if p.Constrained {
		constraints = env.Constraints(nil, x)
	}
	return value, constraints
}

func within(got, want, relative float64) bool { return math.Abs(got-want) <= relative*math.Abs(want) }

func TestDesignOptima(t *testing.T) {
	for _, row := range designRows(t, "design_values.csv") {
		p, want := buildVersion(t, row[0], row[1]), numbersIn(t, row[2])[0]
		if !within(p.Optimum.Value, want, 1e-10) {
			t.Errorf("%v: the optimum is declared as %v, want %v", row[:2], p.Optimum.Value, want)
		}
		if v, _ := analyse(t, p, p.Optimum.X); !v.Feasible() || !within(v.Objective, p.Optimum.Value, 1e-12) {
			t.Errorf("%v: at the declared point, %+v", row[:2], v)
		}
		if v, _ := analyse(t, p, numbersIn(t, row[3])); v.Violation > 1e-8 || !within(v.Objective, want, 1e-8) {
			t.Errorf("%v: at the known point, %+v, want %v", row[:2], v, want)
		}
	}
}

// An optimum says nothing of the limits and bounds that it does not meet.
func TestEveryDesignConstraintAtACheckPoint(t *testing.T) {
	for _, row := range designRows(t, "design_values.csv") {
		p := buildVersion(t, row[0], row[1])
		value, constraints := analyse(t, p, problems.CheckPoint(p))
		got, want := append([]float64{value.Objective}, constraints...), numbersIn(t, row[4])
		if !slices.EqualFunc(got, want, func(a, b float64) bool { return within(a, b, 1e-10) }) {
			t.Errorf("%v: objective and constraints are %v, want %v", row[:2], got, want)
		}
	}
}

func TestDefaultVersions(t *testing.T) {
	for name, version := range map[string]string{
		"welded-beam": "B", "speed-reducer": "7.3", "cantilever": "0.0624", "i-beam": "standard", "tubular-column": "9.82", "himmelblau": "0.0006262",
	} {
		if got := buildVersion(t, name, "").Optimum.Value; got != buildVersion(t, name, version).Optimum.Value {
			t.Errorf("%s: the default, with an optimum of %v, is not version %s", name, got, version)
		}
	}
}

func TestPublishedDesigns(t *testing.T) {
	for _, row := range designRows(t, "design_published.csv") {
		v, _ := analyse(t, buildVersion(t, row[0], row[1]), numbersIn(t, row[4]))
		objective, violation := numbersIn(t, row[6])[0], numbersIn(t, row[7])[0] // to 9 digits, and to 2 with rounding error as 0
		if !within(v.Objective, objective, 1e-8) || math.Abs(v.Violation-violation) > max(0.05*violation, 1e-12) {
			t.Errorf("%v: %+v", row, v)
		}
	}
}

func TestADesignThatDividesByZeroIsInfeasible(t *testing.T) {
	for name, points := range map[string][][]float64{"three-bar-truss": {{0, 0}, {0, 1}}, "spring": {{0.5, 0.5, 10}}} {
		for _, x := range points {
			if v, _ := analyse(t, buildVersion(t, name, ""), x); !math.IsInf(v.Violation, 1) {
				t.Errorf("%s at %v: %+v", name, x, v)
			}
		}
	}
}

// The designs are SLSQP's, rounded to the safe side, with the weights and ratios of another solver.
func TestBestDesignsOfTruss72AndTruss200(t *testing.T) {
	for _, c := range []struct {
		name, x                      string
		weight, rounding, worstRatio float64
	}{
		{"truss72", "1.88619 0.51231 0.1 0.1 1.26836 0.51165 0.1 0.1 0.52368 0.5171 0.1 0.1 0.15646 0.5456 0.41039 0.56975", 379.6154, 5e-5, 1},
		{"truss200", `0.14841 0.94456 0.10001 0.10001 1.94462 0.29799 0.10001 3.12288 0.10001 4.12293 0.39898 0.10001 5.39371 0.10001 6.39377
			0.52639 0.43533 7.95079 0.10001 8.95084 0.85921 0.14998 10.99826 0.10001 11.99831 0.91256 6.66232 10.80667 13.82435`, 25447.98, 5e-3, 0.999957},
	} {
		v, constraints := analyse(t, buildVersion(t, c.name, ""), numbersIn(t, c.x))
		ratio := 1 + slices.Max(constraints)
		if !v.Feasible() || math.Abs(v.Objective-c.weight) > c.rounding || math.Abs(ratio-c.worstRatio) > 5e-7 {
			t.Errorf("%s: %+v, with a worst ratio of %v", c.name, v, ratio)
		}
	}
}

// Every run must end within a relative 1e-6 of the optimum, and not below it by more
// than the rounding of that figure.
func TestLSHADEReachesTheOptimaAndNeverPassesThem(t *testing.T) {
	lshade, err := algorithms.Lookup("lshade")
	if err != nil {
		t.Fatal(err)
	}
	search := func(name, version string, optimum, rounding float64) {
		for seed := uint64(1); seed <= 5; seed++ {
			algorithm, _ := lshade.Build(nil)
			o, err := algorithms.Solve(t.Context(), algorithms.Job{
				Name: lshade.Name, Algorithm: algorithm, Problem: buildVersion(t, name, version), Seed: seed, Budget: results.Budget{Evaluations: 60_000},
			})
			if err != nil {
				t.Fatal(err)
			}
			if !o.Feasible || o.Best < optimum-rounding || !within(o.Best, optimum, 1e-6) {
				t.Errorf("%s %s, seed %d: best %v, feasible %v; the optimum is %v", name, version, seed, o.Best, o.Feasible, optimum)
			}
			t.Logf("%s %s, seed %d: %.1e", name, version, seed, (o.Best-optimum)/math.Abs(optimum))
		}
	}
	for _, row := range designRows(t, "design_values.csv") {
		if row[0] != "gear-train" { // which is all whole numbers
			optimum := numbersIn(t, row[2])[0] // to 12 digits
			search(row[0], row[1], optimum, 5e-12*math.Abs(optimum))
		}
	}
	search("truss72", "", 379.6148, 5e-5)
}
