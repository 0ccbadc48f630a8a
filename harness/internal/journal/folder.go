package journal

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"time"
)

// A Folder has a journal for each run that is under way or was broken off.
type Folder string

// Beside returns the folder of a store.
func Beside(store string) Folder { return Folder(store + ".evaluations") }

// A Run is known by its seed and its cell's key, which covers the settings and all the code.
type Run struct {
	Key  string
	Seed uint64
}

func (f Folder) path(run Run) string {
	return fmt.Sprintf("%s%c%s-%d", f, filepath.Separator, run.Key, run.Seed)
}

// Open returns a run's journal, which is empty if it has none yet.
func (f Folder) Open(run Run, options Options) *Journal {
	j := &Journal{options: options, file: file{path: f.path(run)}, lastWrite: time.Now()}
	j.recorded = j.file.read()
	return j
}

// Remove deletes a run's journal, if it has one.
func (f Folder) Remove(run Run) error {
	if err := os.Remove(f.path(run)); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return nil
}

// Runs lists those that have a journal.
func (f Folder) Runs() (runs []Run) {
	entries, _ := os.ReadDir(string(f)) // there is mostly no folder
	for _, entry := range entries {
		key, number, _ := strings.Cut(entry.Name(), "-")
		seed, err := strconv.ParseUint(number, 10, 64)
		if err == nil {
			runs = append(runs, Run{key, seed})
		}
	}
	return runs
}

// Tidy removes the folder if it is empty.
func (f Folder) Tidy() {
	if info, err := os.Lstat(string(f)); err == nil && info.IsDir() {
		_ = os.Remove(string(f)) // which fails if it is not
	}
}
