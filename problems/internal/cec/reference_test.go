package cec_test

import (
	"encoding/csv"
	"fmt"
	"math"
	"os"
	"regexp"
	"strconv"
	"testing"

	"reprise/internal/competition"
	"reprise/internal/competition/competitiontest"
	"reprise/internal/suitedata"
	"reprise/problems/internal/cec"
)

// A point is written as 0, o2, u1, 64*u3, o1+4*u2 or o1+u1/128: a part's shift and a fixed vector.
var pointForm = regexp.MustCompile(`^(?:0|(?:o(\d+))?\+?(?:(?:(\d+)\*)?u(\d+)(?:/(\d+))?)?)$`)

func point(t *testing.T, form string, parts []competition.Part) []float64 {
	t.Helper()
	match := pointForm.FindStringSubmatch(form)
	if match == nil {
		t.Fatalf("cannot read the point %q", form)
	}
	part, times, k, over := atoi(match[1]), max(1, atoi(match[2])), atoi(match[3]), max(1, atoi(match[4]))
	x := make([]float64, len(parts[0].Shift))
	if part > 0 {
		copy(x, parts[part-1].Shift)
	}
	for j := 1; k > 0 && j <= len(x); j++ {
		x[j-1] += float64(times*((613*j*j+389*k*j+977*k*k)%2039-1019)) / float64(1024*over)
	}
	return x
}

func atoi(text string) int {
	n, _ := strconv.Atoi(text) // 0 for a piece that is left out
	return n
}

func TestValuesAreThoseOfTheOrganisersPrograms(t *testing.T) {
	t.Setenv("REPRISE_DATA", t.TempDir())
	count, worst := 0, 0.0
	for _, c := range competition.All {
		if _, err := suitedata.Add(t.Context(), c, competitiontest.Reference(t, c.Name+".zip")); err != nil {
			t.Fatal(err)
		}
		for _, row := range readRows(t, competitiontest.Reference(t, "values/"+c.Name+".csv")) {
			f, parts := load(t, competition.Instance{Function: c.Functions()[atoi(row[1])-1], Dim: atoi(row[2])})
			want, _ := strconv.ParseFloat(row[4], 64)
			got := f(point(t, row[3], parts))
			gap := math.Abs(got-want) / want
			if !(gap <= 1e-10) {
				t.Errorf("%s: got %v", fmt.Sprint(row), got)
			}
			count++
			worst = max(worst, gap)
		}
	}
	if count != 2894 {
		t.Errorf("%d values were compared, not 2894", count)
	}
	t.Logf("the largest relative gap is %.2g", worst)
}

func readRows(t *testing.T, path string) [][]string {
	t.Helper()
	file, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = file.Close() }()
	rows, err := csv.NewReader(file).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return rows[1:]
}

func load(t *testing.T, in competition.Instance) (func([]float64) float64, []competition.Part) {
	t.Helper()
	parts, err := in.Load()
	if err != nil {
		t.Fatal(err)
	}
	f, err := cec.New(in)
	if err != nil {
		t.Fatal(err)
	}
	return f, parts
}
