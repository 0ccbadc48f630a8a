package harness

import (
	"context"
	"errors"
	"io"
	"strings"

	"reprise/harness/internal/gate"
	"reprise/harness/internal/progress"
	"reprise/internal/console"
	"reprise/internal/store"
)

// Baseline makes an experiment's runs and records them in a text file, for [Check] to
// compare with. If a run fails, nothing is written and the error is an [ErrFinding].
func Baseline(ctx context.Context, experiment, file string, options RunOptions) error {
	if file == "" || file == "-" {
		return errors.New("name the file to write with -o FILE")
	}
	e, err := options.loadWhole(ctx, experiment)
	if err != nil {
		return err
	}
	err = withGateOptions(ctx, options, func(o gate.Options) error { return gate.Record(ctx, e, file, o) })
	if errors.Is(err, gate.ErrFailedRun) {
		return finding{err}
	}
	if err != nil {
		return err
	}
	options.log().Warn(gate.SeedWarnings(e)...)
	options.log().Say("Recorded %d runs in %s.", len(e.Cells)*len(e.Seeds), file)
	return nil
}

// CheckOptions adjust [Check].
type CheckOptions struct {
	_ extensible
	RunOptions
	// Exact fails the check if any run differs from the baseline's at all.
	Exact bool
	// Format may also be "junit".
	Format string
}

// Check makes an experiment's runs and prints a verdict on each algorithm on each problem,
// against the file that [Baseline] wrote. If one regressed or a run failed, the error is an
// [ErrFinding].
func Check(ctx context.Context, w io.Writer, experiment, baseline string, options CheckOptions) error {
	junit := strings.EqualFold(options.Format, "junit")
	if junit {
		options.Format = ""
	}
	out, err := console.New(w, options.Log, options.Format)
	if err != nil {
		return err
	}
	result, err := judge(ctx, experiment, baseline, options)
	switch {
	case err != nil && junit:
		return errors.Join(err, gate.WriteJUnitError(out.Results, experiment, err))
	case err != nil:
		return err
	case junit:
		out.Warn(result.Warnings...)
		err = result.WriteJUnit(out.Results)
	default:
		out.WarnBeside(result.Warnings)
		err = result.Print(out.Results, out.Format)
	}
	if err != nil {
		return err
	}
	if err := result.Err(); err != nil {
		return finding{err}
	}
	return nil
}

func judge(ctx context.Context, experiment, baseline string, options CheckOptions) (*gate.Result, error) {
	if baseline == "" {
		return nil, errors.New("name the baseline with --baseline FILE; `reprise baseline` records one")
	}
	e, err := options.loadWhole(ctx, experiment)
	if err != nil {
		return nil, err
	}
	var result *gate.Result
	err = withGateOptions(ctx, options.RunOptions, func(o gate.Options) (err error) {
		result, err = gate.Check(ctx, e, baseline, o)
		return err
	})
	if err != nil {
		return nil, err
	}
	result.Exact = options.Exact
	return result, nil
}

// withGateOptions calls use with the gate's options, which have a store only if one is named.
func withGateOptions(ctx context.Context, options RunOptions, use func(gate.Options) error) error {
	meter := progress.New(options.log().Writer)
	defer meter.Clear()
	o := gate.Options{Workers: options.Workers, Progress: meter.Show}
	if options.Store == "" {
		return use(o)
	}
	return store.Writing(ctx, options.Store, func(s *store.Store) error {
		o.Store = s
		return use(o)
	})
}
