package codehash

import (
	"fmt"
	"go/token"
	"path"
	"slices"
)

// catalogues are the packages of which a cell depends on some files only. It depends on
// any other package as a whole.
var catalogues = []string{"algorithms", "problems"}

// An index says which files of a catalogue declare each name.
type index struct {
	files  map[string][]string
	values map[string]bool
	// assembly lists the files that are not Go.
	assembly []string
}

func (x index) declaring(names ...string) (files []string) {
	for _, name := range names {
		files = append(files, x.files[name]...)
	}
	return files
}

func (t *Tree) index(dir string) (index, error) {
	x, known := t.indexes[dir]
	if known {
		return x, nil
	}
	names, err := t.packageFiles(dir)
	if err != nil {
		return x, err
	}
	x = index{files: map[string][]string{}, values: map[string]bool{}}
	for _, name := range names {
		if path.Ext(name) != ".go" {
			x.assembly = append(x.assembly, name)
			continue
		}
		source, err := t.read(name)
		if err != nil {
			return x, err
		}
		for _, d := range declarations(source) {
			if !slices.Contains(x.files[d.name], name) {
				x.files[d.name] = append(x.files[d.name], name)
			}
			if d.value {
				x.values[d.name] = true
			}
		}
	}
	t.indexes[dir] = x
	return x, nil
}

// neighbours returns the files of a catalogue that declare the names which one of them
// uses, or methods of the types which it declares.
func (t *Tree) neighbours(name, source string) ([]string, error) {
	x, err := t.index(path.Dir(name))
	if err != nil {
		return nil, err
	}
	files := []string{name}
	add := func(word string) {
		if x.leadsBeyond(files, word) {
			files = append(files, x.files[word]...)
		}
	}
	for _, d := range declarations(source) {
		add(d.name)
	}
	for _, statement := range statements(source)[1:] {
		// A word may be a local variable or a field, which must not tie this file to one
		// that has a function of that name. Only the parser can tell, and it is slow, so
		// it is asked only about words that matter, and not about exported ones.
		doubtful := false
		for _, word := range words(statement) {
			if token.IsExported(word) {
				add(word)
			}
			doubtful = doubtful || x.leadsBeyond(files, word)
		}
		if !doubtful {
			continue
		}
		free, keys, err := freeNames(statement)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		keys = slices.DeleteFunc(keys, func(key string) bool { return !x.values[key] })
		for _, word := range slices.Concat(free, keys) {
			add(word)
		}
	}
	return files, nil
}

// leadsBeyond reports whether a file other than these declares a name that can be used.
func (x index) leadsBeyond(files []string, name string) bool {
	return name != "init" && name != "_" && slices.ContainsFunc(x.files[name], func(file string) bool { return !slices.Contains(files, file) })
}
