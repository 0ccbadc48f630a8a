// Package claims holds the statements in a paper's prose to the tests that a manifest gives them.
package claims

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"reprise/internal/manifest/layout"
	"reprise/internal/render/document"
	"reprise/internal/render/table"
	"reprise/internal/render/words"
	"reprise/reports/internal/dataset"
	"reprise/reports/internal/verdict"
)

// A Result has the table of the claims, a finding for each that was tested, and the scorecard's rows.
type Result struct {
	Sections  []document.Section
	Findings  []string
	Scorecard []verdict.Row
}

// Build tests the claims.
func Build(data *dataset.Dataset, claims []layout.Claim) (r Result, err error) {
	t := table.Table{
		ID: "claims", Title: "Claims", Columns: table.Columns("Claim", "Case", "Measured", "Verdict"),
		Caption: "Each claim is stated under the table, with the test that the manifest holds it to.",
	}
	curves := map[curveKey]dataset.Curve{}
	for _, claim := range claims {
		var rows []verdict.Row
		if claim.Untestable != "" {
			j := verdict.Plain(verdict.Inconclusive, words.Sentences("It has no possible test", claim.Untestable))
			rows = append(rows, row(claim, layout.Case{}, j))
			t.Add(table.Str(label(claim)), table.Str(""), table.Str("no test"), j.Verdict.Cell())
		}
		var doubts []string
		for _, c := range claim.Cases {
			e := &evaluator{data: data, curves: curves}
			j, shown := e.judge(claim, c.Test)
			if e.err != nil {
				return r, e.err
			}
			rows = append(rows, row(claim, c, j))
			doubts = append(doubts, e.doubts...)
			t.Add(table.Str(label(claim)), table.Str(caseName(c)), table.Str(shown), j.Verdict.Cell())
		}
		slices.Sort(doubts)
		t.Notes = append(t.Notes, claim.ID+": "+words.Sentences(append([]string{claim.Text, origin(claim), testSentence(claim), claim.Untestable, claim.Note, claim.Unsure}, slices.Compact(doubts)...)...))
		r.Scorecard = append(r.Scorecard, rows...)
		if claim.Untestable == "" {
			r.Findings = append(r.Findings, finding(claim, rows))
		}
	}
	r.Sections = []document.Section{{Title: t.Title, Tables: []table.Table{t}}}
	return r, nil
}

// kind is the claim's statistic in the scorecard.
func kind(claim layout.Claim) string {
	if claim.Extension {
		return verdict.Extension
	}
	return verdict.Claim
}

func label(claim layout.Claim) string {
	if claim.Extension {
		return claim.ID + " (our extension)"
	}
	return claim.ID
}

func origin(claim layout.Claim) string {
	if claim.Extension {
		return "This is our extension: the paper does not state it"
	}
	return ""
}

func caseName(c layout.Case) string {
	if c.Algorithm != "" && c.Problem != "" {
		return c.Algorithm + " on " + c.Problem
	}
	return c.Algorithm + c.Problem
}

func testSentence(claim layout.Claim) string {
	if claim.Test == "" {
		return ""
	}
	return "Test: " + strings.NewReplacer("( ", "(", " )", ")").Replace(claim.Test)
}

func row(claim layout.Claim, c layout.Case, j verdict.Judgement) verdict.Row {
	return verdict.Row{
		Item: claim.ID, Row: c.Problem, Column: c.Algorithm, Statistic: kind(claim), Published: claim.Text,
		Measured: j.Measured, Low: j.Low, High: j.High, Verdict: j.Verdict, Note: words.Sentences(origin(claim), j.Note, claim.Note),
	}
}

func finding(claim layout.Claim, rows []verdict.Row) string {
	outcome := string(rows[0].Verdict)
	if counts := verdict.Count(rows); len(counts) > 1 {
		var majority []string
		var cases words.Gathered
		for i, r := range rows {
			if n := counts[r.Verdict]; 2*n > len(rows) {
				majority = []string{fmt.Sprintf("%s in %d of %d cases", r.Verdict, n, len(rows))}
			} else {
				cases.Add(caseName(claim.Cases[i]), string(r.Verdict))
			}
		}
		outcome = strings.Join(append(majority, cases.Lines("%[2]s for %[1]s")...), "; ")
	}
	subject := "The claim"
	if claim.Extension {
		subject = "Our own extension"
	}
	return fmt.Sprintf("%s “%s” is %s.", subject, strings.TrimSuffix(claim.Text, "."), outcome)
}

// judge evaluates one case of a claim, and says what it measured.
func (e *evaluator) judge(claim layout.Claim, test *layout.Term) (j verdict.Judgement, shown string) {
	j = verdict.Plain(verdict.Inconclusive, "")
	truth := e.truth(test, &j)
	shown = strings.Join(e.shown, "; ")
	unsure := ""
	slices.Sort(e.reconstructed)
	if len(e.reconstructed) > 0 {
		e.doubt("It rests on a reconstruction of " + words.List(slices.Compact(e.reconstructed)))
	}
	switch {
	case truth == 1:
		j.Verdict = verdict.Reproduced
	case math.IsNaN(truth):
		e.doubt("The runs do not give what the test needs")
	case claim.Unsure != "" || len(e.reconstructed) > 0:
		unsure = words.Sentences("The test fails, but that is no finding", claim.Unsure)
	case e.quick:
		e.doubt("A quick run has too few seeds to refute it")
	default:
		j.Verdict = verdict.Refuted
	}
	j.Note = words.Sentences(append([]string{testSentence(claim), "Measured: " + shown, unsure}, e.doubts...)...)
	return j, shown
}

// truth is 1 if a test holds, 0 if it fails and NaN if that is not known. A comparison
// must hold wherever it is known. The first one gives j its numbers.
func (e *evaluator) truth(test *layout.Term, j *verdict.Judgement) float64 {
	if !test.Compares() {
		return logic(test.Op, e.truth(test.Args[0], j), e.truth(test.Args[1], j))
	}
	left, right := e.align(e.evaluate(test.Args[0]), e.evaluate(test.Args[1]))
	held, known := 0, 0
	var failures []string
	for i := range left.y {
		switch operate(test.Op, left.y[i], right.y[i]) {
		case 1:
			held, known = held+1, known+1
		case 0:
			known++
			if left.names != nil {
				failures = append(failures, left.names[i])
			}
		}
	}
	if len(e.shown) == 0 && known > 0 {
		j.Measured, j.Low, j.High = float64(held), float64(known), float64(known)
		if len(left.y) == 1 {
			j.Measured = left.y[0]
			j.Low, j.High = bounds(test.Op, right.y[0])
		}
	}
	shown := fmt.Sprintf("holds for %d of %d", held, known)
	switch {
	case known == 0:
		e.shown = append(e.shown, "not known")
		return math.NaN()
	case len(left.y) == 1:
		shown = sides(left.y[0], right.y[0], test.Op)
	case len(failures) > 0 && held > 0:
		shown += ", not " + words.List(failures)
	}
	e.shown = append(e.shown, shown)
	return truthOf(held == known)
}

func bounds(op string, limit float64) (low, high float64) {
	switch op {
	case "<", "<=":
		return math.NaN(), limit
	case ">", ">=":
		return limit, math.NaN()
	case "==":
		return limit, limit
	}
	return math.NaN(), math.NaN()
}

// sides shows a comparison with as many digits as tell its sides apart.
func sides(left, right float64, op string) string {
	format := func(value float64, digits int) string {
		if value == math.Trunc(value) && math.Abs(value) < 1e9 {
			return table.Fixed(value, 0)
		}
		return table.Sig(value, digits)
	}
	digits := 3
	for digits < 12 && left != right && table.Sci(left, digits-1) == table.Sci(right, digits-1) {
		digits++
	}
	sign := strings.NewReplacer("<=", "≤", ">=", "≥", "==", "=", "!=", "≠").Replace(op)
	return fmt.Sprintf("%s, needs %s %s", format(left, digits), sign, format(right, digits))
}
