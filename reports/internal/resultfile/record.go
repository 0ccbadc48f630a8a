package resultfile

import (
	"math"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"reprise/internal/render/table"
)

// record is one run as a file gives it.
type record struct {
	line                           int
	experiment, algorithm, problem string
	dim                            int
	seed                           string // empty where the file has none
	best, violation                float64
	failed, infeasible             bool
	evaluations, toSuccess         int
}

// cells reads the fields of one row, and keeps the first error.
type cells struct {
	*sheet
	at      positions
	decimal Decimal
	row     row
	err     error
}

func (c *cells) text(f field) string { return c.row.cell(c.at[f]) }

func (c *cells) fail(column int, want string) {
	if c.err == nil {
		c.err = c.errorf(c.row.line, "column %d (%s): %q is not %s", column+1, c.header.cell(column), c.row.cell(column), want)
	}
}

func (c *cells) label(f field) string {
	if c.at[f] >= 0 && c.text(f) == "" {
		c.fail(c.at[f], "a name")
	}
	return asLabel(c.text(f))
}

// asLabel gives a label as a manifest would have it: without the guard against formulas, with accents composed,
// and on one line, with no control characters for a terminal to obey.
func asLabel(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || r == '\u00a0' {
			return ' '
		}
		return r
	}, norm.NFC.String(table.UnguardCSV(text)))
}

// number is NaN for a cell without a finite value.
func (c *cells) number(column int) float64 {
	value, ok := c.decimal.number(withoutSpread(c.row.cell(column)))
	if !ok {
		c.fail(column, "a number")
	}
	return value
}

// count is 0 for a blank cell.
func (c *cells) count(f field) int {
	if blank(c.text(f)) || notFinite(c.text(f)) {
		return 0
	}
	for _, decimal := range []Decimal{c.decimal, c.decimal.other()} {
		if value, ok := decimal.parse(c.text(f)); ok && value >= 0 && value < 1<<53 && value == math.Trunc(value) {
			return int(value)
		}
	}
	c.fail(c.at[f], "a whole number, 0 or more")
	return 0
}

// truth reads a yes or no, in the words of common programs and spreadsheet locales.
func (c *cells) truth(f field) (value, given bool) {
	switch text := strings.ToLower(c.text(f)); text {
	case "1", "1.0", "1,0", "true", "t", "yes", "y", "wahr", "vrai", "verdadero", "vero", "waar":
		return true, true
	case "0", "0.0", "0,0", "false", "f", "no", "n", "falsch", "faux", "falso", "onwaar":
		return false, true
	default:
		if !blank(text) {
			c.fail(c.at[f], "true or false")
		}
		return false, false
	}
}

func (c *cells) failed() bool {
	switch strings.ToLower(c.text(status)) {
	case "", "ok", "done", "success", "complete", "completed", "finished":
	case "failed", "fail", "failure", "error", "crashed", "timeout":
		return true
	default:
		c.fail(c.at[status], "ok or failed")
	}
	return false
}

// record reads all that a row says but the algorithm and its value.
func (c *cells) record() record {
	r := record{
		line: c.row.line, experiment: asLabel(c.text(experiment)), problem: c.label(problem), dim: c.count(dim),
		seed: c.text(seed), failed: c.failed(), violation: c.number(c.at[violation]),
		evaluations: c.count(evaluations), toSuccess: c.count(evaluationsToSuccess),
	}
	if r.problem == "" {
		r.problem = unnamedProblem
	}
	isFeasible, given := c.truth(feasible)
	r.infeasible = given && !isFeasible || !given && r.violation > 0
	return r
}

// unnamedProblem is the name of the one problem of a file that names none.
const unnamedProblem = "problem"
