package tabular

import (
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"reprise/reports/internal/resultfile/sheet"
	"reprise/reports/internal/resultfile/vocabulary"
)

type column struct {
	index  int
	name   string   // the levels, joined
	levels []string // what each row of the header says
	role   vocabulary.Role
	given  bool // the role is from --columns

	// How many of its cells are of each kind. Fractions and spreads are among the numbers.
	numbers, words, fractions, spreads int

	// The rest is what the header says of a column of results.
	subject, problem string
	dim              int
	vocabulary.Measure
	spread *column
}

func (t *table) addColumn(levels ...string) *column {
	c := &column{index: len(t.columns), name: strings.Join(levels, " "), levels: levels}
	t.columns = append(t.columns, c)
	t.Columns = append(t.Columns, c.name)
	return c
}

// addLabels adds a column that the file has only by the order of its rows.
func (t *table) addLabels(name string, label func(row int) string) *column {
	c := t.addColumn(name)
	for i := range t.rows {
		t.rows[i].Set(c.index, label(i))
	}
	t.survey(c)
	return c
}

// surveyed is about how many rows are enough to tell what kind of cells a column has.
const surveyed = 2000

// survey counts the kinds of cells, in a long table at rows that are spread over it.
func (t *table) survey(columns ...*column) {
	for _, c := range columns {
		c.numbers, c.words, c.fractions, c.spreads = 0, 0, 0, 0
		for i, r := range t.rows {
			text := r.Cell(c.index)
			if text == "" || c.numbers+c.words > surveyed && i%101 != 0 {
				continue
			}
			v, isNumber := sheet.Guess(text)
			if !isNumber {
				if sheet.IsWord(text) {
					c.words++
				}
				continue
			}
			c.numbers++
			if v.Number != math.Trunc(v.Number) {
				c.fractions++
			}
			if !math.IsNaN(v.Spread) {
				c.spreads++
			}
		}
	}
}

func (c *column) isText() bool  { return c.words > c.numbers }
func (c *column) isWhole() bool { return c.numbers > 0 && c.fractions+c.spreads == 0 && !c.isText() }

func (c *column) title() string {
	if c.name == "" {
		return fmt.Sprint("#", c.index+1)
	}
	return quote(c.name)
}

// quote shortens what is too long for a message.
func quote(text string) string {
	if len(text) > 80 {
		text = strings.ToValidUTF8(text[:60], "") + "…"
	}
	return strconv.Quote(text)
}

func titles(columns []*column) []string { return collect(columns, (*column).title) }

func subjects(columns []*column) []string {
	return distinct(collect(columns, func(c *column) string { return c.subject }))
}

func collect[T any](items []T, text func(T) string) []string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = text(item)
	}
	return texts
}

func filter[T any](items []T, keep func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(items), func(item T) bool { return !keep(item) })
}

func all[T any](items []T, test func(T) bool) bool {
	return len(items) > 0 && !slices.ContainsFunc(items, func(item T) bool { return !test(item) })
}

// distinct keeps the first of each text.
func distinct(texts []string) (kept []string) {
	seen := map[string]bool{}
	for _, text := range texts {
		if !seen[text] {
			seen[text] = true
			kept = append(kept, text)
		}
	}
	return kept
}

func (t *table) with(roles ...vocabulary.Role) []*column {
	return filter(t.columns, func(c *column) bool { return slices.Contains(roles, c.role) })
}

func (t *table) has(role vocabulary.Role) bool { return t.first(role) != nil }

// first is nil if no column has the role.
func (t *table) first(role vocabulary.Role) *column {
	for _, c := range t.columns {
		if c.role == role {
			return c
		}
	}
	return nil
}

func cellsOf(rows []sheet.Row, c *column) []string {
	return collect(rows, func(r sheet.Row) string { return r.Cell(c.index) })
}

// labels gives the different things that a column says.
func (t *table) labels(c *column) []string {
	return slices.DeleteFunc(distinct(cellsOf(t.rows, c)), func(text string) bool { return text == "" })
}

func textOf(r sheet.Row) string { return strings.TrimSpace(strings.Join(r.Cells, " ")) }

// captions say what a table is of: its titles, and the name of its file and sheet.
func (t *table) captions() []string { return append([]string{filepath.Base(t.Name)}, t.titles...) }

func keyOf(r sheet.Row, columns []*column) string {
	return strings.Join(collect(columns, func(c *column) string { return r.Cell(c.index) }), "\x00")
}

// groupBy gathers the rows that agree in some columns, in the order of the file.
func (t *table) groupBy(columns []*column) (groups [][]sheet.Row) {
	places := map[string]int{}
	for _, r := range t.rows {
		key := keyOf(r, columns)
		at, seen := places[key]
		if !seen {
			at = len(groups)
			places[key] = at
			groups = append(groups, nil)
		}
		groups[at] = append(groups[at], r)
	}
	return groups
}

// cellColumns are those that say to which cell of the comparison a row belongs.
func (t *table) cellColumns() []*column {
	return t.with(vocabulary.Experiment, vocabulary.Algorithm, vocabulary.Problem, vocabulary.Dim, vocabulary.Statistic)
}

// number is NaN for a cell without a finite value. Emit reports the cells that are no numbers.
func (t *table) number(r sheet.Row, c *column) float64 {
	v, ok := sheet.Guess(r.Cell(c.index))
	if t.decimal != sheet.Detect {
		v, ok = t.decimal.Value(r.Cell(c.index))
	}
	if !ok {
		return math.NaN()
	}
	return v.Number
}

func (t *table) numbers(rows []sheet.Row, c *column) []float64 {
	values := make([]float64, len(rows))
	for i, r := range rows {
		values[i] = t.number(r, c)
	}
	return values
}

func baseName(path string) string { return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)) }
