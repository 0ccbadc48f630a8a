// Package layout reads the part of a manifest that declares tables, plots, published
// values and claims; docs/tables.md describes it. It needs only the grid's labels, so
// that a report can be made of runs whose algorithms this program does not have.
package layout

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"reprise/internal/input/tomlfile"
)

// Keys are the manifest's top-level keys that this package reads.
var Keys = []string{"paper", "tables", "plots", "claims", "records", "comparison", BiasTestKey, "readings"}

// A Layout is what a manifest declares of its report. The zero value asks for the default report.
type Layout struct {
	Paper   Paper
	Tables  []*Table
	Plots   []Plot
	Claims  []Claim
	Records []Record
	// Readings have runs of their own, which only claims use.
	Readings []Reading
	// OwnTables and OwnPlots say that the default ones are not wanted.
	OwnTables, OwnPlots bool
	Comparison          Comparison
}

// A Record is the best value known for a problem.
type Record struct {
	Problem   string
	Reference Printed
	Source    string
}

// A Heading is what tables, plots and claims have in common.
type Heading struct{ ID, Title, Caption string }

// A reader fills a Layout. Faults go to the manifest's file, which keeps the first.
type reader struct {
	*Layout
	grid Grid
	ids  map[string]tomlfile.Value
}

// Read reads a manifest's layout. Faults go to the manifest's file.
func Read(root tomlfile.Value, grid Grid) *Layout {
	r := &reader{Layout: &Layout{}, grid: grid.withoutBiasTest(), ids: map[string]tomlfile.Value{}}
	r.Readings = ReadReadings(root.Get("readings"), grid)
	r.grid.Algorithms = slices.DeleteFunc(slices.Clone(grid.Algorithms), r.IsReading)
	paper := root.Get("paper")
	r.readPaper(paper)
	r.OwnTables, r.OwnPlots = paper.Present() || root.Has("tables"), paper.Present() || root.Has("plots")
	r.readComparison(root.Get("comparison"), paper.Present())
	if root.Get(BiasTestKey).Or(false).Bool() {
		r.Comparison.includeBias()
	}
	r.readRecords(root.Get("records"))
	for _, part := range []struct {
		key  string
		read func(entry tomlfile.Value, number int)
	}{{"tables", r.readTable}, {"plots", r.readPlot}, {"claims", r.readClaim}} {
		for i, entry := range root.Get(part.key).List() {
			if !root.Failed() {
				part.read(entry, i+1)
			}
		}
	}
	return r.Layout
}

func (r *reader) readRecords(v tomlfile.Value) {
	for _, key := range v.Keys() {
		entry := v.Get(key)
		problem := match(entry, key, "problem", r.grid.titles())
		if !entry.IsTable() {
			entry = entry.AsTable("reference")
		}
		entry.Only("reference", "source")
		r.Records = append(r.Records, Record{problem, readPrinted(entry.Get("reference")), prose(entry.Get("source"))})
	}
}

var idPattern = regexp.MustCompile(`^[A-Za-z0-9][A-Za-z0-9._-]{0,59}$`)

// readHeading reads an entry's heading, and returns the entry with its ID as the subject of faults.
func (r *reader) readHeading(entry tomlfile.Value, kind string, number int) (Heading, tomlfile.Value) {
	id := entry.Get("id").Or(fmt.Sprint(kind, number))
	h := Heading{ID: id.Text(), Title: prose(entry.Get("title")), Caption: prose(entry.Get("caption"))}
	if !idPattern.MatchString(h.ID) {
		id.Errorf(`the id %q names files, so it takes up to 60 letters, digits, dots and hyphens, as in "table2"`, h.ID)
	}
	if first, taken := r.ids[strings.ToLower(h.ID)]; taken {
		id.Errorf("%s already has the id %q; give one of them another", first.Place(), h.ID)
	}
	r.ids[strings.ToLower(h.ID)] = entry
	return h, entry.About("%s %q", kind, h.ID)
}

// prose reads optional text as one paragraph, however its lines are broken.
func prose(v tomlfile.Value) string { return strings.Join(strings.Fields(v.Or("").Text()), " ") }
