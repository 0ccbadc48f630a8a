package comparison

import (
	"encoding/json"
	"flag"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"reprise/internal/render/table"
	"reprise/reports/internal/dataset"
)

var gallery = flag.String("gallery", "", "keep the sample papers in this folder")

// gridOf takes values by problem, algorithm and run.
func gridOf(values [][][]float64) *dataset.Dataset {
	data := randomGrid(len(values[0]), len(values), 0)
	for p, problem := range data.Problems {
		for a, algorithm := range data.Algorithms {
			cell := data.Cell(algorithm, problem)
			for _, value := range values[p][a] {
				cell.Runs = append(cell.Runs, dataset.Run{Best: value, Feasible: true})
			}
		}
	}
	return data
}

func eachCell[T any](rows []table.Row, read func(table.Cell) T) [][]T {
	all := make([][]T, len(rows))
	for i, row := range rows {
		for _, cell := range row.Cells[1:] {
			all[i] = append(all[i], read(cell))
		}
	}
	return all
}

func TestStandardTableAgainstSciPy(t *testing.T) {
	var want struct {
		Runs                   [][][]float64
		Means, SDs             [][]float64
		Marks                  map[string][][]string
		MeanRanks, MedianRanks []float64
	}
	if err := json.Unmarshal(must(os.ReadFile("testdata/standard.json")), &want); err != nil {
		t.Fatal(err)
	}
	value := func(c table.Cell) float64 { return *c.Value }
	for _, alpha := range []string{"0.05", "0.01"} {
		rows := must(New(gridOf(want.Runs), Options{Alpha: must(strconv.ParseFloat(alpha, 64))})).standardTable().Rows
		body, foot := rows[:len(want.Runs)], rows[len(want.Runs):]
		expect(t, eachCell(body, value), want.Means)
		expect(t, eachCell(body, func(c table.Cell) float64 { return *c.AsideValue }), want.SDs)
		expect(t, eachCell(body, func(c table.Cell) string { return c.Verdict }), want.Marks[alpha])
		expect(t, eachCell(foot[1:], value), [][]float64{want.MeanRanks, want.MedianRanks})
		for p, bold := range eachCell(body, func(c table.Cell) bool { return c.Winner }) {
			for a := range bold {
				expect(t, bold[a], want.Means[p][a] == slices.Min(want.Means[p]))
			}
		}
		for a := 1; a < len(want.MeanRanks); a++ {
			n := map[string]int{}
			for _, marks := range want.Marks[alpha] {
				n[marks[a]]++
			}
			expect(t, foot[0].Cells[a+1].Text, fmt.Sprint(n["+"], "/", n["≈"], "/", n["−"]))
		}
	}
}

func TestStandardTableOfErrorsMaximaAndLostRuns(t *testing.T) {
	data := gridOf([][][]float64{
		{{101, 103}, {100 + 1e-9, 100}},
		{{1, 3}, {5, 7}},
		{{1, math.NaN()}, {545.161, 545.163}},
		{{545.171, 545.173}, {545.161, 545.163}},
	})
	data.Problems[0].Optimum, data.Problems[1].Maximize = new(100.0), true
	data.Cells[1].Budget.Tolerance = new(1e-8)
	got := must(New(data, Options{})).standardTable()
	expect(t, texts(got)[:4], []string{
		"f0 | 2.00e+00 (1.41e+00) | 0 (0) ≈",
		"f1 | 2.000 (1.41) | 6.000 (1.41) ≈",
		"f2 | 1.000 ‡ | 545.2 (0.00141) ≈",
		"f3 | 545.17 (0.00141) | 545.16 (0.00141) ≈",
	})
	expect(t, texts(got)[5], "Mean rank | 2.00 | 1.00")
}

func TestMeansAllowOnlyTestsAcrossProblems(t *testing.T) {
	// The runs of a0 have the better median, but the worse mean.
	runs := append(slices.Repeat([]float64{1}, 59), 601)
	data := gridOf([][][]float64{{runs, {5}}, {runs, {5}}})
	for _, problem := range data.Problems {
		data.Cell(data.Algorithms[1], problem).Summary = &dataset.Summary{Statistic: "mean", SD: 2}
	}
	c := must(New(data, Options{}))
	expect(t, len(c.Statistics().Pairs), 0)
	expect(t, c.Statistics().Friedman.Ranks, map[string]float64{"a0": 2, "a1": 1})
	expect(t, texts(c.standardTable())[1:], []string{"f1 | 11.00 (77.5) | 5.000 (2.00)", "W/T/L (untested) | control | 2/0/0", "Mean rank | 2.00 | 1.00"})
	expect(t, len(section(c, "intervals").Tables[0].Rows), 2)
}

func TestStandardTableFitsAnIEEEPaper(t *testing.T) {
	if exec.CommandContext(t.Context(), "kpsewhich", "IEEEtran.cls").Run() != nil && os.Getenv("CI") == "" {
		t.Skip("IEEEtran is not installed")
	}
	dir := *gallery
	if dir == "" {
		dir = t.TempDir()
	}
	for _, size := range []struct{ algorithms, problems, floats int }{{8, 30, 1}, {2, 30, 1}, {5, 29, 1}, {30, 60, 8}} {
		data := randomGrid(size.algorithms, size.problems, 10)
		for _, p := range data.Problems {
			p.Optimum = new(0.0)
		}
		var source strings.Builder
		if err := table.Write(&source, table.LaTeX, must(New(data, Options{})).standardTable()); err != nil {
			t.Fatal(err)
		}
		expect(t, strings.Count(source.String(), `\begin{tabular}`), size.floats)
		name := fmt.Sprintf("paper-%dx%d.tex", size.algorithms, size.problems)
		paper := `\documentclass[journal]{IEEEtran}\usepackage{booktabs,graphicx}\begin{document}Results.` + "\n" + source.String() + `\end{document}`
		if err := os.WriteFile(filepath.Join(dir, name), []byte(paper), 0o600); err != nil {
			t.Fatal(err)
		}
		command := exec.CommandContext(t.Context(), "pdflatex", "-interaction=nonstopmode", "-halt-on-error", name)
		command.Dir = dir
		log, err := command.CombinedOutput()
		if err != nil || regexp.MustCompile(`Overfull|Float too large|Missing character`).Match(log) {
			t.Errorf("%s: %v\n%s", name, err, log)
		}
	}
}
