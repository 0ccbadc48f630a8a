// Package claims holds the statements in a paper's prose to the tests that a manifest gives them.
package claims

import (
	"cmp"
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

// A builder tests the claims of one report.
type builder struct {
	Result
	data             *dataset.Dataset
	memory           memory
	claims, readings table.Table
}

// Build tests the claims.
func Build(data *dataset.Dataset, claims []layout.Claim) (Result, error) {
	b := builder{data: data, memory: newMemory(), readings: readingsTable(data.Layout)}
	b.claims = table.Table{
		ID: "claims", Title: "Claims", Columns: table.Columns("Claim", "Case", "Measured", "Verdict"),
		Caption: "Each claim is stated under the table, with the test that the manifest holds it to.",
	}
	for _, claim := range claims {
		if err := b.add(claim); err != nil {
			return Result{}, err
		}
	}
	b.Sections = []document.Section{{Title: b.claims.Title, Tables: []table.Table{b.claims}}}
	if len(b.readings.Rows) > 0 {
		b.Sections = append(b.Sections, document.Section{Title: b.readings.Title, Tables: []table.Table{b.readings}, Detail: true})
	}
	return b.Result, nil
}

func (b *builder) add(claim layout.Claim) error {
	var rows []verdict.Row
	if claim.Untestable != "" {
		j := verdict.Plain(verdict.Inconclusive, words.Sentences("It has no possible test", claim.Untestable))
		rows = append(rows, row(claim, layout.Case{}, j))
		b.claims.Add(table.Str(label(claim)), table.Str(""), table.Str("no test"), j.Verdict.Cell())
	}
	var doubts []string
	var ranges, open words.Gathered
	for _, c := range claim.Cases {
		trials := b.tryAll(c)
		for _, t := range trials {
			if t.err != nil {
				return t.err
			}
			if len(trials) > 1 {
				b.readings.Add(table.Str(label(claim)), table.Str(caseName(c)), table.Str(t.name), table.Str(t.measurement()), t.evidence())
			}
		}
		ours := trials[0]
		j, guesses := b.decide(claim, trials)
		r := row(claim, c, j)
		r.Basis, r.Readings = b.basis(claim, ours), agreement(trials)
		if r.Verdict == verdict.Refuted {
			r.Finding, r.Sentence = b.cause(claim, ours), refutation(claim, c, trials)
		}
		rows = append(rows, r)
		doubts = slices.Concat(doubts, ours.doubts, guesses)
		if len(claim.Cases) == 1 || r.Readings.Agreeing < r.Readings.All {
			ranges.Add(caseName(c), words.Sentences(rangeSentence(claim, trials)))
		}
		if ours.Verdict == verdict.Inconclusive {
			open.Add(caseName(c), ours.Note)
		}
		b.claims.Add(table.Str(label(claim)), table.Str(caseName(c)), table.Str(ours.measurement()), j.Verdict.Cell())
	}
	format := "%s: %s"
	if len(claim.Cases) == 1 {
		format = "%[2]s"
	}
	slices.Sort(doubts)
	stated := []string{claim.Text, origin(claim), testSentence(claim), claim.Untestable, claim.Note}
	b.claims.Notes = append(b.claims.Notes, claim.ID+": "+words.Sentences(slices.Concat(stated, slices.Compact(doubts), open.Lines(format), ranges.Lines(format))...))
	b.Scorecard = append(b.Scorecard, rows...)
	if claim.Untestable == "" {
		b.Findings = append(b.Findings, words.Sentences(append([]string{finding(claim, rows)}, ranges.Lines(format)...)...))
		for _, wording := range claim.Cases[0].Wordings {
			b.readings.Notes = append(b.readings.Notes, wording.Label+": "+wording.Text)
		}
	}
	return nil
}

// A printedDesign is one that a test analyses.
type printedDesign struct {
	problem *dataset.Problem
	column  string
}

// cause names the finding of a refuted claim. That of a claim on a refuted design is the design's.
func (b *builder) cause(claim layout.Claim, ours trial) string {
	for _, d := range ours.designs {
		for _, t := range b.data.Layout.Tables {
			if t.Designs[d.column] == nil || t.Problems[0] != d.problem.Title {
				continue
			}
			f, err := d.problem.Audit(t.Designs[d.column])
			if err == nil && verdict.JudgeDesign(b.data.Paper(), t, d.problem, f, t.Best(d.problem.Title, d.column)).Verdict == verdict.Refuted {
				return verdict.DesignFinding(t, d.problem, d.column)
			}
		}
	}
	return verdict.FindingID(cmp.Or(b.data.Paper().Name, b.data.Name), claim.ID)
}

// refutation says in a sentence or two why a case is refuted.
func refutation(claim layout.Claim, c layout.Case, trials []trial) string {
	where := ""
	if name := caseName(c); name != "" {
		where = " for " + name
	}
	sentence := fmt.Sprintf("%s “%s” fails%s: %s", subject(claim), strings.TrimSuffix(claim.Text, "."), where, trials[0].measurement())
	if len(trials) > 1 {
		sentence += fmt.Sprintf("; it fails under all %d readings", len(trials))
	}
	return sentence + "."
}

func subject(claim layout.Claim) string {
	if claim.Extension {
		return "Our own extension"
	}
	return "The claim"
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
		Item: claim.ID, Row: c.Problem, Column: c.Algorithm, Statistic: kind(claim), Published: claim.Text, Origin: verdict.Own,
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
	return fmt.Sprintf("%s “%s” is %s.", subject(claim), strings.TrimSuffix(claim.Text, "."), outcome)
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
		e.compared = known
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

// sides shows a comparison.
func sides(left, right float64, op string) string {
	measured, needed := apart(left, right)
	sign := strings.NewReplacer("<=", "≤", ">=", "≥", "==", "=", "!=", "≠").Replace(op)
	return fmt.Sprintf("%s, needs %s %s", measured, sign, needed)
}

// apart writes two numbers with as many digits as tell them apart.
func apart(left, right float64) (_, _ string) {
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
	return format(left, digits), format(right, digits)
}
