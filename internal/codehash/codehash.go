// Package codehash identifies the code that makes a cell's runs, so that an edit makes
// stale only the runs that it can change.
//
// A cell's code is the core, its algorithm's files and its problem's files. Those start
// at the file that registers the name, or that reads the formula, structure or command,
// and take in each file that declares a name they use or a method of such a type, each
// package they import, and the versions of the libraries. The source is embedded and
// read at run time, since a generated table would be wrong after a plain `go run`.
package codehash

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"

	"reprise/internal/build"
	"reprise/internal/registry"
	"reprise/internal/settings"
)

// Program is the running program's source. Package reprise, which embeds it, sets it.
var Program *Tree

const readerDir = "internal/manifest/"

// coreRoots reach all that every run passes through.
var coreRoots = []string{"algorithms/solve.go", "algorithms/registry.go", "problems/registry.go", readerDir + "job.go"}

// readers lists the files that make an algorithm or a problem of a definition in a
// manifest, under a key that such a definition has. What the manifest reader's other
// files yield is in a cell's settings.
var readers = map[string][]string{
	"minimize":  {readerDir + "formula.go", readerDir + "variables.go"},
	"maximize":  {readerDir + "formula.go", readerDir + "variables.go"},
	"command":   {readerDir + "command.go", readerDir + "variables.go"},
	"python":    {readerDir + "script.go"}, // a script's definition has "command" too
	"octave":    {readerDir + "script.go"},
	"structure": {readerDir + "structure.go"},
}

// Cell returns the hash of the code that makes the runs of these settings. Where the
// tree does not show all of that code, as for an algorithm or problem registered from
// outside, it ends in "+" and the hash of the running program.
func (t *Tree) Cell(cell settings.Cell) (string, error) {
	code, doubt := t.sourceCode(cell)
	if doubt == nil {
		return code, nil
	}
	executable, err := build.ExecutableHash()
	return t.Whole() + "+" + executable, err
}

// ReadCore reads ahead the files that every cell's code has, which are most of the work
// of Cell. A fault in them is left for Cell to meet.
func (t *Tree) ReadCore() {
	t.mu.Lock()
	defer t.mu.Unlock()
	_, _ = t.withCore(nil)
}

func (t *Tree) sourceCode(cell settings.Cell) (string, error) {
	algorithm, err := roots("algorithm", cell.Algorithm.Name, cell.Algorithm.Definition)
	if err != nil {
		return "", err
	}
	problem, err := roots("problem", cell.Problem.Name, cell.Problem.Definition)
	if err != nil {
		return "", err
	}
	both := slices.Concat(algorithm, problem)
	key := strings.Join(both, " ")

	t.mu.Lock()
	defer t.mu.Unlock()
	if t.codes[key] == "" {
		files, err := t.withCore(both)
		if err != nil {
			return "", err
		}
		t.codes[key], err = t.hash(files)
		if err != nil {
			return "", err
		}
	}
	return t.codes[key], nil
}

// roots returns the files at which the code of an algorithm or a problem starts.
func roots(kind, name string, definition any) (files []string, err error) {
	if definition != nil {
		fields, _ := definition.(map[string]any)
		for key := range fields {
			files = append(files, readers[key]...)
		}
		if files == nil {
			return nil, fmt.Errorf("the %s %s has a new kind of definition: add its files to codehash.readers", kind, name)
		}
		return files, nil
	}
	files = catalogueFiles(registry.OriginOf(kind, name))
	if files == nil {
		return nil, fmt.Errorf("the %s %s is not registered by an init function of package %ss", kind, name, kind)
	}
	return files, nil
}

// catalogueFiles returns the files of an origin, or nil if one is outside the catalogues.
func catalogueFiles(origin registry.Origin) (files []string) {
	for _, name := range origin {
		name, ours := strings.CutPrefix(name, module)
		if !ours || !slices.Contains(catalogues, path.Dir(name)) || ignored(path.Base(name)) {
			return nil
		}
		files = append(files, name)
	}
	return files
}

// withCore returns the files that some roots and the core reach.
func (t *Tree) withCore(roots []string) (map[string]*file, error) {
	if t.core == nil {
		unnamed, err := t.unnamedFiles()
		if err != nil {
			return nil, err
		}
		t.core, err = t.reach(map[string]*file{}, slices.Concat(coreRoots, unnamed))
		if err != nil {
			return nil, err
		}
	}
	return t.reach(maps.Clone(t.core), roots)
}

// unnamedFiles lists the files of the catalogues that may act on any run without being
// named by its code: assembly, and those that run at start-up and register nothing.
func (t *Tree) unnamedFiles() (files []string, err error) {
	for _, dir := range catalogues {
		index, err := t.index(dir)
		if err != nil {
			return nil, err
		}
		files = slices.Concat(files, index.assembly, index.files["init"])
	}
	registering := map[string]bool{}
	for _, origin := range registry.Origins() {
		for _, name := range catalogueFiles(origin) {
			registering[name] = true
		}
	}
	return slices.DeleteFunc(files, func(name string) bool { return registering[name] }), nil
}

// hash covers the contents of files, whatever their paths, and their libraries' versions.
func (t *Tree) hash(files map[string]*file) (string, error) {
	digests := make([][]byte, 0, len(files))
	var versions []string
	for _, f := range files {
		digests = append(digests, f.digest[:])
		for _, library := range f.libraries {
			version, err := t.versions().version(library)
			if err != nil {
				return "", err
			}
			versions = append(versions, version)
		}
	}
	slices.SortFunc(digests, bytes.Compare)
	slices.Sort(versions)
	sum := sha256.Sum256(append(bytes.Join(digests, nil), strings.Join(slices.Compact(versions), " ")...))
	return hex.EncodeToString(sum[:8]), nil
}
