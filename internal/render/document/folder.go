package document

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// inventoryName is the file that lists what a report consists of, a path on each line.
const inventoryName = ".reprise-files"

func notOursError(path string) error {
	return fmt.Errorf("%s was not written by reprise; move it, or choose another folder with --out", path)
}

// replaceFolder builds the new folder beside dir, links into it whatever else
// dir holds, and swaps the two. Until the swap dir is untouched.
func replaceFolder(dir string, files fileSet) error {
	dir, err := filepath.Abs(dir)
	if err != nil {
		return err
	}
	dir = followLinks(dir)
	if containsWorkingDirectory(dir) {
		return errors.New("the working directory is inside it; leave it, or choose another folder with --out")
	}
	parent, name := filepath.Split(dir)
	if err := os.MkdirAll(parent, 0o777); err != nil {
		return err
	}
	unlock := lockFolder(parent)
	defer unlock()

	draft := filepath.Join(parent, ".reprise-new-"+name)
	backup := filepath.Join(parent, ".reprise-old-"+name)
	if _, err := os.Lstat(dir); errors.Is(err, fs.ErrNotExist) {
		_ = os.Rename(backup, dir) // there is one only if a writer was killed in mid-swap
	}
	if err := errors.Join(os.RemoveAll(draft), os.RemoveAll(backup)); err != nil {
		return err
	}
	defer os.RemoveAll(draft) //nolint:errcheck // the next writer clears what is left
	if err := writeDraft(draft, files); err != nil {
		return err
	}
	old, err := os.Lstat(dir)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return os.Rename(draft, dir)
	case err != nil:
		return err
	case !old.IsDir():
		return notOursError(dir)
	case old.Mode().Perm()&0o200 == 0:
		return errors.New("the folder is read-only")
	}
	if err := keepUsersFiles(dir, draft); err != nil {
		return err
	}
	if exchange(draft, dir) == nil {
		return nil
	}
	return swapByRenaming(draft, dir, backup)
}

func containsWorkingDirectory(dir string) bool {
	here, err := os.Getwd()
	if err != nil {
		return false
	}
	relative, err := filepath.Rel(dir, followLinks(here))
	return err == nil && filepath.IsLocal(relative)
}

func writeDraft(draft string, files fileSet) error {
	paths := slices.Sorted(maps.Keys(files))
	for _, path := range paths {
		target := filepath.Join(draft, filepath.FromSlash(path))
		if err := os.MkdirAll(filepath.Dir(target), 0o777); err != nil {
			return err
		}
		if err := os.WriteFile(target, files[path], 0o666); err != nil {
			return err
		}
	}
	return os.WriteFile(filepath.Join(draft, inventoryName), []byte(strings.Join(paths, "\n")+"\n"), 0o666)
}

// keepUsersFiles gives the draft every entry of dir that its inventory does not list.
func keepUsersFiles(dir, draft string) error {
	inventory, err := os.ReadFile(filepath.Join(dir, inventoryName))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	ours := map[string]bool{inventoryName: true}
	for path := range strings.FieldsSeq(string(inventory)) {
		ours[filepath.FromSlash(path)] = true
	}
	return filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		relative, err := filepath.Rel(dir, path)
		if err != nil || (ours[relative] && entry.Type().IsRegular()) {
			return err
		}
		info, err := entry.Info()
		if err != nil {
			return err
		}
		target := filepath.Join(draft, relative)
		drafted, err := os.Lstat(target)
		if err == nil && (!drafted.IsDir() || !entry.IsDir()) {
			return notOursError(path)
		}
		return linkOrCopy(path, target, info)
	})
}

// linkOrCopy makes target the same as path: by a hard link, or else by a copy.
func linkOrCopy(path, target string, info fs.FileInfo) error {
	switch {
	case info.IsDir():
		if err := os.MkdirAll(target, 0o700); err != nil {
			return err
		}
		return os.Chmod(target, info.Mode()|0o700)
	case info.Mode()&fs.ModeSymlink != 0:
		destination, err := os.Readlink(path)
		if err != nil {
			return err
		}
		return os.Symlink(destination, target)
	}
	if err := os.Link(path, target); err == nil || !info.Mode().IsRegular() {
		return err
	}
	source, err := os.Open(path)
	if err != nil {
		return err
	}
	defer source.Close() //nolint:errcheck // only read
	err = openAndWrite(target, os.O_WRONLY|os.O_CREATE|os.O_EXCL|os.O_SYNC, func(w io.Writer) error {
		_, err := io.Copy(w, source)
		return err
	})
	if err != nil {
		return err
	}
	_ = os.Chmod(target, info.Mode().Perm()) // a file system without links often has no modes either
	return nil
}

// swapByRenaming is for systems where two folders cannot be exchanged in one step.
func swapByRenaming(draft, dir, backup string) error {
	if err := os.Rename(dir, backup); err != nil {
		return err
	}
	if err := os.Rename(draft, dir); err != nil {
		return errors.Join(err, os.Rename(backup, dir))
	}
	_ = os.RemoveAll(backup) // the next writer clears what is left
	return nil
}
