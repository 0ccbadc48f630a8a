package reprise

import (
	"io/fs"
	"os/exec"
	"slices"
	"strings"
	"testing"
)

// A file on a run's path that is not embedded could change without making runs stale.
func TestEverySourceOnARunsPathIsHashed(t *testing.T) {
	const files = `{{if and .Module .Module.Main}}{{$p := .ImportPath}}
		{{range .GoFiles}}{{$p}}/{{.}} {{end}}{{range .SFiles}}{{$p}}/{{.}} {{end}}
		{{range .HFiles}}{{$p}}/{{.}} {{end}}{{range .EmbedFiles}}{{$p}}/{{.}} {{end}}{{end}}`
	out, err := exec.CommandContext(t.Context(), "go", "list", "-deps", "-f", files,
		"./algorithms", "./problems", "./internal/formula", "./internal/command").Output()
	if err != nil || !strings.Contains(string(out), "algorithms/de.go") {
		t.Fatalf("go list: %v\n%s", err, out)
	}
	// These find names and parse text; what they yield is in a run's settings.
	exempt := []string{"internal/registry/", "internal/input/"}
	for file := range strings.FieldsSeq(string(out)) {
		file = strings.TrimPrefix(file, "reprise/")
		if _, err := fs.Stat(runPath, file); err != nil && !slices.ContainsFunc(exempt, func(dir string) bool { return strings.HasPrefix(file, dir) }) {
			t.Errorf("%s is not in runPath", file)
		}
	}
}
