package slurm

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"reprise/internal/input/realpath"
	"reprise/internal/input/textfile"
	"reprise/internal/store"
)

// Collect moves the runs of a submission's tasks, which have all ended, into the main
// store. A task's store that cannot be read is set aside with a warning, which leaves
// its runs missing.
func Collect(s *store.Store, folder string) (warnings []string, err error) {
	files, err := os.ReadDir(folder)
	if err != nil {
		return nil, textfile.Describe(folder, err)
	}
	for _, file := range files {
		if ofTask, _ := filepath.Match("task-*.db", file.Name()); !ofTask {
			continue
		}
		path := realpath.Join(folder, file.Name())
		_, err := s.Merge(path)
		if _, unreadable := errors.AsType[*store.SourceError](err); unreadable && !errors.Is(err, store.ErrNoStore) {
			warnings = append(warnings, fmt.Sprintf("%v; it is set aside as %s.damaged", err, file.Name()))
			err = setAside(path)
		} else if err == nil || unreadable {
			// The merge must have reached the disk before its source goes.
			err = s.Sync()
			if err == nil {
				err = store.Remove(path)
			}
		}
		if err != nil {
			return warnings, err
		}
	}
	return warnings, nil
}

func setAside(path string) error {
	for _, suffix := range []string{"-wal", "-journal", ""} {
		if err := os.Rename(path+suffix, path+".damaged"+suffix); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	return store.Remove(path)
}

// Survey returns a store's submissions that are still in the queue, and those that have
// ended and are yet to be settled. It waits while a job is merging into the store, which
// only one machine may use at a time.
func Survey(ctx context.Context, db string) (queued, ended []*Submission, err error) {
	db = realpath.Clean(db)
	folders, err := os.ReadDir(root(db))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, nil, textfile.Describe(root(db), err)
	}
	for _, folder := range folders {
		s := &Submission{Folder: filepath.Join(root(db), folder.Name())}
		err := readJSON(filepath.Join(s.Folder, jobsFile), &s.Jobs)
		if !folder.IsDir() || errors.Is(err, fs.ErrNotExist) {
			continue
		}
		var now state
		if err == nil {
			err = poll(ctx, func() (_ bool, err error) {
				now, err = s.state(ctx)
				return !now.merging, err
			})
		}
		switch {
		case err != nil:
			return nil, nil, err
		case now.over():
			ended = append(ended, s)
		default:
			queued = append(queued, s)
		}
	}
	return queued, ended, nil
}

// Settle collects what an ended submission's merge job did not, as when it was cancelled.
func (s *Submission) Settle(into *store.Store) (warnings []string, err error) {
	warnings, err = Collect(into, s.Folder)
	if err != nil {
		return warnings, err
	}
	if err := os.Remove(filepath.Join(s.Folder, jobsFile)); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return warnings, err
	}
	return warnings, nil
}
