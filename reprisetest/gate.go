package reprisetest

import (
	"bytes"
	"encoding/json"
	"errors"
	"strings"
	"testing"

	"reprise/harness"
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

// checked is the part of `reprise check --format json` that a test reports.
type checked struct {
	Summary string
	Cells   []struct {
		Verdict, Explanation string
		Passed               bool
		Parting              struct{ Replay string }
	}
}

func runGate(t testing.TB, experiment, baseline string, options GateOptions) error {
	t.Helper()
	var output, log bytes.Buffer
	defer func() {
		t.Helper()
		for line := range strings.Lines(log.String()) {
			if strings.HasPrefix(line, "warning: ") {
				t.Logf("%s", strings.TrimSpace(line))
			}
		}
	}()
	run := harness.RunOptions{AllowCommands: options.AllowCommands, Log: &log}
	if options.Update {
		return harness.Baseline(t.Context(), experiment, baseline, run)
	}
	err := harness.Check(t.Context(), &output, experiment, baseline, harness.CheckOptions{RunOptions: run, Exact: options.Exact, Format: "json"})
	if err != nil && !errors.Is(err, harness.ErrFinding) {
		return err
	}
	var result checked
	if err := json.Unmarshal(output.Bytes(), &result); err != nil {
		return err
	}
	for _, c := range result.Cells {
		if !c.Passed {
			t.Errorf("%s\n%s", c.Explanation, c.Parting.Replay)
		} else if c.Verdict != "identical" {
			t.Logf("%s", c.Explanation)
		}
	}
	t.Logf("%s", result.Summary)
	return nil
}
