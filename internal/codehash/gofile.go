package codehash

import (
	"errors"
	"go/ast"
	"go/parser"
	"go/token"
	"path"
	"strconv"
	"strings"
)

// essence returns a Go file's tokens, one to a line and without the paths at which it
// imports this module's packages, and the patterns of its //go:embed lines.
func essence(source string) (text []byte, embeds []string) {
	text = make([]byte, 0, len(source))
	l := &lexer{source: source}
	amongImports := true
	for token := l.next(); token != ""; token = l.next() {
		amongImports = amongImports && token != "func" && token != "type" && token != "const" && token != "var"
		if amongImports && strings.HasPrefix(token, `"`+module) {
			continue
		}
		if strings.HasPrefix(token, "//go:embed") {
			embeds = append(embeds, strings.Fields(token)[1:]...)
		}
		text = append(text, token...)
		text = append(text, '\n')
	}
	return text, embeds
}

// imports returns the paths that a file imports, and the names that it gives them.
func imports(name, source string) (map[string]string, error) {
	syntax, err := parser.ParseFile(token.NewFileSet(), name, source, parser.ImportsOnly|parser.SkipObjectResolution)
	if err != nil {
		return nil, err
	}
	names := map[string]string{}
	for _, spec := range syntax.Imports {
		imported, _ := strconv.Unquote(spec.Path.Value) // the parser has checked it
		local := path.Base(imported)
		if spec.Name != nil {
			local = spec.Name.Name
		}
		if imported == "C" || local == "." || names[imported] != "" {
			return nil, errors.New(name + " uses cgo or a dot import, or imports a package twice, which hides what it depends on")
		}
		names[imported] = local
	}
	return names, nil
}

// selections returns the names that follow a qualifier and a dot.
func selections(source, qualifier string) (names []string) {
	l := &lexer{source: source}
	for token := l.next(); token != ""; token = l.next() {
		if token != qualifier {
			continue
		}
		ahead := *l
		if ahead.next() == "." {
			names = append(names, ahead.next())
		}
	}
	return names
}

// statements returns a file's package clause and each of its top-level declarations.
func statements(source string) (all []string) {
	l := &lexer{source: source}
	for l.at < len(source) {
		start := l.at
		l.skipStatement(l.next())
		all = append(all, source[start:l.at])
	}
	return all
}

// words returns the names and keywords in some source that follow no dot.
func words(source string) (all []string) {
	l := &lexer{source: source}
	dots := 0 // three are no selector
	for token := l.next(); token != ""; token = l.next() {
		if classes[token[0]] == letter && dots != 1 {
			all = append(all, token)
		}
		dots++
		if token != "." {
			dots = 0
		}
	}
	return all
}

// freeNames returns the names that a top-level declaration takes from outside itself.
// The keys of composite literals come apart, since each is a field or else a value.
func freeNames(declaration string) (free, keys []string, err error) {
	syntax, err := parser.ParseFile(token.NewFileSet(), "", "package p;"+declaration, 0)
	if err != nil {
		return nil, nil, err
	}
	for _, identifier := range syntax.Unresolved { //nolint:staticcheck // deprecated for its doubt about keys, which come apart here
		free = append(free, identifier.Name)
	}
	for node := range ast.Preorder(syntax) {
		if pair, ok := node.(*ast.KeyValueExpr); ok {
			if key, ok := pair.Key.(*ast.Ident); ok {
				keys = append(keys, key.Name)
			}
		}
	}
	return free, keys, nil
}
