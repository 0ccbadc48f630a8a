package codehash_test

import (
	"io/fs"
	"maps"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"reprise"
	"reprise/algorithms"
	"reprise/internal/codehash"
	"reprise/internal/manifest"
	"reprise/internal/settings"
	"reprise/problems"
)

// A program is source and libraries to edit.
type program struct {
	t         *testing.T
	files     fstest.MapFS
	libraries codehash.Libraries
}

func newProgram(t *testing.T) *program {
	t.Helper()
	p := &program{t, fstest.MapFS{}, codehash.Libraries{}}
	source := codehash.Program.Source()
	err := fs.WalkDir(source, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := fs.ReadFile(source, name)
		p.write(name, string(data))
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	for _, library := range codehash.PathLibraries {
		p.libraries[library] = library + "@v1"
	}
	return p
}

func (p *program) write(name, text string) { p.files[name] = &fstest.MapFile{Data: []byte(text)} }

func (p *program) add(name, text string) {
	if p.files[name] == nil {
		p.t.Fatalf("there is no %s", name)
	}
	p.write(name, string(p.files[name].Data)+text)
}

func (p *program) tree() *codehash.Tree {
	return codehash.NewTree(p.files, func() codehash.Libraries { return p.libraries })
}

const grid = `
budget = { evaluations = 100 }
algorithms = ["de", "lshade", "sos", "cmaes", "nc", { label = "script", command = ["optimiser"] }]
problems = ["branin", "bbob-f01", "truss25",
	{ label = "file", file = "truss.toml" },
	{ label = "low", minimize = "x", variables = [{ name = "x", min = 0, max = 1 }] },
	{ label = "high", maximize = "x", variables = [{ name = "x", min = 0, max = 1 }] },
	{ label = "simulator", command = ["simulator"], variables = [{ name = "x", min = 0, max = 1 }] },
]`

func cells(t *testing.T) []*manifest.Cell {
	t.Helper()
	truss, err := fs.ReadFile(codehash.Program.Source(), "internal/structures/data/truss25.toml")
	if err != nil {
		t.Fatal(err)
	}
	e, err := manifest.Restore(settings.Source{Ref: "grid", Text: grid, Files: map[string]string{"truss.toml": string(truss)}})
	if err != nil {
		t.Fatal(err)
	}
	return e.Cells
}

func code(t *testing.T, tree *codehash.Tree, cell settings.Cell) string {
	t.Helper()
	code, err := tree.Cell(cell)
	if err != nil {
		t.Fatal(err)
	}
	return code
}

func TestAnEditMakesStaleWhatItTouches(t *testing.T) {
	const everything = "de lshade sos cmaes nc script"
	changed := func(name string) func(*program) { return func(p *program) { p.add(name, "\nfunc _() {}\n") } }
	added := func(name, text string) func(*program) { return func(p *program) { p.write(name, text) } }
	upgraded := func(library string) func(*program) { return func(p *program) { p.libraries[library] += ".1" } }
	original, all := newProgram(t).tree(), cells(t)
	for _, c := range []struct {
		name string
		edit func(*program)
		// stale lists the labels of the algorithms and problems whose cells are.
		stale string
	}{
		{"a comment in sos.go", func(p *program) { p.add("algorithms/sos.go", "\n// A remark.\n") }, ""},
		{"a comment in the core", func(p *program) { p.add("numeric/exp.go", "\n/* A remark. */\n") }, ""},
		{"a test", changed("numeric/bits_test.go"), ""},
		{"line ends", func(p *program) {
			for name, f := range p.files {
				p.write(name, strings.ReplaceAll(string(f.Data), "\n", "\r\n"))
			}
		}, ""},
		{"a file's name", func(p *program) {
			p.files["algorithms/renamed.go"] = p.files["algorithms/evaluator.go"]
			delete(p.files, "algorithms/evaluator.go")
		}, ""},
		{"a new file with names that others use for locals and fields",
			added("algorithms/new.go", "package algorithms\nfunc organisms() {}\ntype trial int\nconst benefit, job, leader, size = 1, 2, 3, 4\n"), ""},
		{"a new package", added("problems/internal/new/new.go", "package new\n"), ""},

		{"sos.go", changed("algorithms/sos.go"), "sos"},
		{"de.go", changed("algorithms/de.go"), "de lshade"},
		{"lshade.go", changed("algorithms/lshade.go"), "lshade"},
		{"a method in a new file", added("algorithms/new.go", "package algorithms\nfunc (sos) MaxDim() int { return 1 }\n"), "sos"},
		{"a new file that hides a built-in function", added("algorithms/new.go", "package algorithms\nfunc max(a, b int) int { return a }\n"), everything},
		{"an algorithm's package", changed("algorithms/internal/eigen/eigen.go"), "cmaes"},
		{"a test function", changed("problems/functions_small.go"), "branin"},
		{"a problem's package", changed("problems/internal/bbob/instance.go"), "bbob-f01"},
		{"embedded data", func(p *program) { p.add("internal/structures/frame/w-shapes.csv", "0") }, "truss25 file"},
		{"data that swaps names", func(p *program) {
			const a, b = "internal/structures/data/truss25.toml", "internal/structures/data/truss11.toml"
			p.files[a], p.files[b] = p.files[b], p.files[a]
		}, "truss25 file"},
		{"the compiler of formulas", changed("internal/formula/compiler.go"), "low high"},
		{"the reader of variables", changed("internal/manifest/variables.go"), "low high simulator script"},
		{"the reader of structures", changed("internal/manifest/structure.go"), "file"},
		{"the protocol", changed("internal/command/message.go"), "simulator script"},
		{"expr", upgraded("github.com/expr-lang/expr"), "low high"},
		{"toml", upgraded("github.com/BurntSushi/toml"), "truss25 file low high simulator script"},
		{"another library", upgraded("gonum.org/v1/plot"), ""},

		{"the evaluator", changed("algorithms/evaluator.go"), everything},
		{"the shift", changed("problems/shift.go"), everything},
		{"param", changed("param/set.go"), everything},
		{"assembly", func(p *program) { p.add("numeric/trig_amd64.s", "RET\n") }, everything},
		{"another platform's file", changed("numeric/kernels_other.go"), everything},
		{"an init that registers nothing", added("algorithms/new.go", "package algorithms\nfunc init() {}\n"), everything},
	} {
		t.Run(c.name, func(t *testing.T) {
			p := newProgram(t)
			c.edit(p)
			edited, stale := p.tree(), strings.Fields(c.stale)
			for _, cell := range all {
				before, after := code(t, original, cell.Settings()), code(t, edited, cell.Settings())
				want := slices.Contains(stale, cell.Algorithm.Label) || slices.Contains(stale, cell.Problem.Label)
				if (before != after) != want || strings.Contains(before+after, "+") {
					t.Errorf("%s on %s goes from %s to %s; want stale: %v", cell.Algorithm.Label, cell.Problem.Label, before, after, want)
				}
			}
			if len(stale) > 0 && edited.Whole() == original.Whole() {
				t.Error("the hash of the whole is as before")
			}
		})
	}
}

func named(algorithm, problem string) settings.Cell {
	return settings.Cell{Algorithm: settings.Algorithm{Name: algorithm}, Problem: settings.Problem{Name: problem}}
}

func TestAConstantUsedAsAKeyCounts(t *testing.T) {
	var codes []string
	for _, value := range []string{"1", "2"} {
		p := newProgram(t)
		p.add("algorithms/sos.go", "var table = map[int]int{someKey: 0}\n")
		p.write("algorithms/new.go", "package algorithms\nconst someKey = "+value)
		codes = append(codes, code(t, p.tree(), named("sos", "branin")))
	}
	if codes[0] == codes[1] {
		t.Errorf("both have the code %s", codes[0])
	}
}

func init() {
	algorithms.Register(algorithms.Definition{Name: "outside"})
	problems.Register(problems.Definition{Name: "outside"})
}

func TestInDoubtTheProgramIsHashed(t *testing.T) {
	newKind := named("de", "branin")
	newKind.Problem.Definition = map[string]any{"novelty": 1}
	for name, c := range map[string]struct {
		cell settings.Cell
		edit func(*program)
	}{
		"an algorithm from outside": {cell: named("outside", "branin")},
		"a problem from outside":    {cell: named("de", "outside")},
		"an unknown name":           {cell: named("unknown", "branin")},
		"a new kind of definition":  {cell: newKind},
		"a missing file":            {named("sos", "branin"), func(p *program) { delete(p.files, "algorithms/sos.go") }},
		"a missing package":         {named("cmaes", "branin"), func(p *program) { maps.DeleteFunc(p.files, inFolder("algorithms/internal/eigen/")) }},
		"missing data":              {named("de", "truss25"), func(p *program) { maps.DeleteFunc(p.files, inFolder("internal/structures/data/")) }},
		"a library from a folder":   {named("de", "truss25"), func(p *program) { p.libraries["github.com/BurntSushi/toml"] = "" }},
		"cgo":                       {named("de", "branin"), func(p *program) { p.write("numeric/c.go", "package numeric\nimport \"C\"\n") }},
	} {
		p := newProgram(t)
		if c.edit != nil {
			c.edit(p)
		}
		if got := code(t, p.tree(), c.cell); !strings.Contains(got, "+") {
			t.Errorf("%s: the code is %s", name, got)
		}
	}
	if got := code(t, codehash.Program, named("outside", "branin")); !strings.HasPrefix(got, reprise.CodeHash()+"+") {
		t.Errorf("the code %s does not start with the program's, %s", got, reprise.CodeHash())
	}
}

func inFolder(dir string) func(string, *fstest.MapFile) bool {
	return func(name string, _ *fstest.MapFile) bool { return strings.HasPrefix(name, dir) }
}

func BenchmarkFirstCell(b *testing.B) {
	for b.Loop() {
		_, _ = codehash.NewTree(codehash.Program.Source(), codehash.LinkedLibraries).Cell(named("nc", "branin"))
	}
}

func BenchmarkWhole(b *testing.B) {
	for b.Loop() {
		codehash.NewTree(codehash.Program.Source(), codehash.LinkedLibraries).Whole()
	}
}
