package manifest

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"reprise/experiments"
	"reprise/internal/input/realpath"
	"reprise/internal/input/suggest"
	"reprise/internal/input/textfile"
	"reprise/internal/input/tomlfile"
	"reprise/internal/settings"
)

// ErrNotFound is wrapped by the error for a name that is neither a file nor bundled.
var ErrNotFound = errors.New("no such manifest file or bundled experiment")

// Load reads the manifest that ref names: a file if there is one, else a bundled one.
func Load(ref string) (*Experiment, error) {
	source, err := Find(ref)
	if err != nil {
		return nil, err
	}
	return read(source, false)
}

// Restore reads a stored manifest, with its stored files in place of those on disk.
func Restore(source settings.Source) (*Experiment, error) { return read(source, true) }

// Find returns the text of the manifest that ref names, without checking it.
func Find(ref string) (settings.Source, error) {
	if info, err := os.Stat(ref); err != nil && !errors.Is(err, fs.ErrPermission) || err == nil && info.IsDir() {
		return FindBundled(ref)
	}
	data, err := textfile.Read(ref, tomlfile.MaxSize)
	if err != nil {
		return settings.Source{}, err
	}
	text, err := textfile.Decode(ref, data)
	if err != nil {
		return settings.Source{}, err
	}
	dir, err := realpath.Resolve(realpath.Dir(ref))
	return settings.Source{Ref: ref, Dir: dir, Text: text, Doubt: textfile.Doubt(ref, data)}, err
}

// FindBundled returns the text of a bundled manifest, by its name in any letter case.
func FindBundled(ref string) (settings.Source, error) {
	name := strings.ToLower(filepath.ToSlash(ref))
	if data, err := experiments.Manifests.ReadFile(name + ".toml"); err == nil {
		text, err := textfile.Decode(name, data)
		return settings.Source{Ref: name, Text: text}, err
	}
	hint := "; `reprise list experiments` shows the bundled ones"
	if parts := OfPaper(name); len(parts) > 0 {
		hint = "; choose from " + strings.Join(parts, ", ")
	} else if info, err := os.Stat(ref + ".toml"); err == nil && !info.IsDir() {
		hint = fmt.Sprintf("; did you mean %q?", ref+".toml")
	} else if closest, ok := suggest.Closest(name, append(Bundled(), manifestsBeside(ref)...)); ok {
		hint = fmt.Sprintf("; did you mean %q?", closest)
	}
	return settings.Source{}, fmt.Errorf("%s: %w%s", ref, ErrNotFound, hint)
}

func manifestsBeside(path string) (paths []string) {
	entries, _ := os.ReadDir(filepath.Dir(path)) // only for a hint
	for _, entry := range entries {
		if filepath.Ext(entry.Name()) == ".toml" {
			paths = append(paths, filepath.Join(filepath.Dir(path), entry.Name()))
		}
	}
	return paths
}

// LoadBundled reads a bundled manifest, even where a file has the same name.
func LoadBundled(name string) (*Experiment, error) {
	source, err := FindBundled(name)
	if err != nil {
		return nil, err
	}
	return read(source, false)
}

// Bundled lists the names of the bundled experiments, with numbers in their order.
func Bundled() []string {
	var names []string
	_ = fs.WalkDir(experiments.Manifests, ".", func(path string, _ fs.DirEntry, _ error) error { // embedded files can always be read
		if name, ok := strings.CutSuffix(path, ".toml"); ok {
			names = append(names, name)
		}
		return nil
	})
	collate.New(language.English, collate.Numeric).SortStrings(names)
	return names
}
