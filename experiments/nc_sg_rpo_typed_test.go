package experiments_test

import (
	"slices"
	"strings"
	"testing"

	"reprise/internal/manifest"
	"reprise/internal/manifest/layout"
)

// tablesAndPlots returns what a paper's manifests declare, by ID.
func tablesAndPlots(t *testing.T, paper string) (map[string]*layout.Table, map[string]bool) {
	t.Helper()
	tables, plots := map[string]*layout.Table{}, map[string]bool{}
	for _, name := range manifest.OfPaper(paper) {
		declared := bundled(t, name).Layout
		for _, table := range declared.Tables {
			tables[table.ID] = table
		}
		for _, plot := range declared.Plots {
			plots[plot.ID] = true
		}
	}
	return tables, plots
}

// The counts are each printed table's rows times its columns, less its gaps.
func TestNCSGAndRPOHaveEveryTableAndFigure(t *testing.T) {
	type shape struct{ values, designs int }
	for paper, want := range map[string]struct {
		tables  map[string]shape
		figures string
	}{
		"nc": {map[string]shape{
			"table2": {17*7 - 3, 0}, "table3": {9, 9}, "table4": {9*4 - 9, 0}, "table5": {9, 8}, "table6": {8, 8},
		}, "figure5-surface figure5-contour figure7"},
		"sg": {map[string]shape{
			"table2": {17*7 - 3, 0}, "table3": {4*6 - 8, 0}, "table4": {9, 9}, "table5": {9*4 - 9, 0}, "table6": {9, 8}, "table7": {8, 8},
			"table10": {6*5 - 6, 6}, "table11": {8*4 - 12, 8}, "table12": {8*4 - 8, 7},
		}, "figure5-surface figure5-contour figure7 figure8 figure9 figure10"},
		"rpo": {map[string]shape{
			"table2": {15 * 6, 0}, "table5": {4 * 2, 4}, "table6": {2 * 4, 2}, "table6-rivals": {3, 3}, "table7": {7, 7}, "table7-analyses": {7, 0},
		}, "figure1 figure3-surface figure3-contour figure4 figures5-6 figure7 figure8"},
	} {
		tables, plots := tablesAndPlots(t, paper)
		for id, shaped := range want.tables {
			if table := tables[id]; table == nil {
				t.Errorf("%s has no %s", paper, id)
			} else if got := (shape{len(table.Published), len(table.Designs)}); got != shaped {
				t.Errorf("%s %s has %+v, want %+v", paper, id, got, shaped)
			}
		}
		for _, id := range strings.Fields(want.figures) {
			if !plots[id] {
				t.Errorf("%s has no %s", paper, id)
			}
		}
	}
}

// Each paper's table was taken from its own text, so their agreement checks both.
func TestSGPrintsNCsNumbers(t *testing.T) {
	nc, _ := tablesAndPlots(t, "nc")
	sg, _ := tablesAndPlots(t, "sg")
	inSG := strings.NewReplacer("NC", "SG", "Kaveh and Talatahari", "CSS").Replace
	sameNumber := func(a, b string) bool { return strings.TrimRight(a, "0") == strings.TrimRight(b, "0") }
	for first, second := range map[string]string{"table2": "table2", "table3": "table4", "table4": "table5", "table5": "table6", "table6": "table7"} {
		for place, want := range nc[first].Published {
			place.Column = inSG(place.Column)
			if got := sg[second].Published[place]; got != want {
				t.Errorf("SG %s, %v: %s, but NC has %s", second, place, got, want)
			}
		}
		for column, want := range nc[first].Designs {
			if got := sg[second].Designs[inSG(column)]; !slices.EqualFunc(got, want, sameNumber) {
				t.Errorf("SG %s, %s: %v, but NC has %v", second, column, got, want)
			}
		}
	}
}

func TestRPOQuotesNCsRivalsButForOneCell(t *testing.T) {
	nc := bundled(t, "nc/table2").Layout.Tables[0].Published
	var differing []string
	for place, entry := range bundled(t, "rpo/table2").Layout.Tables[0].Published {
		if other, shared := nc[place]; shared && other != entry {
			differing = append(differing, place.Column+" on "+place.Problem+": "+entry.String())
		}
	}
	if want := []string{"GEN-S on GP: 1487"}; !slices.Equal(differing, want) {
		t.Errorf("the two tables differ in %q, want %q", differing, want)
	}
}

func TestColumnsThatPapersShareAreRunOnce(t *testing.T) {
	for _, c := range []struct {
		name, source string
		own          int
	}{
		{"sg/table2", "nc/table2", 18},         // SG
		{"rpo/table2", "nc/table2", 16 + 7},    // RPO, and the others on Cb3
		{"nc/table4", "nc/table3", 0},          // the same runs
		{"sg/table5", "sg/table4", 0},          // the same runs
		{"sg/table6", "nc/table5", 2},          // SG twice
		{"sg/table7", "nc/table6", 1},          // SG
		{"rpo/variants", "rpo/table6", 22 - 1}, // all but RPO on its dome
		{"nc/variants", "nc/table2", 5 * 10},   // all but NC
		{"sg/variants", "sg/table2", 5 * 10},   // all but SG
		{"rpo/trapping", "rpo/table2", 2 * 9},  // all but RPO
	} {
		known := cellKeys(t, c.source)
		if own := slices.DeleteFunc(cellKeys(t, c.name), func(key string) bool { return slices.Contains(known, key) }); len(own) != c.own {
			t.Errorf("%s has %d cells that %s lacks, want %d", c.name, len(own), c.source, c.own)
		}
	}
}

func TestRivalsAreGivenTwiceTheAnalysesThatTheirColumnsPrint(t *testing.T) {
	checked := 0
	for _, name := range []string{"sg/table10", "sg/table11", "sg/table12", "rpo/table5"} {
		e := bundled(t, name)
		for _, cell := range e.Cells {
			printed := e.Layout.Tables[0].Published[layout.Place{Problem: cell.Problem.Title, Column: cell.Algorithm.Label, Statistic: layout.Analyses}]
			if !printed.Given() || cell.Budget.Evaluations == 0 {
				continue
			}
			checked++
			if float64(cell.Budget.Evaluations) != 2*printed.Value {
				t.Errorf("%s gives %s %d analyses, and prints %s", name, cell.Algorithm.Label, cell.Budget.Evaluations, printed)
			}
		}
	}
	if want := 4 + 7 + 6 + 3; checked != want {
		t.Errorf("%d columns were checked, want %d", checked, want)
	}
}
