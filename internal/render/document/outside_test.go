package document

import (
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"html"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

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
	must(t, d.Write(dir))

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

// visitor opens the page in a frame as wide as a phone and uses it as a reader would.
const visitor = `<!DOCTYPE html><meta charset="utf-8"><pre id="seen"></pre>
<iframe src="index.html" width="375" onload="visit(this.contentWindow)"></iframe>
<script>
function visit(page) {
  const doc = page.document, table = doc.querySelector("table"), seen = {Copied: [], Orders: []};
  for (let click = 0; click < 3; click++) {
    table.querySelectorAll('th[scope="col"] button')[2].click();
    seen.Orders.push([...table.querySelectorAll("tbody tr")].map(row => row.cells[0].textContent).join("; "));
  }
  page.navigator.clipboard.writeText = async text => seen.Copied.push(text);
  table.closest("figure").querySelectorAll(".tools button").forEach(button => button.click());
  seen.Title = doc.title;
  seen.Finding = doc.querySelectorAll(".findings li")[1].textContent;
  seen.Intruders = doc.querySelectorAll("img, h1 b, th b, script:not(body > script)").length;
  seen.Link = doc.querySelector(".links a").protocol;
  seen.TooWide = doc.documentElement.scrollWidth > page.innerWidth;
  document.getElementById("seen").textContent = JSON.stringify(seen);
}
</script>`

func TestPageInABrowser(t *testing.T) {
	need(t, "chromium")
	dir, d := t.TempDir(), sample()
	d.Sections = append(d.Sections, Section{Tables: awkward()[:1]})
	must(t, d.WritePage(filepath.Join(dir, "index.html")))
	put(t, filepath.Join(dir, "visitor.html"), visitor)
	out := run(t, dir, "chromium", "--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking",
		"--host-resolver-rules=MAP * ~NOTFOUND", "--allow-file-access-from-files", "--user-data-dir="+filepath.Join(dir, "profile"),
		"--enable-logging=stderr", "--dump-dom", "file://"+filepath.Join(dir, "visitor.html"))
	if messages := regexp.MustCompile(`.*:CONSOLE.*`).FindAllString(out, -1); messages != nil {
		t.Errorf("the console says %q", messages)
	}

	type seen struct {
		Copied, Orders       []string
		Title, Finding, Link string
		Intruders            int
		TooWide              bool
	}
	var got seen
	_, after, _ := strings.Cut(out, `<pre id="seen">`)
	record, _, _ := strings.Cut(after, "</pre>")
	if err := json.Unmarshal([]byte(html.UnescapeString(record)), &got); err != nil {
		t.Fatalf("%v in\n%s", err, out)
	}
	var latex, csv strings.Builder
	must(t, table.Write(&latex, table.LaTeX, d.withBanner(results())))
	must(t, table.Write(&csv, table.CSV, results()))
	want := seen{
		Copied: []string{latex.String(), csv.String()},
		Orders: []string{
			"Two variables; [1] *x; branin; =camel6; " + hostileLabel + "; Total",
			"Two variables; =camel6; branin; [1] *x; " + hostileLabel + "; Total",
			"Two variables; branin; " + hostileLabel + "; =camel6; [1] *x; Total",
		},
		Title: d.Title, Finding: scriptLabel, Link: "file:",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}
