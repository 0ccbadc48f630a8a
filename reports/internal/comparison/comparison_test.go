package comparison

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"reprise/internal/render/document"
	"reprise/internal/render/figure"
	"reprise/internal/render/table"
	"reprise/reports/internal/dataset"
	"reprise/reports/internal/resultfile"
)

func expect(t *testing.T, got, want any) {
	t.Helper()
	if diff := cmp.Diff(want, got, cmpopts.EquateApprox(1e-9, 0), cmpopts.EquateNaNs(), cmpopts.EquateEmpty()); diff != "" {
		t.Errorf("-want +got:\n%s", diff)
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func fromFile(path string, maximize bool) *Comparison {
	return must(New(must(resultfile.Read([]string{path}, resultfile.Options{Maximize: maximize})).Dataset, Options{}))
}

func fromText(t *testing.T, text string, maximize bool) *Comparison {
	path := filepath.Join(t.TempDir(), "runs.csv")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return fromFile(path, maximize)
}

func section(c *Comparison, part Part) document.Section { return must(c.Sections(part))[0] }

// texts gives a table's rows as they are shown.
func texts(t table.Table) (rows []string) {
	for _, row := range t.Rows {
		var cells []string
		for _, cell := range row.Cells {
			cells = append(cells, strings.TrimSpace(cell.Figure()+" "+cell.Verdict))
		}
		rows = append(rows, strings.Join(cells, " | "))
	}
	return rows
}

func TestAgainstSciPy(t *testing.T) {
	type figures struct {
		Pairs              [][]float64
		Friedman, Wilcoxon []float64
	}
	var got, want figures
	if err := json.Unmarshal(must(os.ReadFile("testdata/expected.json")), &want); err != nil {
		t.Fatal(err)
	}
	s := fromFile("testdata/runs.csv", false).Statistics()
	for _, pair := range s.Pairs {
		got.Pairs = append(got.Pairs, []float64{pair.P, pair.PHolm, pair.A12})
	}
	for _, pair := range s.Wilcoxon {
		got.Wilcoxon = append(got.Wilcoxon, pair.PHolm)
	}
	f := s.Friedman
	got.Friedman = []float64{*f.Statistic, f.P, f.Ranks["A"], f.Ranks["B"], f.Ranks["C"], f.Ranks["D"]}
	expect(t, got, want)
}

func TestDiagramShowsTheTests(t *testing.T) {
	c := fromFile("testdata/runs.csv", false)
	diagram := section(c, "ranks").Figures[0].Plot.(figure.CriticalDifference)
	joined := map[bool]int{}
	for _, pair := range c.Statistics().Wilcoxon {
		a, b := slices.Index(diagram.Labels, pair.A), slices.Index(diagram.Labels, pair.B)
		expect(t, diagram.NotSignificant[a][b], pair.PHolm >= 0.05)
		joined[diagram.NotSignificant[a][b]]++
	}
	expect(t, len(joined), 2)
}

// separated has A lowest on f1 and highest on f2, and B failing on f3, in every one of five runs.
const separated = `problem,A,B
f1,1,11
f1,2,12
f1,3,13
f1,4,14
f1,5,15
f2,11,1
f2,12,2
f2,13,3
f2,14,4
f2,15,5
f3,1,nan
f3,2,nan
f3,3,nan
f3,4,nan
f3,5,nan
f4,1,
`

func TestControlTable(t *testing.T) {
	for maximize, want := range map[bool][]string{
		false: {"f1 | 3.000 | 13.00 −", "f2 | 13.00 | 3.000 +", "f3 | 3.000 | failed (5 of 5 failed) −", "f4 | 1.000 | –", "Total +/=/− | control | 1 / 0 / 2"},
		true:  {"f1 | 3.000 | 13.00 +", "f2 | 13.00 | 3.000 −", "f3 | 3.000 | failed (5 of 5 failed) −", "f4 | 1.000 | –", "Total +/=/− | control | 1 / 0 / 2"},
	} {
		c := fromText(t, separated, maximize)
		expect(t, texts(section(c, "control").Tables[0]), want)
		expect(t, c.Findings("control"), []string{"Against A, B is significantly better on 1 problem, worse on 2, and not significantly different on 0."})
		first := c.Statistics().Pairs[0]
		expect(t, []float64{first.P, first.A12}, []float64{2.0 / 252, 0})
	}
}

func TestWarnings(t *testing.T) {
	for text, wanted := range map[string][]string{
		separated: {"Missing cell: no runs of B on f4", "5 failed runs of 31 are ranked last", "leave out f4", "need 6 to differ significantly, and there are 3"},
		"algorithm,best,evaluations\nA,1,100\nB,2,200\nB,3,200\n": {"Too few runs", "A had 100 evaluations and B had 200", "unequal numbers of runs"},
	} {
		warnings := strings.Join(fromText(t, text, false).Warnings(), "\n")
		for _, want := range wanted {
			if !strings.Contains(warnings, want) {
				t.Errorf("no %q in:\n%s", want, warnings)
			}
		}
	}
}

func TestATableOfMeansIsOnlyRanked(t *testing.T) {
	c := fromText(t, "problem,A,B\nf,1,2\ng,1,3\n", false)
	expect(t, texts(section(c, "control").Tables[0]), []string{"f | 1.000 | 2.000", "g | 1.000 | 3.000"})
	expect(t, texts(section(c, "ranks").Tables[0]), []string{"A | 1.00 | 0 | 0", "B | 2.00 | 0 | 0"})
	expect(t, len(must(c.Sections("pairs", "intervals", "boxes"))), 0)
}

// Small grids with holes, ties and runs of every class reach the corners of each part.
func TestAnyGridGivesAReport(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 300 {
		data := randomGrid(1+random.IntN(3), 1+random.IntN(3), 1+random.IntN(6))
		for _, cell := range data.Cells {
			cell.Problem.Maximize, cell.Runs = random.IntN(2) == 0, cell.Runs[:random.IntN(len(cell.Runs)+1)]
			for i := range cell.Runs {
				cell.Runs[i] = []dataset.Run{
					{Failure: "panic"}, {Violation: math.NaN()}, {Violation: 1}, {Feasible: true}, {Feasible: true, Best: -math.MaxFloat64},
					{Feasible: true, Best: 1, Evaluations: 9, EvaluationsToSuccess: 5},
				}[random.IntN(6)]
			}
		}
		c := must(New(data, Options{}))
		text := string(must(json.Marshal(c.Statistics()))) + string(must(json.Marshal(document.Document{Sections: must(c.Sections())}.Tables())))
		if strings.Contains(text, "NaN") || strings.Contains(text, "%!") || strings.Contains(text, " is  (") {
			t.Fatalf("a garbled report: %s", text)
		}
	}
}

func TestSignificantValuesLookIt(t *testing.T) {
	pText := level(0.05).pText
	expect(t, []string{pText(0.04979), pText(0.049996), pText(0.0502), pText(0.0121)}, []string{"0.0498", "0.049996", "0.050", "0.012"})
}

func TestIntervalsOfAMaximum(t *testing.T) {
	// A resample's middle is at most the lowest of five values 5.8% of the time, so the median's interval spans them all.
	row := texts(section(fromText(t, separated, true), "intervals").Tables[0])[0]
	if want := "A | 5 | 5 | 5.000 | 1.000 | 3.000 | 1.000 | 5.000 | 3.000 | 1.800 | 4.200 | 1.581"; row != want {
		t.Errorf("got %s, want %s", row, want)
	}
}

func TestVersionsGetAFinding(t *testing.T) {
	data := must(resultfile.Read([]string{"testdata/runs.csv"}, resultfile.Options{})).Dataset
	got := must(New(data, Options{Versions: [][2]string{{"B", "C"}}})).Findings("control")[0]
	expect(t, got, must(New(data, Options{Control: "B"})).Findings("control")[1])
}

func TestThreeTiedRunsProveNothing(t *testing.T) {
	pair := fromText(t, "problem,A,B\nf,0,1\nf,0,1\nf,0,1\n", false).Statistics().Pairs[0]
	if pair.P > 0.05 || pair.Better != "" {
		t.Errorf("got %+v, want SciPy's p of 0.047 and no winner", pair)
	}
}

func TestSuccessesTieAndAreCounted(t *testing.T) {
	text := "algorithm,best,evaluations,evaluations_to_success\n" +
		strings.Repeat("A,1e-30,900,100\nB,1e-9,900,300\nC,1,900,\n", 6) + "C,1e-9,900,200\n"
	c := fromText(t, text, false)
	expect(t, c.Statistics().Pairs[0].P, 1.0)
	expect(t, texts(section(c, "success").Tables[0])[0], "problem | 100% (100) | 100% (300) = | 14% (5600) −")
}

func randomGrid(algorithms, problems, seeds int) *dataset.Dataset {
	random, data := rand.New(rand.NewPCG(1, 2)), &dataset.Dataset{}
	for a := range algorithms {
		data.Algorithms = append(data.Algorithms, &dataset.Algorithm{Label: fmt.Sprint("a", a)})
	}
	for p := range problems {
		data.Problems = append(data.Problems, &dataset.Problem{Label: fmt.Sprint("f", p)})
		for _, algorithm := range data.Algorithms {
			runs := make([]dataset.Run, seeds)
			for i := range runs {
				runs[i] = dataset.Run{Best: random.Float64(), Feasible: true}
			}
			data.Add(&dataset.RunSet{Algorithm: algorithm, Problem: data.Problems[p], Runs: runs})
		}
	}
	data.TitleProblems()
	return data
}

func TestLargeStudiesStaySmall(t *testing.T) {
	c := must(New(randomGrid(26, 50, 5), Options{Control: "a3"}))
	expect(t, len(section(c, "pairs").Tables[0].Rows), 25*50)
	expect(t, len(c.Statistics().Pairs), 325*50)
	expect(t, len(section(c, "control").Tables), 5)
	expect(t, len(c.Findings()) <= 4, true)

	box := section(must(New(randomGrid(1, 1, 20_000), Options{})), "boxes").Figures[0].Plot.(figure.Boxes).Panels[0].Boxes[0]
	expect(t, len(box.Values), 1001)
}

func TestALargeSweepStaysSmall(t *testing.T) {
	c := must(New(randomGrid(200, 2, 2), Options{Control: "a3"}))
	expect(t, len(section(c, "signed-ranks").Tables[0].Rows), 199)
	ranks := section(c, "ranks")
	expect(t, []int{len(ranks.Tables[0].Rows), len(ranks.Figures)}, []int{200, 0})

	_, err := New(randomGrid(1500, 2, 1), Options{})
	expect(t, errors.Is(err, ErrTooLarge), true)
}

func BenchmarkDocument(b *testing.B) {
	for _, size := range [][3]int{{26, 50, 30}, {4, 2, 100_000}} {
		data := randomGrid(size[0], size[1], size[2])
		b.Run(fmt.Sprintf("%dx%dx%d", size[0], size[1], size[2]), func(b *testing.B) {
			for b.Loop() {
				must(must(New(data, Options{})).Document())
			}
		})
	}
}
