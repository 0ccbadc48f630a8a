// Package sheet cuts a file into cells, whether it is delimited text, a Markdown or LaTeX table, JSON or a
// workbook, and reads the numbers in them. It does not ask what the cells mean.
package sheet

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
	"sync"
	"unicode"
)

// The limits on one table, which bound the memory that reading it takes.
const (
	MaxRows    = 5_000_000
	MaxColumns = 100_000
	MaxCells   = 100_000_000
)

// A Row is a line that is not empty, with its cells trimmed and without the empty ones at its end.
type Row struct {
	Line  int
	Cells []string
	// Width is the number of cells, counting the empty ones at the end.
	Width int
}

// Cell is empty outside the row.
func (r Row) Cell(column int) string {
	if column < 0 || column >= len(r.Cells) {
		return ""
	}
	return r.Cells[column]
}

// Set changes a cell, which may lie beyond the last.
func (r *Row) Set(column int, text string) {
	for len(r.Cells) <= column {
		r.Cells = append(r.Cells, "")
	}
	r.Cells[column] = text
	r.Width = max(r.Width, len(r.Cells))
}

// Count counts the cells that pass a test.
func (r Row) Count(test func(text string) bool) (n int) {
	for _, cell := range r.Cells {
		if test(cell) {
			n++
		}
	}
	return n
}

// Filled counts the cells that hold something.
func (r Row) Filled() int { return r.Count(func(text string) bool { return text != "" }) }

// A Sheet is a file cut into cells.
type Sheet struct {
	Name string
	// Delimiter is 0 for a workbook and for JSON, whose rows cannot be cut short.
	Delimiter rune
	// Headed says that the first row is known to be the whole header.
	Headed bool
	Rows   []Row

	cells int
}

// Errorf makes an error that names the file and a line.
func (s *Sheet) Errorf(line int, format string, args ...any) error {
	return fmt.Errorf("%s:%d: %s", s.Name, line, fmt.Sprintf(format, args...))
}

// add appends a row unless it is empty.
func (s *Sheet) add(line int, cells []string) error {
	s.cells += len(cells)
	switch {
	case len(cells) > MaxColumns:
		return s.Errorf(line, "the row has more than the limit of %d columns", MaxColumns)
	case s.cells > MaxCells:
		return s.Errorf(line, "the table has more than the limit of %d cells", MaxCells)
	}
	r := Row{Line: line, Width: len(cells)}
	for i := range cells {
		cells[i] = strings.TrimFunc(cells[i], invisible)
		if cells[i] != "" {
			r.Cells = cells[:i+1]
		}
	}
	if len(r.Cells) > 0 {
		s.Rows = append(s.Rows, r)
	}
	return nil
}

func invisible(r rune) bool {
	return unicode.IsSpace(r) || r == '\ufeff' || r == '\u200b' || r == '\x1a'
}

// Delimiters are in the order in which to try them: a comma comes late because it may be the decimal mark, and a
// space, which stands for any run of them, last because labels have them.
const Delimiters = "\t;|&, "

// Cut splits text into at most limit rows.
func Cut(name, text string, delimiter rune, limit int) (*Sheet, error) {
	s := &Sheet{Name: name, Delimiter: delimiter}
	if strings.Count(text, "\n") > MaxRows {
		return nil, fmt.Errorf("%s: the file has more than the limit of %d rows", name, MaxRows)
	}
	first, rest, _ := strings.Cut(text, "\n")
	if len(first) == len("sep=;") && strings.EqualFold(first[:4], "sep=") {
		text = "\n" + rest // Excel's hint; the line stays, so that the others keep their numbers
	}
	switch {
	case delimiter == '&' && strings.Contains(text, `\\`):
		text = mapLines(text, plainLaTeX)
	case delimiter == '|' && (strings.Contains(text, "|-") || strings.Contains(text, "-|") || strings.Contains(text, "| --") || strings.Contains(text, "| :-")):
		text = mapLines(text, plainMarkdown)
	case delimiter == ' ':
		text = strings.ReplaceAll(text, "\t", " ")
	}
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes = delimiter, -1, true
	reader.TrimLeadingSpace = delimiter != '\t'
	for len(s.Rows) < limit {
		cells, err := reader.Read()
		if errors.Is(err, io.EOF) {
			break
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		if delimiter == ' ' {
			cells = joinSpreads(cells)
		}
		line, _ := reader.FieldPos(0)
		err = s.add(line, cells)
		if err != nil {
			return nil, err
		}
	}
	return s, nil
}

// joinSpreads puts "1.5 ± 0.2 +" together again where spaces separate the cells.
func joinSpreads(cells []string) []string {
	joined := cells[:1]
	for _, cell := range cells[1:] {
		last := &joined[len(joined)-1]
		hasSpread := strings.ContainsAny(*last, "±(")
		isMark := cell != "" && len(cell) < 4 && only(cell, marks) && (hasSpread || !Blank(cell))
		if len(*last) < 100 && (isMark || strings.HasSuffix(*last, "±") || strings.IndexAny(cell, "±(") == 0) {
			*last += " " + cell
		} else {
			joined = append(joined, cell)
		}
	}
	return joined
}

func mapLines(text string, change func(line string) string) string {
	var out strings.Builder
	for line := range strings.Lines(text) {
		out.WriteString(change(strings.TrimSpace(line)) + "\n")
	}
	return out.String()
}

func plainMarkdown(line string) string {
	if only(line, "|-:+= ") {
		return ""
	}
	return strings.ReplaceAll(strings.TrimSuffix(strings.TrimPrefix(line, "|"), "|"), "**", "")
}

var latex = sync.OnceValue(func() (p struct{ rules, span *regexp.Regexp }) {
	p.rules = regexp.MustCompile(`\\\\.*|\\(hline|toprule|midrule|bottomrule)|\\(cline|cmidrule)(\(\w*\))?\{[^}]*\}|\\multirow(\[\w\])?\{[^}]*\}\{[^}]*\}`)
	p.span = regexp.MustCompile(`\\multicolumn\{(\d)\}\{[^}]*\}([^&]*)`)
	return p
})

func plainLaTeX(line string) string {
	if strings.HasPrefix(line, "%") || !strings.Contains(line, "&") && !strings.Contains(line, `\multicolumn`) {
		return ""
	}
	p := latex()
	line = p.span.ReplaceAllStringFunc(p.rules.ReplaceAllString(line, ""), func(cell string) string {
		parts := p.span.FindStringSubmatch(cell)
		return parts[2] + strings.Repeat("&", max(int(parts[1][0])-'1', 0))
	})
	return strings.ReplaceAll(withoutMarkup(line), "±/", "+/-/") // the label of a tally is no spread
}
