// Package tabular works out what a table of results means. Each number in it has a place: an algorithm, a problem,
// a dimension, a run, an iteration and a statistic. A column of labels or the header gives each of these, or else
// the file's name must. Every row and column is used or named as left out, and where two readings are plausible
// the answer is a [Question], never a guess. docs/results.md describes the layouts.
package tabular

import (
	"fmt"
	"math"
	"strings"

	"reprise/internal/render/words"
	"reprise/reports/internal/resultfile/sheet"
	"reprise/reports/internal/resultfile/vocabulary"
)

// A Record is one run as a file gives it, or one statistic of a cell's runs.
type Record struct {
	Line int
	// Algorithm, Problem and Run are empty, and Dim is 0, where the table does not give them.
	Experiment, Algorithm, Problem, Run string
	Dim                                 int
	Best, Violation                     float64
	Failed, Infeasible                  bool
	Evaluations, ToSuccess              int
	// Statistic is empty for a run. SD goes with it, and is NaN where it is not given.
	Statistic string
	SD        float64
}

// A Reading is what was made of a table.
type Reading struct {
	Records []Record
	// How has phrases that say where each thing was found, and what was left out.
	How      []string
	Warnings []string
	// Columns are the names in the header.
	Columns []string
	// Checkpoints is how many each run had, if the table was a bare matrix of checkpoints and runs, as CEC's are.
	Checkpoints int
}

// A table is a sheet on its way to a Reading.
type table struct {
	*sheet.Sheet
	Reading
	options Options

	headerLine int
	titles     []string // the rows above the header
	columns    []*column
	section    *column // made from the headings inside the table, if any
	rows       []sheet.Row
	decimal    sheet.Decimal

	values    []*column       // those whose numbers are the results
	across    vocabulary.Role // what tells the values apart, if there are several
	statistic string          // what the values are, if not runs
	spreads   map[string]sheet.Row
	leftOut   []string // of rows, and of columns that have no name of their own
	isLog     bool     // only the last iterations are kept
}

// headerRows is how far down a header is looked for.
const headerRows = 200

// ReadText reads delimited text or JSON.
func ReadText(name, text string, options Options) (*Reading, error) {
	s, err := cut(name, text)
	if err != nil {
		return nil, err
	}
	return Read(s, options)
}

// cut uses the delimiter under which the most rows fit a header.
func cut(name, text string) (*sheet.Sheet, error) {
	if sheet.IsJSON(text) {
		return sheet.JSON(name, text)
	}
	chosen, most := ' ', 0
	var tooLarge error
	for _, delimiter := range sheet.Delimiters {
		if delimiter == ' ' && most > 0 || !strings.ContainsRune(text, delimiter) {
			continue
		}
		top, err := sheet.Cut(name, text, delimiter, headerRows)
		if err != nil {
			tooLarge = err
			continue
		}
		fit := fitOf(top.Rows, delimiter)
		if fit > most {
			chosen, most = delimiter, fit
		}
	}
	if most == 0 && tooLarge != nil {
		return nil, tooLarge
	}
	return sheet.Cut(name, text, chosen, math.MaxInt)
}

// Read reads a sheet, whose cells it may change.
func Read(s *sheet.Sheet, options Options) (*Reading, error) {
	t := &table{Sheet: s, options: options}
	if len(s.Rows) == 0 {
		return nil, fmt.Errorf("%s: the file is empty", s.Name)
	}
	for _, step := range []func() error{
		t.takeHeader, t.takeBody, t.numberRepeats, t.nameRoles, t.fillMergedCells, t.keepChosenRows, t.findStatisticColumn,
		t.checkDesignTable, t.dropSummaryRows, t.recogniseLabels, t.chooseMetric, t.findValues, t.detectDecimal, t.checkOddRows,
		t.keepLastIterations, t.checkPooling, t.checkRepeats, t.chooseStatisticRows, t.checkDirection, t.emit,
	} {
		err := step()
		if err != nil {
			return nil, err
		}
	}
	t.describe()
	return &t.Reading, nil
}

func (t *table) warn(line int, format string, args ...any) {
	t.Warnings = append(t.Warnings, t.Errorf(line, format, args...).Error())
}

func (t *table) say(format string, args ...any) { t.How = append(t.How, fmt.Sprintf(format, args...)) }

// describe puts the origin of each label before what the steps have said, and what was left out after it.
func (t *table) describe() {
	var origins []string
	used := map[*column]bool{}
	for _, role := range []vocabulary.Role{vocabulary.Algorithm, vocabulary.Problem, vocabulary.Dim, vocabulary.Run} {
		if columns := t.with(role); len(columns) > 0 {
			origins = append(origins, role.String()+" from "+strings.Join(titles(columns), " + "))
		}
	}
	switch {
	case t.Checkpoints > 0:
	case t.across == vocabulary.Unknown:
		origins = append(origins, "value from "+words.List(titles(t.values)))
	default:
		origins = append(origins, fmt.Sprintf("a column for each %s (%s)", t.across, words.List(titles(t.values))))
	}
	for _, c := range t.values {
		used[c], used[c.spread] = true, true
	}
	var unused []*column
	for _, c := range t.columns {
		if !used[c] && !t.reads(c.role) && (c.name != "" || c.numbers+c.words > 0) {
			unused = append(unused, c)
		}
	}
	if len(origins) > 0 {
		t.How = append([]string{strings.Join(origins, ", ")}, t.How...)
	}
	if len(unused) > 0 {
		t.leftOut = append(t.leftOut, words.Agree(len(unused), "the column ", "the columns ")+words.ListAll(abridge(distinct(titles(unused)))))
	}
	if len(t.leftOut) > 0 {
		t.say("left out %s", strings.Join(t.leftOut, ", "))
	}
}

// abridge writes a stretch of names that differ only in their numbers as "x1" to "x30".
func abridge(names []string) (short []string) {
	stem := func(name string) string { return strings.Trim(name, `"0123456789`) }
	for start := 0; start < len(names); {
		end := start + 1
		for end < len(names) && stem(names[end]) == stem(names[start]) {
			end++
		}
		if end-start > 2 {
			short = append(short, names[start]+" to "+names[end-1])
		} else {
			short = append(short, names[start:end]...)
		}
		start = end
	}
	return short
}
