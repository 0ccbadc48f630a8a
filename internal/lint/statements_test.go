//go:build lint

package lint

import (
	"go/ast"
	"go/parser"
	"go/token"
	"path/filepath"
	"slices"
	"testing"
)

func TestOneStatementToALine(t *testing.T) {
	for _, p := range listPackages(t, moduleRoot, "-tags", "lint,long") {
		for _, name := range slices.Concat(p.GoFiles, p.CgoFiles, p.IgnoredGoFiles, p.TestGoFiles, p.XTestGoFiles) {
			for _, line := range assignmentsInHeads(t, filepath.Join(p.Dir, name), nil) {
				t.Errorf("%s/%s:%d: put the assignment on a line of its own", p.ImportPath, name, line)
			}
		}
	}
}

func TestPlantedAssignmentsAreFound(t *testing.T) {
	const source = `package p
func f() {
	if x = g(); x > 0 {}
	if x := g(); x > 0 {} else if x++; x > 0 {}
	switch x += 1; x {}
	switch x = g(); x.(type) {}
	switch x := g(); y := x.(type) {}
	for x = 0; x < 1; x++ {}
}`
	if got := assignmentsInHeads(t, "planted.go", source); !slices.Equal(got, []int{3, 4, 5, 6}) {
		t.Errorf("found lines %v, want 3 to 6", got)
	}
}

// assignmentsInHeads returns the lines on which the head of an if or a switch changes a
// variable. Declaring one there is fine. With a nil source it reads the file.
func assignmentsInHeads(t *testing.T, file string, source any) (lines []int) {
	t.Helper()
	positions := token.NewFileSet()
	syntax, err := parser.ParseFile(positions, file, source, parser.SkipObjectResolution)
	if err != nil {
		t.Fatal(err)
	}
	for node := range ast.Preorder(syntax) {
		var head ast.Stmt
		switch node := node.(type) {
		case *ast.IfStmt:
			head = node.Init
		case *ast.SwitchStmt:
			head = node.Init
		case *ast.TypeSwitchStmt:
			head = node.Init
		}
		assignment, assigns := head.(*ast.AssignStmt)
		_, counts := head.(*ast.IncDecStmt)
		if counts || assigns && assignment.Tok != token.DEFINE {
			lines = append(lines, positions.Position(head.Pos()).Line)
		}
	}
	return lines
}
