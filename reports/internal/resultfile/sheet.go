package resultfile

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"
)

// row is a line that is not empty, with its cells trimmed and without the empty ones at its end.
type row struct {
	line  int
	cells []string
	width int // the number of cells, counting the empty ones at the end
}

func (r row) cell(column int) string {
	if column < 0 || column >= len(r.cells) {
		return ""
	}
	return r.cells[column]
}

// filled counts the cells that hold something.
func (r row) filled() (n int) {
	for _, cell := range r.cells {
		if cell != "" {
			n++
		}
	}
	return n
}

// sheet is a file cut into cells, and what was noticed while reading it.
type sheet struct {
	name      string
	delimiter rune
	header    row
	rows      []row // below the header, once that is found
	warnings  []string
}

func (s *sheet) errorf(line int, format string, args ...any) error {
	return fmt.Errorf("%s:%d: %s", s.name, line, fmt.Sprintf(format, args...))
}

func (s *sheet) warn(line int, format string, args ...any) {
	s.warnings = append(s.warnings, s.errorf(line, format, args...).Error())
}

// delimiters are tried in this order: a comma comes late because it may be the decimal mark, and a
// space, which stands for any run of them, last because labels have them.
const delimiters = "\t;|, "

// headerRows is how far down a header is looked for.
const headerRows = 200

// cut splits text into at most limit rows.
func cut(name, text string, delimiter rune, limit int) (*sheet, error) {
	s := &sheet{name: name, delimiter: delimiter}
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes = delimiter, -1, true
	reader.TrimLeadingSpace = delimiter != '\t'
	for len(s.rows) < limit {
		cells, err := reader.Read()
		if errors.Is(err, io.EOF) {
			break
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		line, _ := reader.FieldPos(0)
		r := row{line: line, width: len(cells)}
		for i := range cells {
			cells[i] = strings.TrimFunc(cells[i], invisible)
			if cells[i] != "" {
				r.cells = cells[:i+1]
			}
		}
		if len(r.cells) > 0 {
			s.rows = append(s.rows, r)
		}
	}
	return s, nil
}

func invisible(r rune) bool {
	return unicode.IsSpace(r) || r == '\ufeff' || r == '\u200b' || r == '\x1a'
}

// takeHeader makes the row at an index the header and keeps the data below it. It leaves out the header where
// files were joined, comments, and notes under the table.
func (s *sheet) takeHeader(index int) error {
	s.header, s.rows = s.rows[index], s.rows[index+1:]
	s.rows = slices.DeleteFunc(s.rows, func(r row) bool {
		comment := strings.HasPrefix(r.cells[0], "#") && r.width < len(s.header.cells)
		return comment || slices.EqualFunc(r.cells, s.header.cells, strings.EqualFold)
	})
	for len(s.rows) > 0 {
		last := s.rows[len(s.rows)-1]
		if last.filled() > 1 || strings.Contains(last.cell(len(last.cells)-1), "\n") {
			break
		}
		s.warn(last.line, "left out %q, which is not a row of results", last.cells[len(last.cells)-1])
		s.rows = s.rows[:len(s.rows)-1]
	}
	if len(s.rows) == 0 {
		return s.errorf(s.header.line, "there are no results below the header")
	}
	for _, r := range s.rows {
		switch columns := len(s.header.cells); {
		case len(r.cells) > columns && s.delimiter == ',':
			return s.errorf(r.line, "%d cells under a header of %d; a label or number with a comma in it needs quotes", len(r.cells), columns)
		case len(r.cells) > columns || r.width < columns:
			return s.errorf(r.line, "%d cells under a header of %d; is a quote left open, or the row cut short?", r.width, columns)
		}
	}
	return nil
}
