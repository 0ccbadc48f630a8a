// Package registry keeps the algorithms or the problems by name.
package registry

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"

	"reprise/internal/input/suggest"
)

// A Registry holds definitions of one kind. It is safe for concurrent use.
type Registry[T any] struct {
	// Kind is "algorithm" or "problem".
	Kind string

	mu     sync.RWMutex
	byName map[string]T
}

var validName = regexp.MustCompile(`^[a-z0-9][a-z0-9._-]*$`)

// Add panics if the name is taken or is not a lower-case word, since either is a
// fault in the program.
func (r *Registry[T]) Add(name string, definition T) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if !validName.MatchString(name) {
		panic(fmt.Sprintf("reprise: %s name %q must be lower-case letters, digits, '-', '_' and '.'", r.Kind, name))
	}
	if _, taken := r.byName[name]; taken {
		panic(fmt.Sprintf("reprise: %s %q is registered twice", r.Kind, name))
	}
	if r.byName == nil {
		r.byName = map[string]T{}
	}
	r.byName[name] = definition
	recordOrigin(r.Kind, name)
}

// Lookup finds a name in any letter case.
func (r *Registry[T]) Lookup(name string) (T, error) {
	r.mu.RLock()
	defer r.mu.RUnlock()
	definition, ok := r.byName[strings.ToLower(strings.TrimSpace(name))]
	if ok {
		return definition, nil
	}
	hint := fmt.Sprintf("; `reprise list %ss` shows them all", r.Kind)
	if closest, ok := suggest.Closest(name, slices.Sorted(maps.Keys(r.byName))); ok {
		hint = fmt.Sprintf("; did you mean %q?", closest)
	}
	return definition, fmt.Errorf("unknown %s %q%s", r.Kind, name, hint)
}

// All returns the definitions in the order of their names.
func (r *Registry[T]) All() []T {
	r.mu.RLock()
	defer r.mu.RUnlock()
	var all []T
	for _, name := range slices.Sorted(maps.Keys(r.byName)) {
		all = append(all, r.byName[name])
	}
	return all
}
