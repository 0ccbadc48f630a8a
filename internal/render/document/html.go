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
	"slices"
	"strconv"
	"strings"
	"sync"

	"reprise/internal/render/figure"
	"reprise/internal/render/table"
	"reprise/internal/render/words"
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
		"query":      query,
		"sortKey":    sortKey,
		"class":      cellClass,
		"flushRight": func(c table.Column) bool { return c.Align == table.Right },
		"isSign":     func(verdict string) bool { return len([]rune(verdict)) <= 2 },
		"count":      words.Count,
	}).Parse(pageSource))
})

// page is what the template sees. It and pageSection hide the embedded sections,
// tables and figures behind rendered ones.
type page struct {
	Document
	// About is a subtitle so long that it has to wait until after the answer.
	About         string
	Briefs, Leads []pageTable
	Figures       []pageFigure
	Sections      []pageSection
	Style         template.CSS
	Script        template.JS
	Policy        string
}

type pageSection struct {
	Section
	Anchor  string
	Open    bool
	Tables  []pageTable
	Figures []pageFigure
}

type pageTable struct {
	table.Table
	LaTeX, CSV string
	PrintParts []table.Table // the parts that stand in for a table too wide to print
	Filters    []pageFilter
	NamedAbove bool // its section has the same title
	Long       bool // it scrolls under its header
}

// A pageFilter offers the texts that a column has.
type pageFilter struct {
	Header  string
	Column  int
	Choices []string
}

type pageFigure struct {
	figure.Figure
	SVG template.HTML
}

const (
	longTable    = 40  // rows
	longSubtitle = 160 // bytes
)

// writeHTML writes the page of a document from [Document.withFileNames], with its
// figures taken from files.
func (d Document) writeHTML(w io.Writer, files fileSet) error {
	o, digest := d.ordered(), sha256.Sum256([]byte(pageScript))
	p := page{
		Document: d, Figures: pageFigures(o.Figures, files), Style: template.CSS(pageStyle), Script: template.JS(pageScript),
		// The browser then allows no network access, and no script but ours.
		Policy: "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-" +
			base64.StdEncoding.EncodeToString(digest[:]) + "'",
	}
	p.Answer, p.Findings, p.Warnings = o.Answer, o.Findings, o.Warnings
	if len(d.Subtitle) > longSubtitle {
		p.Subtitle, p.About = "", d.Subtitle
	}
	var err error
	p.Briefs, err = d.pageTables(Section{Tables: o.Briefs})
	if err != nil {
		return err
	}
	p.Leads, err = d.pageTables(Section{Tables: o.Leads})
	if err != nil {
		return err
	}
	anchors := nameSet{}
	for _, s := range o.Sections {
		part := pageSection{Section: s, Anchor: "section-" + anchors.reserve(s.Title), Figures: pageFigures(s.Figures, files)}
		part.Open = !s.Detail || len(s.Filters) > 0
		part.Tables, err = d.pageTables(s)
		if err != nil {
			return err
		}
		p.Sections = append(p.Sections, part)
	}
	return pageTemplate().Execute(w, p)
}

func (d Document) pageTables(s Section) (tables []pageTable, err error) {
	for _, t := range s.Tables {
		grid := pageTable{Table: t.Normalized(), Long: len(t.Rows) > longTable, NamedAbove: t.Title == s.Title}
		grid.Filters = filters(grid.Table, s.Filters)
		// A second copy of a table would not follow its filters.
		if len(grid.Filters) == 0 {
			var latex, csv strings.Builder
			if err := cmp.Or(table.Write(&latex, table.LaTeX, d.withBanner(t)), table.Write(&csv, table.CSV, t)); err != nil {
				return nil, err
			}
			grid.LaTeX, grid.CSV = latex.String(), csv.String()
			if parts := grid.PageWide(); len(parts) > 1 {
				grid.PrintParts = parts
			}
		}
		tables = append(tables, grid)
	}
	return tables, nil
}

func filters(t table.Table, headers []string) (all []pageFilter) {
	for j, column := range t.Columns {
		if !slices.Contains(headers, column.Header) {
			continue
		}
		filter := pageFilter{Header: column.Header, Column: j}
		for _, row := range t.Rows {
			if text := row.Cells[j].Text; !slices.Contains(filter.Choices, text) {
				filter.Choices = append(filter.Choices, text)
			}
		}
		slices.Sort(filter.Choices)
		all = append(all, filter)
	}
	return all
}

func pageFigures(figures []figure.Figure, files fileSet) (drawn []pageFigure) {
	for _, f := range figures {
		// The SVG writer has escaped every label.
		drawn = append(drawn, pageFigure{f, template.HTML(files[figurePath(f, figure.SVG)])})
	}
	return drawn
}

// Holds says what is in a fold, as in "2 tables, 1 figure".
func (s pageSection) Holds() string {
	var parts []string
	if len(s.Tables) > 0 {
		parts = append(parts, words.Count(len(s.Tables), "table"))
	}
	if len(s.Figures) > 0 {
		parts = append(parts, words.Count(len(s.Figures), "figure"))
	}
	return strings.Join(parts, ", ")
}

// query writes a filter as JavaScript's URLSearchParams reads it.
func query(filter map[string]string) string {
	values := url.Values{}
	for header, choice := range filter {
		values.Set(header, choice)
	}
	return values.Encode()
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

func cellClass(c table.Cell) string {
	var classes []string
	if len(c.Text) > proseLength {
		classes = append(classes, "prose")
	}
	if c.Tone != table.Plain && c.Verdict == "" {
		classes = append(classes, string(c.Tone))
	}
	return strings.Join(classes, " ")
}
