package manifest

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"reprise/internal/input/tomlfile"
	"reprise/param"
)

// A row is what an algorithm's and a problem's entries in a manifest have in common.
type row struct {
	entry  tomlfile.Value
	budget budget
	script *script // nil unless it is in Python or Octave
}

// entries returns the tables of the list of algorithms or problems. In the short form,
// a name stands for a table that has only that name.
func entries(list tomlfile.Value, key, example string) []tomlfile.Value {
	items := list.List()
	if len(items) == 0 {
		list.Errorf("there are no %s; add some, as in %s = [%q]", key, key, example)
	}
	for i, item := range items {
		if item.IsText() {
			items[i] = item.AsTable("name")
		}
	}
	return items
}

// A variant is one combination of an entry's params with the values of its sweep.
type variant struct {
	params map[string]any
	// suffix goes after the label, as in " f=0.5".
	suffix string
}

// variants expands an entry's sweep. The last key changes fastest.
func variants(entry tomlfile.Value) []variant {
	all := []variant{{params: maps.Clone(entry.Get("params").Table())}}
	sweep := entry.Get("sweep")
	for _, key := range sweep.Keys() {
		values := sweep.Get(key).List()
		switch {
		case entry.Get("params").Has(key):
			sweep.Get(key).Errorf("%q is in both params and sweep", key)
		case len(values) == 0:
			sweep.Get(key).Errorf("the sweep of %q has no values", key)
		case len(all)*len(values) > MaxRows:
			sweep.Errorf("the sweep has more than the limit of %d combinations", MaxRows)
		}
		if sweep.Failed() {
			return nil
		}
		all = crossed(all, key, values)
	}
	return all
}

func crossed(all []variant, key string, values []tomlfile.Value) (product []variant) {
	for _, v := range all {
		for _, value := range values {
			if strings.ContainsFunc(fmt.Sprint(key, value.Raw()), unicode.IsControl) {
				value.Errorf("a swept value goes into a label, so it cannot have a line break or another control character")
			}
			params := map[string]any{key: value.Raw()}
			maps.Copy(params, v.params)
			product = append(product, variant{params, fmt.Sprintf("%s %s=%v", v.suffix, key, value.Raw())})
		}
	}
	return product
}

// refuse reports an error from a constructor at the parameter it is about, or else at v.
func refuse(entry, v tomlfile.Value, err error) {
	if fault, ok := errors.AsType[*param.Error](err); ok {
		v = entry
		for _, table := range []string{"params", "sweep"} {
			if given := entry.Get(table).Get(fault.Name); given.Present() {
				v = given
			}
		}
		if entry.Get("params").Get(fault.Name).IsList() {
			err = fmt.Errorf("%w; to try several values, move it from params to sweep", err)
		}
	}
	v.Errorf("%w", err)
}

// kindOf returns the one key of kinds that an entry has.
func kindOf(entry tomlfile.Value, what string, kinds ...string) string {
	given := slices.DeleteFunc(slices.Clone(kinds), func(kind string) bool { return !entry.Has(kind) })
	switch len(given) {
	case 1:
		return given[0]
	case 0:
		entry.Errorf("%s needs one of the keys %s", what, strings.Join(kinds, ", "))
	default:
		entry.Get(given[1]).Errorf("%s cannot have both %q and %q", what, given[0], given[1])
	}
	return ""
}

// forbid reports the first of the keys that an entry has, since they belong to another kind.
func forbid(entry tomlfile.Value, kind string, keys ...string) {
	entry.Forbid(fmt.Sprintf("does not go with %q", kind), keys...)
}
