package runner

import (
	"testing"

	"reprise/internal/manifest"
	"reprise/internal/settings"
)

func TestWorkersFitTheMemory(t *testing.T) {
	e, err := manifest.Restore(settings.Source{Ref: "swarm", Text: `seeds = 12
algorithms = [{ name = "pso", params = { population = 100000 } }]
budget = { evaluations = 200000 }
problems = [{ name = "sphere", dim = 200 }]`})
	if err != nil {
		t.Fatal(err)
	}
	plan, err := NewPlan(e, Shard{})
	if err != nil {
		t.Fatal(err)
	}
	// One matrix takes 160 MB.
	for free, want := range map[float64]int{64e9: 12, 6e9: 4, 1e9: 1, 0.4e9: 0} {
		got, warning, err := fitWorkers(plan.Work, 12, func() float64 { return free })
		if got != want || (err != nil) != (want == 0) || (warning != "") != (want == 4 || want == 1) {
			t.Errorf("in %g bytes: %d workers, %q, %v", free, got, warning, err)
		}
	}
}
