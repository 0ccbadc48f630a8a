package document

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"

	"reprise/internal/render/figure"
	"reprise/internal/render/table"
)

const (
	hostileLabel = "DE_rand/1 50% & #2 <b>"
	scriptLabel  = `</svg></script><img src=x onerror="document.title='ran'">`
	banner       = "Quick run: 5 seeds"
)

func results() table.Table {
	t := table.Table{
		ID: "results", Title: "Table 2: evaluations to success", Caption: "Mean over successful runs, with the success ratio in brackets.",
		Columns: []table.Column{{Header: "Problem"}, {Header: "published", Group: hostileLabel}, {Header: "measured", Group: hostileLabel}, {Header: "Test"}},
		Notes:   []string{"Müller's β is ±√2 ≤ 10⁻³."}, Warnings: []string{"Budgets differ."},
	}
	for i, value := range []float64{900, math.NaN(), 10000, -5} {
		measured := table.Float(value, 4)
		measured.Aside, measured.Winner = "0.95", i == 0
		measured.Verdict, measured.Tone = []string{"reproduced", "worse", "close", "quoted"}[i], []table.Tone{table.Good, table.Bad, table.Caution, table.Muted}[i]
		t.AddIn("Two variables", table.Str([]string{"branin", hostileLabel, "=camel6", "[1] *x"}[i]), table.Int(1000+i), measured, table.Cell{Verdict: "+", Tone: table.Good})
	}
	t.Rows = append(t.Rows, table.Row{Summary: true, Cells: []table.Cell{table.Str("Total"), table.Int(4006), table.Int(-99)}})
	return t
}

func sample() Document {
	curves := figure.Curves{Panels: []figure.Panel{{
		X: figure.Axis{Label: "Evaluations"}, Y: figure.Axis{Label: "Error", Log: true},
		Series: []figure.Series{
			{Label: hostileLabel, X: []float64{1, 50, 100}, Y: []float64{1, 1e-3, 0}},
			{Label: scriptLabel, X: []float64{1, 50, 100}, Y: []float64{1, 0.1, 0.05}, Low: []float64{0.5, 0.02, 0.01}, High: []float64{2, 0.3, 0.2}},
		},
	}}}
	return Document{
		Title: "A study of " + hostileLabel, Subtitle: "Two algorithms on four problems", Banner: banner,
		Findings: []string{hostileLabel + " leads on three of four problems.", scriptLabel}, Warnings: []string{"Too few seeds to reach p < 0.05."},
		Sections: []Section{
			{Title: "Results", Prose: []string{"Each run stops at its first success."}, Tables: []table.Table{results()}},
			{Title: "Convergence", Figures: []figure.Figure{{ID: "../" + hostileLabel, Title: "Error by evaluations", Caption: "Median and quartiles.", Plot: curves}}},
			{Title: "More", Detail: true, Tables: []table.Table{{ID: "RESULTS", Title: "Small print"}}, Links: []Link{{"Next", "javascript:a #1/index.html", "a note"}}},
		},
		Manifest: "name = \"study\"\n# </pre>\n", Provenance: []Fact{{"Revision", strings.Repeat("0123abcd", 16)}, {"Platform", "linux/amd64"}},
		Command: "reprise run study.toml --seeds 5",
	}
}

// small is a report that is quick to write.
func small(id string) Document {
	return Document{Title: id, Sections: []Section{{Tables: []table.Table{{ID: id}}}}}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func put(t *testing.T, path, text string) {
	t.Helper()
	must(t, os.MkdirAll(filepath.Dir(path), 0o777))
	must(t, os.WriteFile(path, []byte(text), 0o666))
}

// contents returns every file under dir by its path.
func contents(t *testing.T, dir string) map[string]string {
	t.Helper()
	files := map[string]string{}
	must(t, fs.WalkDir(os.DirFS(dir), ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := os.ReadFile(filepath.Join(dir, path))
		files[path] = string(data)
		return err
	}))
	return files
}

func TestWriteIsRepeatableWithSafeNames(t *testing.T) {
	root := t.TempDir()
	must(t, sample().Write(filepath.Join(root, "r")))
	first := contents(t, root)
	want := []string{"r/" + inventoryName, "r/index.html", "r/report.tex", "r/tables.xlsx"}
	for _, format := range figure.Formats() {
		want = append(want, "r/figures/de_rand-1-50-2-b"+format.Ext())
	}
	for _, format := range table.Formats() {
		want = append(want, "r/tables/results"+format.Ext(), "r/tables/results-2"+format.Ext())
	}
	if diff := cmp.Diff(slices.Sorted(slices.Values(want)), slices.Sorted(maps.Keys(first))); diff != "" {
		t.Error(diff)
	}
	for _, path := range want[1:] {
		text := first[path]
		if filepath.Ext(path) == ".xlsx" {
			text = workbookText(t, text)
		}
		if !slices.Contains([]string{".csv", ".png", ".pdf"}, filepath.Ext(path)) && !strings.Contains(text, banner) {
			t.Errorf("%s lacks the banner", path)
		}
	}
	must(t, sample().Write(filepath.Join(root, "r")))
	if !maps.Equal(first, contents(t, root)) {
		t.Error("the second report differs")
	}
}

func TestWriteReplacesItsOwnFilesAndKeepsOthers(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "r")
	put(t, filepath.Join(dir, "notes.txt"), "mine")
	must(t, small("old").Write(dir))
	put(t, filepath.Join(dir, "tables", "extra.csv"), "mine too")
	must(t, os.Symlink("notes.txt", filepath.Join(dir, "link")))
	must(t, small("inner").Write(filepath.Join(dir, "inner")))
	must(t, small("new").Write(dir))
	got := contents(t, dir)
	if got["notes.txt"] != "mine" || got["link"] != "mine" || got["tables/extra.csv"] != "mine too" ||
		got["inner/index.html"] == "" || got["tables/new.json"] == "" || got["tables/old.json"] != "" {
		t.Errorf("got %v", slices.Sorted(maps.Keys(got)))
	}
}

func TestAFileInTheWayChangesNothing(t *testing.T) {
	root := t.TempDir()
	must(t, small("old").Write(filepath.Join(root, "report")))
	for dir, obstacle := range map[string]string{"report": "report/tables/new.csv", "site": "site/index.html", "file": "file", "flat": "flat/tables"} {
		put(t, filepath.Join(root, obstacle), "mine")
		before := contents(t, root)
		if err := small("new").Write(filepath.Join(root, dir)); err == nil || !strings.Contains(err.Error(), obstacle+" was not written by reprise") {
			t.Errorf("%s: got %v", dir, err)
		}
		if diff := cmp.Diff(before, contents(t, root)); diff != "" {
			t.Error(diff)
		}
	}
}

func TestAJobInTheFolderKeepsItsWrites(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "r")
	put(t, filepath.Join(dir, "work", "input"), "mine")
	t.Chdir(filepath.Join(dir, "work"))
	must(t, small("old").Write(dir))
	must(t, small("new").Write(".."))
	put(t, "output", "mine too")
	if got := contents(t, dir); got["work/output"] != "mine too" || got["tables/new.json"] == "" {
		t.Errorf("got %v", slices.Sorted(maps.Keys(got)))
	}
}

func TestWriteMendsWhatAKilledWriterLeftAndStaysInside(t *testing.T) {
	root, clean := t.TempDir(), t.TempDir()
	put(t, filepath.Join(root, "r", draftName, "tables", "half.csv"), "")
	put(t, filepath.Join(root, "r", "tables", "moved.csv"), "")
	put(t, filepath.Join(root, "r", inventoryName), "tables/moved.csv\ntables/half.csv\n../notes.txt\n")
	for _, dir := range []string{root, clean} {
		put(t, filepath.Join(dir, "notes.txt"), "mine")
		must(t, small("a").Write(filepath.Join(dir, "r")))
	}
	if diff := cmp.Diff(contents(t, clean), contents(t, root)); diff != "" {
		t.Error(diff)
	}
}

func TestWritersAtOnceLeaveOneWholeReport(t *testing.T) {
	root := t.TempDir()
	var writers sync.WaitGroup
	for i := range 8 {
		writers.Go(func() {
			if err := small(fmt.Sprint("t", i)).Write(filepath.Join(root, "r")); err != nil {
				t.Error(err)
			}
		})
	}
	writers.Wait()
	if got := contents(t, root); len(got) != 9 {
		t.Errorf("got %v", slices.Sorted(maps.Keys(got)))
	}
}

func TestWritePageReplacesOnlyItsOwn(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "index.html")
	must(t, small("first").WritePage(path))
	must(t, small("second").WritePage(path))
	if got := contents(t, dir); len(got) != 1 || !strings.Contains(got["index.html"], "<h1>second") {
		t.Errorf("got %v", got)
	}
	put(t, path, "mine")
	if err := small("third").WritePage(path); err == nil || contents(t, dir)["index.html"] != "mine" {
		t.Errorf("got %v", err)
	}
}

func TestAFailedWriteFileKeepsTheOldFile(t *testing.T) {
	dir, failure := t.TempDir(), errors.New("disk full")
	put(t, filepath.Join(dir, "a"), "old")
	err := WriteFile(filepath.Join(dir, "a"), func(w io.Writer) error {
		_, _ = w.Write(make([]byte, 2<<20))
		return failure
	})
	if !errors.Is(err, failure) || !maps.Equal(contents(t, dir), map[string]string{"a": "old"}) {
		t.Errorf("got %v", err)
	}
}

func TestPrint(t *testing.T) {
	for _, format := range table.Formats() {
		var b strings.Builder
		must(t, sample().Print(&b, format))
		out := b.String()
		remarks := strings.Contains(out, banner) && strings.Contains(out, "leads on three") && strings.Contains(out, "Too few seeds")
		if !strings.Contains(out, "branin") || strings.Contains(out, "Small print") || remarks == (format == table.CSV) ||
			(format == table.JSON && !json.Valid([]byte(out))) {
			t.Errorf("%v:\n%s", format, out)
		}
	}
}
