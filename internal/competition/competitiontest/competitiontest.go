// Package competitiontest gives tests data for the CEC suites, invented or real.
package competitiontest

import (
	"errors"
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
	dir, organisers := t.TempDir(), competition.Sums
	sums, err := InventIn(dir, Dim)
	if err != nil {
		t.Fatal(err)
	}
	t.Setenv("REPRISE_DATA", dir)
	t.Cleanup(func() { competition.Sums = organisers })
	competition.Sums = sums
}

// InventIn fills a folder of data for one dimension, and returns the sums that go with it.
func InventIn(dir string, dim int) (sums string, err error) {
	for _, c := range competition.All {
		for _, f := range c.Functions() {
			in := competition.Instance{Function: f, Dim: dim}
			content := competition.Encode(inventParts(f, dim))
			sums += in.SumLine(content) + "\n"
			if err := write(filepath.Join(dir, in.File()), content); err != nil {
				return "", err
			}
		}
	}
	return sums, nil
}

func inventParts(f competition.Function, dim int) []competition.Part {
	random := numeric.NewStream(1, f.Name())
	parts := make([]competition.Part, f.Parts())
	for i := range parts {
		p := competition.Part{Shift: make([]float64, dim), Matrix: make([]float64, dim*dim)}
		random.FillUniform(p.Shift, -80, 80)
		random.FillUniform(p.Matrix, -0.5, 0.5)
		if f.Shuffled() {
			order := make([]int, dim)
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
		for _, p := range inventParts(f, Dim) {
			shifts += line(append(p.Shift, 1, 2, 3)...) // a line serves larger dimensions too
			matrices += line(p.Matrix...)
			shuffles += line(p.Shuffle...)
		}
		err := errors.Join(
			write(filepath.Join(dir, fmt.Sprintf("shift_data_%d.txt", f.Number)), []byte(shifts)),
			write(filepath.Join(dir, fmt.Sprintf("M_%d_D%d.txt", f.Number, Dim)), []byte(matrices)),
			write(filepath.Join(dir, fmt.Sprintf("shuffle_data_%d_D%d.txt", f.Number, Dim)), []byte(shuffles)))
		if err != nil {
			t.Fatal(err)
		}
	}
}

func write(path string, content []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	return os.WriteFile(path, content, 0o666)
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
