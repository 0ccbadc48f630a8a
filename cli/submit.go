package cli

import (
	"github.com/spf13/cobra"

	"reprise/harness"
)

func init() { commands = append(commands, submitCommand) }

// sbatchFlags are the options of sbatch that submit has as its own.
var sbatchFlags = []struct{ name, usage string }{
	{"partition", "the `NAME` of the partition"},
	{"time", "the `LIMIT` for each job, as in 90 or 2-12:00:00"},
	{"cpus-per-task", "`N` CPUs for each task, with a worker on each"},
	{"mem", "the `SIZE` of each job's memory, as in 2G"},
	{"account", "the `NAME` of the account to charge"},
}

func submitCommand(a *app) *cobra.Command {
	var options harness.SubmitOptions
	shards, maxRunning := count{limit: maxShards}, count{limit: maxShards}
	cmd := &cobra.Command{
		Use:   "submit EXPERIMENT --shards N [flags] [-- SBATCH-OPTION...]",
		Short: "Make the runs that the store lacks on a Slurm cluster",
		Long: `Submit a job array that makes the runs that the store lacks, with a store for each
task, and a job after it that merges them and writes the report. Submitting again runs
only what is still missing. Options after -- go to sbatch.`,
		Example:           "  reprise submit study.toml --shards 64 --time 4:00:00 --cpus-per-task 8 --wait -- --qos=long",
		ValidArgsFunction: completeExperiment,
		RunE: func(cmd *cobra.Command, args []string) error {
			var passed []string
			if dash := cmd.ArgsLenAtDash(); dash >= 0 {
				args, passed = args[:dash], args[dash:]
			}
			if err := between(1, 1)(cmd, args); err != nil {
				return err
			}
			options.RunOptions = a.runOptions()
			options.Shards = shards.n
			options.MaxRunning = maxRunning.n
			options.Sbatch = append(sbatchOptions(cmd), passed...)
			options.Out = a.out
			revision, err := harness.Submit(cmd.Context(), a.stdout, args[0], options)
			return a.reportRuns(cmd.Context(), revision, err)
		},
	}
	flags := cmd.Flags()
	flags.Var(&shards, "shards", "the number of tasks in the array")
	flags.Var(&maxRunning, "max-running", "run at most this many tasks at once")
	flags.BoolVar(&options.Wait, "wait", false, "wait for the jobs, print the tables and exit with the outcome")
	flags.BoolVar(&options.DryRun, "dry-run", false, "print the batch scripts; submit and change nothing")
	a.quickFlag(cmd)
	for _, flag := range sbatchFlags {
		flags.String(flag.name, "", "for sbatch: "+flag.usage)
	}
	a.workersFlag(cmd)
	cmd.Flag("workers").Usage = "runs at a time in each task (default: the CPUs that Slurm gives it)"
	a.seedsFlag(cmd)
	a.allowCommandsFlag(cmd)
	a.formatFlag(cmd)
	cmd.MarkFlagsMutuallyExclusive("quick", "seeds")
	return cmd
}

// sbatchOptions returns those of sbatchFlags that were given, as sbatch takes them.
func sbatchOptions(cmd *cobra.Command) (options []string) {
	for _, flag := range sbatchFlags {
		if given := cmd.Flag(flag.name); given.Changed {
			options = append(options, "--"+flag.name+"="+given.Value.String())
		}
	}
	return options
}
