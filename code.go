// Package reprise identifies the code that makes a run. The harness itself is in the
// packages below: cli has the commands, and algorithms and problems take your own.
package reprise

import (
	"bytes"
	"crypto/sha256"
	"embed"
	"encoding/hex"
	"fmt"
	"io/fs"
	"strings"
	"sync"
)

// runPath is the source and data of everything that can change a run's bits. It is
// embedded here because no other folder is above all of it.
//
//go:embed algorithms/*.go numeric/*.* param/*.go problems/*.go results/*.go
//go:embed algorithms/internal problems/internal internal/command internal/formula internal/structures
var runPath embed.FS

// CodeHash returns a hash of the source of the evaluator, the built-in algorithms
// and problems and their numerics. A stored run is reused only under the same hash.
func CodeHash() string { return codeHash() }

var codeHash = sync.OnceValue(func() string {
	hash := sha256.New()
	err := fs.WalkDir(runPath, ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || strings.HasSuffix(path, "_test.go") || strings.Contains(path, "/testdata/") {
			return err
		}
		text, err := runPath.ReadFile(path)
		text = bytes.ReplaceAll(text, []byte("\r\n"), []byte("\n")) // as git may check it out
		_, _ = fmt.Fprintf(hash, "%s %d\n%s", path, len(text), text)
		return err
	})
	if err != nil {
		panic(err) // embedded files can always be read
	}
	return hex.EncodeToString(hash.Sum(nil)[:8])
})
