//go:build long && unix

package cli_test

import "testing"

func TestGoldenReadme(t *testing.T) {
	t.Parallel()
	followPage(t, "../README.md")
}
