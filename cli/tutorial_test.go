//go:build unix

package cli_test

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/diff"

	"reprise/clients/clientstest"
)

func TestGoldenTutorial(t *testing.T) {
	clientstest.NeedPython(t, "numpy")
	followPage(t, "../docs/tutorial.md")
}

var (
	// fencedBlock matches a block's language and text, and the words that may lead up to it.
	fencedBlock = regexp.MustCompile("(?s)(?:(Save this as|Add this to|Edit) `([^`]+)`:\n\n)?```(\\w+)\n(.*?)```\n")
	progress    = regexp.MustCompile(`(?m)^\d+ of \d+ runs.*\n`)
	timeOrHash  = regexp.MustCompile(`runs in \S+,|\b[\da-f]{12}\b`)
)

// A follower does what a page says, in an empty folder.
type follower struct {
	t      *testing.T
	dir    string
	status int // of the last command, until `echo $?` has shown it
}

// followPage writes the files that a page dictates, runs the commands of its console
// blocks, and checks the output that it shows. With -update it rewrites that output.
func followPage(t *testing.T, path string) {
	f := follower{t: t, dir: t.TempDir()}
	page := readFile(t, path)
	now := fencedBlock.ReplaceAllStringFunc(page, func(block string) string {
		match := fencedBlock.FindStringSubmatch(block)
		action, file, language, text := match[1], match[2], match[3], match[4]
		switch {
		case action != "":
			f.write(action, filepath.Join(f.dir, file), text)
		case language == "console":
			return "```console\n" + f.session(text) + "```\n"
		}
		return block
	})
	if *update {
		must(t, os.WriteFile(path, []byte(now), 0o644))
		return
	}
	difference := diff.Diff(path, []byte(page), "now", []byte(now))
	if difference != nil {
		t.Errorf("if this change is meant, run `make goldens`, and see that the text around it still holds:\n%s", difference)
	}
}

func (f *follower) write(action, path, text string) {
	switch action {
	case "Add this to":
		text = readFile(f.t, path) + "\n" + text
	case "Edit":
		removed, added, _ := strings.Cut(strings.TrimPrefix(text, "-"), "\n+")
		before, after, found := strings.Cut(readFile(f.t, path), removed+"\n")
		if !found {
			f.t.Fatalf("%s lacks the line %q", path, removed)
		}
		text = before + added + after
	}
	must(f.t, os.WriteFile(path, []byte(text), 0o600))
}

// session returns a console block with today's output. It keeps the page's times and hashes.
func (f *follower) session(block string) string {
	var now strings.Builder
	for _, step := range strings.Split("\n"+strings.TrimSuffix(block, "\n"), "\n$ ")[1:] {
		command, shown, _ := strings.Cut(step+"\n", "\n")
		output := excerpt(f.run(command), shown)
		if timeOrHash.ReplaceAllString(output, "") == timeOrHash.ReplaceAllString(shown, "") {
			output = shown
		}
		now.WriteString("$ " + command + "\n" + output)
	}
	f.requireSuccess()
	return now.String()
}

func (f *follower) run(command string) string {
	if command == "echo $?" {
		status := f.status
		f.status = 0
		return fmt.Sprintln(status)
	}
	f.requireSuccess()
	if strings.HasPrefix(command, "pdflatex ") && !hasIEEEtran() && os.Getenv("CI") == "" {
		f.t.Log("there is no LaTeX with IEEEtran, so the paper is not compiled")
		return ""
	}
	cmd := exec.CommandContext(f.t.Context(), "sh", "-c", command)
	cmd.Dir = f.dir
	output, err := cmd.CombinedOutput()
	f.status = cmd.ProcessState.ExitCode()
	if err != nil {
		f.t.Logf("%s: %v\n%s", command, err, output)
	}
	return progress.ReplaceAllString(string(output), "")
}

func (f *follower) requireSuccess() {
	if f.status != 0 {
		f.t.Fatal("a command has failed, and the page does not show its status with `echo $?`")
	}
}

func hasIEEEtran() bool { return exec.Command("kpsewhich", "IEEEtran.cls").Run() == nil }

// excerpt cuts output as the page has cut it. A first line of dots stands for all before the
// line that follows it, and a last one for all beyond as many lines as the page shows.
func excerpt(output, shown string) string {
	const dots = "...\n"
	lines := slices.Collect(strings.Lines(output))
	kept := slices.Collect(strings.Lines(shown))
	if len(kept) < 2 {
		return output
	}
	if kept[0] == dots {
		start := max(0, slices.Index(lines, kept[1]))
		lines = append([]string{dots}, lines[start:]...)
	}
	if kept[len(kept)-1] == dots && len(lines) >= len(kept) {
		lines = append(lines[:len(kept)-1], dots)
	}
	return strings.Join(lines, "")
}
