// Package command runs a problem or an algorithm that is another program.
//
// A Command has a process for each run, and talks in lines of JSON over its standard
// input and output, as docs/external.md describes. A Script is a Python or Octave function,
// which one of package clients' programs runs; those talk in binary frames (wire.go).
// However a job ends, its processes and those that they started end with it.
package command

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"
)

// DefaultTimeout is the Timeout of a manifest that sets none.
const DefaultTimeout = time.Minute

// A Command is a program with its arguments.
type Command struct {
	Args []string
	// Dir is the folder in which it runs.
	Dir string
	// Timeout is the longest wait for each line that it owes.
	Timeout time.Duration
}

// Names returns what in the command line may name a file: each argument, and its part
// after "=". A program that is found through PATH is not among them.
func (c Command) Names() (names []string) {
	for i, argument := range c.Args {
		if i > 0 || filepath.Base(argument) != argument {
			names = append(names, argument)
		}
		if _, value, found := strings.Cut(argument, "="); found {
			names = append(names, value)
		}
	}
	return names
}

// IsFile reports whether name, seen from the command's folder, is a regular file.
func (c Command) IsFile(name string) bool {
	info, err := os.Stat(c.Path(name))
	return err == nil && info.Mode().IsRegular()
}

// Path returns a name as seen from the command's folder.
func (c Command) Path(name string) string {
	if filepath.IsAbs(name) {
		return name
	}
	return filepath.Join(c.Dir, name)
}

// Unchanged reports whether a file still has the size and time of an earlier state, which may be nil.
func (c Command) Unchanged(name string, before fs.FileInfo) bool {
	now, err := os.Stat(c.Path(name))
	return err == nil && os.SameFile(before, now) && now.Size() == before.Size() && now.ModTime().Equal(before.ModTime())
}

// Digest returns the SHA-256 of a file, seen from the command's folder.
func (c Command) Digest(name string) (string, error) {
	file, err := os.Open(c.Path(name))
	if err != nil {
		return "", err
	}
	defer func() { _ = file.Close() }()
	hash := sha256.New()
	if _, err := io.Copy(hash, file); err != nil {
		return "", fmt.Errorf("reading %s: %w", name, err)
	}
	return hex.EncodeToString(hash.Sum(nil)), nil
}

// String returns the start of the command line, on one line.
func (c Command) String() string {
	return abridged(strings.Join(strings.Fields(strings.Join(c.Args, " ")), " "))
}
