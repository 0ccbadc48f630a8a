//go:build lint

package lint

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// layers has the module's trees, from the top down. A package may import from its own tree
// and from the rows below; so two trees in one row know nothing of each other. "." is
// the root package alone.
var layers = [][]string{
	{"cmd", "benchmarks", "examples", "internal/lint"},
	{"cli", "reprisetest"},
	{"harness", "reports"},
	{"internal/console", "internal/lookup", "internal/suitedata"},
	{"internal/manifest", "internal/store", "internal/render"},
	{".", "experiments", "internal/command", "internal/formula", "internal/stats"},
	{"algorithms", "internal/codehash", "internal/suites"},
	{"problems", "internal/settings"},
	{"param", "results", "internal/structures", "internal/competition", "internal/registry"},
	{"numeric", "internal/input", "internal/build", "clients"},
}

func TestImportsRunOneWay(t *testing.T) {
	for _, fault := range layoutFaults(listPackages(t, moduleRoot)) {
		t.Error(fault)
	}
}

func TestPlantedLayoutFaultsAreFound(t *testing.T) {
	got := layoutFaults([]goPackage{
		{ImportPath: "reprise/cli", Name: "cli", Imports: []string{"os", "reprise", "reprise/harness", "reprise/cli/internal/catalog"}},
		{ImportPath: "reprise/harness/internal/gate", Name: "gate", Imports: []string{"reprise/reports"}},
		{ImportPath: "reprise/internal/store", Name: "store", Imports: []string{"reprise/harness"}},
		{ImportPath: "reprise/reports/internal/store", Name: "store"},
		{ImportPath: "reprise/plugins", Name: "plugins"},
	})
	want := []string{
		"reprise/harness/internal/gate imports reprise/reports, which is not in a lower layer",
		"reprise/internal/store imports reprise/harness, which is not in a lower layer",
		"reprise/reports/internal/store has the name of reprise/internal/store",
		"reprise/plugins is in no layer: add it to the table in internal/lint/layers_test.go",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("faults (-want +got):\n%s", diff)
	}
}

func layoutFaults(packages []goPackage) (faults []string) {
	named := map[string]string{}
	for _, p := range packages {
		if other, taken := named[p.Name]; taken && !slices.Contains([]string{"main", "internal"}, p.Name) {
			faults = append(faults, fmt.Sprintf("%s has the name of %s", p.ImportPath, other))
		}
		named[p.Name] = p.ImportPath
		tree, row := layerOf(p.ImportPath)
		if tree == "" {
			faults = append(faults, p.ImportPath+" is in no layer: add it to the table in internal/lint/layers_test.go")
			continue
		}
		for _, imported := range p.Imports {
			otherTree, otherRow := layerOf(imported)
			if otherTree != "" && otherTree != tree && otherRow <= row {
				faults = append(faults, fmt.Sprintf("%s imports %s, which is not in a lower layer", p.ImportPath, imported))
			}
		}
	}
	return faults
}

// layerOf returns the tree that holds a package, and its row; or "" if there is none.
func layerOf(importPath string) (tree string, row int) {
	for row, trees := range layers {
		for _, tree := range trees {
			if tree == "." && importPath == "reprise" || strings.HasPrefix(importPath+"/", "reprise/"+tree+"/") {
				return tree, row
			}
		}
	}
	return "", 0
}
