package command

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"reprise/algorithms"
)

// An Octave is a function file for Octave or MATLAB. Each run has an interpreter of its own.
type Octave struct {
	Script
	inventory surveyed[*octaveInventory]
}

type octaveInventory struct {
	Inventory
	// states has each file as it was before its digest was taken.
	states map[string]fs.FileInfo
}

// Survey asks for the interpreter's version, and takes all code in and under the script's
// folder and in the manifest's, since a function is found by its file's name alone.
func (o *Octave) Survey(ctx context.Context) (Inventory, error) {
	found, err := o.inventory.get(ctx, o.survey)
	if err != nil {
		return Inventory{}, err
	}
	return found.Inventory, nil
}

func (o *Octave) survey(ctx context.Context) (*octaveInventory, error) {
	found := &octaveInventory{Inventory{map[string]string{}, map[string]string{}}, map[string]fs.FileInfo{}}
	for _, path := range slices.Concat(o.code(), o.Files) {
		name := o.fromManifest(path)
		state, err := os.Stat(o.Command.Path(name))
		if err != nil {
			return nil, err
		}
		found.states[name] = state
		found.Files[name], err = o.Command.Digest(name)
		if err != nil {
			return nil, err
		}
	}
	w, cleanUp, err := o.startClient(ctx, nil)
	if err != nil {
		return nil, err
	}
	defer cleanUp()
	lines, err := o.readReport(w.awaitDone())
	for i := 0; i+1 < len(lines); i += 2 {
		found.Versions[lines[i]] = lines[i+1]
	}
	return found, err
}

// code lists the files that the script can call without changing its path.
func (o *Octave) code() []string {
	return slices.Concat(octaveFiles(filepath.Dir(o.Command.Path(o.File)), true), octaveFiles(o.Command.Path("."), false))
}

// octaveFiles lists the code in a folder, with its classes, packages and private functions.
func octaveFiles(folder string, wholeTree bool) (paths []string) {
	entries, _ := os.ReadDir(folder) // what cannot be listed cannot be called
	for _, entry := range entries {
		name, path := entry.Name(), filepath.Join(folder, entry.Name())
		extension := filepath.Ext(name)
		switch {
		case name[0] == '.':
		case entry.IsDir() && (wholeTree || name == "private" || name[0] == '+' || name[0] == '@'):
			paths = append(paths, octaveFiles(path, true)...)
		case !entry.IsDir() && (slices.Contains([]string{".m", ".p", ".oct"}, extension) || strings.HasPrefix(extension, ".mex")):
			paths = append(paths, path)
		}
	}
	return paths
}

func (o *Octave) fromManifest(path string) string {
	name, err := filepath.Rel(o.Command.Dir, o.Command.Path(path))
	if err != nil {
		return path
	}
	return filepath.ToSlash(name)
}

// startClient starts a run or, without a setup, a survey. The caller must call cleanUp.
func (o *Octave) startClient(ctx context.Context, setup []float64) (w *wire, cleanUp func(), err error) {
	folder, err := os.MkdirTemp("", "reprise-")
	if err != nil {
		return nil, nil, err
	}
	// A file, since MATLAB takes no function from its command line.
	err = os.WriteFile(filepath.Join(folder, "reprise_client.m"), []byte(clientSource("octave/reprise_client.m")), 0o600)
	if err == nil {
		env := append(oneThread(), "OCTAVE_PATH=", "MATLABPATH=", "REPRISE_CLIENT="+folder, "REPRISE_SCRIPT="+o.Command.Path(o.File))
		w, err = o.start(ctx, launch{env: env, apart: true}, o.arguments()...)
	}
	if err != nil {
		return nil, nil, errors.Join(err, os.RemoveAll(folder))
	}
	w.send(frameStart, nil, setup...)
	return w, func() {
		w.close(nil) // it exits by itself, which flushes the files that the script wrote
		_ = os.RemoveAll(folder)
	}, nil
}

func (o *Octave) arguments() []string {
	const call = "addpath(getenv('REPRISE_CLIENT')); reprise_client"
	if strings.Contains(strings.ToLower(filepath.Base(o.Command.Args[0])), "matlab") {
		return []string{"-singleCompThread", "-batch", call}
	}
	return []string{"--no-init-file", "--no-history", "--no-window-system", "--quiet", "--eval", call}
}

// readReport returns the lines that follow the failure in the client's last frame.
func (o *Octave) readReport(frame []byte, err error) ([]string, error) {
	if err != nil {
		return nil, err
	}
	lines := strings.Split(strings.TrimSuffix(string(frame), "\x00"), "\x00")
	if lines[0] != "" {
		return nil, fmt.Errorf("%s: %s", o, printable(lines[0]))
	}
	return lines[1:], nil
}

// check fails if a run that put some folders on its path may have used other code than
// the survey found.
func (o *Octave) check(found *octaveInventory, folders []string) error {
	reachable := o.code()
	for _, folder := range folders {
		reachable = append(reachable, octaveFiles(o.Command.Path(folder), false)...)
	}
	for _, path := range reachable {
		if !found.has(o.fromManifest(path), path) {
			return fmt.Errorf("%s: %s is new, or outside the script's folder, so a change to it would go unnoticed; "+
				"run the job again, with that file in `files` if it is outside", o, o.fromManifest(path))
		}
	}
	for _, name := range slices.Sorted(maps.Keys(found.states)) {
		if !o.Command.Unchanged(name, found.states[name]) {
			return fmt.Errorf("%s: %s has changed since the job began; run it again", o, name)
		}
	}
	return nil
}

// has also knows a file under another name, since the interpreter resolves links.
func (i *octaveInventory) has(name, path string) bool {
	if i.states[name] != nil {
		return true
	}
	state, err := os.Stat(path)
	return err == nil && slices.ContainsFunc(slices.Collect(maps.Values(i.states)), func(known fs.FileInfo) bool { return os.SameFile(known, state) })
}

// An OctaveAlgorithm is a function with the signature f(N, T, lb, ub, dim, fobj).
type OctaveAlgorithm struct {
	Octave *Octave
	// Population is N. Iterations is T, or 0 to take that from the budget.
	Population, Iterations int
	// VectorBounds passes lb and ub as rows even where all variables have the same.
	VectorBounds bool
}

// Minimize calls the function, until it returns or the budget is spent.
func (a OctaveAlgorithm) Minimize(run *algorithms.Run) {
	o := a.Octave
	found, err := o.inventory.get(run.Context(), o.survey)
	if err != nil {
		run.Fail(err)
	}
	w, cleanUp, err := o.startClient(run.Context(), a.setup(run))
	if err != nil {
		run.Fail(err)
	}
	defer cleanUp()
	conversations.Add(1)
	defer conversations.Add(-1)
	defer func() {
		if w.broken {
			return // the run is failing already
		}
		folders, err := o.readReport(w.finish())
		if err == nil {
			err = o.check(found, folders)
		}
		if err != nil {
			run.Fail(err)
		}
	}()
	w.serve(&search{run: run, countsItself: true})
}

// setup returns dim, the seed, N, T, whether to keep the bounds as rows, and the bounds.
func (a OctaveAlgorithm) setup(run *algorithms.Run) []float64 {
	iterations := a.Iterations
	if iterations == 0 {
		iterations = run.MaxIterations()
	}
	if iterations == 0 {
		iterations = (run.MaxEvaluations() + a.Population - 1) / a.Population
	}
	vectors := 0.0
	if a.VectorBounds {
		vectors = 1
	}
	head := []float64{float64(run.Dim()), float64(portableSeed(run.Rand)), float64(a.Population), float64(iterations), vectors}
	return slices.Concat(head, run.Lower, run.Upper)
}
