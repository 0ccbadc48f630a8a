//go:build lint

package lint

import (
	"flag"
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var (
	record   = flag.String("record", "", "write the exported API to this `file`, for .ci/freeze")
	checkout = flag.String("checkout", moduleRoot, "the `folder` of the module whose API is read")
)

// TestReleasedAPI finds each line of each release's api.txt in today's API.
func TestReleasedAPI(t *testing.T) {
	today := exportedAPI(t, *checkout)
	if *record != "" {
		if err := os.WriteFile(*record, []byte(strings.Join(today, "\n")+"\n"), 0o644); err != nil {
			t.Fatal(err)
		}
		return
	}
	releases, _ := filepath.Glob(moduleRoot + "/cli/testdata/releases/*/api.txt")
	if len(releases) == 0 {
		t.Fatal("no release is recorded")
	}
	for _, path := range releases {
		released, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for line := range strings.Lines(string(released)) {
			if !slices.Contains(today, strings.TrimSpace(line)) {
				t.Errorf("%s had %s", filepath.Base(filepath.Dir(path)), line)
			}
		}
	}
}

func TestNoInternalTypeIsExported(t *testing.T) {
	for _, line := range exportedAPI(t, moduleRoot) {
		if strings.Contains(line, "/internal/") {
			t.Errorf("a user cannot name this type: %s", line)
		}
	}
}

// exportedAPI has a line for each fact about a module that a user's program can rely on.
// A compatible change only adds lines.
func exportedAPI(t *testing.T, dir string) []string {
	t.Helper()
	packages := listPackages(t, dir, "-deps", "-export")
	compiled := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) {
		i := slices.IndexFunc(packages, func(p goPackage) bool { return p.ImportPath == path })
		return os.Open(packages[i].Export)
	})
	var lines []string
	for _, p := range packages {
		if p.DepOnly || p.Export == "" || p.Name == "main" || strings.Contains(p.ImportPath+"/", "/internal/") {
			continue
		}
		pkg, err := compiled.Import(p.ImportPath)
		if err != nil {
			t.Fatal(err)
		}
		for _, name := range pkg.Scope().Names() {
			if !token.IsExported(name) {
				continue
			}
			for _, fact := range facts(pkg.Scope().Lookup(name)) {
				lines = append(lines, p.ImportPath+"."+name+" "+fact)
			}
		}
	}
	slices.Sort(lines)
	return lines
}

func facts(object types.Object) []string {
	switch object := object.(type) {
	case *types.Const:
		return []string{fmt.Sprintf("const %s = %s", object.Type(), object.Val().ExactString())}
	case *types.Var:
		return []string{"var " + spell(object.Type())}
	case *types.TypeName:
		return append(typeFacts(object.Type()), methodFacts(object.Type())...)
	}
	return []string{spell(object.Type())}
}

func typeFacts(typ types.Type) []string {
	var found []string
	if alias, ok := typ.(*types.Alias); ok {
		found = append(found, "= "+spell(alias.Rhs()))
	}
	if types.Comparable(typ) {
		found = append(found, "comparable")
	}
	switch underlying := typ.Underlying().(type) {
	case *types.Struct:
		found = append(found, "struct")
		for field := range underlying.Fields() {
			if field.Exported() {
				found = append(found, "field "+field.Name()+" "+spell(field.Type()))
			}
		}
	case *types.Interface:
		// One more method would break the types that implement it.
		found = append(found, fmt.Sprintf("interface of %d methods", underlying.NumMethods()))
	default:
		found = append(found, "type "+spell(underlying))
	}
	return found
}

func methodFacts(typ types.Type) []string {
	var found []string
	for kind, receiver := range map[string]types.Type{"method ": typ, "pointer method ": types.NewPointer(typ)} {
		for method := range types.NewMethodSet(receiver).Methods() {
			if method.Obj().Exported() {
				found = append(found, kind+method.Obj().Name()+" "+spell(method.Type()))
			}
		}
	}
	return found
}

// spell writes a type without the names of its parameters, which no caller depends on.
func spell(typ types.Type) string {
	signature, ok := typ.(*types.Signature)
	if !ok {
		return typ.String()
	}
	list := func(tuple *types.Tuple) string {
		var spelled []string
		for v := range tuple.Variables() {
			spelled = append(spelled, spell(v.Type()))
		}
		return strings.Join(spelled, ", ")
	}
	text := "func"
	for parameter := range signature.TypeParams().TypeParams() {
		text += fmt.Sprintf("[%s %s]", parameter, parameter.Constraint())
	}
	text += "(" + list(signature.Params())
	if signature.Variadic() {
		text += "..."
	}
	return text + ") (" + list(signature.Results()) + ")"
}
