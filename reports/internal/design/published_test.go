package design

import (
	"encoding/csv"
	"os"
	"strconv"
	"strings"
	"testing"
)

func TestPublishedDesigns(t *testing.T) {
	text, err := os.ReadFile("testdata/published.csv")
	if err != nil {
		t.Fatal(err)
	}
	reader := csv.NewReader(strings.NewReader(string(text)))
	reader.Comment = '#'
	rows, err := reader.ReadAll()
	if err != nil || len(rows) < 50 {
		t.Fatal(len(rows), err)
	}
	for _, row := range rows[1:] {
		t.Run(row[0]+"/"+row[1], func(t *testing.T) {
			f := audit(t, row[0], row[7])
			r, _ := analyseStructure(build(t, row[0]), f.X)
			got := []float64{f.Objective}
			for _, q := range r.Quantities() {
				got = append(got, q.Worst().Ratio)
			}
			for i, value := range got {
				_, decimals, _ := strings.Cut(row[2+i], ".")
				if strconv.FormatFloat(value, 'f', len(decimals), 64) != row[2+i] {
					t.Errorf("%s = %v, want %s", rows[0][2+i], value, row[2+i])
				}
			}
			// The reference does not say by how little a design misses after rounding.
			slight := f.Feasibility == Marginal && row[6] == "infeasible" && f.Violation < 1e-4
			if feasibilityNames[f.Feasibility] != row[6] && !slight || (f.Ratio > 1) != (f.Violation > 0) {
				t.Errorf("%v with ratio %v and violation %v, want %s", f.Feasibility, f.Ratio, f.Violation, row[6])
			}
		})
	}
}

func TestRPOsTrussDoesNotWeighWhatIsPrinted(t *testing.T) {
	f := audit(t, "truss25", "0.010 2.024 2.917 0.010 0.010 0.677 1.684 2.691")
	if f.Low < 545.133 || f.Low > 545.3 || f.High < 545.5 {
		t.Errorf("%+v", f)
	}
}

// feasibilityNames are the words of testdata/published.csv.
var feasibilityNames = [...]string{"feasible", "feasible within rounding", "marginally infeasible", "infeasible"}
