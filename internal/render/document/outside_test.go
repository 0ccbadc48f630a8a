package document

import (
	"context"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"reprise/internal/render/table"
)

var gallery = flag.String("gallery", "", "keep the sample report in this folder")

func need(t *testing.T, program string) {
	t.Helper()
	if _, err := exec.LookPath(program); err != nil && os.Getenv("CI") == "" {
		t.Skipf("%s is not installed", program)
	}
}

func run(t *testing.T, dir, program string, args ...string) string {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), 3*time.Minute)
	defer cancel()
	command := exec.CommandContext(ctx, program, args...)
	command.Dir = dir
	out, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", program, err, out)
	}
	return string(out)
}

// awkward returns tables that are too wide, too long and too wordy for a page,
// and one with every character that there is a rule for.
func awkward() []table.Table {
	wide := table.Table{ID: "wide", Title: "Wide", Columns: table.Columns("Problem")}
	long := table.Table{ID: "long", Title: "Long", Columns: table.Columns("Item", "Value", "Note"), Notes: []string{"The end."}}
	symbols := table.Table{ID: "symbols", Title: "Symbols ą \"q\" [a] \\ ^ ~ é β x²", Columns: table.Columns("Characters")}
	for j := range 26 {
		wide.Columns = append(wide.Columns, table.Column{Header: []string{"best", "mean"}[j%2], Group: fmt.Sprint("algorithm ", j/2)})
	}
	for i := range 6 {
		cells := []table.Cell{table.Str(fmt.Sprint("rastrigin-", i))}
		for j := range 26 {
			cells = append(cells, table.Float(float64(i*j+1)*1.2345e-7, 4))
		}
		wide.Add(cells...)
	}
	for i := range 70 {
		long.AddIn(fmt.Sprint("Paper ", i/25), table.Str(fmt.Sprint("item ", i)), table.Int(i), table.Str(strings.Repeat("many words ", i%9*(i%2)*2)))
	}
	for _, block := range [][2]rune{{0, 0x180}, {0x390, 0x3d0}, {0x2010, 0x20b0}, {0x2190, 0x2290}} {
		for from := block[0]; from < block[1]; from += 32 {
			var text []rune
			for r := from; r < from+32; r++ {
				if !strings.Contains(table.EscapeLaTeX(string(r)), "U+") {
					text = append(text, r)
				}
			}
			symbols.Add(table.Str(string(text)))
		}
	}
	return []table.Table{wide, long, symbols}
}

func TestLaTeXCompilesAndFits(t *testing.T) {
	need(t, "pdflatex")
	dir := *gallery
	if dir == "" {
		dir = t.TempDir()
	}
	d := sample()
	d.Sections = append(d.Sections, Section{Title: "Awkward tables", Tables: awkward()})
	d.Answer = Answer{
		Headline: hostileLabel + " wins.", Tables: []Views{{{Caption: "In brief", Columns: table.Columns(hostileLabel)}}},
		LeadTable: "symbols", LeadFigure: "../" + hostileLabel,
	}
	must(t, d.Write(dir))
	order := regexp.MustCompile(`(?s)wins\..*In brief.*tables/symbols.*figures/de_rand.*Further findings.*tables/results`)
	if source := contents(t, dir)["report.tex"]; !order.MatchString(source) || strings.Count(source, "tables/symbols") != 1 {
		t.Errorf("the answer does not lead in\n%s", source)
	}

	// The tables must also work as floats in a user's own paper, with only the two packages.
	var paper strings.Builder
	must(t, d.Print(&paper, table.LaTeX))
	put(t, filepath.Join(dir, "paper.tex"), `\documentclass{article}\usepackage{booktabs,graphicx}\begin{document}`+"\n"+paper.String()+`\end{document}`)

	for _, file := range []string{"report.tex", "paper.tex"} {
		log := run(t, dir, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", file)
		if faults := regexp.MustCompile(`Overfull.*|Float too large.*|Missing character.*`).FindAllString(log, -1); faults != nil {
			t.Errorf("%s: %q", file, faults)
		}
	}
}
