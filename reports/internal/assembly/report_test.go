package assembly

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"reprise/internal/render/table"
	"reprise/internal/settings"
	"reprise/internal/store"
	"reprise/reports/internal/dataset"
	"reprise/reports/internal/verdict"
	"reprise/results"
)

// grid has four runs of A and B on p and q. A's values are 1 to 4 on p and 11 to 14 on q,
// which is maximised; B's are twice those. On p, A always succeeds, after 100 evaluations
// for each unit of its value. B succeeds once, early.
func grid(t *testing.T, manifest string) *dataset.Dataset {
	t.Helper()
	d := &dataset.Dataset{Name: "study", Algorithms: []*dataset.Algorithm{{Label: "A"}, {Label: "B"}}}
	d.Problems = []*dataset.Problem{{Label: "p", Problem: settings.Problem{Optimum: new(0.0)}}, {Label: "q", Problem: settings.Problem{Maximize: true}}}
	d.TitleProblems()
	for a, algorithm := range d.Algorithms {
		for p, problem := range d.Problems {
			c := &dataset.RunSet{Algorithm: algorithm, Problem: problem, Budget: results.Budget{Evaluations: 500, Tolerance: new(4.0)}}
			for seed := 1; seed <= 4; seed++ {
				run := dataset.Run{Seed: uint64(seed), Best: float64((a + 1) * (10*p + seed)), Feasible: true, Evaluations: 500}
				if p == 0 && (a == 0 || seed == 1) {
					run.EvaluationsToSuccess = 100 * seed
				}
				c.Runs = append(c.Runs, run)
			}
			d.Add(c)
		}
	}
	if err := d.UseManifest(settings.Source{Ref: "study", Text: manifest}); err != nil {
		t.Fatal(err)
	}
	return d
}

// manyRuns has each run of the grid ten times, which is enough to settle a claim.
func manyRuns(t *testing.T, manifest string) *dataset.Dataset {
	t.Helper()
	d := grid(t, manifest)
	for _, c := range d.Cells {
		c.Runs = slices.Repeat(c.Runs, 10)
	}
	return d
}

func build(t *testing.T, d *dataset.Dataset) *Report {
	t.Helper()
	r, err := Build(d)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// rows words each row of a table, with a star on winners.
func rows(t table.Table) (lines []string) {
	for _, row := range t.Rows {
		var cells []string
		for _, c := range row.Cells {
			cells = append(cells, strings.TrimSpace(c.Figure()+map[bool]string{true: "*"}[c.Winner]+" "+c.Verdict))
		}
		lines = append(lines, strings.Join(cells, " | "))
	}
	return lines
}

func wantRows(t *testing.T, got table.Table, want ...string) {
	t.Helper()
	if !slices.Equal(rows(got), want) {
		t.Errorf("%s:\n%s\nwant:\n%s", got.ID, strings.Join(rows(got), "\n"), strings.Join(want, "\n"))
	}
}

func TestDefaultTables(t *testing.T) {
	d := grid(t, "")
	d.Cells[1].Runs[3].Failure = "panic"
	tables := build(t, d).Document.Tables()
	wantRows(t, tables[0], "A | 250 (1.00)*", "B | 100 (0.25)")
	wantRows(t, tables[1],
		"p | Best | 1.000* | 2.000", "p | Mean | 2.500* | 5.000", "p | Worst | 4.000* | 8.000", "p | SD | 1.291* | 2.582", "p | Failed | 0 of 4 | 0 of 4",
		"q | Best | 13.00 (3 of 4) | 28.00*", "q | Mean | 12.00 (3 of 4) | 25.00*", "q | Worst | 11.00 (3 of 4) | 22.00*", "q | SD | 1.000 (3 of 4) | 2.582*", "q | Failed | 1 of 4 | 0 of 4")
}

func TestSignificantlyFewerSuccessesCannotWin(t *testing.T) {
	d := grid(t, "[[tables]]\nproblems = 'p'\nstatistics = ['evaluations', 'cost']\nalgorithms = ['A', 'B']")
	for _, c := range d.Cells {
		c.Runs = slices.Repeat(c.Runs, 25)
	}
	for i := range 90 {
		d.Cells[2].Runs[i].EvaluationsToSuccess = 100
	}
	// B succeeds 92 times: (92 · 100 + 8 · 500) / 92 = 143.
	wantRows(t, build(t, d).Document.Tables()[0], "A | 250 (1.00)* | 250", "B | 100 (0.92) | 143*")
}

func TestNothingFeasibleShowsTheLeastViolation(t *testing.T) {
	d := grid(t, "[[tables]]\nproblems = 'p'\nstatistics = 'best'\nalgorithms = 'A'")
	for i := range d.Cells[0].Runs {
		d.Cells[0].Runs[i].Feasible, d.Cells[0].Runs[i].Violation = false, 5-float64(i)
	}
	wantRows(t, build(t, d).Document.Tables()[0], "A | – (0 of 4 feasible; least violation 2.00)")
}

const paper = `
paper.name = "=x"
[[tables]]
problems = ["p"]
statistics = ["evaluations"]
algorithms = ["Old", { label = "A", count = "to-stop" }, "B"]
quoted = ["Old"]
runs = 4
margin = 0.1
published = "900 | 500 | 100 (0.30)"
[[claims]]
text = "A is lower."
problems = "p"
test = 'mean("A") < mean("B")'
`

func TestScorecard(t *testing.T) {
	var got bytes.Buffer
	if err := verdict.WriteScorecard(&got, build(t, grid(t, paper)).Scorecard); err != nil {
		t.Fatal(err)
	}
	const want = `paper,item,row,column,statistic,published,measured,low,high,verdict,note,origin,basis,readings,finding
'=x,table1,p,Old,evaluations,900,,,,quoted,,copied,,,
'=x,table1,p,A,evaluations,500,500,500,500,reproduced,,own,,,
'=x,table1,p,B,evaluations,100 (0.30),100,,,inconclusive,"There are too few runs for an interval. 1 of our 4 runs succeeded, against 1 of 4.",own,,,
'=x,table1,p,B,success,0.30,,,,refuted,No number of successes in 4 runs gives a ratio of 0.30.,own,,,p/success=0.3
'=x,claim1,,,claim,A is lower.,2.5,,5,reproduced,"Test: mean(""A"") < mean(""B""). Measured: 2.50, needs < 5. Its 95% interval is 0.682 to 4.70.",own,,,
`
	if got.String() != want {
		t.Errorf("got:\n%swant:\n%s", &got, want)
	}
}

func TestASuccessRatioCountsOnALineOfItsOwnToo(t *testing.T) {
	d := grid(t, `
[[tables]]
problems = "p"
algorithms = "B"
statistics = ["evaluations", "success"]
runs = 40
margin = 0.1
published = { evaluations = "100", success = "0.25" }`)
	d.Cells[2].Runs = slices.Repeat(d.Cells[2].Runs, 10)
	r := build(t, d)
	for _, row := range r.Scorecard {
		if row.Verdict != verdict.Reproduced {
			t.Errorf("%s is %s: %s", row.Statistic, row.Verdict, row.Note)
		}
	}
	if findings := strings.Join(r.Document.Findings, " "); len(r.Scorecard) != 2 || strings.Contains(findings, "always succeeding") {
		t.Errorf("%d rows, and the findings: %s", len(r.Scorecard), findings)
	}
}

func TestAQuickRunIsMarkedEverywhere(t *testing.T) {
	d := grid(t, paper+"[comparison]")
	d.Revision = &store.Revision{Quick: true, Seeds: settings.SeedsFrom(1, 4)}
	r := build(t, d)
	index := Index([]Part{{Paper: "x", Report: r}})
	marked := []string{r.Document.Banner, index.Banner, index.Tables()[0].Title}
	for _, section := range r.Document.Sections {
		for _, each := range section.Tables {
			var csv strings.Builder
			if err := table.Write(&csv, table.CSV, each); err != nil {
				t.Fatal(err)
			}
			marked = append(marked, each.Title, csv.String())
		}
		for _, figure := range section.Figures {
			marked = append(marked, figure.Title)
		}
	}
	for _, row := range r.Scorecard {
		marked = append(marked, row.Note)
	}
	for _, text := range marked {
		if !strings.Contains(strings.ToLower(text), "quick run") {
			t.Errorf("%q is not marked", text)
		}
	}
	wantRows(t, index.Tables()[0], "x | 2 | 0 | 0 | 0 | 1 | 1 | 1 | 5")
}

func TestAnExtensionIsNotCountedAgainstThePaper(t *testing.T) {
	r := build(t, manyRuns(t, `claims = [
		{ text = "A ends low.", test = 'mean("A", "p") < 5' },
		{ text = "On q too.", test = 'mean("A", "q") < 5', extension = true }]`))
	if row := r.Scorecard[1]; row.Statistic != "extension" || !strings.HasPrefix(row.Note, "This is our extension") {
		t.Errorf("got %+v", row)
	}
	if want := "Our own extension “On q too” is refuted."; !slices.Contains(r.Document.Findings, want) {
		t.Errorf("%q lacks %q", r.Document.Findings, want)
	}
	index := Index([]Part{{Paper: "x", Report: r}})
	wantRows(t, index.Tables()[0], "x | 1 | 0 | 0 | 0 | 0 | 0 | 0 | 1", "our extensions | 0 | 0 | 0 | 0 | 1 | 0 | 0 | 1", "all | 1 | 0 | 0 | 0 | 1 | 0 | 0 | 2")
	if want := "x: 1 reproduced; of our own extensions, 1 refuted."; index.Findings[0] != want {
		t.Errorf("got %q, want %q", index.Findings[0], want)
	}
}

func TestAQuickRunRefutesNoClaim(t *testing.T) {
	for quick, want := range map[bool]string{false: "refuted", true: "inconclusive"} {
		d := manyRuns(t, `claims = [{ id = "low", text = "A ends low.", test = 'mean("A") < 5' }]`)
		d.Revision = &store.Revision{Quick: quick, Seeds: settings.SeedsFrom(1, 4)}
		if got := build(t, d).Scorecard[0].Verdict; string(got) != want {
			t.Errorf("quick %v: got %s, want %s", quick, got, want)
		}
	}
}

func TestClaims(t *testing.T) {
	nan := math.NaN()
	for _, c := range []struct {
		test     string
		measured float64
		want     verdict.Verdict
	}{
		{`mean("A") < mean("B")`, 2, verdict.Reproduced},
		{`mean("A") < 5`, 1, verdict.Refuted},
		{`best("B", "q") - best("A", "q") == 14`, 14, verdict.Reproduced},
		{`wins("mean", "A") >= 2`, 1, verdict.Refuted},
		{`sum(rank("mean", "B", ["q"])) == 1`, 1, verdict.Reproduced},
		{`geomean(mean("B") / mean("A")) > 1.9`, 2, verdict.Reproduced},
		{`count(1 < mean("A") < 5) == 1`, 1, verdict.Reproduced},
		{`max(min(mean("A"), 3, 4)) == abs(-3)`, 3, verdict.Reproduced},
		{`distance(mean("A"), mean("B")) > 0`, 7.5, verdict.Reproduced},
		{`correlation(mean("A"), -mean("B")) < 0`, -1, verdict.Reproduced},
		{`p_better("B", "A", "q") < 0.05`, 1.0 / 70, verdict.Reproduced}, // 1 of the C(8, 4) orders
		{`p_across("mean", "B", "A") < 0.05`, 0.5, verdict.Inconclusive},
		{`evaluations("A") < published("evaluations", "Old")`, 1, verdict.Reproduced}, // q is a gap
		{`published("success", "B", "p") + published("success", "A", "p") > 1`, 1.3, verdict.Reproduced},
		{`evaluations("A", "q") < 1`, nan, verdict.Inconclusive},
		{`1 < 2 and evaluations("A", "q") < 1`, 1, verdict.Inconclusive},
		{`2 < 1 and evaluations("A", "q") < 1`, 2, verdict.Refuted},
		{`2 < 1 or 1 < 2`, 2, verdict.Reproduced},
		{`at(diversity("A", "p"), 1) < 1`, nan, verdict.Inconclusive},
	} {
		runs := manyRuns
		if strings.HasPrefix(c.test, "p_better") {
			runs = grid
		}
		all := build(t, runs(t, fmt.Sprintf("%s[[claims]]\ntext = 'x'\ntest = '%s'", paper, c.test))).Scorecard
		got := all[len(all)-1]
		if got.Verdict != c.want || math.IsNaN(got.Measured) != math.IsNaN(c.measured) || math.Abs(got.Measured-c.measured) > 1e-12 {
			t.Errorf("%s: got %v and %s (%s), want %v and %s", c.test, got.Measured, got.Verdict, got.Note, c.measured, c.want)
		}
	}
}

func TestAClaimSaysWhenItLeavesRunsOut(t *testing.T) {
	for test, want := range map[string]string{
		`evaluations("B", "p") < 200`: "not every run succeeded.",
		`evaluations("A", "p") < 300`: "would settle it.",
		`mean("A", "q") < 20`:         "infeasible are left out.",
		`success("B", "p") < 1`:       "0.00631 to 0.806.", // binom.test(1, 4) in R
	} {
		d := grid(t, fmt.Sprintf("[[claims]]\ntext = 'x'\ntest = '%s'", test))
		d.Cells[1].Runs[3].Failure = "panic"
		if got := build(t, d).Scorecard[0].Note; !strings.HasSuffix(got, want) {
			t.Errorf("%s: %q does not end in %q", test, got, want)
		}
	}
}

func TestAReconstructionRefutesNoClaim(t *testing.T) {
	d := manyRuns(t, "[[claims]]\ntext = 'x'\neach = 'algorithm'\ntest = 'mean(algorithm) < 0'")
	d.Algorithms[1].Reconstructed = "from memory"
	if got := build(t, d).Scorecard; got[0].Verdict != verdict.Refuted || got[1].Verdict != verdict.Inconclusive {
		t.Errorf("got %+v", got)
	}
}

func TestRecords(t *testing.T) {
	d := grid(t, "records = { p = '0.8', q = '20' }")
	d.Cells[0].Runs[0].Feasible = false
	r := build(t, d)
	wantRows(t, r.Document.Tables()[0], "p | 0.8 | 2.0000000 | +150.0000% | A | 2 | 0", "q | 20 | 28.000000 | +40.0000% | B | 4 | 0")
	if want := "The reference is beaten on q (+40.0000%)."; r.Document.Findings[1] != want {
		t.Errorf("got %q, want %q", r.Document.Findings[1], want)
	}
}
