//go:build unix

package cli_test

import (
	"archive/zip"
	"io/fs"
	"os"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"reprise/clients/clientstest"
)

func TestArchiveScripts(t *testing.T) {
	clientstest.NeedPython(t, "numpy")
	testscript.Run(t, testscript.Params{
		Dir:  "testdata/archive",
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"exits": exits, "unzip": unzip},
	})
}

// unzip unpacks an archive, which must not name the folder that it was made in: `unzip study.zip there`.
func unzip(ts *testscript.TestScript, _ bool, args []string) {
	packed, err := zip.OpenReader(ts.MkAbs(args[0]))
	ts.Check(err)
	defer func() { _ = packed.Close() }()
	ts.Check(os.CopyFS(ts.MkAbs(args[1]), packed))
	ts.Check(fs.WalkDir(packed, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && strings.Contains(ts.ReadFile(args[1]+"/"+name), ts.Getenv("WORK")) {
			ts.Fatalf("%s has a path of this machine", name)
		}
		return err
	}))
}
