package harness

import (
	"context"
	"io"
	"math"

	"reprise/harness/internal/replay"
	"reprise/internal/console"
)

// ReplayOptions say which run [Replay] makes, and what it prints.
type ReplayOptions struct {
	_ extensible

	// Algorithm and Problem are labels. A problem that has several dimensions is named
	// with one, as in "rastrigin (D=10)".
	Algorithm, Problem string
	Seed               uint64
	// From and To are the first and last evaluation to print, counted from 1; 0 for no limit.
	From, To int
	// AllowCommands lets the manifest run the commands that it names.
	AllowCommands bool
	// Format is "text", "csv" or "json".
	Format string
	Log    io.Writer
}

// Replay makes one run of an experiment, and prints the number, objective, violation and
// point of each evaluation, with all their digits. It uses no store. A run that fails is an
// [ErrFinding].
func Replay(ctx context.Context, w io.Writer, experiment string, options ReplayOptions) error {
	out, err := console.New(w, options.Log, options.Format)
	if err != nil {
		return err
	}
	e, err := RunOptions{AllowCommands: options.AllowCommands, Log: options.Log}.load(ctx, experiment)
	if err != nil {
		return err
	}
	cell, err := e.FindCell(options.Algorithm, options.Problem)
	if err != nil {
		return err
	}
	outcome, err := replay.Run(ctx, out.Results, cell.Job(options.Seed), replay.Options{Format: out.Format, From: options.From, To: options.To})
	if err != nil {
		return err
	}
	if !math.IsNaN(outcome.Best) {
		out.Say("%d evaluations, best %v, violation %v, fingerprint %016x.", outcome.Evaluations, outcome.Best, outcome.Violation, outcome.Fingerprint)
	}
	if outcome.Failed() {
		return findingf("the run failed: %s", outcome.Failure)
	}
	return nil
}
