package cli

import (
	"cmp"
	"context"
	"io"

	"github.com/spf13/cobra"

	"reprise/harness"
	"reprise/internal/console"
	"reprise/internal/render/table"
	"reprise/results"
)

// An app holds the streams and the flags that commands share.
type app struct {
	// Results go to stdout; progress and warnings to stderr.
	stdout, stderr io.Writer

	db, out       string
	format        table.Format
	full          bool
	revision      string
	workers       count
	seeds         count
	quick         bool
	allowCommands bool
}

func (a *app) say(format string, args ...any) { console.NewLog(a.stderr).Say(format, args...) }

func (a *app) runOptions() harness.RunOptions {
	return harness.RunOptions{
		Store: a.db, Seeds: a.seeds.n, Quick: a.quick,
		Workers: a.workers.n, AllowCommands: a.allowCommands, Log: a.stderr,
	}
}

// givenOut returns --out for the commands that write a folder only on request, or "".
func (a *app) givenOut(cmd *cobra.Command) string {
	if !cmd.Flags().Changed("out") {
		return ""
	}
	return a.out
}

// reportRuns reports the revision that the harness returned, if there is one, and then
// passes on the error that came with it.
func (a *app) reportRuns(ctx context.Context, revision results.Revision, runErr error) error {
	if revision.Hash == "" {
		return runErr
	}
	return cmp.Or(a.report(ctx, revision.Experiment, revision.Hash), runErr)
}
