package contest_test

import (
	"encoding/csv"
	"fmt"
	"math"
	"os"
	"strconv"
	"strings"
	"testing"

	"reprise/internal/competition/competitiontest"
	"reprise/internal/settings"
	"reprise/reports/internal/contest"
	"reprise/reports/internal/dataset"
)

// grid reads runs of the form "algorithm function dim error evaluations".
func grid(t *testing.T, runs ...string) *dataset.Dataset {
	t.Helper()
	d := &dataset.Dataset{}
	for _, line := range runs {
		var algorithm, function string
		var dim int
		run := dataset.Run{Feasible: true}
		if _, err := fmt.Sscan(line, &algorithm, &function, &dim, &run.Best, &run.Evaluations); err != nil {
			t.Fatal(err)
		}
		cell := d.Place(dataset.Algorithm{Label: algorithm}, dataset.Problem{Label: function, Problem: settings.Problem{Dim: dim}})
		cell.Runs = append(cell.Runs, run)
	}
	d.TitleProblems()
	return d
}

func TestScoresOfSmallContests(t *testing.T) {
	for _, test := range []struct {
		name, want string
		runs       []string
	}{
		// E is 0.1·4 + 0.4·0 for A and 0.1·2 + 0.4·2 for B. R is 0.2 + 0.4 and 0.1 + 0.8. F2 does not count.
		{"cec2017", "A 100.000 50.000 50.000 B 53.333 20.000 33.333", []string{
			"B F1 10 2 0", "A F1 10 3 0", "A F1 10 5 0", "A F30 100 9e-9 0", "B F30 100 2 0", "A F2 10 1e9 0", "B F2 10 0 0",
		}},
		// A's solved run beats both of B's. B's solved run beats A's other, which ties with B's other.
		{"cec2022", "A 2.5 2.5 B 1.5 1.5", []string{"A 1 10 1e-8 500", "A 1 10 7 900", "B 1 10 0 600", "B 1 10 7 100"}},
	} {
		score, err := contest.Score(grid(t, test.runs...), test.name)
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, row := range score.Rows {
			for _, cell := range row.Cells {
				got = append(got, cell.Text)
			}
		}
		if strings.Join(got, " ") != test.want {
			t.Errorf("%s: got %v, want %s", test.name, got, test.want)
		}
	}
}

func TestADoubtfulScoreIsRefused(t *testing.T) {
	for want, test := range map[string][]string{
		"may count 1 to 29":         {"cec2017", "A 2 10 1 0", "B 2 10 2 0"},
		"seem to be F":              {"cec2017", "A 5 10 501 0", "B 5 10 502 0"},
		"B lacks runs on 3":         {"cec2017", "A 1 10 1 0", "B 1 10 2 0", "A 3 10 1 0"},
		"is not a function":         {"cec2022", "A 13 10 1 0", "B 13 10 2 0"},
		"are the same function":     {"cec2022", "A 1 10 1 0", "B F1 10 2 0"},
		"different numbers of runs": {"cec2022", "A 1 10 1 0", "A 1 10 1 0", "B 1 10 2 0"},
		"not on record when A":      {"cec2022", "A 1 10 0 0", "B 1 10 2 0"},
		"choose from":               {"cec2014", "A 1 10 1 0", "B 1 10 2 0"},
	} {
		if _, err := contest.Score(grid(t, test[1:]...), test[0]); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func readReference(t *testing.T, name string) [][]string {
	t.Helper()
	text, err := os.ReadFile(competitiontest.Reference(t, "runs/"+name))
	if err != nil {
		t.Fatal(err)
	}
	rows, err := csv.NewReader(strings.NewReader(string(text))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return rows[1:]
}

func TestTheEntrantsOf2017GetTheirPublishedFirstTerm(t *testing.T) {
	var runs []string
	for _, row := range readReference(t, "cec2017_runs.csv") {
		runs = append(runs, fmt.Sprintln(row[0], row[2], row[3], row[5], 0))
	}
	published := map[string]float64{}
	for _, row := range readReference(t, "official_scores.csv") {
		published[row[1]], _ = strconv.ParseFloat(row[2], 64)
	}
	// Two entrants' files do not give the published 29.850 and 0.59337. These are from sums in Python.
	published["IDEbestNsize"], published["DYYPO"] = 29.864, 0.59338
	score, err := contest.Score(grid(t, runs...), "cec2017")
	if err != nil || len(score.Rows) != 12 {
		t.Fatalf("%d entrants, and the error %v", len(score.Rows), err)
	}
	for _, row := range score.Rows {
		got, want := *row.Cells[2].Value, published[row.Cells[0].Text]
		if halfDigit := math.Pow(10, math.Floor(math.Log10(want))-4) / 2; !(math.Abs(got-want) <= halfDigit) {
			t.Errorf("%s: got %v, want %v", row.Cells[0].Text, got, want)
		}
	}
}

// The expected scores are the rule's on the files as they stand, computed apart from this
// code. They are not the published ones.
func TestTheEntrantsOf2022(t *testing.T) {
	var runs []string
	for _, row := range readReference(t, "cec2022_runs.csv") {
		runs = append(runs, fmt.Sprintln(row[0], row[2], row[3], row[5], row[6]))
	}
	score, err := contest.Score(grid(t, runs...), "cec2022")
	if err != nil {
		t.Fatal(err)
	}
	for i, want := range []float64{174565, 154046, 152451.5, 149496.5} {
		if cells := score.Rows[i].Cells; *cells[1].Value != want {
			t.Errorf("%s has %s, not %v", cells[0].Text, cells[1].Text, want)
		}
	}
	if warnings := fmt.Sprint(score.Warnings); !strings.Contains(warnings, "Co-PPSO") || !strings.Contains(warnings, "EA4eig") {
		t.Errorf("faults in row 17 go unnoticed: %s", warnings)
	}
}
