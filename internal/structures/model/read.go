package model

import (
	"math"

	"reprise/internal/input/tomlfile"
)

// MaxMagnitude bounds every number in a file, and its reciprocal every number
// that must be positive, so that no product of a few of them overflows.
const MaxMagnitude = 1e30

// HeaderKeys returns the top-level keys that every structure file may have,
// followed by its own.
func HeaderKeys(own ...string) []string {
	return append([]string{"name", "description", "source", "reconstruction"}, own...)
}

// Number reads a number of a usable size.
func Number(v tomlfile.Value) float64 { return v.FloatIn(-MaxMagnitude, MaxMagnitude) }

// Positive reads a number above zero.
func Positive(v tomlfile.Value) float64 {
	if v.Float() <= 0 {
		v.Errorf("%q must be positive, not %v", v.Name(), v.Raw())
	}
	return v.FloatIn(1/MaxMagnitude, MaxMagnitude)
}

// Optional reads a number above zero, or returns zero if there is none.
func Optional(v tomlfile.Value) float64 {
	if !v.Present() {
		return 0
	}
	return Positive(v)
}

// Index reads the number of one of count things, and returns it counted from 0.
func Index(v tomlfile.Value, thing string, count int) int {
	number := v.Int(math.MinInt32, math.MaxInt32)
	if number < 1 || number > count {
		v.Errorf("there is no %s %d; they are numbered 1 to %d", thing, number, count)
		return 0
	}
	return number - 1
}

// Indices reads a list of different numbers, each as Index does.
func Indices(list tomlfile.Value, thing string, count int) []int {
	seen := map[int]bool{}
	var indices []int
	for _, item := range Items(list, count) {
		i := Index(item, thing, count)
		if seen[i] {
			item.Errorf("%s %d is listed twice", thing, i+1)
		}
		seen[i], indices = true, append(indices, i)
	}
	return indices
}

// Items returns the items of a list that must have from one to limit of them.
func Items(list tomlfile.Value, limit int) []tomlfile.Value {
	items := list.List()
	switch {
	case !list.Present():
		list.Errorf("%q is missing", list.Name())
	case len(items) == 0:
		list.Errorf("%q is empty", list.Name())
	case len(items) > limit:
		list.Errorf("%q has %d entries; the limit is %d", list.Name(), len(items), limit)
		return nil
	}
	return items
}
