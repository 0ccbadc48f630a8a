package document

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"

	"reprise/internal/input/realpath"
)

// ownerName is the file that says whose output a folder holds: its kind and name and, on a
// second line, the path from there to its manifest.
const ownerName = ".reprise-owner"

// An Owner is what a folder of output is for, such as the "report" of "nc/table2".
type Owner struct {
	Kind, Name string
	// Manifest is the absolute path of its manifest, if it has one.
	Manifest string
}

// ClaimFolder returns the owner's folder under out, with slashes. Many names give one [FileName],
// and two manifests may give one name. The first to claim that folder keeps it, and each other
// gets one that ends in a hash of its own.
func (o Owner) ClaimFolder(out string) (string, error) {
	parts := strings.Split(o.Name, "/")
	for i, part := range parts {
		parts[i] = FileName(part)
	}
	plain := path.Join(parts...)
	hashed := func(text string) string { return fmt.Sprintf("%s-%.4x", plain, sha256.Sum256([]byte(text))) }
	for _, folder := range []string{plain, hashed(o.heading()), hashed(o.mark(realpath.Join(out, ".")))} {
		dir := realpath.Join(out, folder)
		ours, err := o.claim(dir)
		if err != nil {
			return "", fmt.Errorf("cannot write the %s %s: %w", o.Kind, dir, withoutDraftName(err))
		}
		if ours {
			return folder, nil
		}
	}
	return "", fmt.Errorf("%s belongs to another experiment; choose another folder with --out", realpath.Join(out, plain))
}

func (o Owner) heading() string { return o.Kind + " " + o.Name + "\n" }

// mark returns the text of the owner's file in dir.
func (o Owner) mark(dir string) string {
	dir, err := realpath.Resolve(dir)
	if err != nil {
		return o.heading()
	}
	relative, _ := filepath.Rel(dir, o.Manifest) // empty if there is no manifest
	return o.heading() + filepath.ToSlash(relative)
}

func (o Owner) claim(dir string) (ours bool, err error) {
	if info, err := os.Stat(dir); err == nil && !info.IsDir() {
		return false, notOursError(dir)
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return false, err
	}
	unlock := lockFolder(dir)
	defer unlock()
	file, mark := filepath.Join(dir, ownerName), o.mark(dir)
	old, err := os.ReadFile(file)
	switch {
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		return false, err
	case string(old) == mark:
		return true, nil
	case !o.inherits(dir, string(old)):
		return false, nil
	}
	return true, replaceFile(file, func(w io.Writer) error {
		_, err := io.WriteString(w, mark)
		return err
	})
}

// inherits reports whether a mark has the owner's name and no other manifest, as after a move.
func (o Owner) inherits(dir, mark string) bool {
	manifest, named := strings.CutPrefix(mark, o.heading())
	if !named || manifest == "" {
		return named
	}
	manifest = realpath.Join(dir, manifest)
	_, err := os.Stat(manifest)
	return err != nil || realpath.Same(manifest, o.Manifest)
}
