package resultfile

import (
	"slices"
	"strings"
)

// wideHeader finds the header of a table with a column for each algorithm: the row that names its first column
// as problems or seeds, else the last row of words before the first row of numbers.
func (s *sheet) wideHeader() (index int, found bool) {
	for i, r := range s.rows {
		if len(r.cells) < 2 {
			continue
		}
		switch {
		case !r.holdsNumbers() && found && s.rows[index].namesProblems() && !r.namesProblems():
			return index, true // reading it will name the cell that is not a number
		case !r.holdsNumbers():
			index, found = i, s.delimiter != ' ' || r.namesProblems()
		case found && len(s.rows[index].cells) >= len(r.cells):
			return index, true
		case r.namesProblems() || r.has(seed) || r.cells[0] == "":
			return i, true // the algorithms are named by numbers
		case found && len(r.cells) > 2 && len(s.rows[index].cells) > 2:
			return index, true // reading it will name the row that is too long
		}
	}
	return 0, false
}

func (r row) namesProblems() bool { return slices.Contains(names[problem], key(r.cells[0])) }

// holdsNumbers reports whether at least half of the filled cells after the first are numbers.
func (r row) holdsNumbers() bool {
	numbers, words := 0, 0
	for _, cell := range r.cells[1:] {
		switch {
		case cell == "":
		case isValue(cell):
			numbers++
		default:
			words++
		}
	}
	return numbers >= words
}

// isValue reports whether a cell could be a result with either decimal mark, or says that it has none.
func isValue(text string) bool {
	_, asPoint := Point.number(withoutSpread(text))
	_, asComma := Comma.number(withoutSpread(text))
	return asPoint || asComma
}

func isWord(text string) bool { return !isValue(text) }

// descriptions are the headers of columns that say something of a problem, and are no algorithm.
var descriptions = []string{"optimum", "f_opt", "fopt", "f_min", "fmin", "f*", "budget", "evaluations", "runs"}

// summaries are the labels of rows and columns that sum up a wide table.
var summaries = []string{"mean", "average", "avg", "median", "std", "sd", "total", "sum", "rank", "mean_rank", "average_rank"}

func (s *sheet) readWide(decimal Decimal) ([]record, error) {
	at, err := s.locate(problem, seed, dim)
	if err != nil {
		return nil, err
	}
	if at[problem] < 0 && at[seed] != 0 && at[dim] != 0 && !s.startsWithResults() {
		at[problem] = 0
	}
	columns, err := s.resultColumns(at)
	if err != nil {
		return nil, err
	}
	c, err := s.cells(decimal, columns)
	if err != nil {
		return nil, err
	}
	c.at = at
	transposed := slices.Contains(s.header.columnsOf(algorithm), at[problem])
	var records []record
	for _, c.row = range s.rows {
		if slices.Contains(summaries, key(c.row.cells[0])) {
			s.warn(c.row.line, "left out the row %q, which sums up the others", c.row.cells[0])
			continue
		}
		for _, column := range columns {
			r := c.record()
			r.algorithm, r.best = asLabel(s.header.cells[column]), c.number(column)
			if transposed {
				r.algorithm, r.problem = r.problem, r.algorithm
			}
			if !blank(c.row.cell(column)) {
				records = append(records, r)
			}
		}
		if c.err != nil {
			return nil, c.err
		}
	}
	if len(records) == 0 {
		return nil, s.errorf(s.header.line, "there are no results below the header")
	}
	return records, nil
}

// holds reports whether some cell of a column meets a condition.
func (s *sheet) holds(column int, condition func(text string) bool) bool {
	return slices.ContainsFunc(s.rows, func(r row) bool { return condition(r.cell(column)) })
}

// startsWithResults reports whether the first column is an algorithm's too, so that the rows are runs of one problem.
// Whole numbers there are taken for the numbers of problems.
func (s *sheet) startsWithResults() bool {
	fraction := func(text string) bool { return strings.ContainsAny(text, ".,eE") && isValue(text) && !blank(text) }
	if s.header.cells[0] == "" || s.holds(0, isWord) || !s.holds(0, fraction) {
		return false
	}
	s.warn(s.header.line, "the first column holds results and not names, so the rows are read as runs of one problem")
	return true
}

// resultColumns gives the columns of a wide table that hold results.
func (s *sheet) resultColumns(at positions) (columns []int, err error) {
	seen := map[string]bool{}
	var remarks []int
	for column, name := range s.header.cells {
		switch {
		case slices.Contains(at[:], column):
		case name == "" && (column == 0 || !s.holds(column, func(text string) bool { return text != "" })):
			// The row numbers that pandas and R write, or an empty column.
		case name == "":
			return nil, s.errorf(s.header.line, "column %d has values but no name", column+1)
		case seen[name]:
			return nil, s.errorf(s.header.line, "two columns are named %q", name)
		case slices.Contains(summaries, key(name)) || slices.Contains(descriptions, key(name)):
			s.warn(s.header.line, "left out the column %q, which is not one of results", name)
		case !s.holds(column, func(text string) bool { return isValue(text) && !blank(text) }):
			remarks = append(remarks, column)
		default:
			seen[name] = true
			columns = append(columns, column)
		}
	}
	if len(columns) < 2 {
		return append(columns, remarks...), nil // this is no table with remarks: reading it will name the fault
	}
	for _, column := range remarks {
		s.warn(s.header.line, "left out the column %q, which has no numbers", s.header.cells[column])
	}
	return columns, nil
}
