package stats

import (
	"encoding/json"
	"fmt"
	"math"
	"os"
	"testing"
)

// scipyCase is an entry of testdata/cases.json, which testdata/generate.py writes.
type scipyCase struct {
	Test       string
	A, B, Want []float64
	Blocks     [][]float64
}

func pValues(test func(Alternative) Test) []float64 {
	return []float64{test(TwoSided).P, test(Less).P, test(Greater).P}
}

func (c scipyCase) compute() []float64 {
	switch c.Test {
	case "describe":
		s := Describe(c.A)
		return []float64{s.Min, s.Q1, s.Median, s.Q3, s.Max, s.Mean, s.SD}
	case "mann-whitney":
		test := func(a Alternative) Test { return MannWhitney(c.A, c.B, a) }
		u := test(TwoSided).Statistic
		return append([]float64{u, u / float64(len(c.A)*len(c.B))}, pValues(test)...)
	case "wilcoxon":
		test := func(a Alternative) Test { return Wilcoxon(c.A, a) }
		return append([]float64{test(TwoSided).Statistic}, pValues(test)...)
	case "fisher":
		return pValues(func(a Alternative) Test { return Fisher(int(c.A[0]), int(c.A[1]), int(c.A[2]), int(c.A[3]), a) })
	case "friedman":
		f := Friedman(c.Blocks)
		return append([]float64{f.Statistic, f.P, f.ImanDavenport.Statistic, f.ImanDavenport.P}, f.MeanRanks...)
	case "pearson":
		return []float64{Pearson(c.A, c.B)}
	case "median-interval":
		interval := MedianInterval(c.A)
		return []float64{interval.Low, interval.High}
	}
	return nil
}

func TestAgainstSciPy(t *testing.T) {
	text, err := os.ReadFile("testdata/cases.json")
	if err != nil {
		t.Fatal(err)
	}
	var cases []scipyCase
	if err := json.Unmarshal(text, &cases); err != nil || len(cases) == 0 {
		t.Fatalf("%d cases, error %v", len(cases), err)
	}
	for i, c := range cases {
		t.Run(fmt.Sprintf("%s/line%d", c.Test, i+2), func(t *testing.T) {
			if c.Test != "mean-interval" {
				expect(t, c.compute(), c.Want)
				return
			}
			// The limits from 2,000 resamples have a standard error of 1.5% of the width.
			got, slack := MeanInterval(c.A, 1), 0.05*(c.Want[1]-c.Want[0])
			if math.Abs(got.Low-c.Want[0]) > slack || math.Abs(got.High-c.Want[1]) > slack {
				t.Errorf("got %+v, want %v", got, c.Want)
			}
		})
	}
}
