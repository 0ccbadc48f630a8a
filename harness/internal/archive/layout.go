package archive

import (
	"cmp"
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

	"reprise/internal/command"
	"reprise/internal/input/realpath"
	"reprise/internal/input/textfile"
	"reprise/internal/input/tomlfile"
	"reprise/internal/manifest"
	"reprise/internal/settings"
	"reprise/internal/store"
)

// A layout places a study's files in an archive, as they lay to one another. The archive's top
// is the lowest folder that is above them all.
type layout struct {
	// source is the manifest as the archive's store knows it, without a path of this machine.
	source settings.Source
	// packed begins with the manifest. Absolute has the files that a manifest names by such a
	// path, which would not be found in another place.
	packed   []file
	absolute []file
}

// A file has either the digest or the text that it had when the runs were made.
type file struct {
	origin, name string
	digest, text string
}

// newLayout takes the path at which the manifest is now, or "".
func newLayout(source settings.Source, manifestPath string) *layout {
	if source.Dir == "" {
		return &layout{source: source, packed: []file{{name: path.Base(source.Ref) + ".toml", text: source.Text}}}
	}
	dir := filepath.Dir(cmp.Or(manifestPath, source.Path()))
	kept := manifest.FilesOf(source)
	all := []file{{name: filepath.Base(source.Ref), text: source.Text}}
	for _, name := range slices.Sorted(maps.Keys(kept.Texts)) {
		all = append(all, file{name: strings.ReplaceAll(name, `\`, "/"), text: kept.Texts[name]})
	}
	// These come last, so that a file of both kinds is packed byte for byte.
	for _, name := range slices.Sorted(maps.Keys(kept.Digests)) {
		all = append(all, file{name: filepath.ToSlash(name), digest: kept.Digests[name]})
	}
	l := &layout{source: source}
	for _, f := range all {
		if filepath.IsAbs(f.name) {
			f.origin = f.name
			l.absolute = append(l.absolute, f)
			continue
		}
		f.origin = realpath.Join(dir, filepath.FromSlash(f.name))
		l.packed = append(l.packed, f)
	}
	home := l.home(dir)
	for i := range l.packed {
		l.packed[i].name = path.Join(home, l.packed[i].name)
	}
	l.source.Dir, l.source.Ref, l.source.FromStore = home, l.packed[0].name, l.packed[0].name
	return l
}

// home returns the manifest's folder in the archive: as much of the end of dir as the files climb.
func (l *layout) home(dir string) string {
	home := "."
	for slices.ContainsFunc(l.packed, func(f file) bool { return strings.HasPrefix(path.Join(home, f.name), "../") }) {
		folder := filepath.Base(dir)
		if filepath.Dir(dir) == dir {
			folder = "root"
		}
		home, dir = path.Join(folder, home), filepath.Dir(dir)
	}
	return home
}

// copyTo refuses a file that is not as it was when the runs were made.
func (l *layout) copyTo(folder string) error {
	for _, f := range l.packed {
		if strings.EqualFold(f.name, store.DefaultPath) || strings.EqualFold(f.name, guideName) {
			return fmt.Errorf("%s has a name that the archive needs for itself; rename it, and run the study again", f.origin)
		}
		target := filepath.Join(folder, filepath.FromSlash(f.name))
		if err := os.MkdirAll(filepath.Dir(target), 0o777); err != nil {
			return err
		}
		if err := f.copyTo(target); err != nil {
			return err
		}
	}
	for _, f := range l.absolute {
		if err := f.check(f.origin); err != nil {
			return err
		}
	}
	return nil
}

func (f file) copyTo(target string) error {
	if f.digest == "" {
		return errors.Join(f.check(f.origin), os.WriteFile(target, []byte(f.text), 0o666))
	}
	from, err := os.Open(f.origin)
	if err != nil {
		return fmt.Errorf("the runs depend on a file that cannot be packed: %w", textfile.Describe(f.origin, err))
	}
	defer func() { _ = from.Close() }()
	info, err := from.Stat()
	if err != nil {
		return err
	}
	to, err := os.OpenFile(target, os.O_WRONLY|os.O_CREATE|os.O_TRUNC, info.Mode().Perm()|0o644)
	if err != nil {
		return err
	}
	_, err = io.Copy(to, from)
	if err := errors.Join(err, to.Close()); err != nil {
		return err
	}
	return f.check(target) // the copy, since the file may change at any time
}

// check compares the file at a path with the one that made the runs. One whose text is in the
// store may be gone.
func (f file) check(at string) error {
	now, err := f.read(at)
	switch {
	case f.digest == "" && errors.Is(err, fs.ErrNotExist):
		return nil
	case err != nil:
		return err
	case now != cmp.Or(f.digest, f.text):
		return fmt.Errorf("%s has changed since the runs were made; restore it, or run the study again, which makes only the runs that the change touches", f.origin)
	}
	return nil
}

// read returns the digest or the text of the file at a path, whichever f has.
func (f file) read(at string) (string, error) {
	if f.digest != "" {
		return command.Command{}.Digest(at)
	}
	if _, err := os.Stat(at); err != nil {
		return "", err
	}
	data, err := textfile.Read(at, tomlfile.MaxSize)
	if err != nil {
		return "", err
	}
	return textfile.Decode(at, data)
}
