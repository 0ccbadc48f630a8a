package cli_test

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	code       = regexp.MustCompile("(?s)```.*?```|`[^`\n]*`")
	fence      = regexp.MustCompile("(?s)```.*?```")
	link       = regexp.MustCompile(`\]\(([^)\s]+)\)|\bsrc="([^"]+)"`)
	heading    = regexp.MustCompile(`(?m)^#+ (.*)`)
	notInSlugs = regexp.MustCompile(`[^\pL\pN _-]`)
)

// pages lists the repository's Markdown files.
func pages(t *testing.T) []string {
	paths, err := filepath.Glob("../*.md")
	must(t, err)
	for _, folder := range []string{"../docs", "../examples", "../experiments"} {
		must(t, filepath.WalkDir(folder, func(path string, _ fs.DirEntry, err error) error {
			if filepath.Ext(path) == ".md" {
				paths = append(paths, path)
			}
			return err
		}))
	}
	return paths
}

// anchors returns the names that GitHub gives a page's headings.
func anchors(page string) (names []string) {
	for _, match := range heading.FindAllStringSubmatch(fence.ReplaceAllString(page, ""), -1) {
		name := notInSlugs.ReplaceAllString(strings.ToLower(match[1]), "")
		names = append(names, strings.ReplaceAll(name, " ", "-"))
	}
	return names
}

func TestDocsLinksLeadSomewhere(t *testing.T) {
	for _, path := range pages(t) {
		for _, match := range link.FindAllStringSubmatch(code.ReplaceAllString(readFile(t, path), ""), -1) {
			address := match[1] + match[2]
			if strings.Contains(address, "://") {
				continue
			}
			file, anchor, _ := strings.Cut(address, "#")
			target := path
			if file != "" {
				target = filepath.Join(filepath.Dir(path), file)
			}
			_, err := os.Stat(target)
			if err != nil || anchor != "" && !slices.Contains(anchors(readFile(t, target)), anchor) {
				t.Errorf("%s links to %s, which is not there", path, address)
			}
		}
	}
}

func TestDocsAreAllInTheReadme(t *testing.T) {
	_, contents, _ := strings.Cut(readFile(t, "../README.md"), "## Documentation")
	for _, path := range pages(t) {
		name, inDocs := strings.CutPrefix(filepath.ToSlash(path), "../docs/")
		if inDocs && !strings.Contains(contents, "(docs/"+name+")") {
			t.Errorf("README.md's table of pages lacks docs/%s", name)
		}
	}
}

func TestDocsCountWhatIsBuiltIn(t *testing.T) {
	w := newWorkspace(t, t.TempDir())
	for _, kind := range []string{"algorithms", "problems"} {
		want := fmt.Sprintf("[%d %s]", strings.Count(w.run(0, "list "+kind), "\n"), kind)
		if !strings.Contains(readFile(t, "../README.md"), want) {
			t.Errorf("README.md should say %s", want)
		}
	}
}

func TestDocsNameEveryCommandAndFlag(t *testing.T) {
	w := newWorkspace(t, t.TempDir())
	page := readFile(t, "../docs/commands.md")
	commands := regexp.MustCompile(`(?m)^  ([a-z]+)  +[A-Z]`).FindAllStringSubmatch(w.run(0, "--help"), -1)
	if len(commands) == 0 {
		t.Fatal("--help lists no command")
	}
	for _, command := range commands {
		names := []string{command[1]}
		for _, flag := range regexp.MustCompile(`(?m)^  (?:-\w,|   ) (--[\w-]+)`).FindAllStringSubmatch(w.run(0, command[1]+" --help"), -1) {
			names = append(names, flag[1])
		}
		for _, name := range names {
			if name != "help" && !regexp.MustCompile("[` ]"+name+"[` ]").MatchString(page) {
				t.Errorf("docs/commands.md lacks %s, from `reprise %s --help`", name, command[1])
			}
		}
	}
}
