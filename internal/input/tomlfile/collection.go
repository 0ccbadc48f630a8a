package tomlfile

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"reprise/internal/input/suggest"
)

// IsTable reports whether the value is a table.
func (v Value) IsTable() bool {
	_, ok := v.raw.(map[string]any)
	return ok
}

// Table returns a table as the TOML library decodes it. A missing table is empty.
func (v Value) Table() map[string]any {
	table, ok := v.raw.(map[string]any)
	if !ok && v.raw != nil {
		v.mustBe("a table")
	}
	return table
}

// Get returns a table's value for a key, which may be written in another letter case.
func (v Value) Get(key string) Value {
	table := v.Table()
	if _, exact := table[key]; !exact {
		for _, written := range slices.Sorted(maps.Keys(table)) {
			if strings.EqualFold(written, key) {
				key = written
				break
			}
		}
	}
	return Value{file: v.file, path: keyPath(v.path, key), name: key, subject: v.subject, raw: table[key]}
}

// Has reports whether a table has the key.
func (v Value) Has(key string) bool { return v.Get(key).Present() }

// Keys returns a table's keys in the order of the file.
func (v Value) Keys() []string {
	keys := slices.Sorted(maps.Keys(v.Table()))
	slices.SortStableFunc(keys, func(a, b string) int {
		return cmp.Compare(v.file.placeOf(keyPath(v.path, a)).offset, v.file.placeOf(keyPath(v.path, b)).offset)
	})
	return keys
}

// Only reports a fault if a table has any other key than those given, and returns v.
// Call it before reading the table, so that a misspelt key is not reported as missing.
func (v Value) Only(known ...string) Value {
	seen := make([]bool, len(known))
	for _, key := range slices.Sorted(maps.Keys(v.Table())) {
		i := slices.IndexFunc(known, func(k string) bool { return strings.EqualFold(k, key) })
		switch {
		case i < 0:
			v.Get(key).Errorf("unknown key %q%s", key, suggest.Hint(key, known))
		case seen[i]:
			v.Get(key).Errorf("%q is given twice", known[i])
		default:
			seen[i] = true
		}
	}
	return v
}

// Forbid reports a fault at the first of the keys that a table has. The reason continues
// a sentence that starts with that key.
func (v Value) Forbid(reason string, keys ...string) {
	for _, key := range keys {
		if v.Has(key) {
			v.Get(key).Errorf("%q %s", key, reason)
		}
	}
}

// IsList reports whether the value is a list.
func (v Value) IsList() bool {
	switch v.raw.(type) {
	case []any, []map[string]any:
		return true
	}
	return false
}

// List returns the items of a list. A missing value is an empty list, and any
// other value a list of one.
func (v Value) List() []Value {
	switch raw := v.raw.(type) {
	case nil:
		return nil
	case []any:
		return itemsOf(v, raw)
	case []map[string]any:
		return itemsOf(v, raw)
	}
	return []Value{v}
}

func itemsOf[T any](list Value, raw []T) []Value {
	values := make([]Value, len(raw))
	for i := range raw {
		values[i] = Value{file: list.file, path: itemPath(list.path, i), name: list.name, subject: list.subject, raw: raw[i]}
	}
	return values
}

// Each reads every item of a list with read, such as Value.Text or Value.Float.
func Each[T any](list Value, read func(Value) T) []T {
	var all []T
	for _, item := range list.List() {
		all = append(all, read(item))
	}
	return all
}

// AsTable returns a table that has v under one key. It lets "de" be short for {name = "de"}.
func (v Value) AsTable(key string) Value {
	v.raw = map[string]any{key: v.raw}
	return v
}
