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

// ownerName is the file that says whose output a folder holds.
const ownerName = ".reprise-owner"

// ClaimFolder returns the folder under out, with slashes, for output of some kind and name, such
// as the "report" of "nc/table2". Many names give one [FileName]. The first to claim that
// folder keeps it, and each other gets one that ends in a hash of its own.
func ClaimFolder(out, kind, name string) (string, error) {
	parts := strings.Split(name, "/")
	for i, part := range parts {
		parts[i] = FileName(part)
	}
	plain, owner := path.Join(parts...), kind+" "+name+"\n"
	hash := sha256.Sum256([]byte(owner))
	for _, folder := range []string{plain, fmt.Sprintf("%s-%x", plain, hash[:4])} {
		dir := realpath.Join(out, folder)
		ours, err := claim(dir, owner)
		if err != nil {
			return "", fmt.Errorf("cannot write the %s %s: %w", kind, dir, withoutDraftName(err))
		}
		if ours {
			return folder, nil
		}
	}
	return "", fmt.Errorf("%s belongs to another experiment; choose another folder with --out", realpath.Join(out, plain))
}

func claim(dir, owner string) (ours bool, err error) {
	if info, err := os.Stat(dir); err == nil && !info.IsDir() {
		return false, notOursError(dir)
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return false, err
	}
	unlock := lockFolder(dir)
	defer unlock()
	mark := filepath.Join(dir, ownerName)
	text, err := os.ReadFile(mark)
	if !errors.Is(err, fs.ErrNotExist) {
		return string(text) == owner, err
	}
	return true, replaceFile(mark, func(w io.Writer) error {
		_, err := io.WriteString(w, owner)
		return err
	})
}
