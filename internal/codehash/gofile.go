package codehash

import (
	"errors"
	"go/parser"
	"go/token"
	"iter"
	"path"
	"strconv"
	"strings"
)

// essence appends to text a Go file's tokens, one to a line and without the paths at which
// it imports this module's packages. It also returns the patterns of its //go:embed lines.
func essence(text []byte, source string) (_ []byte, embeds []string) {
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

// words yields the names and keywords in some source that follow no dot, each with
// whether it may be declared there, as a local variable, a field or a method. It is not
// if it is called, selected from, or ends an expression.
func words(source string) iter.Seq2[string, bool] {
	return func(yield func(string, bool) bool) {
		l := &lexer{source: source}
		var second, first string // the tokens before
		for word := l.next(); word != ""; {
			after := l.next()
			selected := first == "." && second != "."
			used := after == "(" && first != ")" || after == "." && !strings.HasPrefix(source[l.at:], ".") || after == "{" || after == ")"
			if classes[word[0]] == letter && !selected && !yield(word, !used) {
				return
			}
			second, first, word = first, word, after
		}
	}
}
