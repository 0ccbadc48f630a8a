package runner_test

import (
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"

	"reprise/algorithms"
	"reprise/harness/internal/runner"
	"reprise/internal/competition/competitiontest"
	"reprise/internal/manifest"
	"reprise/internal/settings"
	"reprise/problems"
	"reprise/results"
)

var update = flag.Bool("update", false, "record testdata/fingerprints.txt again")

func read(t *testing.T, text string) *manifest.Experiment {
	t.Helper()
	e, err := manifest.Restore(settings.Source{Ref: "test", Text: text})
	if err != nil {
		t.Fatal(err)
	}
	return e
}

// fingerprints runs a manifest without a store, and returns a sorted line for each run.
func fingerprints(t *testing.T, text string, workers int) (lines []string) {
	t.Helper()
	plan, err := runner.NewPlan(read(t, text), runner.Shard{})
	if err != nil {
		t.Fatal(err)
	}
	var mu sync.Mutex
	err = runner.Execute(t.Context(), plan.Work, workers, func(w *runner.Work, seed uint64, o *results.Outcome) error {
		mu.Lock()
		defer mu.Unlock()
		lines = append(lines, fmt.Sprintf("%s %s %d %016x", w.Cell.Algorithm.Settings.Name, w.Cell.Problem.Settings.Name, seed, o.Fingerprint))
		if o.Failed() {
			return fmt.Errorf("%s: %s", lines[len(lines)-1], o.Failure)
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	slices.Sort(lines)
	return lines
}

// everyAlgorithm meets a shift, noise, constraints and discrete variables. Eleven
// variables fill one block of vector lanes and leave a tail.
func everyAlgorithm() string {
	var names []string
	for _, d := range algorithms.All() {
		names = append(names, fmt.Sprintf("%q", d.Name))
	}
	return `seeds = 1
		budget = { evaluations = 3000 }
		problems = [{ name = "ackley", dim = 11, shift = 0.3 }, { name = "quartic-noise", dim = 3 }, "pressure-vessel", "truss11"]
		algorithms = [` + strings.Join(names, ", ") + "]"
}

func everyProblem() string {
	text := `seeds = [2]
		algorithms = ["de"]
		budget = { evaluations = 300 }
		[[problems]]
		label = "formula"
		minimize = "exp(a) * sin(b) + a^1.7 * log(b) + a * b + cos(b)"
		constraints = ["a * a + b * b <= 9"]
		variables = [{ name = "a", min = 0.1, max = 3 }, { name = "b", min = 0.1, max = 3 }]`
	for _, d := range problems.All() {
		text += fmt.Sprintf("\n[[problems]]\nname = %q", d.Name)
		if d.Dim == 0 && d.Dims == nil {
			text += "\ndim = 11"
		}
	}
	return text
}

// TestFingerprints holds every algorithm and problem to the committed bits. `make bits`
// runs it on four CPU configurations.
func TestFingerprints(t *testing.T) {
	const path = "testdata/fingerprints.txt"
	competitiontest.Invent(t)
	for _, workers := range []int{1, 4} {
		got := slices.Concat(fingerprints(t, everyAlgorithm(), workers), fingerprints(t, everyProblem(), workers))
		if *update && workers == 1 {
			if err := os.WriteFile(path, []byte(strings.Join(got, "\n")+"\n"), 0o666); err != nil {
				t.Fatal(err)
			}
		}
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		want := strings.FieldsFunc(string(text), func(r rune) bool { return r == '\n' || r == '\r' })
		if diff := cmp.Diff(want, got); diff != "" {
			t.Fatalf("with %d workers (-committed +now); if the change is meant, run `make baselines`:\n%s", workers, diff)
		}
	}
}

func TestStreamsIgnoreLabelsOrderAndOtherRows(t *testing.T) {
	const common = "seeds = 8\nbudget = { evaluations = 500 }\n"
	alone := fingerprints(t, common+`algorithms = ["de", "pso"]
		problems = [{ name = "quartic-noise", dim = 4 }]`, 1)
	among := fingerprints(t, common+`algorithms = ["random", { name = "PSO", label = "swarm" }, "de"]
		problems = ["branin", { name = "quartic-noise", dim = 4, label = "noisy" }]`, 4)
	among = slices.DeleteFunc(among, func(line string) bool { return strings.Contains(line, "random") || strings.Contains(line, "branin") })
	if diff := cmp.Diff(alone, among); diff != "" || len(alone) != 16 {
		t.Errorf("%d runs, which differ by:\n%s", len(alone), diff)
	}
}
