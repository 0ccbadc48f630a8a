package document

import (
	"bufio"
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"unicode"

	"reprise/internal/input/realpath"
)

// WriteFile replaces a file with what write produces, whole or not at all, and
// makes its folder if need be. A file that was there keeps its permissions, a
// symbolic link is followed, and a device or pipe is written to directly.
func WriteFile(path string, write func(io.Writer) error) error {
	if err := replaceFile(path, write); err != nil {
		return fmt.Errorf("cannot write %s: %w", path, withoutDraftName(err))
	}
	return nil
}

func replaceFile(path string, write func(io.Writer) error) error {
	old, err := os.Stat(path)
	existed := err == nil
	switch {
	case existed && (!old.Mode().IsRegular() || path == "/dev/stdout"):
		return openAndWrite(path, os.O_WRONLY|os.O_APPEND, write)
	case existed && old.Mode().Perm()&0o200 == 0:
		return errors.New("the file is read-only")
	}
	path = followLinks(realpath.Clean(path))
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	draft := filepath.Join(filepath.Dir(path), ".reprise-"+rand.Text()+".tmp")
	defer os.Remove(draft) //nolint:errcheck // it is gone once renamed
	if err := openAndWrite(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL|os.O_SYNC, write); err != nil {
		return err
	}
	if existed {
		if err := os.Chmod(draft, old.Mode().Perm()); err != nil {
			return err
		}
	}
	return os.Rename(draft, path)
}

func openAndWrite(path string, flags int, write func(io.Writer) error) error {
	file, err := os.OpenFile(path, flags, 0o666)
	if err != nil {
		return err
	}
	buffer := bufio.NewWriterSize(file, 1<<20)
	err = write(buffer)
	if err == nil {
		err = buffer.Flush()
	}
	return cmp.Or(err, file.Close())
}

func followLinks(path string) string {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		return target
	}
	return path
}

// withoutDraftName strips the name of a temporary file from an error, since it
// means nothing to the user.
func withoutDraftName(err error) error {
	if e, ok := errors.AsType[*fs.PathError](err); ok && strings.Contains(e.Path, ".reprise-") {
		return e.Err
	}
	if e, ok := errors.AsType[*os.LinkError](err); ok {
		return e.Err
	}
	return err
}

// maxNameBytes leaves room for a suffix within the limits of every file system.
const maxNameBytes = 80

// FileName turns any text into one harmless path element: lower-case letters,
// digits, underscores and single hyphens.
func FileName(text string) string {
	pieces := strings.FieldsFunc(strings.ToLower(text), func(r rune) bool {
		return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r)
	})
	name := strings.Join(pieces, "-")
	if len(name) > maxNameBytes {
		name = strings.TrimRight(strings.ToValidUTF8(name[:maxNameBytes], ""), "-")
	}
	return cmp.Or(name, "untitled")
}
