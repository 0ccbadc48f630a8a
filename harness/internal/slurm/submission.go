package slurm

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"reprise/internal/input/textfile"
)

// jobsFile is in a submission's folder until its jobs are known to have ended and its
// stores are merged.
const jobsFile = "jobs.json"

// A Submission is a folder beside the main store, with an order, the tasks' stores and
// the logs.
type Submission struct {
	Folder string
	Jobs
}

const rootSuffix = ".slurm"

func root(db string) string { return db + rootSuffix }

// MainStore returns the path of the store that a submission's folder is for.
func MainStore(folder string) string {
	return strings.TrimSuffix(filepath.Dir(filepath.Clean(folder)), rootSuffix)
}

func newFolder(db string) string {
	return filepath.Join(root(db), time.Now().UTC().Format("20060102-150405-")+strings.ToLower(rand.Text()[:4]))
}

// TaskStore returns the path of a task's own store.
func TaskStore(folder string, task int) string {
	return filepath.Join(folder, fmt.Sprintf("task-%d.db", task))
}

// Submit queues both jobs, or leaves neither.
func (r *Request) Submit(ctx context.Context) (*Submission, error) {
	s := &Submission{Folder: newFolder(r.DB), Jobs: Jobs{Experiment: r.Order.Name, Revision: r.Order.Revision}}
	if err := os.MkdirAll(s.Folder, 0o777); err != nil {
		return nil, textfile.Describe(root(r.DB), err)
	}
	ctx = context.WithoutCancel(ctx) // an sbatch that is cut short may leave a job that no one knows of
	err := writeJSON(filepath.Join(s.Folder, orderFile), r.Order)
	if err == nil {
		s.Array, s.Cluster, err = sbatch(ctx, r.tasks(s.Folder))
	}
	if err == nil {
		merge := r.merge(s.Folder, s.Array)
		if s.Cluster != "" {
			merge.options = append(merge.options, "--clusters="+s.Cluster)
		}
		s.Merge, _, err = sbatch(ctx, merge)
	}
	if err == nil {
		err = writeJSON(filepath.Join(s.Folder, jobsFile), s.Jobs)
	}
	if err != nil {
		return nil, errors.Join(err, s.withdraw(ctx))
	}
	return s, nil
}

func (s *Submission) withdraw(ctx context.Context) error {
	if ids := strings.Fields(s.Array + " " + s.Merge); len(ids) > 0 {
		if _, err := s.call(ctx, "scancel", ids...); err != nil {
			return fmt.Errorf("job %s is still queued: %w", s.Array, err)
		}
	}
	err := os.RemoveAll(s.Folder)
	_ = os.Remove(filepath.Dir(s.Folder)) // only if it is empty
	return err
}

// Wait returns when the submission's jobs have left the queue, and says how they are getting on.
func (s *Submission) Wait(ctx context.Context, say func(format string, args ...any)) error {
	const longestSilence = 30 * time.Minute // as while the controller restarts
	var last state
	answered, silent := time.Now(), false
	return poll(ctx, func() (bool, error) {
		now, err := s.state(ctx)
		switch {
		case err != nil && (ctx.Err() != nil || !errors.Is(err, errRefused) || time.Since(answered) > longestSilence):
			return false, err
		case err != nil:
			if !silent {
				say("warning: %v; asking again", err)
			}
			silent = true
			return false, nil
		case now != last && now.waiting+now.running > 0:
			say("Tasks: %d waiting, %d running.", now.waiting, now.running)
		}
		last, answered, silent = now, time.Now(), false
		return now.over(), nil
	})
}

// poll asks ever more rarely, to spare the controller.
func poll(ctx context.Context, done func() (bool, error)) error {
	for start := time.Now(); ; {
		if ok, err := done(); ok || err != nil {
			return err
		}
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(min(max(time.Since(start)/10, time.Second), time.Minute)):
		}
	}
}
