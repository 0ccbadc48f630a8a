//go:build long

package cli_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// TestReleasedGoModule builds a release's example of a user's program against this tree.
func TestReleasedGoModule(t *testing.T) {
	root, err := filepath.Abs("..")
	must(t, err)
	eachRelease(t, func(t *testing.T, release string) {
		w := newWorkspace(t, release+"/examples/gomodule")
		// With our checksums, -mod=mod takes up new libraries as an upgrade would, offline.
		must(t, os.WriteFile(filepath.Join(w.dir, "go.sum"), []byte(readFile(t, "../go.sum")), 0o644))
		goTool := func(args ...string) string {
			t.Helper()
			cmd := exec.CommandContext(t.Context(), "go", args...)
			cmd.Dir = w.dir
			output, err := cmd.CombinedOutput()
			if err != nil {
				t.Fatalf("%v: %v\n%s", cmd, err, output)
			}
			return string(output)
		}
		goTool("mod", "edit", "-replace", "reprise="+root)
		goTool("test", "-mod=mod")
		goTool("build", "-o", "mylab")
		w.program = filepath.Join(w.dir, "mylab")
		w.run(0, "run study.toml")
		verdicts := w.run(0, "check study.toml --baseline study.baseline --format csv")
		for _, problem := range []string{"cantilever", "sphere"} {
			if !strings.Contains(verdicts, "one-plus-one,"+problem+",identical") {
				t.Errorf("the module's own algorithm has other runs on %s:\n%s", problem, verdicts)
			}
		}
	})
}
