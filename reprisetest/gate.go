package reprisetest

import (
	"testing"

	"reprise/internal/gate"
	"reprise/internal/manifest"
)

// GateOptions adjust Gate. The zero value is `reprise check` without flags.
type GateOptions struct {
	// Exact fails the test if any run differs from the baseline's at all.
	Exact bool
	// Update records the baseline instead of checking it. Set it from a flag of your own.
	Update bool
	// AllowCommands lets the manifest run the commands that it names.
	AllowCommands bool
}

// Gate is `reprise check` for go test. It runs an experiment, which is a manifest's path
// or a bundled name, with the algorithms and problems registered in the test program,
// and reports an error for each cell that has regressed from the baseline in a file.
// It uses no store.
func Gate(t testing.TB, experiment, baseline string, options GateOptions) {
	t.Helper()
	if err := runGate(t, experiment, baseline, options); err != nil {
		t.Fatalf("%v", err)
	}
}

func runGate(t testing.TB, experiment, baseline string, options GateOptions) error {
	t.Helper()
	e, err := manifest.Load(experiment)
	if err != nil {
		return err
	}
	if err := e.CheckCommands(options.AllowCommands); err != nil {
		return err
	}
	if options.Update {
		return gate.Record(t.Context(), e, baseline, gate.Options{})
	}
	result, err := gate.Check(t.Context(), e, baseline, gate.Options{})
	if err != nil {
		return err
	}
	result.Exact = options.Exact
	for _, c := range result.Cells {
		if result.Fails(c) {
			t.Errorf("%s\n%s", result.Explain(c), result.Replay(c))
		} else if c.Verdict != gate.Identical {
			t.Logf("%s", result.Explain(c))
		}
	}
	for _, warning := range append(e.Warnings, result.Warnings...) {
		t.Logf("warning: %s", warning)
	}
	t.Logf("%s", result.Summary())
	return nil
}
