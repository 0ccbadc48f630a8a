package algorithms

import (
	"encoding/csv"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"reprise/numeric"
	"reprise/param"
	"reprise/problems"
	"reprise/results"
)

func builtInProblem(t testing.TB, name string, dim int, given settings) *problems.Problem {
	t.Helper()
	definition, err := problems.Lookup(name)
	if err != nil {
		t.Fatal(err)
	}
	problem, err := definition.Build(dim, param.NewSet(given))
	if err != nil {
		t.Fatal(err)
	}
	return problem
}

func crossCheckTable(t *testing.T, name string) (header []string, rows [][]string) {
	t.Helper()
	text, err := os.ReadFile("testdata/" + name + "_crosscheck.csv")
	if err != nil {
		t.Fatal(err)
	}
	reader := csv.NewReader(strings.NewReader(string(text)))
	reader.Comment = '#'
	rows, err = reader.ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return rows[0], rows[1:]
}

func crossCheckNumber(t *testing.T, cell string) float64 {
	t.Helper()
	number, err := strconv.ParseFloat(cell, 64)
	if err != nil {
		t.Fatal(err)
	}
	return number
}

func untilSuccess(tolerance float64, evaluations, iterations int) results.Budget {
	return results.Budget{Evaluations: evaluations, Iterations: iterations, Tolerance: &tolerance, StopOnSuccess: true}
}

// successCounts returns the evaluations of the runs that succeeded.
func successCounts(outcomes []results.Outcome) (counts []float64) {
	for _, outcome := range outcomes {
		if outcome.EvaluationsToSuccess > 0 {
			counts = append(counts, float64(outcome.EvaluationsToSuccess))
		}
	}
	return counts
}

func sampleMean(x []float64) float64 { return numeric.Sum(x) / float64(len(x)) }

func sampleMedian(x []float64) float64 {
	sorted := slices.Sorted(slices.Values(x))
	return (sorted[(len(x)-1)/2] + sorted[len(x)/2]) / 2
}

var table2Iterations = map[string]int{"nc": 250, "sg": 1000, "rpo": 100}

// Over 50 runs, a success ratio must lie within 3 standard errors of the reference or
// 2 runs, and a mean within 3.5. Where the SD exceeds half the mean, the reference's
// median must instead halve 300 runs, within 3.5 standard errors. A faithful
// implementation meets this in about 95% of cells.
func TestEvaluationCountsAgreeWithAnIndependentImplementation(t *testing.T) {
	const runs, runsForMedian, referenceRuns = 50, 300, 1000
	_, rows := crossCheckTable(t, "evaluations")
	misses := 0
	for _, row := range rows {
		number := func(column int) float64 { return crossCheckNumber(t, row[column]) }
		mean, sd, median, success := number(3), number(4), number(5), number(6)
		job := jobFor(t, row[0], nil, builtInProblem(t, row[1], int(number(2)), nil), untilSuccess(1e-4, 0, table2Iterations[row[0]]))

		counts := successCounts(outcomesOf(t, job, runs))
		successes := float64(len(counts))
		agrees := math.Abs(successes-runs*success) <= max(2, 3*math.Sqrt(runs*success*(1-success)))
		if sd <= mean/2 {
			agrees = agrees && math.Abs(sampleMean(counts)-mean) <= 3.5*sd/math.Sqrt(successes)
		} else {
			counts = successCounts(outcomesOf(t, job, runsForMedian))
			slices.Sort(counts)
			below, _ := slices.BinarySearch(counts, median)
			n := float64(len(counts))
			agrees = agrees && math.Abs(float64(below)/n-0.5) <= 3.5*0.5*math.Sqrt(1/n+1.0/referenceRuns)
		}
		if !agrees {
			misses++
		}
		t.Logf("%v: mean %.0f, median %.0f, success %.2f, agrees: %t", row, sampleMean(counts), sampleMedian(counts), successes/runs, agrees)
	}
	if len(rows) != 17+17+15 || float64(misses) > 0.05*float64(len(rows)) {
		t.Errorf("%d of %d cells disagree", misses, len(rows))
	}
}

// checkBestValues holds the chosen cells of the N3KCA paper's grid to the reference:
// a mean within a factor of 3, a median within 10, in 80% of each algorithm's cells.
func checkBestValues(t *testing.T, runs int, chosen func(population, dim int, problem string) bool) {
	header, rows := crossCheckTable(t, "values")
	cells, misses := map[string]int{}, map[string]int{}
	for _, row := range rows {
		name, population, dim := row[0], int(crossCheckNumber(t, row[1])), int(crossCheckNumber(t, row[2]))
		given := settings{"population": population}
		if name == "de" {
			given["preset"] = "n3kca"
		}
		for column := 3; column < len(row); column++ {
			if !chosen(population, dim, header[column]) {
				continue
			}
			var bests []float64
			job := jobFor(t, name, given, builtInProblem(t, header[column], dim, nil), results.Budget{Iterations: 1000})
			for _, outcome := range outcomesOf(t, job, runs) {
				bests = append(bests, outcome.Best)
			}
			got, factor := sampleMean(bests), 3.0
			cell, isMedian := strings.CutPrefix(row[column], "m")
			if isMedian {
				got, factor = sampleMedian(bests), 10
			}
			cells[name]++
			if want := crossCheckNumber(t, cell); got > want*factor || got < want/factor {
				misses[name]++
				t.Logf("%v on %s: mean %.3g, median %.3g, want %s", row[:3], header[column], sampleMean(bests), sampleMedian(bests), row[column])
			}
		}
	}
	for _, name := range []string{"n3kca", "ca", "pso", "ga", "de"} {
		t.Logf("%s: %d of %d cells agree", name, cells[name]-misses[name], cells[name])
		if cells[name] == 0 || 5*misses[name] > cells[name] {
			t.Errorf("%s disagrees too often", name)
		}
	}
}

func TestBestValuesAgreeWithAnIndependentImplementation(t *testing.T) {
	checkBestValues(t, 30, func(population, dim int, problem string) bool {
		return population == 10 && dim == 30 && slices.Contains([]string{"sphere", "schwefel221", "rosenbrock", "rastrigin", "ackley"}, problem)
	})
}

// The reference gives no SD, so ours stands in for it.
func TestYardsticksAgreeWithAnIndependentImplementation(t *testing.T) {
	const runs, referenceRuns = 50, 200
	given := map[string]settings{"de": {"population": 20, "update": "immediate", "bounds": "redraw"}}
	header, rows := crossCheckTable(t, "yardsticks")
	for column := 2; column < len(header); column++ {
		name, misses := header[column], 0
		for _, row := range rows {
			problem := builtInProblem(t, row[0], int(crossCheckNumber(t, row[1])), nil)
			counts := successCounts(outcomesOf(t, jobFor(t, name, given[name], problem, untilSuccess(1e-4, 25_000, 0)), runs))
			mean, standardError := runningTime(counts, 0)
			if !(math.Abs(mean-crossCheckNumber(t, row[column])) <= 3.5*standardError*math.Sqrt(1+float64(runs)/referenceRuns)) {
				misses++
				t.Logf("%s on %v: %.0f ± %.0f, want %s", name, row[:2], mean, standardError, row[column])
			}
		}
		if misses > 1 {
			t.Errorf("%s: %d of %d cells disagree", name, misses, len(rows))
		}
	}
}
