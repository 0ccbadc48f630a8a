// Package realpath joins paths as the system reads them. Package filepath takes "link/.." for
// ".", where the system goes to the parent of the folder that the link leads to.
package realpath

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
)

const separator = string(filepath.Separator)

// Clean is filepath.Clean for a path that may go up from a symbolic link.
func Clean(path string) string {
	parts := strings.Split(filepath.FromSlash(path), separator)
	for i, part := range slices.Backward(parts) {
		if part != ".." {
			continue
		}
		if start, err := filepath.EvalSymlinks(strings.Join(parts[:i+1], separator)); err == nil {
			return filepath.Join(start, filepath.Join(parts[i+1:]...))
		}
	}
	return filepath.Clean(path)
}

// Join returns the path of name, which is relative to dir.
func Join(dir, name string) string {
	if dir == "" {
		return Clean(name)
	}
	return Clean(dir + separator + name)
}

// Dir returns the folder that holds path.
func Dir(path string) string { return filepath.Dir(Clean(path)) }

// Abs is filepath.Abs for a working directory that may have been reached by a symbolic link.
func Abs(path string) (string, error) {
	if filepath.IsAbs(path) {
		return Clean(path), nil
	}
	here, err := os.Getwd()
	return Join(here, path), err
}

// Resolve returns an absolute path without symbolic links, as far as the file exists.
func Resolve(path string) (string, error) {
	absolute, err := Abs(path)
	if target, linkErr := filepath.EvalSymlinks(absolute); err == nil && linkErr == nil {
		return target, nil
	}
	return absolute, err
}

// Same reports whether two paths lead to one file, which is there.
func Same(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}
