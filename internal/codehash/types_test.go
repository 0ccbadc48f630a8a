package codehash_test

import (
	"bytes"
	"encoding/json"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"maps"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"reprise/algorithms"
	"reprise/internal/codehash"
	"reprise/problems"
)

const readerPackage = "internal/manifest"

// A listed package is what `go list` says of one.
type listed struct {
	ImportPath, Dir, Export                             string
	Module                                              *struct{ Path string }
	GoFiles, IgnoredGoFiles, SFiles, HFiles, EmbedFiles []string
	Deps                                                []string
}

// A graph says what each file uses, by the compiler's account: files of this module, and
// packages of others.
type graph struct {
	t         *testing.T
	packages  map[string]*listed
	uses      map[string][]string
	positions *token.FileSet
	checked   map[string]*types.Package
	compiled  types.Importer
}

func newGraph(t *testing.T) *graph {
	out, err := exec.CommandContext(t.Context(), "go", "list", "-deps", "-export", "-json", "reprise/"+readerPackage).Output()
	if err != nil {
		t.Fatalf("go list: %v", err)
	}
	g := &graph{t: t, packages: map[string]*listed{}, uses: map[string][]string{}, positions: token.NewFileSet(), checked: map[string]*types.Package{}}
	g.compiled = importer.ForCompiler(g.positions, "gc", func(name string) (io.ReadCloser, error) { return os.Open(g.packages[name].Export) })
	for decoder := json.NewDecoder(bytes.NewReader(out)); decoder.More(); {
		p := new(listed)
		if err := decoder.Decode(p); err != nil {
			t.Fatal(err)
		}
		g.packages[p.ImportPath] = p
		if p.Module != nil && p.Module.Path == "reprise" {
			g.check(p)
		}
	}
	return g
}

func (g *graph) Import(name string) (*types.Package, error) {
	if g.checked[name] != nil {
		return g.checked[name], nil
	}
	return g.compiled.Import(name)
}

func (g *graph) fileOf(pos token.Pos) string { return g.positions.File(pos).Name() }

func (g *graph) check(p *listed) {
	dir := strings.TrimPrefix(p.ImportPath, "reprise/")
	var files []*ast.File
	for _, name := range p.GoFiles {
		text, err := os.ReadFile(filepath.Join(p.Dir, name))
		if err != nil {
			g.t.Fatal(err)
		}
		syntax, err := parser.ParseFile(g.positions, dir+"/"+name, text, 0)
		if err != nil {
			g.t.Fatal(err)
		}
		files = append(files, syntax)
	}
	info := &types.Info{Uses: map[*ast.Ident]types.Object{}, Defs: map[*ast.Ident]types.Object{}}
	pkg, err := (&types.Config{Importer: g}).Check(p.ImportPath, g.positions, files, info)
	if err != nil {
		g.t.Fatal(err)
	}
	g.checked[p.ImportPath] = pkg
	for identifier, object := range info.Uses {
		g.addUse(g.fileOf(identifier.Pos()), object)
	}
	for _, object := range info.Defs {
		g.addMethods(object)
	}
	if slices.Contains(codehash.Catalogues, dir) {
		for _, syntax := range files {
			g.refuseSharedState(syntax, info)
		}
		return
	}
	for _, name := range p.GoFiles {
		for _, other := range slices.Concat(p.IgnoredGoFiles, p.SFiles, p.HFiles, p.EmbedFiles) {
			if !strings.HasSuffix(other, "_test.go") {
				g.uses[dir+"/"+name] = append(g.uses[dir+"/"+name], dir+"/"+other)
			}
		}
	}
}

func (g *graph) addUse(file string, object types.Object) {
	if object.Pkg() == nil {
		return
	}
	pkg := object.Pkg().Path()
	switch {
	case slices.Contains(codehash.Inert, pkg), pkg == "reprise/"+readerPackage:
	case g.checked[pkg] != nil:
		g.uses[file] = append(g.uses[file], g.fileOf(object.Pos()))
	case g.packages[pkg].Module != nil:
		g.uses[file] = append(g.uses[file], pkg)
	}
}

// addMethods counts a type as using its methods, which an interface may call.
func (g *graph) addMethods(object types.Object) {
	name, isType := object.(*types.TypeName)
	if !isType {
		return
	}
	if named, ok := name.Type().(*types.Named); ok {
		for method := range named.Methods() {
			g.addUse(g.fileOf(name.Pos()), method)
		}
	}
}

// refuseSharedState finds a file that assigns to another's variable, and so could change
// the runs of code that does not name it.
func (g *graph) refuseSharedState(syntax *ast.File, info *types.Info) {
	for node := range ast.Preorder(syntax) {
		assignment, ok := node.(*ast.AssignStmt)
		if !ok {
			continue
		}
		for _, target := range assignment.Lhs {
			v, ok := info.Uses[firstName(target)].(*types.Var)
			if ok && v.Kind() == types.PackageVar && g.fileOf(v.Pos()) != g.fileOf(syntax.Pos()) {
				g.t.Errorf("%s assigns to %s, which the code hash cannot follow: set it in %s", g.positions.Position(target.Pos()), v.Name(), g.fileOf(v.Pos()))
			}
		}
	}
}

func firstName(e ast.Expr) *ast.Ident {
	for node := range ast.Preorder(e) {
		if identifier, ok := node.(*ast.Ident); ok {
			return identifier
		}
	}
	return nil
}

func (g *graph) reach(roots []string) map[string]bool {
	reached := map[string]bool{}
	for queue := slices.Clone(roots); len(queue) > 0; queue = queue[1:] {
		if !reached[queue[0]] {
			reached[queue[0]] = true
			queue = append(queue, g.uses[queue[0]]...)
		}
	}
	return reached
}

// allRoots returns where the code of every built-in algorithm, problem and reader starts.
func allRoots(t *testing.T) map[string][]string {
	t.Helper()
	all := map[string][]string{}
	add := func(kind, name string, builtIn bool) {
		roots, err := codehash.Roots(kind, name, nil)
		if (err == nil) != builtIn {
			t.Errorf("%s %s: built in is %v, but the error is %v", kind, name, builtIn, err)
		}
		if builtIn {
			all[kind+" "+name] = roots
		}
	}
	for _, d := range algorithms.All() {
		add("algorithm", d.Name, d.BuiltIn())
	}
	for _, d := range problems.All() {
		add("problem", d.Name, d.BuiltIn())
	}
	for key, roots := range codehash.Readers {
		all["reader of "+key] = roots
	}
	return all
}

func reach(t *testing.T, roots []string) (files, libraries []string) {
	t.Helper()
	files, libraries, err := codehash.Program.Reach(roots)
	if err != nil {
		t.Fatal(err)
	}
	return files, libraries
}

func TestFilesAreThoseThatGoTypesFinds(t *testing.T) {
	g := newGraph(t)
	modules := map[string]bool{}
	for name, roots := range allRoots(t) {
		files, libraries := reach(t, roots)
		used := g.reach(slices.Concat(codehash.CoreRoots, roots))
		for needed := range used {
			if !slices.Contains(files, needed) && !slices.Contains(libraries, needed) && !reachedThrough(g, libraries, needed) {
				t.Errorf("%s uses %s, which is not in its hash; if it is not embedded, add it to runPath in code.go", name, needed)
			}
		}
		for _, file := range files {
			if slices.Contains(codehash.Catalogues, path.Dir(file)) && !used[file] {
				t.Errorf("%s does not use %s, but is stale when it changes: rename the constant, variable or exported name there that is called like a field or method", name, file)
			}
		}
		for _, library := range libraries {
			own := g.packages[library].Module.Path
			modules[own] = true
			for _, dependency := range g.packages[library].Deps {
				if m := g.packages[dependency].Module; m != nil && m.Path != own {
					t.Errorf("%s uses %s through %s: import it, as _, so that its version is hashed", name, m.Path, library)
				}
			}
		}
	}
	if found := slices.Sorted(maps.Keys(modules)); !slices.Equal(found, codehash.PathLibraries) {
		t.Errorf("set pathLibraries in whole.go to %q", found)
	}
}

// reachedThrough reports whether a package is in the module of one of some libraries.
func reachedThrough(g *graph, libraries []string, pkg string) bool {
	return g.packages[pkg] != nil && slices.ContainsFunc(libraries, func(library string) bool {
		return g.packages[library].Module.Path == g.packages[pkg].Module.Path
	})
}

func TestTheCoreDoesNotGrowByAccident(t *testing.T) {
	core := strings.Fields(`
		algorithms/evaluator.go algorithms/fingerprint.go algorithms/history.go algorithms/improvements.go
		algorithms/population.go algorithms/registry.go algorithms/run.go algorithms/solve.go
		problems/env.go problems/penalty.go problems/problem.go problems/registry.go problems/shift.go problems/variable.go
		internal/manifest/job.go numeric param results`)
	files, libraries := reach(t, nil)
	for _, file := range slices.Concat(files, libraries) {
		if !slices.Contains(core, file) && !slices.Contains(core, path.Dir(file)) {
			t.Errorf("every run is stale when %s changes. If that is meant, list it here. If not, it has a method of a type "+
				"of the core (make that a function), an init that registers nothing, or a name that the core uses", file)
		}
	}
}

// With -v this lists what an edit to each file costs.
func TestMostAlgorithmFilesTouchOneAlgorithm(t *testing.T) {
	core, _ := reach(t, nil)
	users := map[string][]string{}
	for name, roots := range allRoots(t) {
		algorithm, isAlgorithm := strings.CutPrefix(name, "algorithm ")
		files, _ := reach(t, roots)
		for _, file := range files {
			if isAlgorithm && !slices.Contains(core, file) {
				users[file] = append(users[file], algorithm)
			}
		}
	}
	alone := 0
	for _, file := range slices.Sorted(maps.Keys(users)) {
		t.Log(file, slices.Sorted(slices.Values(users[file])))
		if len(users[file]) == 1 {
			alone++
		}
	}
	t.Logf("%d of %d files make exactly one algorithm stale", alone, len(users))
	if 2*alone <= len(users) {
		t.Error("that is not most of them")
	}
}
