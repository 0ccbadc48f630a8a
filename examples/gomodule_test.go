package examples_test

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func readText(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// codeBlocks returns the fenced blocks of one language on a page of the docs.
func codeBlocks(t *testing.T, page, language string) (blocks []string) {
	t.Helper()
	fenced := regexp.MustCompile("(?s)```" + language + "\n(.*?)```")
	for _, match := range fenced.FindAllStringSubmatch(readText(t, filepath.Join("..", "docs", page)), -1) {
		blocks = append(blocks, match[1])
	}
	if len(blocks) == 0 {
		t.Fatalf("docs/%s has no %s code", page, language)
	}
	return blocks
}

func TestDocsQuoteTheGoModule(t *testing.T) {
	paths, err := filepath.Glob("gomodule/*.go")
	if err != nil {
		t.Fatal(err)
	}
	var source strings.Builder
	for _, path := range append(paths, "../reports/example_test.go") {
		source.WriteString(readText(t, path))
	}
	for _, block := range codeBlocks(t, "go.md", "go") {
		if !strings.Contains(source.String(), block) {
			t.Errorf("docs/go.md shows code that is neither in examples/gomodule nor in the example of reports:\n%s", block)
		}
	}
}
