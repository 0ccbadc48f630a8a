package harness

import (
	"context"
	"errors"
	"fmt"
	"io"

	"reprise/harness/internal/gate"
	"reprise/harness/internal/progress"
	"reprise/harness/internal/runner"
	"reprise/internal/console"
	"reprise/internal/input/realpath"
	"reprise/internal/lookup"
	"reprise/internal/render/table"
	"reprise/internal/store"
)

// VerifyOptions adjust [Verify].
type VerifyOptions struct {
	_ extensible

	// Store is the path of the store; "reprise.db" if empty.
	Store string
	// Revision is the start of the hash of the revision to take instead of the latest.
	// All takes every revision.
	Revision string
	All      bool
	// Sample, if not 0, is how many runs to take, spread over the cells. SampleSeed
	// chooses them.
	Sample     int
	SampleSeed uint64
	// Strict makes a finding of any run taken that is not confirmed.
	Strict bool
	// AllowCommands lets stored commands run, in Dir or else in their manifest's folder.
	AllowCommands bool
	Dir           string
	// Workers is the number of runs at a time; 0 for one per CPU.
	Workers int
	Format  string
	Log     io.Writer
}

// Verify makes the stored runs of an experiment again, from the store alone, and prints
// how many came out the same. An empty experiment stands for every one in the store. A
// mismatch is an [ErrFinding]. The store is not changed.
func Verify(ctx context.Context, w io.Writer, experiment string, options VerifyOptions) error {
	out, err := console.New(w, options.Log, options.Format)
	if err != nil {
		return err
	}
	if options.Dir != "" {
		options.Dir, err = realpath.Abs(options.Dir)
		if err != nil {
			return err
		}
	}
	return store.Reading(ctx, storePath(options.Store), func(s *store.Store) error {
		revisions, err := revisionsToVerify(s, experiment, options)
		if err != nil {
			return err
		}
		meter := progress.New(out.Writer)
		v, err := runner.Verify(ctx, s, revisions, runner.VerifyOptions{
			Workers: options.Workers, Progress: meter.Show,
			Sample: options.Sample, SampleSeed: options.SampleSeed,
			AllowCommands: options.AllowCommands, Dir: options.Dir,
		})
		meter.Clear()
		if err != nil {
			return err
		}
		if v.Stored == 0 {
			return fmt.Errorf("%s has no runs to verify", s.Path)
		}
		d := gate.DescribeVerification(v)
		if out.Format == table.CSV {
			out.Warn(d.Findings...)
		}
		if err := out.Print(&d); err != nil {
			return err
		}
		return verificationError(v.Total(), options.Strict)
	})
}

func revisionsToVerify(s *store.Store, experiment string, options VerifyOptions) ([]*store.Revision, error) {
	switch {
	case !options.All:
		return lookup.Revisions(s, experiment, options.Revision)
	case options.Revision != "":
		return nil, errors.New("the options All and Revision both choose the revisions; set only one")
	}
	return historyOf(s, experiment)
}

func verificationError(total runner.Tally, strict bool) error {
	unconfirmed := total[runner.OtherCode] + total[runner.NotRun]
	switch {
	case total[runner.Mismatch] > 0:
		return findingf("%d of the stored runs did not come out the same", total[runner.Mismatch])
	case total[runner.Confirmed]+total[runner.OtherCode] == 0:
		return errors.New("nothing was verified, since no run could be made again")
	case strict && unconfirmed > 0:
		return findingf("%d of the stored runs could not be confirmed", unconfirmed)
	}
	return nil
}
