package codehash

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"
	"sync"
)

const module = "reprise/"

// inert lists the packages that a run's code imports and that cannot change a run.
var inert = []string{
	module + "internal/input/suggest", // words an error
	module + "internal/registry",      // finds a name, which is in the settings
	module + "internal/settings",      // is stored
	"golang.org/x/sys/cpu",            // chooses between kernels that give the same bits
	"golang.org/x/sys/windows",        // ends the children of a command
}

// A Tree is the module's source, as far as runs depend on it. It reads a file when
// that is first needed, and is safe for concurrent use.
type Tree struct {
	source   fs.FS
	versions func() Libraries
	whole    func() string

	mu      sync.Mutex
	buffer  bytes.Buffer
	files   map[string]*file
	indexes map[string]index
	core    map[string]*file
	codes   map[string]string
}

// NewTree returns the tree of a source whose root is the module's.
func NewTree(source fs.FS, versions func() Libraries) *Tree {
	t := &Tree{
		source: source, versions: sync.OnceValue(versions),
		files: map[string]*file{}, indexes: map[string]index{}, codes: map[string]string{},
	}
	t.whole = sync.OnceValue(t.hashWhole)
	return t
}

// A file is source or data, with what it depends on directly.
type file struct {
	digest    [sha256.Size]byte
	needs     []string
	libraries []string // import paths
}

// reach adds to a set of files some others, with all that they depend on, and returns it.
func (t *Tree) reach(reached map[string]*file, roots []string) (map[string]*file, error) {
	for queue := slices.Clone(roots); len(queue) > 0; queue = queue[1:] {
		name := queue[0]
		if reached[name] != nil {
			continue
		}
		if t.files[name] == nil {
			f, err := t.load(name)
			if err != nil {
				return nil, err
			}
			slices.Sort(f.needs)
			f.needs = slices.Compact(f.needs)
			t.files[name] = f
		}
		reached[name] = t.files[name]
		for _, needed := range reached[name].needs {
			if reached[needed] == nil {
				queue = append(queue, needed)
			}
		}
	}
	return reached, nil
}

// readInto replaces a buffer's content with a file's. Text gets the line ends that git
// stores, however it was checked out.
func (t *Tree) readInto(text *bytes.Buffer, name string) error {
	text.Reset()
	f, err := t.source.Open(name)
	if err != nil {
		return notEmbedded(name)
	}
	defer func() { _ = f.Close() }() // it was only read
	_, err = text.ReadFrom(f)
	if bytes.IndexByte(text.Bytes(), '\r') >= 0 && bytes.IndexByte(text.Bytes(), 0) < 0 {
		*text = *bytes.NewBuffer(bytes.ReplaceAll(text.Bytes(), []byte("\r\n"), []byte("\n")))
	}
	return err
}

func (t *Tree) read(name string) (string, error) {
	err := t.readInto(&t.buffer, name)
	return t.buffer.String(), err
}

func (t *Tree) load(name string) (*file, error) {
	source, err := t.read(name)
	if err != nil {
		return nil, err
	}
	if path.Ext(name) != ".go" {
		// Data is looked up by its name, so two files that swap names are a change.
		return &file{digest: sha256.Sum256([]byte(path.Base(name) + "\n" + source))}, nil
	}
	t.buffer.Reset()
	text, embeds := essence(t.buffer.AvailableBuffer(), source)
	f := &file{digest: sha256.Sum256(text)}
	for _, pattern := range embeds {
		embedded, err := t.embedded(path.Join(path.Dir(name), strings.TrimPrefix(pattern, "all:")))
		if err != nil {
			return nil, err
		}
		f.needs = append(f.needs, embedded...)
	}
	if err := t.addImports(f, name, source); err != nil {
		return nil, err
	}
	if slices.Contains(catalogues, path.Dir(name)) {
		neighbours, err := t.neighbours(name, source)
		if err != nil {
			return nil, err
		}
		f.needs = append(f.needs, neighbours...)
	}
	return f, nil
}

// addImports adds the libraries that a file imports, the packages, and of a catalogue
// the files that declare what it takes from there.
func (t *Tree) addImports(f *file, name, source string) error {
	imported, err := imports(name, source)
	if err != nil {
		return err
	}
	for _, importPath := range slices.Sorted(maps.Keys(imported)) {
		dir, ours := strings.CutPrefix(importPath, module)
		host, _, _ := strings.Cut(importPath, "/")
		switch {
		case slices.Contains(inert, importPath):
		case ours && slices.Contains(catalogues, dir):
			index, err := t.index(dir)
			if err != nil {
				return err
			}
			f.needs = append(f.needs, index.declaring(selections(source, imported[importPath])...)...)
		case ours:
			files, err := t.packageFiles(dir)
			if err != nil {
				return err
			}
			f.needs = append(f.needs, files...)
		case strings.Contains(host, "."):
			f.libraries = append(f.libraries, importPath)
		}
	}
	return nil
}

// packageFiles lists a package's source for every platform, so that all have one hash.
func (t *Tree) packageFiles(dir string) (names []string, err error) {
	entries, _ := fs.ReadDir(t.source, dir) // a folder that is missing has no source
	for _, entry := range entries {
		name := entry.Name()
		if slices.Contains([]string{".go", ".s", ".h", ".syso"}, path.Ext(name)) && !ignored(name) {
			names = append(names, dir+"/"+name)
		}
	}
	if len(names) == 0 {
		return nil, notEmbedded(dir)
	}
	return names, nil
}

// ignored reports whether a build leaves out a file or folder of this name.
func ignored(name string) bool {
	return strings.HasSuffix(name, "_test.go") || name == "testdata" || name[0] == '.' || name[0] == '_'
}

// embedded lists the files that a pattern of //go:embed names.
func (t *Tree) embedded(pattern string) (names []string, err error) {
	matches, _ := fs.Glob(t.source, pattern) // a bad pattern matches nothing
	if len(matches) == 0 {
		return nil, notEmbedded(pattern)
	}
	for _, match := range matches {
		err := fs.WalkDir(t.source, match, func(name string, entry fs.DirEntry, err error) error {
			if err == nil && !entry.IsDir() {
				names = append(names, name)
			}
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	return names, nil
}

func notEmbedded(name string) error {
	return fmt.Errorf("%s is on a run's path: add it to runPath in code.go", name)
}
