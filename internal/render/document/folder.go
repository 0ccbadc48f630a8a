package document

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"reprise/internal/input/realpath"
)

const (
	// inventoryName is the file that lists what a report consists of, a path on each line.
	inventoryName = ".reprise-files"
	// draftName is the folder in which a report's files wait until all are written.
	draftName = ".reprise-new"
)

func notOursError(path string) error {
	return fmt.Errorf("%s was not written by reprise; move it, or choose another folder with --out", path)
}

// replaceFiles replaces the files that dir's inventory lists, and touches no other. It writes
// all the new ones before it moves the first into place.
func replaceFiles(dir string, files fileSet) error {
	dir = realpath.Clean(dir)
	if info, err := os.Stat(dir); err == nil && !info.IsDir() {
		return notOursError(dir)
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	unlock := lockFolder(dir)
	defer unlock()

	inventory, err := os.ReadFile(filepath.Join(dir, inventoryName))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	old, names := strings.Fields(string(inventory)), slices.Sorted(maps.Keys(files))
	slices.Sort(old)
	if err := checkRoom(dir, names, old); err != nil {
		return err
	}
	draft := filepath.Join(dir, draftName)
	defer os.RemoveAll(draft) //nolint:errcheck // the next writer clears what is left
	if err := writeDraft(draft, files); err != nil {
		return err
	}
	// Until the end the inventory has both reports, so the next writer can mend what a killed one left.
	if err := writeInventory(dir, slices.Concat(old, names)); err != nil {
		return err
	}
	for _, name := range names {
		target := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(target), 0o777); err != nil {
			return err
		}
		if err := os.Rename(filepath.Join(draft, name), target); err != nil {
			return err
		}
	}
	if err := removeStale(dir, old, files); err != nil {
		return err
	}
	return writeInventory(dir, names)
}

// checkRoom refuses if anything but one of our files, which are sorted, is in the way of a new one.
func checkRoom(dir string, names, ours []string) error {
	for _, name := range names {
		if folder := path.Dir(name); folder != "." {
			if info, err := os.Lstat(filepath.Join(dir, folder)); err == nil && !info.IsDir() {
				return notOursError(filepath.Join(dir, folder))
			}
		}
		_, listed := slices.BinarySearch(ours, name)
		if info, err := os.Lstat(filepath.Join(dir, name)); err == nil && (!listed || !info.Mode().IsRegular()) {
			return notOursError(filepath.Join(dir, name))
		}
	}
	return nil
}

func writeDraft(draft string, files fileSet) error {
	if err := os.RemoveAll(draft); err != nil {
		return err
	}
	for name, data := range files {
		target := filepath.Join(draft, name)
		if err := os.MkdirAll(filepath.Dir(target), 0o777); err != nil {
			return err
		}
		if err := os.WriteFile(target, data, 0o666); err != nil {
			return err
		}
	}
	return nil
}

func writeInventory(dir string, names []string) error {
	return replaceFile(filepath.Join(dir, inventoryName), func(w io.Writer) error {
		_, err := io.WriteString(w, strings.Join(names, "\n")+"\n")
		return err
	})
}

// removeStale removes the old files that the new report lacks. Whatever the inventory says, it stays inside dir.
func removeStale(dir string, old []string, files fileSet) error {
	root, err := os.OpenRoot(dir)
	if err != nil {
		return err
	}
	defer root.Close() //nolint:errcheck // nothing was written through it
	for _, name := range old {
		_, current := files[name]
		if info, err := root.Lstat(name); current || err != nil || !info.Mode().IsRegular() {
			continue
		}
		if err := root.Remove(name); err != nil {
			return err
		}
	}
	return nil
}
