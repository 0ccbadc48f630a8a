// Package harness makes the runs of experiments and keeps them in a store, a SQLite file.
// Package reports turns a store into tables and plots.
//
// Each function does the work of a command of reprise, and its options are that command's
// flags. An experiment is named as on the command line: by a manifest's path, or by a
// bundled name such as "nc/table2". The algorithms and problems that the program has
// registered can be used in it. Results are written to w, in a Format that is "text" (the
// default), "markdown", "csv", "latex" or "json". Progress and warnings go to Log, if
// there is one.
//
// When the context is cancelled, runs under way are dropped and finished ones are kept.
package harness

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"

	"reprise/harness/internal/runner"
	"reprise/internal/codehash"
	"reprise/internal/console"
	"reprise/internal/manifest"
	"reprise/internal/store"
)

// ErrFinding matches, by errors.Is, an error that is an answer and no fault in the input:
// a run failed, or a check found a regression or a mismatch. The command line exits with 1
// for these, and with 2 for any other.
var ErrFinding = errors.New("a run failed or a check found something")

type finding struct{ error }

func (finding) Is(target error) bool { return target == ErrFinding }

func findingf(format string, args ...any) error { return finding{fmt.Errorf(format, args...)} }

// extensible lets a struct of options gain fields of any type without breaking a caller,
// who can neither compare it nor fill it by position.
type extensible [0]func()

// RunOptions say which of an experiment's runs to make, and how.
type RunOptions struct {
	_ extensible

	// Store is the path of the store. If it is empty, Baseline and Check use none, and
	// the other functions use "reprise.db".
	Store string
	// Seeds, if not 0, is how many seeds to use instead of the manifest's.
	Seeds int
	// Quick uses only the first few seeds, and every report then says so.
	Quick bool
	// Shard picks a part of the runs, for Run, RunPapers and Plan.
	Shard Shard
	// Workers is the number of runs at a time; 0 for one per CPU.
	Workers int
	// AllowCommands lets the manifest run the commands that it names.
	AllowCommands bool
	Log           io.Writer
}

// A Shard is part Index of Count of an experiment's runs, counted from 1. The zero value
// is all of them. The split depends on the manifest alone, and Merge joins the parts.
type Shard struct{ Index, Count int }

func storePath(path string) string { return cmp.Or(path, store.DefaultPath) }

func (o RunOptions) log() console.Log { return console.NewLog(o.Log) }

// loadWhole is load for the functions that cannot work on a shard.
func (o RunOptions) loadWhole(ctx context.Context, experiment string) (*manifest.Experiment, error) {
	if !runner.Shard(o.Shard).Whole() {
		return nil, errors.New("only Run, RunPapers and Plan take a shard")
	}
	return o.load(ctx, experiment)
}

// load reads an experiment to run.
func (o RunOptions) load(ctx context.Context, experiment string) (*manifest.Experiment, error) {
	go codehash.Program.ReadCore() // takes as long as reading a large manifest
	e, err := manifest.Load(experiment)
	if err != nil {
		return nil, err
	}
	if err := o.chooseSeeds(e); err != nil {
		return nil, err
	}
	o.log().Warn(e.Warnings...)
	if err := e.CheckCommands(o.AllowCommands); err != nil {
		return nil, err
	}
	return e, e.SurveyScripts(ctx)
}

func (o RunOptions) chooseSeeds(e *manifest.Experiment) error {
	switch {
	case o.Quick && o.Seeds != 0:
		return errors.New("the options Quick and Seeds both choose the seeds; set only one")
	case o.Quick:
		e.UseQuickSeeds()
	case o.Seeds != 0:
		return e.UseSeeds(o.Seeds)
	}
	return nil
}
