package codehash

import (
	"errors"
	"go/ast"
	"go/parser"
	"go/token"
	"path"
	"slices"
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

// freeNames returns the names that a file uses and does not declare. A local variable
// is none, so it does not tie its file to another that has a function of its name.
// The keys of composite literals come apart, since each is a field or else a value.
func freeNames(name, source string) (free, keys []string, err error) {
	syntax, err := parser.ParseFile(token.NewFileSet(), name, source, 0)
	if err != nil {
		return nil, nil, err
	}
	for _, identifier := range syntax.Unresolved { //nolint:staticcheck // deprecated for its doubt about keys, which are dealt with below
		free = append(free, identifier.Name)
	}
	ast.Inspect(syntax, func(node ast.Node) bool {
		pair, isPair := node.(*ast.KeyValueExpr)
		if isPair {
			key, isName := pair.Key.(*ast.Ident)
			if isName {
				keys = append(keys, key.Name)
			}
		}
		return true
	})
	slices.Sort(free)
	return slices.Compact(free), keys, nil
}
