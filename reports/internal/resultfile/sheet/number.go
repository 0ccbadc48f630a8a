package sheet

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// Decimal is the mark between a number's whole part and its fraction.
type Decimal byte

// The decimal marks. With Detect, the file's numbers must show which they use.
const (
	Detect Decimal = 0
	Point  Decimal = '.'
	Comma  Decimal = ','
)

// ParseDecimal reads the value of the --decimal flag.
func ParseDecimal(name string) (Decimal, error) {
	switch strings.ToLower(name) {
	case "":
		return Detect, nil
	case "point", ".":
		return Point, nil
	case "comma", ",":
		return Comma, nil
	}
	return Detect, fmt.Errorf("--decimal is point or comma, not %q", name)
}

func (d Decimal) other() Decimal {
	if d == Point {
		return Comma
	}
	return Point
}

// typography undoes what word processors, spreadsheets and Fortran do to a number. Every mark that can only
// separate thousands becomes a space.
var typography = strings.NewReplacer(
	"\u2212", "-", "\u2010", "-", "\u2011", "-", "\u2013", "-", "\u00a0", " ", "\u202f", " ", "\u2009", " ", "'", " ", "\u2019", " ",
	"E", "e", "D", "e", "d", "e",
)

// grouped matches a whole part in groups of three digits, or of two as in India.
var grouped = regexp.MustCompile(`^[+-]?[1-9]\d{0,2}([ .,]\d{2,3})*[ .,]\d{3}$`)

// Parse reads a bare number, with or without thousands separators and an exponent.
func (d Decimal) Parse(text string) (float64, bool) {
	if !only(text, "0123456789+-e.,") {
		text = typography.Replace(text)
	}
	if text == "" || !only(text, "0123456789+-e., ") {
		return 0, false
	}
	whole, fraction, hasFraction := strings.Cut(text, string(rune(d)))
	if separators := " " + string(rune(d.other())); strings.ContainsAny(whole, separators) {
		if !grouped.MatchString(whole) {
			return 0, false
		}
		whole = strings.NewReplacer(" ", "", separators[1:], "").Replace(whole)
	}
	text = whole
	if hasFraction {
		text += "." + fraction
	}
	value, err := strconv.ParseFloat(text, 64)
	return value, err == nil || errors.Is(err, strconv.ErrRange)
}

func only(text, characters string) bool { return strings.TrimLeft(text, characters) == "" }

// Blank reports whether a cell says that it has no value.
func Blank(text string) bool {
	switch strings.ToLower(text) {
	case "", "na", "n/a", "n.a.", "#n/a", "<na>", "null", "none", "missing", "-", "--", "\u2013", "\u2014":
		return true
	}
	return false
}

// NotFinite reports whether a cell holds NaN or an infinity, as programs and spreadsheets write them.
func NotFinite(text string) bool {
	switch strings.ToLower(strings.TrimLeft(text, "+-\u2212")) {
	case "nan", "inf", "infinity", "\u221e", "#num!", "#div/0!", "failed":
		return true
	}
	return false
}

// DetectDecimal finds the decimal mark from some cells. A number such as 1.5 or 1.234,5 settles it, but
// 1,234 does not. If none does, the mark that goes with the delimiter stands: a comma with semicolons, else a point.
func (s *Sheet) DetectDecimal(rows []Row, columns []int) (Decimal, error) {
	usual := Point
	if s.Delimiter == ';' {
		usual = Comma
	}
	type evidence struct {
		line int
		text string
	}
	var point, comma, doubtful evidence
	for _, row := range rows {
		for _, column := range columns {
			text, _ := splitValue(row.Cell(column))
			hasPoint, hasComma := strings.Contains(text, "."), strings.Contains(text, ",")
			if !hasPoint && !hasComma || !hasComma && point.line > 0 || !hasPoint && comma.line > 0 {
				continue
			}
			_, asPoint := Point.Parse(text)
			_, asComma := Comma.Parse(text)
			here := evidence{row.Line, text}
			switch {
			case asPoint && !asComma && point.line == 0:
				point = here
			case asComma && !asPoint && comma.line == 0:
				comma = here
			case asPoint && asComma && doubtful.line == 0 && strings.Contains(text, string(rune(usual.other()))):
				doubtful = here
			}
		}
	}
	switch {
	case point.line > 0 && comma.line > 0:
		return Detect, s.Errorf(comma.line, "%q has a decimal comma, but %q on line %d has a decimal point; use one of them throughout",
			comma.text, point.text, point.line)
	case point.line > 0:
		return Point, nil
	case comma.line > 0:
		return Comma, nil
	case doubtful.line > 0:
		return Detect, s.Errorf(doubtful.line, "%q is ambiguous: its mark may be a decimal or a thousands separator; say which with --decimal point or --decimal comma",
			doubtful.text)
	}
	return usual, nil
}

// Count reads a whole number, 0 or more, with either decimal mark but this one first.
func (d Decimal) Count(text string) (int, bool) {
	for _, decimal := range []Decimal{d, d.other()} {
		value, ok := decimal.Parse(text)
		if ok && value >= 0 && value < 1<<53 && value == float64(int(value)) {
			return int(value), true
		}
	}
	return 0, false
}
