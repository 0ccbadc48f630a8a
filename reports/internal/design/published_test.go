package design

import (
	"cmp"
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
			want := cmp.Or(ifTruncated[row[0]+"/"+row[1]], row[6])
			if feasibilityNames[f.Feasibility] != want || (f.Ratio > 1) != (f.Violation > 0) {
				t.Errorf("%v with ratio %v and violation %v, want %s", f.Feasibility, f.Ratio, f.Violation, want)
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

// ifTruncated has the designs that stand better than in the reference, which takes them for rounded.
var ifTruncated = map[string]string{
	"truss10-case1/Sedaghati":              feasibilityNames[WithinRounding],
	"truss10-case1/NC and SG (own result)": feasibilityNames[WithinRounding],
	"truss10-case2/Farshi & Ziazi":         feasibilityNames[WithinRounding],
	"truss10-case2/NC and SG (own result)": feasibilityNames[WithinRounding],
	"truss25/SG: own result":               feasibilityNames[WithinRounding],
	"dome120/Kaveh & Talatahari 2010":      feasibilityNames[Marginal],
}
