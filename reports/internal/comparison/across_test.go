package comparison

import (
	"encoding/json"
	"errors"
	"math"
	"strings"
	"testing"
)

func TestDifferencesEqualAsDecimalsTie(t *testing.T) {
	const text = "problem,A,B\np1,5.5e,5.7e\np2,7.6e,7.8e\np3,7.2e,7.4e\np4,1.4e,1.5e\np5,3.1e,3.4e\np6,1.7e,1.6e\np7,5.0e,4.9e\np8,8.7e,8.8e"
	for _, power := range []string{"e0", "e1", "e-30", "e200"} {
		scaled := strings.NewReplacer("e,", power+",", "e\n", power+"\n").Replace(text + "\n")
		// The four differences of 0.1 share rank 2.5, and 11 of 256 choices of signs give a sum of at most 5.
		expect(t, fromText(t, scaled, false).Statistics().Wilcoxon[0].P, 2*11.0/256)
	}
}

func TestMediansEqualAsDecimalsTie(t *testing.T) {
	c := must(New(gridOf([][][]float64{{{0.1, 0.2}, {0.15, 0.15}}}), Options{}))
	expect(t, c.Statistics().Friedman.Ranks, map[string]float64{"a0": 1.5, "a1": 1.5})
}

func TestATinyPIsABound(t *testing.T) {
	values := make([][][]float64, 1200)
	for p := range values {
		values[p] = [][]float64{{1}, {2}, {3}, {4 + float64(p%2)}, {4.5}}
	}
	c := must(New(gridOf(values), Options{}))
	s := c.Statistics()
	expect(t, []float64{s.Friedman.P, s.Friedman.ImanDavenport.P, s.Sign[0].P, s.Sign[0].PHolm}, []float64{1e-300, 1e-300, 1e-300, 1e-300})
	expect(t, s.Friedman.Warnings, []string{"p is an upper bound"})
	expect(t, strings.HasSuffix(c.Findings()[0], "(p < 1e-300)."), true)
	expect(t, strings.Count(section(c, "ranks").Tables[0].Notes[0], "p < 1e-300"), 2)
}

func TestRescalingAProblemKeepsTheHeadline(t *testing.T) {
	// a0 wins nine problems of ten.
	compare := func(scale float64) *Comparison {
		values := [][][]float64{{{2 * scale}, {scale}}}
		for p := range 9 {
			values = append(values, [][]float64{{1}, {2 + float64(p)}})
		}
		return must(New(gridOf(values), Options{}))
	}
	small, large := compare(1e-3), compare(1e6)
	expect(t, []string{small.Statistics().Wilcoxon[0].Better, large.Statistics().Wilcoxon[0].Better}, []string{"a0", ""})
	expect(t, large.Statistics().Sign[0].P, 2*11/math.Pow(2, 10))
	expect(t, large.Findings(), small.Findings())
	expect(t, large.Answer().Findings, small.Answer().Findings)
	expect(t, must(json.Marshal(section(large, "ranks"))), must(json.Marshal(section(small, "ranks"))))
}

func TestAlpha(t *testing.T) {
	// Five runs apart from five others give p = 2/252.
	data := gridOf([][][]float64{{{1, 2, 3, 4, 5}, {6, 7, 8, 9, 10}}})
	for alpha, winner := range map[float64]string{0: "a0", 0.01: "a0", 0.005: ""} {
		expect(t, must(New(data, Options{Alpha: alpha})).Statistics().Pairs[0].Better, winner)
	}
	strict := must(New(data, Options{Alpha: 0.005}))
	text := string(must(json.Marshal(must(strict.Document()).Tables())))
	expect(t, []bool{strings.Contains(text, "0.5%"), strings.Contains(text, " 5%"), strings.Contains(text, "Too few runs")}, []bool{true, false, true})
	_, err := New(data, Options{Alpha: 5})
	expect(t, err != nil, true)
}

func TestTwoHundredAlgorithmsOnTwoHundredProblems(t *testing.T) {
	c := must(New(randomGrid(200, 200, 2), Options{}))
	expect(t, len(must(c.Document("ranks")).Tables()[0].Rows), 200)
	_, err := c.Document("pairs")
	expect(t, errors.Is(err, ErrTooLarge), true)
}

// Five wins of five have the two-sided p-value 2/2⁵ = 0.0625, where the chi-squared form gives 0.025.
func TestTheHeadlineOnTwoAlgorithmsIsExact(t *testing.T) {
	c := fromText(t, "problem,A,B\nf1,1,2\nf2,1,2\nf3,1,3\nf4,2,5\nf5,1,9\n", false)
	expect(t, c.Answer().Headline, "Over 5 problems, A has the best mean rank of the 2 algorithms, 1.00. "+
		"The sign test finds no significant difference between the algorithms (p = 0.062).")
}
