// Package param declares the parameters of algorithms and problems.
//
// A constructor asks a Set for each of its parameters once. That one call gives the
// default, the range check, the text of `reprise describe` and the value that is
// stored with every run.
package param

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"reprise/internal/input/suggest"
)

// MaxPopulation is the limit on any population's size.
const MaxPopulation = 100_000

// Int declares a whole number from lo to hi and returns its value.
func (s *Set) Int(name string, fallback, lo, hi int, doc string) int {
	n, given := s.OptionalInt(name, fmt.Sprint(fallback), lo, hi, doc)
	if !given {
		n = fallback
		s.resolve(n)
	}
	return n
}

// OptionalInt declares a whole number whose default depends on the problem, as
// fallback says in words. It reports whether a value was given.
func (s *Set) OptionalInt(name, fallback string, lo, hi int, doc string) (value int, given bool) {
	allowed := "a whole number " + between(float64(lo), float64(hi))
	raw := s.declare(name, fallback, allowed, doc)
	if raw == nil {
		return 0, false
	}
	n := number(raw)
	if n != math.Trunc(n) || n < float64(lo) || n > float64(hi) || math.Abs(n) > 1<<53 {
		s.refuse(name, allowed, raw)
		return 0, false
	}
	s.resolve(int(n))
	return int(n), true
}

// Float declares a finite number from lo to hi, either of which may be infinite,
// and returns its value.
func (s *Set) Float(name string, fallback, lo, hi float64, doc string) float64 {
	n, given := s.OptionalFloat(name, fmt.Sprint(fallback), lo, hi, doc)
	if !given {
		n = fallback
		s.Require(math.Abs(n) <= math.MaxFloat64, name, "has the default %v, which cannot be stored; give it a finite value", n)
		s.resolve(n)
	}
	return n
}

// OptionalFloat is to Float what OptionalInt is to Int.
func (s *Set) OptionalFloat(name, fallback string, lo, hi float64, doc string) (value float64, given bool) {
	allowed := strings.TrimSpace("a number " + between(lo, hi))
	raw := s.declare(name, fallback, allowed, doc)
	if raw == nil {
		return 0, false
	}
	n := number(raw)
	if !(n >= lo && n <= hi) || math.IsInf(n, 0) {
		s.refuse(name, allowed, raw)
		return 0, false
	}
	s.resolve(n)
	return n, true
}

// Bool declares a switch and returns its value.
func (s *Set) Bool(name string, fallback bool, doc string) bool {
	const allowed = "true or false"
	raw := s.declare(name, fmt.Sprint(fallback), allowed, doc)
	value, ok := raw.(bool)
	if !ok {
		value = fallback
		if raw != nil {
			s.refuse(name, allowed, raw)
		}
	}
	s.resolve(value)
	return value
}

// Choice declares one of several words and returns it as choices spells it.
func (s *Set) Choice(name, fallback string, choices []string, doc string) string {
	value := fallback
	if raw := s.declare(name, fallback, "one of "+strings.Join(choices, ", "), doc); raw != nil {
		written := strings.TrimSpace(fmt.Sprint(raw))
		choice, known := spelling(written, choices)
		s.Require(known, name, "cannot be %q%s", written, suggest.Hint(written, choices))
		if known {
			value = choice
		}
	}
	s.resolve(value)
	return value
}

// OptionalChoice is Choice with the first word as its default, but it has a value to
// store only if one was given. So it can be added without changing the settings of
// the runs that were stored before.
func (s *Set) OptionalChoice(name string, choices []string, doc string) string {
	value := s.Choice(name, choices[0], choices, doc)
	if _, given := spelling(name, slices.Sorted(maps.Keys(s.given))); !given {
		s.resolve(nil)
	}
	return value
}

// number returns NaN for what is not a number.
func number(raw any) float64 {
	switch n := raw.(type) {
	case int:
		return float64(n)
	case int64:
		return float64(n)
	case float64:
		return n
	}
	return math.NaN()
}

func between(lo, hi float64) string {
	text := func(n float64) string {
		if n == math.Trunc(n) && math.Abs(n) < 1e10 {
			return fmt.Sprintf("%.0f", n)
		}
		return fmt.Sprint(n)
	}
	switch {
	case lo <= math.MinInt64 && hi >= math.MaxInt64:
		return ""
	case hi >= math.MaxInt64:
		return "of at least " + text(lo)
	case lo <= math.MinInt64:
		return "of at most " + text(hi)
	}
	return "from " + text(lo) + " to " + text(hi)
}
