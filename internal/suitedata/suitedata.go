// Package suitedata brings the CEC suites' data onto a machine, from the organisers' files.
//
// Nothing is unpacked. The files that the functions need are read, their numbers are checked
// against the sums in package competition, and only then are they written, under our own names.
package suitedata

import (
	"archive/zip"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"

	"reprise/internal/competition"
	"reprise/internal/input/suggest"
	"reprise/internal/input/textfile"
	"reprise/internal/render/document"
	"reprise/internal/render/table"
)

// maxFolders limits the copies of input_data that are tried. The organisers' archives have up to three.
const maxFolders = 16

// Names lists the suites that need data.
func Names() (names []string) {
	for _, c := range competition.All {
		names = append(names, c.Name)
	}
	return names
}

// Find returns the competition of a suite's name, in any letter case.
func Find(suite string) (*competition.Competition, error) {
	for _, c := range competition.All {
		if strings.EqualFold(c.Name, suite) {
			return c, nil
		}
	}
	return nil, fmt.Errorf("%q is not a suite that needs data%s", suite, suggest.Hint(suite, Names()))
}

// instances lists those of a competition that have a sum.
func instances(c *competition.Competition) (all []competition.Instance) {
	for _, f := range c.Functions() {
		for _, dim := range f.Dims() {
			in := competition.Instance{Function: f, Dim: dim}
			if strings.Contains(competition.Sums, in.File()) {
				all = append(all, in)
			}
		}
	}
	return all
}

// Add takes a suite's data from a folder or zip that holds its input_data, at any depth.
// It returns the folder that they are then in.
func Add(ctx context.Context, c *competition.Competition, source string) (string, error) {
	info, err := os.Stat(source)
	switch {
	case err != nil:
		return "", textfile.Describe(source, err)
	case info.IsDir():
		return addFrom(ctx, c, os.DirFS(source), source)
	case !info.Mode().IsRegular():
		return "", fmt.Errorf("%s is neither a folder nor a zip file", source)
	}
	return addZip(ctx, c, source, source)
}

func addZip(ctx context.Context, c *competition.Competition, file, name string) (string, error) {
	archive, err := zip.OpenReader(file)
	if errors.Is(err, fs.ErrPermission) {
		return "", textfile.Describe(name, err)
	}
	if err != nil {
		return "", fmt.Errorf("%s is not a whole zip file; unpack any other kind of archive, and name its folder", name)
	}
	defer func() { _ = archive.Close() }()
	return addFrom(ctx, c, archive, name)
}

func addFrom(ctx context.Context, c *competition.Competition, files fs.FS, name string) (string, error) {
	folders, err := findFolders(ctx, files, name)
	if err != nil {
		return "", err
	}
	var fault error
	for _, f := range folders {
		contents, err := f.convert(ctx, c)
		if err == nil {
			return write(c, contents)
		}
		fault = cmp.Or(fault, err)
	}
	for _, other := range competition.All {
		if _, err := folders[0].content(instances(other)[0]); other != c && err == nil {
			return "", fmt.Errorf("%s has the data of %s, not of %s", name, other.Name, c.Name)
		}
	}
	return "", fmt.Errorf("%w; nothing was added", fault)
}

// findFolders returns the folders that look like an input_data.
func findFolders(ctx context.Context, files fs.FS, name string) (folders []folder, err error) {
	var unreadable error
	hint := ""
	err = fs.WalkDir(files, ".", func(file string, _ fs.DirEntry, err error) error {
		switch {
		case err != nil:
			unreadable = cmp.Or(unreadable, textfile.Describe(filepath.Join(name, file), err))
		case path.Base(file) == shiftFile(1):
			folders = append(folders, folder{files, path.Dir(file), name})
		case path.Ext(file) == ".zip" && hint == "":
			hint = fmt.Sprintf("; if they are in a zip inside it, such as %q, name that", file)
		}
		if len(folders) == maxFolders {
			return fs.SkipAll
		}
		return ctx.Err()
	})
	if len(folders) == 0 {
		err = cmp.Or(err, unreadable, fmt.Errorf("%s has no folder with the organisers' files, such as %s%s", name, shiftFile(1), hint))
	}
	return folders, err
}

func write(c *competition.Competition, contents map[string][]byte) (string, error) {
	dir, err := competition.Dir()
	if err != nil {
		return "", err
	}
	for file, content := range contents {
		err := document.WriteFile(filepath.Join(dir, filepath.FromSlash(file)), func(w io.Writer) error {
			_, err := w.Write(content)
			return err
		})
		if err != nil {
			return "", fmt.Errorf("%w; REPRISE_DATA can name another folder", err)
		}
	}
	return filepath.Join(dir, c.Name), nil
}

// Ready is the state of data that are all there and whole.
const Ready = "ready"

// State checks all of a suite's data, and returns Ready, "missing" or "damaged".
func State(c *competition.Competition) string {
	all := instances(c)
	ready, missing := 0, 0
	for _, in := range all {
		err := in.Ready()
		if err == nil {
			ready++
		} else if errors.Is(err, competition.ErrMissing) {
			missing++
		}
	}
	switch len(all) {
	case ready:
		return Ready
	case missing:
		return "missing"
	}
	return "damaged"
}

// List returns a row for each suite that needs data.
func List() (table.Table, error) {
	t := table.Table{ID: "data", Title: "Data of the suites", Columns: table.Columns("suite", "state", "folder")}
	dir, err := competition.Dir()
	for _, c := range competition.All {
		t.Add(table.Str(c.Name), table.Str(State(c)), table.Str(filepath.Join(dir, c.Name)))
	}
	return t, err
}
