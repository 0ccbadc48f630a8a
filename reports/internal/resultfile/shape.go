package resultfile

import (
	"fmt"
	"math"
	"strings"
)

// parse finds a file's delimiter, header and shape, and reads its runs.
func parse(name, text string, decimal Decimal) ([]record, []string, error) {
	if jsonStart.MatchString(text) {
		records, err := parseJSON(name, text)
		return records, nil, err
	}
	if first, rest, _ := strings.Cut(text, "\n"); len(first) == len("sep=;") && strings.EqualFold(first[:4], "sep=") {
		text = "\n" + rest // Excel's hint; the line stays, so that the others keep their numbers
	}
	for _, shape := range []struct {
		header func(*sheet) (int, bool)
		read   func(*sheet, Decimal) ([]record, error)
	}{{(*sheet).longHeader, (*sheet).readLong}, {(*sheet).wideHeader, (*sheet).readWide}} {
		for _, delimiter := range delimiters {
			top, err := cut(name, text, delimiter, headerRows)
			if err != nil {
				return nil, nil, err
			}
			header, found := shape.header(top)
			if !found {
				continue
			}
			s, err := cut(name, text, delimiter, math.MaxInt)
			if err != nil {
				return nil, nil, err
			}
			if err := s.takeHeader(header); err != nil {
				return nil, nil, err
			}
			records, err := shape.read(s, decimal)
			return records, s.warnings, err
		}
	}
	if strings.TrimFunc(text, invisible) == "" {
		return nil, nil, fmt.Errorf("%s: the file is empty", name)
	}
	return nil, nil, fmt.Errorf("%s: found no header; it needs the columns algorithm, problem, seed and best, "+
		"or a first column of problems and a column for each algorithm", name)
}

// longHeader finds the header of a table with a run in each row. A title may have such words too, so the row
// that names the most fields is taken.
func (s *sheet) longHeader() (index int, found bool) {
	most := 1
	for i, r := range s.rows {
		named := 0
		for f := range fields {
			if r.has(f) {
				named++
			}
		}
		enough := r.has(algorithm) || r.has(best) && r.has(problem) && len(r.cells) == named
		if s.delimiter == ' ' {
			enough = r.has(algorithm) && r.has(best) && r.has(problem)
		}
		if enough && named > most {
			index, most = i, named
		}
	}
	return index, most > 1
}

func (s *sheet) readLong(decimal Decimal) ([]record, error) {
	c, err := s.cells(decimal, nil, algorithm, problem, best, seed, dim, experiment, status, feasible, violation,
		evaluations, evaluationsToSuccess)
	if err != nil {
		return nil, err
	}
	for _, f := range []field{algorithm, best} {
		if c.at[f] < 0 {
			return nil, s.errorf(s.header.line, "no column %q among %q", names[f][0], s.header.cells)
		}
	}
	records := make([]record, 0, len(s.rows))
	for _, c.row = range s.rows {
		r := c.record()
		r.algorithm, r.best = c.label(algorithm), c.number(c.at[best])
		if c.err != nil {
			return nil, c.err
		}
		records = append(records, r)
	}
	return records, nil
}

// cells prepares to read the wanted fields. The decimal mark is detected in those and in the other given columns.
func (s *sheet) cells(decimal Decimal, numeric []int, wanted ...field) (*cells, error) {
	at, err := s.locate(wanted...)
	if err == nil && decimal == Detect {
		decimal, err = s.detectDecimal(append([]int{at[best], at[violation]}, numeric...))
	}
	return &cells{sheet: s, at: at, decimal: decimal}, err
}
