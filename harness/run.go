package harness

import (
	"context"
	"time"

	"reprise/harness/internal/journal"
	"reprise/harness/internal/progress"
	"reprise/harness/internal/runner"
	"reprise/internal/console"
	"reprise/internal/manifest"
	"reprise/internal/render/words"
	"reprise/internal/settings"
	"reprise/internal/store"
	"reprise/results"
)

// Run makes the runs of an experiment that the store lacks, and returns the revision to
// report. If some runs failed, it returns the revision and an error that is an [ErrFinding].
func Run(ctx context.Context, experiment string, options RunOptions) (results.Revision, error) {
	e, err := options.load(ctx, experiment)
	if err != nil {
		return results.Revision{}, err
	}
	revisions, err := runMissing(ctx, options, options.whole(), e)
	if revisions == nil {
		return results.Revision{}, err
	}
	return revisions[0], err
}

// RunPapers is [Run] for every bundled experiment of some papers, such as "nc" and "rpo",
// or of the five that are no controls if none is named. The controls "lshade" and "jso" stand
// for 10 variables; "jso/d30" names one experiment. It returns a revision for each experiment.
func RunPapers(ctx context.Context, papers []string, options RunOptions) ([]results.Revision, error) {
	names, err := manifest.ToReproduce(papers)
	if err != nil {
		return nil, err
	}
	all := make([]*manifest.Experiment, len(names))
	for i, name := range names {
		all[i], err = manifest.LoadBundled(name)
		if err != nil {
			return nil, err
		}
		if err := options.chooseSeeds(all[i]); err != nil {
			return nil, err
		}
	}
	return runMissing(ctx, options, options.whole(), all...)
}

func warnOfEdits(log console.Log, all []*manifest.Experiment) {
	for _, e := range all {
		for _, name := range e.ChangedCommandFiles() {
			log.Warn(name + " changed during the job, so some runs may have used the new contents, though all are stored under the old; " +
				"the next job makes them again, but if you restore the file, use a new store")
		}
	}
}

// A share is the part of the runs that a job makes.
type share struct {
	// only, if not nil, has the runs to consider: seeds by the key of their cell.
	only map[string]settings.Seeds
	// home is the store that they are meant for, beside which their journals lie.
	home string
}

func (o RunOptions) whole() share { return share{home: storePath(o.Store)} }

// runMissing makes the runs that the store lacks, and says how that went. The revisions are nil
// unless every run was made, though some may have failed.
func runMissing(ctx context.Context, options RunOptions, part share, all ...*manifest.Experiment) ([]results.Revision, error) {
	log := options.log()
	var summary runner.Summary
	err := store.Writing(ctx, storePath(options.Store), func(s *store.Store) (err error) {
		meter := progress.New(log.Writer)
		summary, err = runner.Run(ctx, s, runner.Options{
			Workers: options.Workers, Shard: runner.Shard(options.Shard), Only: part.only, Journals: journal.Beside(part.home),
			Progress: meter.Show, Warn: log.Warn,
		}, all...)
		meter.Clear()
		if summary.Resumed > 0 {
			log.Say("Resumed %s, with %s from the journal.", words.Count(summary.Resumed, "run"), words.Count(summary.Replayed, "evaluation"))
		}
		if summary.Made > 0 {
			warnOfEdits(log, all)
		}
		switch {
		case err != nil && summary.Missing > 0:
			log.Say("Stopped with %d of %d new runs kept in %s; the same command makes the rest.", summary.Made, summary.Missing, s.Path)
		case err != nil:
		case summary.Missing+summary.Reused == 0:
			log.Say("Nothing to run: this shard has no runs.")
		case summary.Missing == 0:
			log.Say("Nothing to run: all %d runs are in %s.", summary.Reused, s.Path)
		default:
			elapsed := meter.Elapsed().Round(10 * time.Millisecond)
			log.Say("Made %s in %s, and reused %d from %s.", words.Count(summary.Made, "run"), elapsed, summary.Reused, s.Path)
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	revisions := make([]results.Revision, len(summary.Revisions))
	for i, r := range summary.Revisions {
		revisions[i] = results.Revision{Experiment: r.Experiment, Hash: r.Hash}
	}
	if summary.Failed > 0 {
		return revisions, findingf("%d of %d runs failed, and will be tried again next time; %s", summary.Failed, summary.Made, summary.FirstFailure)
	}
	return revisions, nil
}
