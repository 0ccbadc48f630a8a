package codehash

import (
	"go/ast"
	"go/parser"
	"go/scanner"
	"go/token"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

const awkward = "package p\n" + `
import ("a"; b "b")
  func indented() { _ = '}'; _ = "}\"{"; _ = '\''; /* } */ _ = 1 / 2 // }
}
const (a = 1.
	b, c = 0x1p-2, .5e+3; d
	e /* a line
	ends */ f
)
var g, h = func() { var local int }, ` + "`\nfunc inText() { //`" + `
var (
	//go:embed data
	i string
	j = (1 +
		2))
var ()
type k[T any] struct{ field struct{} }
type (l = int; m func(a,
	b int) interface{ M() })
func (k[T]) n() struct{ x int } { return struct{ x int }{} }
func (r *k[T]) o() {}
func (*l) p()
func größe[T interface{ ~int }](x T) { x++
	x-- }
var last int`

// samples returns the awkward source and all of the module's.
func samples(t *testing.T) map[string]string {
	t.Helper()
	all := map[string]string{"awkward": awkward}
	for _, pattern := range []string{"../../*/*.go", "../../*/*/*.go", "../../*/*/*/*.go"} {
		names, _ := filepath.Glob(pattern)
		for _, name := range names {
			text, err := os.ReadFile(name)
			if err != nil {
				t.Fatal(err)
			}
			all[name] = string(text)
		}
	}
	if len(all) < 100 {
		t.Fatalf("only %d files were found", len(all))
	}
	return all
}

func scan(source string) (tokens []string) {
	var s scanner.Scanner
	s.Init(token.NewFileSet().AddFile("", -1, len(source)), []byte(source), nil, 0)
	for {
		_, kind, text := s.Scan()
		if kind == token.EOF {
			return tokens
		}
		tokens = append(tokens, kind.String()+text)
	}
}

// If the source can be put together again from its tokens, no change in it is missed.
func TestTokensLoseNothingThatGoScannerSees(t *testing.T) {
	for name, source := range samples(t) {
		var again strings.Builder
		l := &lexer{source: source}
		end := 0
		for token := l.next(); token != ""; token = l.next() {
			if l.at-len(token) > end {
				again.WriteString(" ")
			}
			end = l.at
			again.WriteString(token)
			if strings.HasPrefix(token, "//go:") {
				again.WriteString("\n")
			} else if strings.HasPrefix(token, "//") || strings.HasPrefix(token, "/*") {
				t.Errorf("%s: the comment %q is a token", name, token)
			}
		}
		if diff := cmp.Diff(scan(source), scan(again.String())); diff != "" {
			t.Errorf("%s (-go/scanner +ours):\n%s", name, diff)
		}
	}
}

func TestEssence(t *testing.T) {
	for _, c := range []struct {
		a, b string
		same bool
	}{
		{"f(a, b)\n", "// f\n\nf(a, // first\n\t/* second */ b) \n\n", true},
		{`import "reprise/a/x"`, `import "reprise/b/x"`, true},
		{`import "a.org/x"`, `import "b.org/x"`, false},
		{`var s = "reprise/a"`, `var s = "reprise/b"`, false},
		{`s = "// a"`, `s = "// b"`, false},
		{`s = "a b"`, `s = "a  b"`, false},
		{"func f()", "//go:noinline\nfunc f()", false},
		{"return\nf()", "return f()", false},
		{"c < -x", "c <- x", false},
		{"a b", "ab", false},
	} {
		a, _ := essence(nil, c.a)
		b, _ := essence(nil, c.b)
		if (string(a) == string(b)) != c.same {
			t.Errorf("%q and %q give %q and %q", c.a, c.b, a, b)
		}
	}
}

func TestDeclarationsAreThoseOfGoParser(t *testing.T) {
	for name, source := range samples(t) {
		syntax, err := parser.ParseFile(token.NewFileSet(), name, source, parser.SkipObjectResolution)
		if err != nil {
			t.Fatal(err)
		}
		var want []declaration
		for _, d := range syntax.Decls {
			ast.Inspect(d, func(node ast.Node) bool {
				switch node := node.(type) {
				case *ast.FuncDecl:
					want = append(want, declaration{name: ownName(node)})
				case *ast.TypeSpec:
					_, isStruct := node.Type.(*ast.StructType)
					want = append(want, declaration{name: node.Name.Name, structure: isStruct && node.TypeParams == nil && !node.Assign.IsValid()})
				case *ast.ValueSpec:
					for _, identifier := range node.Names {
						want = append(want, declaration{name: identifier.Name, value: true})
					}
				}
				return node == d && !isFunction(d)
			})
		}
		if diff := cmp.Diff(want, declarations(source), cmp.AllowUnexported(declaration{})); diff != "" {
			t.Errorf("%s (-go/parser +ours):\n%s", name, diff)
		}
	}
}

func isFunction(d ast.Decl) bool {
	_, is := d.(*ast.FuncDecl)
	return is
}

// ownName returns a function's name, or the type of a method's receiver.
func ownName(f *ast.FuncDecl) string {
	if f.Recv != nil {
		for node := range ast.Preorder(f.Recv.List[0].Type) {
			if identifier, ok := node.(*ast.Ident); ok {
				return identifier.Name
			}
		}
	}
	return f.Name.Name
}
