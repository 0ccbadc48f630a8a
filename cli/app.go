package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"time"

	"reprise/internal/harness"
	"reprise/internal/harness/progress"
	"reprise/internal/manifest"
	"reprise/internal/render/table"
	"reprise/internal/render/words"
	"reprise/internal/settings"
	"reprise/internal/store"
)

// An app holds the streams and the flags that commands share.
type app struct {
	// Results go to stdout; progress and warnings to stderr.
	stdout, stderr io.Writer
	// ctx ends when the user interrupts.
	ctx context.Context

	db, out       string
	format        table.Format
	revision      string
	workers       count
	seeds         count
	allowCommands bool
}

func (a *app) say(format string, args ...any) { _, _ = fmt.Fprintf(a.stderr, format+"\n", args...) }

func (a *app) warn(warnings ...string) {
	for _, warning := range warnings {
		a.say("warning: %s", warning)
	}
}

// load reads an experiment to run, under --seeds and --allow-commands.
func (a *app) load(ref string) (*manifest.Experiment, error) {
	e, err := manifest.Load(ref)
	if err != nil {
		return nil, err
	}
	if a.seeds.n > 0 {
		if err := e.UseSeeds(a.seeds.n); err != nil {
			return nil, err
		}
	}
	a.warn(e.Warnings...)
	return e, e.CheckCommands(a.allowCommands)
}

// writing calls use with the store, which it makes if there is none.
func (a *app) writing(use func(*store.Store) error) error { return a.withStore(store.Open, a.db, use) }

// reading calls use with the store, which must be there.
func (a *app) reading(use func(*store.Store) error) error {
	return a.withStore(store.OpenExisting, a.db, use)
}

func (a *app) withStore(open func(string) (*store.Store, error), path string, use func(*store.Store) error) error {
	s, err := open(path)
	if err != nil {
		return err
	}
	s.StopWith(a.ctx)
	if err := use(s); err != nil {
		_ = s.Close() // the first error is the one to report
		return err
	}
	return s.Close()
}

// find returns the stored revision, under --revision, of the experiment that ref names
// by its manifest or by its name in the store. The source is the manifest as it is now,
// or empty if there is none.
func (a *app) find(s *store.Store, ref string) (*store.Revision, settings.Source, error) {
	name := ref
	source, err := manifest.Find(ref)
	if err == nil {
		name, _, _, err = manifest.Heading(source)
	}
	if err != nil && !errors.Is(err, manifest.ErrNotFound) {
		return nil, source, err
	}
	revision, err := s.Find(name, a.revision)
	return revision, source, err
}

// execute makes the runs that the store lacks, and says how that went.
func (a *app) execute(ctx context.Context, s *store.Store, options harness.Options, all ...*manifest.Experiment) (harness.Summary, error) {
	meter := progress.New(a.stderr)
	options.Workers, options.Progress = a.workers.n, meter.Show
	summary, err := harness.Run(ctx, s, options, all...)
	meter.Clear()
	switch {
	case err != nil && summary.Missing > 0:
		a.say("Stopped with %d of %d new runs kept in %s; the same command makes the rest.", summary.Made, summary.Missing, s.Path)
	case err != nil:
	case summary.Missing+summary.Reused == 0:
		a.say("Nothing to run: this shard has no runs.")
	case summary.Missing == 0:
		a.say("Nothing to run: all %d runs are in %s.", summary.Reused, s.Path)
	default:
		a.say("Made %s in %s, and reused %d from %s.", words.Count(summary.Made, "run"), meter.Elapsed().Round(10*time.Millisecond), summary.Reused, s.Path)
	}
	return summary, err
}

// failures returns the finding that runs failed, or nil.
func failures(summary harness.Summary) error {
	if summary.Failed == 0 {
		return nil
	}
	return findingf("%d of %d runs failed, and will be tried again next time; %s", summary.Failed, summary.Made, summary.FirstFailure)
}
