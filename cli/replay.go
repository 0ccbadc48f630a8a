package cli

import (
	"github.com/spf13/cobra"

	"reprise/harness"
	"reprise/internal/manifest"
)

func init() { commands = append(commands, replayCommand) }

func replayCommand(a *app) *cobra.Command {
	var algorithm, problem string
	var seed uint64
	from, to := count{limit: manifest.MaxEvaluations}, count{limit: manifest.MaxEvaluations}
	cmd := &cobra.Command{
		Use:   "replay EXPERIMENT --algorithm A --problem P --seed S",
		Short: "Make one run, and print every evaluation",
		Long: `Make one run, and print the number, objective, violation and point of every evaluation,
with all their digits. The fingerprint goes to standard error. No store is used.`,
		Example:           "  reprise replay study.toml --algorithm de --problem 'rastrigin (D=10)' --seed 7 --from 65 --to 128",
		Args:              between(1, 1),
		ValidArgsFunction: completeExperiment,
		RunE: func(cmd *cobra.Command, args []string) error {
			return harness.Replay(cmd.Context(), a.stdout, args[0], harness.ReplayOptions{
				Algorithm: algorithm, Problem: problem, Seed: seed, From: from.n, To: to.n,
				AllowCommands: a.allowCommands, Format: a.format.String(), Log: a.stderr,
			})
		},
	}
	cmd.Flags().StringVar(&algorithm, "algorithm", "", "the algorithm's `LABEL`")
	cmd.Flags().StringVar(&problem, "problem", "", "the problem's `LABEL`, with \" (D=10)\" if it has several dimensions")
	cmd.Flags().Uint64Var(&seed, "seed", 0, "the run's `SEED`")
	cmd.Flags().Var(&from, "from", "the first evaluation to print")
	cmd.Flags().Var(&to, "to", "the last evaluation to print")
	cmd.Flags().Var(&a.format, "format", "how to print evaluations: text, csv, json")
	completeFlag(cmd, "format", "text", "csv", "json")
	a.allowCommandsFlag(cmd)
	for _, flag := range []string{"algorithm", "problem", "seed"} {
		_ = cmd.MarkFlagRequired(flag) // fails only for a flag that is not defined
	}
	return cmd
}
