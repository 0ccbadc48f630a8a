package codehash

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"path"
	"slices"
)

// catalogues are the packages of which a cell depends on some files only. It depends on
// any other package as a whole.
var catalogues = []string{"algorithms", "problems"}

// An index says which files of a catalogue declare each name.
type index struct {
	files              map[string][]string
	values, structures map[string]bool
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
	x = index{files: map[string][]string{}, values: map[string]bool{}, structures: map[string]bool{}}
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
			if d.structure {
				x.structures[d.name] = true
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
		// A local variable or a field must not tie this file to one that has a function of
		// its name. Only the parser can tell them, and it is slow, so it is asked only
		// where a word that matters may be one. Exported words always count.
		var candidates []string
		doubtful := false
		for word, mayBeLocal := range words(statement) {
			switch {
			case !x.leadsBeyond(files, word):
			case token.IsExported(word):
				add(word)
			default:
				candidates = append(candidates, word)
				doubtful = doubtful || mayBeLocal
			}
		}
		if doubtful {
			candidates, err = x.freeNames(statement)
			if err != nil {
				return nil, fmt.Errorf("%s: %w", name, err)
			}
		}
		for _, word := range candidates {
			add(word)
		}
	}
	return files, nil
}

// freeNames returns the names that a top-level declaration takes from outside itself.
func (x index) freeNames(declaration string) (names []string, err error) {
	syntax, err := parser.ParseFile(token.NewFileSet(), "", "package p;"+declaration, 0)
	if err != nil {
		return nil, err
	}
	for _, identifier := range syntax.Unresolved {
		names = append(names, identifier.Name)
	}
	for node := range ast.Preorder(syntax) {
		if literal, ok := node.(*ast.CompositeLit); ok {
			spellOutElementTypes(literal)
			names = append(names, x.valueKeys(literal)...)
		}
	}
	return names, nil
}

// spellOutElementTypes turns []T{{…}} into []T{T{…}}, and likewise a map's values.
func spellOutElementTypes(literal *ast.CompositeLit) {
	var elementType ast.Expr
	switch container := literal.Type.(type) {
	case *ast.ArrayType:
		elementType = container.Elt
	case *ast.MapType:
		elementType = container.Value
	}
	for _, element := range literal.Elts {
		if pair, ok := element.(*ast.KeyValueExpr); ok {
			element = pair.Value
		}
		if inner, ok := element.(*ast.CompositeLit); ok && inner.Type == nil {
			inner.Type = elementType
		}
	}
}

// valueKeys returns the keys of a literal that may be constants or variables and not
// fields. The parser cannot tell, and leaves all keys out of the unresolved names.
func (x index) valueKeys(literal *ast.CompositeLit) (names []string) {
	named, ok := literal.Type.(*ast.Ident)
	if ok && named.Obj == nil && x.structures[named.Name] { // with an Obj it is a local type
		return nil
	}
	for _, element := range literal.Elts {
		if pair, ok := element.(*ast.KeyValueExpr); ok {
			if key, ok := pair.Key.(*ast.Ident); ok && x.values[key.Name] {
				names = append(names, key.Name)
			}
		}
	}
	return names
}

// leadsBeyond reports whether a file other than these declares a name that can be used.
func (x index) leadsBeyond(files []string, name string) bool {
	return name != "init" && name != "_" && slices.ContainsFunc(x.files[name], func(file string) bool { return !slices.Contains(files, file) })
}
