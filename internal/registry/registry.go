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

// BuiltInPrefix before a name asks for the built-in definition, even where a user's
// program has registered one of that name.
const BuiltInPrefix = "builtin:"

// A Registry holds definitions of one kind. It is safe for concurrent use.
type Registry[T any] struct {
	// Kind is "algorithm" or "problem".
	Kind string

	mu               sync.RWMutex
	builtIn, outside map[string]T
}

var validName = regexp.MustCompile(`^[a-z0-9][a-z0-9._-]*$`)

// AddBuiltIn adds a definition that is part of reprise.
func (r *Registry[T]) AddBuiltIn(name string, definition T) {
	r.add(&r.builtIn, name, definition)
	recordOrigin(r.Kind, name, BuiltInPrefix+name)
}

// Add adds a definition of a user's program. It hides a built-in one of its name, unless
// the first release had that, in which case Add panics.
func (r *Registry[T]) Add(name string, definition T) {
	if reserved(r.Kind, name) {
		panic(r.registeredTwice(name))
	}
	r.add(&r.outside, name, definition)
	recordOrigin(r.Kind, name)
}

// add panics if the name is taken or is not a lower-case word, since either is a fault
// in the program.
func (r *Registry[T]) add(byName *map[string]T, name string, definition T) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if !validName.MatchString(name) {
		panic(fmt.Sprintf("reprise: %s name %q must be lower-case letters, digits, '-', '_' and '.'", r.Kind, name))
	}
	if _, taken := (*byName)[name]; taken {
		panic(r.registeredTwice(name))
	}
	if *byName == nil {
		*byName = map[string]T{}
	}
	(*byName)[name] = definition
}

func (r *Registry[T]) registeredTwice(name string) string {
	return fmt.Sprintf("reprise: %s %q is registered twice", r.Kind, name)
}

// Lookup finds a name in any letter case.
func (r *Registry[T]) Lookup(name string) (T, error) {
	r.mu.RLock()
	defer r.mu.RUnlock()
	definition, ok := r.find(strings.ToLower(strings.TrimSpace(name)))
	if ok {
		return definition, nil
	}
	hint := fmt.Sprintf("; `reprise list %ss` shows them all", r.Kind)
	if closest, ok := suggest.Closest(name, r.names()); ok {
		hint = fmt.Sprintf("; did you mean %q?", closest)
	}
	return definition, fmt.Errorf("unknown %s %q%s", r.Kind, name, hint)
}

// All returns what Lookup finds under each name, in the order of the names.
func (r *Registry[T]) All() []T {
	r.mu.RLock()
	defer r.mu.RUnlock()
	var all []T
	for _, name := range r.names() {
		definition, _ := r.find(name)
		all = append(all, definition)
	}
	return all
}

func (r *Registry[T]) find(name string) (T, bool) {
	definition, ok := r.outside[name]
	if !ok {
		definition, ok = r.builtIn[strings.TrimPrefix(name, BuiltInPrefix)]
	}
	return definition, ok
}

func (r *Registry[T]) names() []string {
	names := slices.AppendSeq(slices.Collect(maps.Keys(r.builtIn)), maps.Keys(r.outside))
	slices.Sort(names)
	return slices.Compact(names)
}
