package slurm

import (
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"reprise/internal/render/document"
	"reprise/internal/settings"
)

// The hidden commands of the program that the scripts call.
const (
	taskCommand  = "slurm-task"
	mergeCommand = "slurm-merge"
)

// A Request says how to submit an order. Its paths are absolute.
type Request struct {
	Order            *Order
	Program, DB, Out string
	AllowCommands    bool
	// Workers is the number of runs at a time in a task; 0 for the CPUs that Slurm gave it.
	Workers int
	// MaxRunning limits the tasks that run at once; 0 sets no limit.
	MaxRunning int
	// Options go to sbatch as they are.
	Options []string
}

// reserved has the options of sbatch that would break a submission, with their short forms.
var reserved = []struct{ long, short, reason string }{
	{"array", "a", "--shards and --max-running set the array"},
	{"wait", "W", "put reprise's own --wait before the --"},
	{"chdir", "D", "the jobs run in the submission's folder"},
	{"wrap", "", "reprise writes the scripts"},
	{"test-only", "", "use reprise's own --dry-run"},
	{"quiet", "Q", "reprise needs the job's number"},
}

// Check refuses what cannot be passed to sbatch.
func (r *Request) Check() error {
	for _, option := range r.Options {
		if len(option) < 2 || option[0] != '-' || option == "--" || strings.ContainsFunc(option, unicode.IsControl) {
			return fmt.Errorf("%q is not an option of sbatch; write each as one word, as in --qos=long", option)
		}
		name, _, _ := strings.Cut(option, "=")
		for _, taken := range reserved {
			if isLong(option, taken.long) || hasShort(option, taken.short) {
				return fmt.Errorf("sbatch's %s cannot be passed on: %s", name, taken.reason)
			}
		}
	}
	return nil
}

// isLong reports whether an option is --long, which sbatch also takes cut short.
func isLong(option, long string) bool {
	name, _, _ := strings.Cut(option, "=")
	return len(name) > 2 && strings.HasPrefix("--"+long, name)
}

// switches are the short options of sbatch that take no value, so that others can follow in one word.
const switches = "hHOQsvVW"

// hasShort reports whether an option is -short, alone or after switches, as in -vW.
func hasShort(option, short string) bool {
	for _, letter := range option[1:] {
		if string(letter) == short {
			return true
		}
		if !strings.ContainsRune(switches, letter) {
			break
		}
	}
	return false
}

// A job is a batch script, and the options for sbatch that must win over its own.
type job struct {
	options []string
	script  string
}

// Text from the user stays out of the #SBATCH lines, which have their own rules of quoting.
const preamble = `#!/bin/sh
#SBATCH --nodes=1
#SBATCH --ntasks=1
#SBATCH --requeue
#SBATCH --open-mode=append
`

// tasks is the array. Its script ends in exec so that Slurm's SIGTERM reaches the program.
func (r *Request) tasks(folder string) job {
	array := fmt.Sprintf("--array=1-%d", r.Order.Tasks)
	if r.MaxRunning > 0 {
		array += fmt.Sprintf("%%%d", r.MaxRunning)
	}
	workers := `"${SLURM_CPUS_PER_TASK:-${SLURM_CPUS_ON_NODE:-1}}"`
	if r.Workers > 0 {
		workers = fmt.Sprint(r.Workers)
	}
	line := "exec " + document.CommandLine(r.Program, taskCommand, folder) + ` "$SLURM_ARRAY_TASK_ID" --workers ` + workers
	if r.AllowCommands {
		line += " --allow-commands"
	}
	return r.job(folder, "task-%a.log", "#SBATCH "+array+"\n#SBATCH --job-name="+jobName(r.Order.Name)+"\n"+line)
}

// merge starts when every task has ended, however it did, so that all finished runs are
// kept. Merge jobs of one store share a name, and singleton makes them take turns.
func (r *Request) merge(folder, array string) job {
	last := []string{"--job-name=reprise-merge-" + settings.Hash(r.DB)[:8], "--dependency=afterany:" + array + ",singleton"}
	// sbatch refuses --cpus-per-task beside --cpus-per-gpu.
	perGPU := slices.ContainsFunc(r.Options, func(option string) bool { return isLong(option, "cpus-per-gpu") })
	if !perGPU && os.Getenv("SBATCH_CPUS_PER_GPU") == "" {
		last = slices.Insert(last, 0, "--cpus-per-task=1")
	}
	return r.job(folder, "merge.log", "exec "+document.CommandLine(r.Program, mergeCommand, folder, "--db", r.DB, "--out", r.Out), last...)
}

func (r *Request) job(folder, log, lines string, last ...string) job {
	first := []string{"--parsable", "--chdir=" + folder, "--output=" + logPattern(folder, log)}
	return job{slices.Concat(first, r.Options, last), preamble + lines + "\n"}
}

// logPattern keeps Slurm from expanding a % in the folder's path, which it does even to
// a relative pattern. A backslash turns all expansion off, so the tasks then share a log.
func logPattern(folder, log string) string {
	if strings.Contains(folder, `\`) {
		return strings.ReplaceAll(folder, `\`, `\\`) + "/" + strings.Replace(log, "%a", "all", 1)
	}
	return strings.ReplaceAll(folder, "%", "%%") + "/" + log
}

// Scripts returns both batch scripts, each ending in a comment with its call of sbatch.
func (r *Request) Scripts() string {
	folder := newFolder(r.DB)
	var scripts []string
	for _, j := range []job{r.tasks(folder), r.merge(folder, "ARRAY_JOB_ID")} {
		scripts = append(scripts, j.script+"# Given to: sbatch "+strings.ReplaceAll(document.CommandLine(j.options...), "\n", "\n# ")+"\n")
	}
	return strings.Join(scripts, "\n")
}

var notInName = regexp.MustCompile(`[^\w.-]+`)

func jobName(experiment string) string {
	name := "reprise-" + notInName.ReplaceAllString(experiment, "-")
	return name[:min(len(name), 60)]
}
