package tomlfile

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"reprise/internal/input/suggest"
)

// A Value is one value of a file, or the absence of one. Asking a missing value
// for a type is a fault; Or gives it a default first.
type Value struct {
	file    *File
	path    string
	name    string // what messages call it: its key, or its list's
	subject string
	raw     any
}

// Name returns what messages call the value: its key, or its list's.
func (v Value) Name() string { return v.name }

// Present reports whether the value is in the file.
func (v Value) Present() bool { return v.raw != nil }

// Raw returns the value as the TOML library decodes it, or nil.
func (v Value) Raw() any { return v.raw }

// Or returns v, or the given string, bool, int or float64 in its place if it is missing.
func (v Value) Or(fallback any) Value {
	if v.raw == nil {
		if n, ok := fallback.(int); ok {
			fallback = int64(n)
		}
		v.raw = fallback
	}
	return v
}

// About returns v with a subject, such as `algorithm "de"`, that starts every
// message about it and the values inside it.
func (v Value) About(format string, args ...any) Value {
	v.subject = fmt.Sprintf(format, args...)
	return v
}

// Place returns "file:line" for messages made after the file has been read.
func (v Value) Place() string {
	if line := v.file.placeOf(v.path).line; line > 0 {
		return fmt.Sprintf("%s:%d", v.file.Name, line)
	}
	return v.file.Name
}

// Errorf reports a fault at this value, unless the file already has one.
func (v Value) Errorf(format string, args ...any) {
	if v.file.err != nil {
		return
	}
	prefix := v.Place()
	if v.subject != "" {
		prefix += ": " + v.subject
	}
	v.file.err = fmt.Errorf("%s: %w", prefix, fmt.Errorf(format, args...))
}

// Failed reports whether the file has a fault so far.
func (v Value) Failed() bool { return v.file.err != nil }

// mustBe reports that the value is not what its place needs.
func (v Value) mustBe(what string) {
	if v.raw == nil {
		v.Errorf("%q is missing: it must be %s", v.name, what)
		return
	}
	text, _ := v.raw.(string)
	_, notNumber := strconv.ParseFloat(text, 64)
	hint := ""
	if notNumber == nil && strings.Contains(what, "number") || strings.HasPrefix(what, "true") && (text == "true" || text == "false") {
		hint = "; remove the quotes"
	}
	v.Errorf("%q must be %s, not %s%s", v.name, what, Describe(v.raw), hint)
}

// Describe returns a decoded value as a message names it: "a list", or the text "de".
func Describe(raw any) string {
	switch raw := raw.(type) {
	case string:
		return fmt.Sprintf("the text %.60q", raw)
	case map[string]any:
		return "a table"
	case []any, []map[string]any:
		return "a list"
	}
	return fmt.Sprint(raw)
}

// IsText reports whether the value is a string.
func (v Value) IsText() bool {
	_, ok := v.raw.(string)
	return ok
}

// Text returns a string.
func (v Value) Text() string {
	text, ok := v.raw.(string)
	if !ok {
		v.mustBe("text in quotes")
	}
	return text
}

// Choice returns the one of choices that the value names in any letter case.
func (v Value) Choice(choices ...string) string {
	text := v.Text()
	for _, choice := range choices {
		if strings.EqualFold(strings.TrimSpace(text), choice) {
			return choice
		}
	}
	v.Errorf("%q cannot be %q%s", v.name, text, suggest.Hint(text, choices))
	return ""
}

// Bool returns true or false.
func (v Value) Bool() bool {
	b, ok := v.raw.(bool)
	if !ok {
		v.mustBe("true or false")
	}
	return b
}

// number returns NaN if the value is not a number.
func (v Value) number() float64 {
	switch n := v.raw.(type) {
	case int64:
		return float64(n)
	case float64:
		return n
	}
	return math.NaN()
}

// Float returns a finite number.
func (v Value) Float() float64 {
	n := v.number()
	if math.IsNaN(n) || math.IsInf(n, 0) {
		v.mustBe("a finite number")
		return 0
	}
	return n
}

// FloatIn returns a finite number from lo to hi; hi may be +Inf.
func (v Value) FloatIn(lo, hi float64) float64 {
	n := v.Float()
	switch {
	case n >= lo && n <= hi:
		return n
	case math.IsInf(hi, 1):
		v.mustBe(fmt.Sprintf("a number of at least %g", lo))
	default:
		v.mustBe(fmt.Sprintf("a number from %g to %g", lo, hi))
	}
	return lo
}

// Int returns a whole number from lo to hi. It may be written as 1e4.
func (v Value) Int(lo, hi int) int {
	n, ok := v.raw.(int64)
	if f := v.number(); !ok && f == math.Trunc(f) && math.Abs(f) <= 1<<53 {
		n, ok = int64(f), true
	}
	if !ok || n < int64(lo) || n > int64(hi) {
		v.mustBe(fmt.Sprintf("a whole number from %d to %d", lo, hi))
		return lo
	}
	return int(n)
}
