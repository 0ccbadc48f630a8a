package table

import (
	"encoding/csv"
	"encoding/json"
	"errors"
	"flag"
	"math"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"
)

const hostileLabel = "DE_rand/1 50% & #2 <b>"

// TestMain seeds the property tests. A -rapid flag on the command line still wins.
func TestMain(m *testing.M) {
	if err := errors.Join(flag.Set("rapid.seed", "1"), flag.Set("rapid.nofailfile", "true")); err != nil {
		panic(err)
	}
	m.Run()
}

func sample() Table {
	t := Table{
		ID: "t2", Title: "Table 2", Caption: "Mean evaluations (success ratio).",
		Columns: []Column{{Header: "Problem"}, {Header: "paper", Group: hostileLabel}, {Header: "ours", Group: hostileLabel}, {Header: "=PSO"}},
		Notes:   []string{"30 runs."}, Warnings: []string{"Budgets differ."},
	}
	ours := Num(1234.5, "1234")
	ours.Aside, ours.Verdict, ours.Winner = "0.95", "close", true
	t.AddIn("D = 2", Str("branin"), Int(1100), ours, Float(-0.123456, 3))
	t.AddIn("D = 2", Str("@camel|6"), Int(98), Int(87), Float(math.NaN(), 3))
	t.Rows = append(t.Rows, Row{Summary: true, Cells: []Cell{Str("Total"), Int(1198)}})
	return t
}

func written(t *testing.T, format Format, tables ...Table) string {
	t.Helper()
	var b strings.Builder
	if err := Write(&b, format, tables...); err != nil {
		t.Fatal(err)
	}
	return b.String()
}

func TestFormats(t *testing.T) {
	for format, want := range map[Format]string{
		Text: `Table 2
Mean evaluations (success ratio).
───────────────────────────────────────────
           DE_rand/1 50% & #2 <b>
          ─────────────────────────
Problem   paper                ours    =PSO
───────────────────────────────────────────
D = 2
branin     1100  1234* (0.95) close  -0.123
@camel|6     98    87                     –
───────────────────────────────────────────
Total      1198
───────────────────────────────────────────
* best
30 runs.
Warning: Budgets differ.
`,
		Markdown: `### Table 2

Mean evaluations (success ratio).

| Group | Problem   | DE_rand/1 50% & #2 \<b> paper | DE_rand/1 50% & #2 \<b> ours |   =PSO |
|:------|:----------|------------------------------:|-----------------------------:|-------:|
| D = 2 | branin    |                          1100 |        **1234 (0.95)** close | -0.123 |
| D = 2 | @camel\|6 |                            98 |                           87 |      – |
|       | Total     |                          1198 |                              |        |

30 runs.

**Warning:** Budgets differ.
`,
		CSV: strings.ReplaceAll(`group,Problem,L paper,L ours,L ours aside,L ours verdict,'=PSO
D = 2,branin,1100,1234.5,0.95,close,-0.123456
D = 2,'@camel|6,98,87,,,
,Total,1198,,,,
`, "L", hostileLabel),
	} {
		if diff := cmp.Diff(want, written(t, format, sample())); diff != "" {
			t.Errorf("%v (-want +got):\n%s", format, diff)
		}
	}
}

func TestLaTeXKeepsDigitsInLine(t *testing.T) {
	got := written(t, LaTeX, sample())
	for _, want := range []string{
		`\begin{tabular}{lrr@{\ }lr}`,
		`\multicolumn{3}{c}{DE\_rand/1 50\% \& \#2 \textless{}b\textgreater{}}`,
		`\cmidrule(lr){2-4}`,
		`branin & 1100 & \textbf{1234} & (0.95) {\footnotesize close} & \ensuremath{-}0.123 \\`,
	} {
		if !strings.Contains(got, want) {
			t.Errorf("no %s in\n%s", want, got)
		}
	}
}

func TestSeveralTablesAreOneValue(t *testing.T) {
	other := Table{ID: "other", Columns: Columns("name", "worst")}
	other.Add(Str("-a"), Float(math.Inf(1), 3))

	var tables []jsonTable
	out := written(t, JSON, sample(), other)
	if err := json.Unmarshal([]byte(out), &tables); err != nil {
		t.Fatal(err)
	}
	if len(tables) != 2 || *tables[0].Rows[0].Cells[2].Value != 1234.5 || !strings.Contains(out, hostileLabel) {
		t.Errorf("JSON:\n%s", out)
	}

	records, err := csv.NewReader(strings.NewReader(written(t, CSV, sample(), other))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	want := [][]string{
		{"t2", "1", "D = 2", "branin", hostileLabel + " ours", "1234", "1234.5", "0.95", "close", "true"},
		{"other", "1", "", "'-a", "worst", "∞", "", "", "", "false"},
	}
	if diff := cmp.Diff(want, [][]string{records[2], records[len(records)-1]}); diff != "" {
		t.Error(diff)
	}
}

func TestEmptyAndRaggedTables(t *testing.T) {
	ragged := Table{Rows: []Row{{}, {Cells: []Cell{Str("first"), Str("second")}}}}
	for _, format := range Formats() {
		written(t, format)
		written(t, format, Table{}, Table{Columns: Columns("alone")})
		if got := written(t, format, ragged); !strings.Contains(got, "second") {
			t.Errorf("%v lost a cell:\n%s", format, got)
		}
	}
}

func TestTextFitsATerminalAndLosesNothing(t *testing.T) {
	wide := Table{Columns: Columns("Problem", "Note")}
	cells := []Cell{Str("branin"), Str(strings.Repeat("word ", 40) + "\x1b[2J")}
	for i := range 30 {
		wide.Columns = append(wide.Columns, Column{Header: "mean", Group: Fixed(float64(i/2), 1)})
		cells = append(cells, Int(70000+i))
	}
	wide.Add(cells...)
	got := Screen{Width: 80}.Text(wide.Normalized())
	if widest(strings.Split(got, "\n")) > 80 || strings.Count(got, "700") != 30 || strings.Count(got, "word") != 40 ||
		strings.Count(got, "branin") != 1+strings.Count(got, "(continued)") || strings.Contains(got, "\x1b") {
		t.Errorf("got\n%s", got)
	}
}

func TestGuardCSV(t *testing.T) {
	for field, want := range map[string]string{
		"=1+1": "'=1+1", "+a": "'+a", "-2+3": "'-2+3", "@x": "'@x", "\t=1": "'\t=1", " =1": "' =1", "'=1": "''=1", //nolint:gocritic // the leading space is the case
		"-1.5e-08": "-1.5e-08", "+3": "+3", "'tis": "'tis", "": "", hostileLabel: hostileLabel,
	} {
		if got := GuardCSV(field); got != want {
			t.Errorf("GuardCSV(%q) = %q, want %q", field, got, want)
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		field := rapid.StringOf(rapid.RuneFrom([]rune("'=+-@ \t1.ea"))).Draw(t, "field")
		if got := UnguardCSV(GuardCSV(field)); got != field {
			t.Fatalf("%q came back as %q", field, got)
		}
	})
}

func TestNumbers(t *testing.T) {
	for _, c := range [][2]string{
		{Sig(0.0123456, 4), "0.01235"}, {Sig(545.16, 4), "545.2"}, {Sig(12345.6, 4), "12346"}, {Sig(9.9996, 4), "10.00"},
		{Sig(1.23456e-8, 4), "1.235e-08"}, {Sig(-2e7, 2), "-2.0e+07"}, {Sig(0, 4), "0"}, {Sig(math.NaN(), 4), Missing},
		{Sig(math.Inf(-1), 4), "-∞"}, {Fixed(-0.001, 2), "0.00"}, {Percent(0.953, 1), "95.3%"},
		{PValue(0.04321), "0.043"}, {PValue(0.000012), "1.2e-05"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %s, want %s", c[0], c[1])
		}
	}
}

func TestMarkBest(t *testing.T) {
	for maximize, want := range map[bool]string{false: "..**.", true: "....*"} {
		cells := []Cell{Str("failed"), Float(math.NaN(), 2), Float(1.001, 2), Float(1.002, 2), Int(5)}
		MarkBest(cells, maximize)
		got := ""
		for _, c := range cells {
			got += map[bool]string{false: ".", true: "*"}[c.Winner]
		}
		if got != want {
			t.Errorf("maximize %v: got %s, want %s", maximize, got, want)
		}
	}
}

func TestEscapes(t *testing.T) {
	for _, c := range [][2]string{
		{EscapeLaTeX("é ± β √ x² 中"), `\'{e} \ensuremath{\pm} \ensuremath{\beta} \ensuremath{\surd} x\textsuperscript{2} {[}U+4E2D{]}`},
		{EscapeLaTeX("--quick\n\\input{x}"), `-{}-quick \textbackslash{}input\{x\}`},
		{EscapeMarkdown("# _a_ [b](c) &amp;"), `\# \_a\_ \[b\](c) \&amp;`},
		{EscapeMarkdown("1. first"), `1\. first`},
	} {
		if c[0] != c[1] {
			t.Errorf("got %s, want %s", c[0], c[1])
		}
	}
}

func TestParseFormat(t *testing.T) {
	if f, err := ParseFormat("LaTeX"); f != LaTeX || err != nil {
		t.Errorf("got %v, %v", f, err)
	}
	if _, err := ParseFormat("xml"); err == nil || !strings.Contains(err.Error(), "markdown") {
		t.Errorf("got %v, want the choices", err)
	}
}

func TestCSVGivesAPercentageAsItsValue(t *testing.T) {
	shares := Table{Columns: Columns("success")}
	shares.Add(Num(0.875, Percent(0.875, 0)))
	if got := written(t, CSV, shares); got != "success\n0.875\n" {
		t.Errorf("got %q", got)
	}
}
