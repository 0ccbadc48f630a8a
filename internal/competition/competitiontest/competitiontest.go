// Package competitiontest gives tests data for the CEC suites, invented or real.
package competitiontest

import (
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"testing"

	"reprise/internal/competition"
	"reprise/numeric"
)

// Dim is the only dimension that has invented data.
const Dim = 10

// Invent puts invented data in the place of the organisers' until the test ends.
func Invent(t testing.TB) {
	t.Helper()
	dir, real := t.TempDir(), competition.Sums
	t.Setenv("REPRISE_DATA", dir)
	t.Cleanup(func() { competition.Sums = real })
	competition.Sums = ""
	for _, c := range competition.All {
		for _, f := range c.Functions() {
			in := competition.Instance{Function: f, Dim: Dim}
			content := competition.Encode(inventParts(f))
			competition.Sums += in.SumLine(content) + "\n"
			write(t, filepath.Join(dir, in.File()), content)
		}
	}
}

func inventParts(f competition.Function) []competition.Part {
	random := numeric.NewStream(1, f.Name())
	parts := make([]competition.Part, f.Parts())
	for i := range parts {
		p := competition.Part{Shift: make([]float64, Dim), Matrix: make([]float64, Dim*Dim)}
		random.FillUniform(p.Shift, -80, 80)
		random.FillUniform(p.Matrix, -0.5, 0.5)
		if f.Shuffled() {
			order := make([]int, Dim)
			random.Perm(order)
			for _, j := range order {
				p.Shuffle = append(p.Shuffle, float64(j+1))
			}
		}
		parts[i] = p
	}
	return parts
}

// WriteInputData writes a competition's invented data into dir, as the organisers' files.
func WriteInputData(t testing.TB, c *competition.Competition, dir string) {
	t.Helper()
	line := func(numbers ...float64) (text string) {
		for _, x := range numbers {
			text += "  " + strconv.FormatFloat(x, 'e', 16, 64)
		}
		return text + "\r\n"
	}
	for _, f := range c.Functions() {
		var shifts, matrices, shuffles string
		for _, p := range inventParts(f) {
			shifts += line(append(p.Shift, 1, 2, 3)...) // a line serves larger dimensions too
			matrices += line(p.Matrix...)
			shuffles += line(p.Shuffle...)
		}
		write(t, filepath.Join(dir, fmt.Sprintf("shift_data_%d.txt", f.Number)), []byte(shifts))
		write(t, filepath.Join(dir, fmt.Sprintf("M_%d_D%d.txt", f.Number, Dim)), []byte(matrices))
		write(t, filepath.Join(dir, fmt.Sprintf("shuffle_data_%d_D%d.txt", f.Number, Dim)), []byte(shuffles))
	}
}

func write(t testing.TB, path string, content []byte) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, content, 0o666); err != nil {
		t.Fatal(err)
	}
}

// Reference returns the path of a file in ../shared/reference/cec, seen from the module's
// root. That folder has other people's data and results. The test is skipped without it.
func Reference(t testing.TB, name string) string {
	t.Helper()
	root, err := os.Getwd()
	if err != nil {
		t.Fatal(err)
	}
	for !exists(filepath.Join(root, "go.mod")) && root != filepath.Dir(root) {
		root = filepath.Dir(root)
	}
	path := filepath.Join(root, "..", "shared", "reference", "cec", name)
	if !exists(path) {
		t.Skipf("%s needs ../shared/reference/cec/%s, which is not part of the repository", t.Name(), name)
	}
	return path
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}
