package competition

import (
	"crypto/sha256"
	_ "embed"
	"encoding/binary"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"strings"

	"reprise/internal/input/textfile"
)

// Sums has a line for each instance: its file's name and the SHA-256 of its content. The
// data are not in the repository, so these are what ties a run to them.
//
//go:embed sums.txt
var Sums string

// ErrMissing is wrapped by the error for data that have not been added.
var ErrMissing = errors.New("not on this machine")

// Dir returns the folder that holds the data.
func Dir() (string, error) {
	if dir := os.Getenv("REPRISE_DATA"); dir != "" {
		return dir, nil
	}
	cache, err := os.UserCacheDir()
	if err != nil {
		return "", fmt.Errorf("there is no folder for the suites' data (%w); name one in REPRISE_DATA", err)
	}
	return filepath.Join(cache, "reprise"), nil
}

// An Instance is a function in one dimension. Its numbers are kept in a file of their own,
// as little-endian float64: each part's shift, matrix by rows and, if it has one, permutation.
type Instance struct {
	Function
	Dim int
}

// A Part is the data of a function, or of one component of a composition.
type Part struct {
	Shift []float64
	// Matrix is the D² entries, row by row.
	Matrix []float64
	// Shuffle is a permutation of 1 to D, or empty.
	Shuffle []float64
}

// File returns the path of the instance's file under Dir, with slashes.
func (in Instance) File() string {
	return fmt.Sprintf("%s/f%02d-d%d.bin", in.Competition.Name, in.Number, in.Dim)
}

// SumLine returns the line that Sums must have if content is that of the instance's file.
func (in Instance) SumLine(content []byte) string {
	return fmt.Sprintf("%s %x", in.File(), sha256.Sum256(content))
}

// Holds reports whether content is the organisers' numbers.
func (in Instance) Holds(content []byte) bool { return strings.Contains(Sums, in.SumLine(content)) }

// Encode returns the content of a file with these parts.
func Encode(parts []Part) (content []byte) {
	for _, p := range parts {
		for _, numbers := range [][]float64{p.Shift, p.Matrix, p.Shuffle} {
			for _, x := range numbers {
				content = binary.LittleEndian.AppendUint64(content, math.Float64bits(x+0)) // −0 becomes 0
			}
		}
	}
	return content
}

// Ready returns an error, with the command that mends it, unless Load would work.
func (in Instance) Ready() error {
	_, err := in.read()
	return err
}

// Ready is [Instance.Ready] for the Detail of any problem. Most need no data.
func Ready(detail any) error {
	if in, needsData := detail.(Instance); needsData {
		return in.Ready()
	}
	return nil
}

// Load reads the instance's parts.
func (in Instance) Load() ([]Part, error) {
	content, err := in.read()
	if err != nil {
		return nil, err
	}
	take := func(count int) []float64 {
		numbers := make([]float64, count)
		for i := range numbers {
			numbers[i] = math.Float64frombits(binary.LittleEndian.Uint64(content))
			content = content[8:]
		}
		return numbers
	}
	parts := make([]Part, in.Parts())
	for i := range parts {
		parts[i] = Part{Shift: take(in.Dim), Matrix: take(in.Dim * in.Dim)}
		if in.Shuffled() {
			parts[i].Shuffle = take(in.Dim)
		}
	}
	return parts, nil
}

func (in Instance) read() ([]byte, error) {
	const largest = 1 << 20
	dir, err := Dir()
	if err != nil {
		return nil, err
	}
	name := in.Competition.Name
	path := filepath.Join(dir, filepath.FromSlash(in.File()))
	if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("the data of %s are %w; get them with `reprise data fetch %[1]s`", name, ErrMissing)
	}
	content, err := textfile.Read(path, largest)
	if err == nil && !in.Holds(content) {
		err = fmt.Errorf("%s is damaged", path)
	}
	if err != nil {
		return nil, fmt.Errorf("%w; get the data again with `reprise data fetch %s`", err, name)
	}
	return content, nil
}
