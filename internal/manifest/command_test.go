package manifest

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"reprise/internal/command"
	"reprise/internal/settings"
)

const commandProblemKeys = "command = ['python3', 'sim.py', '--mesh=wing.msh']\nfiles = ['library.py']" + oneVariable

func commandFolder(t *testing.T) string {
	t.Helper()
	dir := t.TempDir()
	for _, name := range []string{"sim.py", "wing.msh", "library.py", "notes.txt"} {
		saveFile(t, dir, name, "first")
	}
	return dir
}

func TestEditingAFileOfACommandChangesItsSettings(t *testing.T) {
	// Each has a folder of its own, so moving a study changes nothing either.
	before := settings.Hash(ownProblems(t, commandFolder(t), commandProblemKeys)[0].Settings)
	for name, matters := range map[string]bool{"sim.py": true, "wing.msh": true, "library.py": true, "notes.txt": false} {
		dir := commandFolder(t)
		saveFile(t, dir, name, "second")
		if changed := settings.Hash(ownProblems(t, dir, commandProblemKeys)[0].Settings) != before; changed != matters {
			t.Errorf("editing %s changes the settings: %v, want %v", name, changed, matters)
		}
	}
}

func TestStoredCommandReadsAlikeWithItsFilesGone(t *testing.T) {
	dir := commandFolder(t)
	e, err := loadOwnProblem(t, dir, commandProblemKeys)
	if err != nil {
		t.Fatal(err)
	}
	if err := os.RemoveAll(dir); err != nil {
		t.Fatal(err)
	}
	restored, err := Restore(e.Source)
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(e.Problems[0].Settings, restored.Problems[0].Settings); diff != "" {
		t.Error(diff)
	}
	for _, e := range []*Experiment{e, restored} {
		if err := e.CheckCommands(false); !strings.Contains(fmt.Sprint(err), "own.toml:4: ") || e.CheckCommands(true) != nil {
			t.Errorf("without permission: %v", err)
		}
	}
}

func TestCommandAlgorithmGetsFolderTimeoutAndSweep(t *testing.T) {
	dir := t.TempDir()
	const manifest = `
		problems = ["branin"]
		budget = { evaluations = 10 }
		[[algorithms]]
		command = ["./search", "-n", 4]
		timeout = "5 m"
		params = { rule = "best" }
		sweep = { f = [0.5, 0.8] }`
	saveFile(t, dir, "own.toml", manifest)
	e, err := Load(filepath.Join(dir, "own.toml"))
	if err != nil {
		t.Fatal(err)
	}
	want := command.Algorithm{
		Command: command.Command{Args: []string{"./search", "-n", "4"}, Dir: dir, Timeout: 5 * time.Minute},
		Params:  map[string]any{"rule": "best", "f": 0.8},
	}
	if diff := cmp.Diff(want, e.Algorithms[1].Algorithm); diff != "" || e.CheckCommands(false) == nil {
		t.Errorf("permission: %v; algorithm: %s", e.CheckCommands(false), diff)
	}

	saveFile(t, dir, "own.toml", strings.Replace(manifest, "0.8", "inf", 1))
	if _, err := Load(filepath.Join(dir, "own.toml")); !strings.Contains(fmt.Sprint(err), "no nan or inf") {
		t.Errorf("an infinite parameter: got %v", err)
	}
}
