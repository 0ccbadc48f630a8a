package tabular

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	rendered "reprise/internal/render/table"
	"reprise/reports/internal/resultfile/sheet"
	"reprise/reports/internal/resultfile/vocabulary"
)

// MaxLabel is the limit on the characters in the name of an algorithm or a problem.
const MaxLabel = 200

// Label gives a label as a manifest would have it: without the guard against formulas, with accents composed,
// and on one line, with no control characters for a terminal to obey.
func Label(text string) (string, error) {
	if n := utf8.RuneCountInString(text); n > MaxLabel {
		return "", fmt.Errorf("the label %s has %d characters, and the limit is %d", quote(text), n, MaxLabel)
	}
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || r == '\u00a0' {
			return ' '
		}
		return r
	}, norm.NFC.String(rendered.UnguardCSV(text))), nil
}

// reads reports whether columns of a role have a part in the reading, besides the values.
func (t *table) reads(role vocabulary.Role) bool {
	switch role {
	case vocabulary.Unknown, vocabulary.Value, vocabulary.Ignored, vocabulary.Setting, vocabulary.Aside, vocabulary.Index:
		return false
	case vocabulary.Iteration:
		return t.isLog
	case vocabulary.Evaluations:
		return t.isLog || t.across == vocabulary.Unknown
	}
	return true
}

// cells reads the fields of one row, and keeps the first error.
type cells struct {
	*table
	at  [vocabulary.Index + 1][]*column
	row sheet.Row
	err error
	// isMedian says that by the title "1.5 (0.2)" is a median.
	isMedian bool
}

// emit makes a record of each value.
func (t *table) emit() error {
	c := &cells{table: t, isMedian: slices.Contains(vocabulary.Words(strings.Join(t.captions(), " ")), "median")}
	for _, col := range t.columns {
		if t.reads(col.role) {
			c.at[col.role] = append(c.at[col.role], col)
		}
	}
	keys := t.with(vocabulary.Experiment, vocabulary.Algorithm, vocabulary.Problem, vocabulary.Dim)
	// A mean for each of several runs, such as over folds, is that run's result.
	areRuns := t.across == vocabulary.Run || t.has(vocabulary.Run) && len(t.groupBy(keys)) < len(t.rows) || t.isLog
	t.Records = make([]Record, 0, len(t.rows)*len(t.values))
	for _, c.row = range t.rows {
		shared := c.record()
		var deviations sheet.Row
		if t.spreads != nil {
			deviations = t.spreads[keyOf(c.row, keys)]
		}
		for _, col := range t.values {
			if t.across != vocabulary.Unknown && sheet.Blank(c.row.Cell(col.index)) {
				continue
			}
			r := shared
			c.place(&r, col)
			c.measure(&r, col, deviations)
			if areRuns {
				r.Statistic = ""
			}
			t.Records = append(t.Records, r)
		}
		if c.err != nil {
			return c.err
		}
	}
	if len(t.Records) == 0 {
		return t.Errorf(t.headerLine, "there are no results below the header")
	}
	return nil
}

// place adds what the header says of a value.
func (c *cells) place(r *Record, col *column) {
	r.Dim = cmp.Or(col.dim, r.Dim)
	if col.problem != "" {
		r.Problem = c.asLabel(col.problem)
	}
	switch c.across {
	case vocabulary.Algorithm:
		r.Algorithm = c.asLabel(cmp.Or(col.subject, col.title()))
	case vocabulary.Problem:
		r.Problem = c.asLabel(cmp.Or(col.subject, col.title()))
	case vocabulary.Run:
		r.Run = strings.TrimSpace(r.Run + " " + col.subject)
	case vocabulary.Dim:
		_, r.Dim = vocabulary.Numbered(col.subject)
		if r.Dim == 0 && c.err == nil {
			c.err = c.Errorf(c.headerLine, "%s is not a dimension", col.title())
		}
	}
}

// measure adds a value, and its deviation from the same cell, its own column or its own row.
func (c *cells) measure(r *Record, col *column, deviations sheet.Row) {
	v := c.value(col)
	r.Best, r.SD, r.Statistic = v.Number, v.Spread, c.statistic
	switch {
	case col.spread != nil:
		r.SD = c.value(col.spread).Number
	case deviations.Line > 0:
		r.SD = c.number(sheet.Row{Cells: []string{strings.Trim(deviations.Cell(col.index), "()± ")}}, &column{})
	case col.spreads > 0 && r.Statistic == "" && c.isMedian:
		r.Statistic = vocabulary.Median
	case col.spreads > 0 && r.Statistic == "":
		r.Statistic = vocabulary.Mean
	}
	if r.Statistic != vocabulary.Mean {
		r.SD = math.NaN()
	}
}

func (c *cells) text(role vocabulary.Role) string {
	if len(c.at[role]) == 0 {
		return ""
	}
	return c.row.Cell(c.at[role][0].index)
}

func (c *cells) fail(col *column, want string) {
	if c.err == nil {
		c.err = c.Errorf(c.row.Line, "column %d (%s): %s is not %s", col.index+1, strings.Trim(col.title(), `"`), quote(c.row.Cell(col.index)), want)
	}
}

func (c *cells) asLabel(text string) string {
	label, err := Label(text)
	if err != nil && c.err == nil {
		c.err = c.Errorf(c.row.Line, "%v", err)
	}
	return label
}

// label joins the columns of a role. Among several, a number goes with its column's name.
func (c *cells) label(role vocabulary.Role) string {
	columns := c.at[role]
	if len(columns) == 0 {
		return ""
	}
	text := c.text(role)
	if len(columns) > 1 {
		text = strings.Join(slices.DeleteFunc(collect(columns, func(col *column) string {
			part := c.row.Cell(col.index)
			if part != "" && !col.isText() && col.name != "" {
				return col.name + "=" + part
			}
			return part
		}), func(part string) bool { return part == "" }), " ")
	}
	if text == "" && role != vocabulary.Run && role != vocabulary.Experiment {
		c.fail(columns[0], "a name")
	}
	return c.asLabel(text)
}

func (c *cells) value(col *column) sheet.Value {
	v, ok := c.decimal.Value(c.row.Cell(col.index))
	if !ok {
		c.fail(col, "a number")
	}
	return v
}

// count is 0 for a blank cell.
func (c *cells) count(role vocabulary.Role) int {
	text := c.text(role)
	n, ok := c.decimal.Count(text)
	if ok || sheet.Blank(text) || sheet.NotFinite(text) {
		return n
	}
	if role == vocabulary.Dim {
		n = vocabulary.DimIn(text)
	}
	if n == 0 && (role != vocabulary.Evaluations || !sheet.IsNumber(text)) { // a mean of evaluations is no budget
		c.fail(c.at[role][0], "a whole number, 0 or more")
	}
	return n
}

// truth reads a yes or no, in the words of common programs and spreadsheet locales.
func (c *cells) truth(role vocabulary.Role) (value, given bool) {
	text := strings.ToLower(c.text(role))
	switch text {
	case "1", "1.0", "1,0", "true", "t", "yes", "y", "wahr", "vrai", "verdadero", "vero", "waar":
		return true, true
	case "0", "0.0", "0,0", "false", "f", "no", "n", "falsch", "faux", "falso", "onwaar":
		return false, true
	}
	if !sheet.Blank(text) {
		c.fail(c.at[role][0], "true or false")
	}
	return false, false
}

func (c *cells) failed() bool {
	switch strings.ToLower(c.text(vocabulary.Status)) {
	case "", "ok", "done", "success", "complete", "completed", "finished", "converged", "optimal", "feasible", "solved":
	case "failed", "fail", "failure", "error", "crashed", "timeout":
		return true
	default:
		col := c.at[vocabulary.Status][0]
		c.fail(col, "ok or failed; to leave the column out, add --columns ignore="+c.spell(col))
	}
	return false
}

// record reads all that a row says but its values.
func (c *cells) record() Record {
	r := Record{
		Line: c.row.Line, Experiment: c.label(vocabulary.Experiment), Algorithm: c.label(vocabulary.Algorithm),
		Problem: c.label(vocabulary.Problem), Dim: c.count(vocabulary.Dim), Run: c.label(vocabulary.Run), Failed: c.failed(),
		Violation: math.NaN(), Evaluations: c.count(vocabulary.Evaluations), ToSuccess: c.count(vocabulary.ToSuccess),
	}
	if len(c.at[vocabulary.Violation]) > 0 {
		r.Violation = c.value(c.at[vocabulary.Violation][0]).Number
	}
	isFeasible, given := c.truth(vocabulary.Feasible)
	r.Infeasible = given && !isFeasible || !given && r.Violation > 0
	return r
}
