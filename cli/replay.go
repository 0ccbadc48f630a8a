package cli

import (
	"math"

	"github.com/spf13/cobra"

	"reprise/internal/gate/replay"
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
			e, err := a.load(args[0])
			if err != nil {
				return err
			}
			cell, err := e.FindCell(algorithm, problem)
			if err != nil {
				return err
			}
			outcome, err := replay.Run(cmd.Context(), a.stdout, cell.Job(seed), replay.Options{Format: a.format, From: from.n, To: to.n})
			if err != nil {
				return err
			}
			if !math.IsNaN(outcome.Best) {
				a.say("%d evaluations, best %v, violation %v, fingerprint %016x.", outcome.Evaluations, outcome.Best, outcome.Violation, outcome.Fingerprint)
			}
			if outcome.Failed() {
				return findingf("the run failed: %s", outcome.Failure)
			}
			return nil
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
