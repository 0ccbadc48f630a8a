package document

import (
	"encoding/json"
	"html"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"reprise/internal/render/table"
)

// visit opens the page in a frame as wide as a phone. The script uses it as a reader would,
// through page and doc, and notes in seen what happens.
func visit[Seen any](t *testing.T, d Document, script string, want Seen) {
	t.Helper()
	need(t, "chromium")
	dir := t.TempDir()
	must(t, d.WritePage(filepath.Join(dir, "index.html")))
	put(t, filepath.Join(dir, "visitor.html"), `<!DOCTYPE html><meta charset="utf-8"><pre id="seen"></pre>
<script>
function visit(page) {
  const doc = page.document, seen = {};
  const one = selector => doc.querySelector(selector), all = selector => [...doc.querySelectorAll(selector)];
`+script+`
  document.getElementById("seen").textContent = JSON.stringify(seen);
}
</script>
<iframe src="index.html" width="375" onload="visit(this.contentWindow)"></iframe>`)
	out := run(t, dir, "chromium", "--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking",
		"--host-resolver-rules=MAP * ~NOTFOUND", "--allow-file-access-from-files", "--user-data-dir="+filepath.Join(dir, "profile"),
		"--enable-logging=stderr", "--dump-dom", "file://"+filepath.Join(dir, "visitor.html"))
	if messages := regexp.MustCompile(`.*:CONSOLE.*`).FindAllString(out, -1); messages != nil {
		t.Errorf("the console says %q", messages)
	}
	var got Seen
	_, after, _ := strings.Cut(out, `<pre id="seen">`)
	record, _, _ := strings.Cut(after, "</pre>")
	if err := json.Unmarshal([]byte(html.UnescapeString(record)), &got); err != nil {
		t.Fatalf("%v in\n%s", err, out)
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestPageInABrowser(t *testing.T) {
	d := sample()
	d.Sections = append(d.Sections, Section{Tables: awkward()[:1]})
	var latex, csv strings.Builder
	must(t, table.Write(&latex, table.LaTeX, d.withBanner(results())))
	must(t, table.Write(&csv, table.CSV, results()))
	visit(t, d, `
  const table = one("table"), clipboard = [];
  seen.Orders = [1, 2, 3].map(() => {
    table.querySelectorAll('th[scope="col"]')[2].click();
    return [...table.querySelectorAll("tbody tr")].map(row => row.cells[0].textContent).join("; ");
  });
  doc.execCommand = () => { // a script may not reach the real clipboard
    clipboard.push(new page.DataTransfer());
    return !doc.dispatchEvent(new page.ClipboardEvent("copy", {clipboardData: clipboard.at(-1), cancelable: true}));
  };
  table.closest("figure").querySelectorAll(".tools button").forEach(button => button.click());
  seen.Copied = clipboard.slice(1).map(data => data.getData("text/plain"));
  const pasted = document.body.appendChild(document.createElement("div")); // where no style sheet is
  pasted.innerHTML = clipboard[0].getData("text/html");
  seen.Pasted = [...pasted.querySelectorAll("b, p:last-child, th[scope=col]")].map(part => part.innerHTML);
  seen.Rules = [...pasted.querySelectorAll("tr")].map(row => getComputedStyle(row.cells[0]))
    .map(style => (style.borderTopStyle == "solid" ? "^" : "") + (style.borderBottomStyle == "solid" ? "_" : "")).join("|");
  seen.Title = doc.title;
  seen.Finding = all(".findings li")[1].textContent;
  seen.Intruders = all("img, h1 b, th b, script:not(body > script)").length;
  seen.Link = one(".links a").protocol;
  seen.TooWide = doc.documentElement.scrollWidth > page.innerWidth;`,
		struct {
			Copied, Orders, Pasted      []string
			Rules, Title, Finding, Link string
			Intruders                   int
			TooWide                     bool
		}{
			Copied: []string{latex.String(), csv.String()},
			Orders: []string{
				"Two variables; [1] *x; branin; =camel6; " + hostileLabel + "; Total",
				"Two variables; =camel6; branin; [1] *x; " + hostileLabel + "; Total",
				"Two variables; branin; " + hostileLabel + "; =camel6; [1] *x; Total",
			},
			Pasted: []string{"Problem", "published", "measured", "Test", "900.0", banner},
			Rules:  "^|_||||||^_",
			Title:  d.Title, Finding: scriptLabel, Link: "file:",
		})
}

func TestTheAnswerLeadsAndFoldsOpen(t *testing.T) {
	d := sample()
	// The lead table's ID is not its file's name, which the first table has taken.
	d.Answer = Answer{Headline: "A wins.", LeadTable: "RESULTS", LeadFigure: "../" + hostileLabel}
	visit(t, d, `
  const shown = () => ["#table-results", ".links", "#manifest"].filter(selector => one(selector).checkVisibility()).join(" ");
  seen.Order = all(".headline, figure, nav").map(part => part.id || part.localName);
  seen.Shown = [shown()];
  for (const act of [
    () => one('nav a[href="#section-more"]').click(),
    () => one("#section-results").parentElement.querySelector("summary").click(),
    () => page.dispatchEvent(new Event("beforeprint")),
    () => page.dispatchEvent(new Event("afterprint")),
    () => one("#unfold").click(),
    () => one("#unfold").click(),
  ]) {
    act();
    seen.Shown.push(shown());
  }`,
		map[string][]string{
			"Order": {"p", "table-results-2", "figure-de_rand-1-50-2-b", "nav", "table-results"},
			"Shown": {
				"#table-results", "#table-results .links", ".links",
				"#table-results .links #manifest", ".links", "#table-results .links #manifest", "",
			},
		})
}

func TestFiltersPickRows(t *testing.T) {
	scorecard := table.Table{ID: "scorecard", Columns: table.Columns("Item", "Paper", "Verdict")}
	for _, row := range [][3]string{{"one", "nc", "worse"}, {"two", "nc", "close"}, {"three", scriptLabel, "worse"}, {"four", scriptLabel, "close"}} {
		scorecard.Add(table.Str(row[0]), table.Str(row[1]), table.Str(row[2]))
	}
	share := Share{Verdict: "close", Count: 1, Text: "1 close", Filter: map[string]string{"Paper": scriptLabel, "Verdict": "close"}}
	d := Document{
		Answer:   Answer{Headline: "Four verdicts.", Cards: []Card{{Title: scriptLabel, Tally: Tally{Bars: []Bar{{"Own", []Share{share}}}}}}},
		Sections: []Section{{Title: "All", Tables: []table.Table{scorecard}, Filters: []string{"Paper", "Verdict"}}},
	}
	visit(t, d, `
  const set = (selector, value) => {
    one(selector).value = value;
    one(selector).dispatchEvent(new Event("input", {bubbles: true}));
  };
  seen.Rows = [
    () => {},
    () => set("[name=Verdict]", "worse"),
    () => set("[name=Paper]", "nc"),
    () => set("[type=search]", "TWO nc"),
    () => set("[name=Verdict]", ""),
    () => { one("summary").click(); one(".card a").click(); },
  ].map(act => {
    act();
    return one("output").value + ": " + all("tbody tr").filter(row => row.checkVisibility()).map(row => row.cells[0].textContent);
  });
  seen.Intruders = all("img").map(image => image.src);`,
		map[string][]string{
			"Rows": {
				"4 of 4 rows: one,two,three,four", "2 of 4 rows: one,three", "1 of 4 rows: one",
				"0 of 4 rows: ", "1 of 4 rows: two", "1 of 4 rows: four",
			},
			"Intruders": {},
		})
}
