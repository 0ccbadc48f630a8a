package slurm

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
)

var errRefused = errors.New("failed")

// call runs one of Slurm's commands, without a shell, and returns what it printed.
func call(ctx context.Context, input, program string, args ...string) (string, error) {
	cmd := exec.CommandContext(ctx, program, args...)
	cmd.Stdin = strings.NewReader(input)
	// Defaults in the environment that would make sbatch block, or hide jobs from squeue.
	cmd.Env = slices.DeleteFunc(os.Environ(), func(v string) bool {
		return strings.HasPrefix(v, "SBATCH_WAIT=") || strings.HasPrefix(v, "SBATCH_ARRAY_INX=") || strings.HasPrefix(v, "SQUEUE_") || strings.HasPrefix(v, "SCANCEL_")
	})
	output, err := cmd.Output()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		return "", fmt.Errorf("%s %w (%s): %s", program, errRefused, exit.ProcessState, strings.TrimSpace(string(exit.Stderr)))
	}
	if errors.Is(err, exec.ErrNotFound) {
		return "", fmt.Errorf("there is no %s in PATH; submit from a Slurm login node, or split the work yourself with `reprise run --shard` and `reprise merge`", program)
	}
	return string(output), err
}

// parsable matches sbatch's answer, which a site's plug-ins may surround with other lines.
var parsable = regexp.MustCompile(`(?m)^(\d+)(?:;(\S+))?$`)

func sbatch(ctx context.Context, j job) (id, cluster string, err error) {
	output, err := call(ctx, j.script, "sbatch", j.options...)
	if err != nil {
		if strings.Contains(err.Error(), "Invalid job array specification") {
			err = fmt.Errorf("%w; --shards must be below the cluster's MaxArraySize, which `scontrol show config` prints", err)
		}
		return "", "", err
	}
	match := parsable.FindStringSubmatch(output)
	if match == nil {
		return "", "", fmt.Errorf("sbatch printed no job number, but %q", output)
	}
	return match[1], match[2], nil
}

// Jobs are those of one submission.
type Jobs struct {
	Array, Merge string
	// Cluster is empty for the local one.
	Cluster              string
	Experiment, Revision string
}

func (j *Jobs) call(ctx context.Context, program string, args ...string) (string, error) {
	if j.Cluster != "" {
		args = append([]string{"--clusters=" + j.Cluster}, args...)
	}
	return call(ctx, "", program, args...)
}

// A state is what is left of a submission in the queue.
type state struct {
	waiting, running int // tasks
	toMerge, merging bool
}

func (s state) over() bool { return s == state{} }

func (j *Jobs) state(ctx context.Context) (s state, err error) {
	tasks, err := j.statuses(ctx, j.Array)
	if err != nil {
		return s, err
	}
	for _, status := range tasks {
		if status == "PENDING" {
			s.waiting++
		} else {
			s.running++
		}
	}
	merge, err := j.statuses(ctx, j.Merge)
	for _, status := range merge {
		// A job that is suspended, stopped or completing may still have the store open.
		s.toMerge, s.merging = true, status != "PENDING"
	}
	return s, err
}

// statuses has one for each task of a job that is in the queue. It asks for one job alone,
// since for two squeue loads the cluster's whole table.
func (j *Jobs) statuses(ctx context.Context, job string) (statuses []string, err error) {
	output, err := j.call(ctx, "squeue", "--noheader", "--all", "--array", "--format=%F %T", "--jobs="+job)
	if err != nil && !strings.Contains(err.Error(), "Invalid job id") { // Slurm forgets ended jobs
		return nil, err
	}
	for line := range strings.Lines(output) {
		id, status, _ := strings.Cut(strings.TrimSpace(line), " ")
		if id == job {
			statuses = append(statuses, status)
		}
	}
	return statuses, nil
}
