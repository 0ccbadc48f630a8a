package resultfile

import (
	"encoding/json"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
)

var jsonStart = regexp.MustCompile(`^\s*\[\s*[{\]]`)

// parseJSON reads an array with an object for each run, as `export --format json` writes.
func parseJSON(name, text string) ([]record, error) {
	s := &sheet{name: name, header: row{line: 1}}
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber()
	_, err := decoder.Token() // the opening bracket
	line, counted := 1, 0
	for err == nil && decoder.More() {
		start := len(text) - len(strings.TrimLeft(text[decoder.InputOffset():], ", \t\n"))
		line, counted = line+strings.Count(text[counted:start], "\n"), start
		var run map[string]any
		err = decoder.Decode(&run)
		if err == nil {
			s.addObject(line, run)
		}
	}
	if err == nil {
		_, err = decoder.Token()
	}
	switch {
	case err != nil:
		return nil, s.errorf(line, "this is not a whole JSON array of runs: %v", err)
	case len(s.rows) == 0:
		return nil, s.errorf(line, "the array has no runs")
	case strings.TrimSpace(text[decoder.InputOffset():]) != "":
		return nil, s.errorf(line, "there is more text after the array of runs")
	}
	return s.readLong(Point)
}

func (s *sheet) addObject(line int, run map[string]any) {
	r := row{line: line, cells: make([]string, len(s.header.cells))}
	for _, key := range slices.Sorted(maps.Keys(run)) {
		switch run[key].(type) {
		case []any, map[string]any:
			continue
		}
		column := slices.Index(s.header.cells, key)
		if column < 0 {
			column = len(r.cells)
			s.header.cells = append(s.header.cells, key)
			r.cells = append(r.cells, "")
		}
		if run[key] != nil {
			r.cells[column] = fmt.Sprint(run[key])
		}
	}
	s.rows = append(s.rows, r)
}
