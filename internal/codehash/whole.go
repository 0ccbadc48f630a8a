package codehash

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io/fs"
)

// pathLibraries are the modules that some run depends on. Finding them in the source
// would slow every start, so a test holds this list to it.
var pathLibraries = []string{"github.com/BurntSushi/toml", "github.com/expr-lang/expr", "golang.org/x/text"}

// Whole returns a hash of all the source but its tests, as it is written, and of the
// versions of its libraries. It tells one program from another.
func (t *Tree) Whole() string { return t.whole() }

func (t *Tree) hashWhole() string {
	hash := sha256.New()
	var text bytes.Buffer
	err := fs.WalkDir(t.source, ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil || name == ".":
			return err
		case entry.IsDir() && ignored(entry.Name()):
			return fs.SkipDir
		case entry.IsDir() || ignored(entry.Name()):
			return nil
		}
		err = t.readInto(&text, name)
		_, _ = fmt.Fprintf(hash, "%s %d\n", name, text.Len())
		_, _ = hash.Write(text.Bytes())
		return err
	})
	if err != nil {
		panic(err) // embedded files can always be read
	}
	for _, library := range pathLibraries {
		_, _ = fmt.Fprintln(hash, t.versions()[library])
	}
	return hex.EncodeToString(hash.Sum(nil)[:8])
}
