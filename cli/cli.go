// Package cli is the reprise command line. A program of your own gets all of it, with
// its own algorithms and problems, by registering them and calling Main.
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime"
	"strings"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"reprise"
	"reprise/harness"
	"reprise/internal/build"
	"reprise/internal/store"
)

// Exit statuses.
const (
	exitFine        = 0
	exitFinding     = 1 // a run failed, or a check found a regression or a mismatch
	exitBadInput    = 2
	exitInterrupted = 130
)

const interrupted = "reprise: interrupted"

// patience is how long an interrupted command has to wind up. Only one that is deep in a
// computation or stuck on a pipe needs more, and ending that harms no store or report.
const patience = 5 * time.Second

// Main runs the command line and exits. Ctrl-C, SIGTERM and SIGHUP end the runs under
// way and keep the finished ones; a second Ctrl-C ends the program at once.
func Main() {
	signals := []os.Signal{os.Interrupt, syscall.SIGTERM}
	if !signal.Ignored(syscall.SIGHUP) { // as it is under nohup
		signals = append(signals, syscall.SIGHUP)
	}
	ctx, stop := signal.NotifyContext(context.Background(), signals...)
	context.AfterFunc(ctx, func() {
		signal.Reset(os.Interrupt)
		time.Sleep(patience)
		fmt.Fprintln(os.Stderr, interrupted)
		os.Exit(exitInterrupted)
	})
	status := Run(ctx, os.Args[1:], os.Stdout, os.Stderr)
	stop()
	os.Exit(status)
}

// Run runs one command, given without the program's name, and returns its exit status:
// 0 if all is well, 1 if a run failed or a check found something, 2 for bad input and
// 130 if ctx was cancelled.
func Run(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	a := &app{stdout: stdout, stderr: stderr}
	root := a.root()
	root.SetArgs(append([]string{}, args...))
	err := root.ExecuteContext(store.TellWaits(ctx, a.say))
	if err == nil {
		return exitFine
	}
	if ctx.Err() != nil {
		a.say(interrupted)
		return exitInterrupted
	}
	a.say("reprise: %v", err)
	if errors.Is(err, harness.ErrFinding) {
		return exitFinding
	}
	return exitBadInput
}

// versionLine is a function of the template, so that only --version waits for the hash.
func versionLine() string {
	return fmt.Sprintf("reprise version %s (code %s, %s, %s)\n", build.Version, reprise.CodeHash(), runtime.Version(), build.Platform)
}

func init() { cobra.AddTemplateFunc("versionLine", versionLine) }

// commands has a constructor for each command; each file adds its own.
var commands []func(*app) *cobra.Command

func (a *app) root() *cobra.Command {
	root := &cobra.Command{
		Use:   "reprise",
		Short: "Benchmark optimisers, with the same bits on every CPU",
		Long: `reprise runs a grid of algorithms, problems and seeds, keeps every run in SQLite,
and writes tables and plots. EXPERIMENT is a manifest's path or a bundled name.`,
		Example: `  reprise run nc/table2        regenerate one published table
  reprise reproduce --quick    try all five papers
  reprise init study.toml      start an experiment of your own`,
		Version:           build.Version,
		SilenceUsage:      true,
		SilenceErrors:     true,
		PersistentPreRunE: func(cmd *cobra.Command, _ []string) error { return refuseEmpty(cmd, "db", "out") },
	}
	root.SetUsageTemplate(strings.ReplaceAll(root.UsageTemplate(), ".FlagUsages", ".FlagUsages | plainSwitches"))
	root.SetVersionTemplate("{{versionLine}}")
	root.SetOut(a.stdout)
	root.SetErr(a.stderr)
	root.SetFlagErrorFunc(flagError)
	root.PersistentFlags().StringVar(&a.db, "db", store.DefaultPath, "the store, a SQLite `FILE`")
	root.PersistentFlags().StringVar(&a.out, "out", "out", "the `FOLDER` for reports")
	for _, command := range commands {
		root.AddCommand(command(a))
	}
	return root
}
