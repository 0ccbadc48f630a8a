package sheet

import (
	"encoding/json"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
)

var jsonStart = regexp.MustCompile(`^\s*\[\s*[{\]]`)

// IsJSON reports whether text starts like an array of objects.
func IsJSON(text string) bool { return jsonStart.MatchString(text) }

// JSON reads an array with an object for each row, as `export --format json` writes.
func JSON(name, text string) (*Sheet, error) {
	s := &Sheet{Name: name, Headed: true, Rows: []Row{{Line: 1}}}
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber()
	_, err := decoder.Token() // the opening bracket
	line, counted := 1, 0
	columns := map[string]int{}
	for err == nil && decoder.More() {
		start := len(text) - len(strings.TrimLeft(text[decoder.InputOffset():], ", \t\n"))
		line, counted = line+strings.Count(text[counted:start], "\n"), start
		var object map[string]any
		err = decoder.Decode(&object)
		if err != nil {
			break
		}
		tooLarge := s.add(line, s.cellsOf(object, columns))
		if tooLarge != nil {
			return nil, tooLarge
		}
	}
	if err == nil {
		_, err = decoder.Token()
	}
	switch {
	case err != nil:
		return nil, s.Errorf(line, "this is not a whole JSON array of runs: %v", err)
	case len(s.Rows) == 1:
		return nil, s.Errorf(line, "the array has no runs")
	case strings.TrimSpace(text[decoder.InputOffset():]) != "":
		return nil, s.Errorf(line, "there is more text after the array of runs")
	}
	return s, nil
}

// cellsOf lays an object out under the header, to which it adds new keys. A list or an object stays empty.
func (s *Sheet) cellsOf(object map[string]any, columns map[string]int) []string {
	var r Row
	for _, key := range slices.Sorted(maps.Keys(object)) {
		column, known := columns[key]
		if !known {
			column = len(columns)
			columns[key] = column
			s.Rows[0].Set(column, key)
		}
		switch value := object[key].(type) {
		case nil, []any, map[string]any:
		default:
			r.Set(column, fmt.Sprint(value))
		}
	}
	return r.Cells
}
