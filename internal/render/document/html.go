package document

import (
	"cmp"
	"crypto/sha256"
	_ "embed" // for the page's template, style and script
	"encoding/base64"
	"html/template"
	"io"
	"math"
	"net/url"
	"strconv"
	"strings"
	"sync"

	"reprise/internal/render/figure"
	"reprise/internal/render/table"
)

// generatorTag marks a page as one that reprise may replace.
const generatorTag = `<meta name="generator" content="reprise">`

var (
	//go:embed page.html
	pageSource string
	//go:embed page.css
	pageStyle string
	//go:embed page.js
	pageScript string
)

var pageTemplate = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("page").Funcs(template.FuncMap{
		"href":       href,
		"sortKey":    sortKey,
		"class":      cellClass,
		"flushRight": func(c table.Column) bool { return c.Align == table.Right },
		"isSign":     func(verdict string) bool { return len([]rune(verdict)) <= 2 },
	}).Parse(pageSource))
})

// page is what the template sees. It and pageSection hide the embedded sections,
// tables and figures behind rendered ones.
type page struct {
	Document
	Sections []pageSection
	Style    template.CSS
	Script   template.JS
	Policy   string
}

type pageSection struct {
	Section
	Anchor  string
	Tables  []pageTable
	Figures []pageFigure
}

type pageTable struct {
	table.Table
	LaTeX, CSV string
	PrintParts []table.Table // the parts that stand in for a table too wide to print
}

type pageFigure struct {
	figure.Figure
	SVG template.HTML
}

// writeHTML writes the page of a document from [Document.withFileNames], with its
// figures taken from files.
func (d Document) writeHTML(w io.Writer, files fileSet) error {
	digest := sha256.Sum256([]byte(pageScript))
	p := page{
		Document: d, Style: template.CSS(pageStyle), Script: template.JS(pageScript),
		// The browser then allows no network access, and no script but ours.
		Policy: "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-" +
			base64.StdEncoding.EncodeToString(digest[:]) + "'",
	}
	anchors := nameSet{}
	for _, s := range d.Sections {
		part := pageSection{Section: s, Anchor: "section-" + anchors.reserve(s.Title)}
		for _, t := range s.Tables {
			var latex, csv strings.Builder
			if err := cmp.Or(table.Write(&latex, table.LaTeX, d.withBanner(t)), table.Write(&csv, table.CSV, t)); err != nil {
				return err
			}
			if t.Title == s.Title {
				t.Title = ""
			}
			grid := pageTable{Table: t.Normalized(), LaTeX: latex.String(), CSV: csv.String()}
			if parts := grid.PageWide(); len(parts) > 1 {
				grid.PrintParts = parts
			}
			part.Tables = append(part.Tables, grid)
		}
		for _, f := range s.Figures {
			// The SVG writer has escaped every label.
			part.Figures = append(part.Figures, pageFigure{f, template.HTML(files[figurePath(f, figure.SVG)])})
		}
		p.Sections = append(p.Sections, part)
	}
	return pageTemplate().Execute(w, p)
}

// href turns a relative path into an address that stays on this machine.
func href(path string) string {
	return (&url.URL{Path: strings.TrimLeft(path, "/")}).String()
}

// sortKey writes a cell's value as JavaScript reads it, or nothing if it has none.
func sortKey(c table.Cell) string {
	if c.Value == nil || math.IsNaN(*c.Value) {
		return ""
	}
	return strings.Replace(strconv.FormatFloat(*c.Value, 'g', -1, 64), "Inf", "Infinity", 1)
}

// proseLength is the length from which a cell's text may wrap.
const proseLength = 32

func cellClass(c table.Cell, column table.Column) string {
	var classes []string
	if column.Align == table.Right {
		classes = append(classes, "num")
	}
	if len(c.Text) > proseLength {
		classes = append(classes, "prose")
	}
	if c.Tone != table.Plain && c.Verdict == "" {
		classes = append(classes, string(c.Tone))
	}
	return strings.Join(classes, " ")
}
