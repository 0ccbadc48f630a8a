package gate

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"reprise/algorithms"
	"reprise/harness/internal/baseline"
	"reprise/internal/manifest"
	"reprise/internal/settings"
	"reprise/numeric"
)

const (
	minimizing = `minimize = "x"`
	withZero   = minimizing + "\noptimum = 0"
)

// oneCell returns an experiment of one formula, described by some lines of TOML.
func oneCell(t *testing.T, seeds int, lines string) *manifest.Experiment {
	t.Helper()
	e, err := manifest.Restore(settings.Source{Ref: "test", Text: fmt.Sprintf(`seeds = %d
		algorithms = ["random"]
		budget = { evaluations = 100, tolerance = 1e-4 }
		[[problems]]
		variables = [{ name = "x", min = 0, max = 1 }]
		%s`, seeds, lines)})
	if err != nil {
		t.Fatal(err)
	}
	return e
}

// A maker makes up the i'th run of a cell.
type maker func(i float64) baseline.Run

func madeUp(seeds settings.Seeds, fingerprint uint64, run maker) *baseline.Baseline {
	c := &baseline.CellRuns{}
	for i, seed := range seeds {
		r := run(float64(i))
		r.Seed, r.Fingerprint = seed, fingerprint
		c.Runs = append(c.Runs, r)
	}
	return &baseline.Baseline{Cells: []*baseline.CellRuns{c}}
}

func judged(t *testing.T, e *manifest.Experiment, shared bool, old, now maker) *Result {
	t.Helper()
	oldSeeds := e.Seeds
	if !shared {
		oldSeeds = settings.SeedsFrom(1001, len(e.Seeds))
	}
	r, err := Judge(e, madeUp(oldSeeds, 1, old), madeUp(e.Seeds, 2, now))
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func values(first, step float64) maker {
	return func(i float64) baseline.Run { return baseline.Run{Best: first + step*i} }
}

func speeds(first, step float64) maker {
	return func(i float64) baseline.Run { return baseline.Run{ToSuccess: int(first + step*i), Best: 1e-6 * i} }
}

func violations(first, step float64) maker {
	return func(i float64) baseline.Run { return baseline.Run{Violation: first + step*i} }
}

// mixed makes the first n runs one way, and the rest another.
func mixed(n float64, first, rest maker) maker {
	return func(i float64) baseline.Run {
		if i < n {
			return first(i)
		}
		return rest(i)
	}
}

func TestVerdicts(t *testing.T) {
	crashes := func(float64) baseline.Run {
		return baseline.Run{Failure: "panic", Best: math.NaN(), Violation: math.NaN()}
	}
	stopsCloser := func(i float64) baseline.Run { return baseline.Run{ToSuccess: 100 + int(i), Best: 1e-12} }
	for _, c := range []struct {
		name, problem string
		old, now      maker
		want          string
	}{
		{"worse values", withZero, values(1, 0.01), values(2, 0.01), "regressed: median value 1.245 → 2.245"},
		{"better values", withZero, values(2, 0.01), values(1, 0.01), "improved: median value"},
		{"lower when maximising", `maximize = "x"`, values(2, 0.01), values(1, 0.01), "regressed: median value 2.245 → 1.245"},
		{"a large offset hides nothing", minimizing, values(1e6, 0.01), values(1e6+1, 0.01), "regressed: median value"},
		{"significant but small", withZero, values(100, 0.001), values(101, 0.001), "changed"},
		{"small, where the manifest minds", withZero + "\n[gate]\nmin_effect = 0.005", values(100, 0.001), values(101, 0.001), "regressed"},
		{"large, at a stricter level", withZero + "\n[gate]\nalpha = 1e-9", speeds(100, 1), mixed(38, speeds(100, 1), values(1, 0)), "changed"},
		{"rounding", minimizing, values(6059.7, 0), values(6059.7+1e-11, 0), "changed"},
		{"rounding at zero", withZero, values(0, 0), values(4e-15, 0), "changed"},
		{"rounding, with no minimum effect", minimizing + "\n[gate]\nmin_effect = 0", values(3, 0.1), values(3+1e-15, 0.1), "changed"},
		{"tiny values, where the manifest minds", withZero + "\n[gate]\nresolution = 0", values(1e-30, 1e-32), values(1e-20, 1e-22), "regressed"},
		{"a minority gets stuck", minimizing, values(1, 0), mixed(35, values(1, 0), values(2, 0)), "regressed: mean value 1.000 → 1.300"},
		{"successes tie on value", withZero, stopsCloser, speeds(100, 1), "changed"},
		{"slower", withZero, speeds(100, 1), speeds(150, 1), "regressed: median evaluations to success"},
		{"faster", withZero, speeds(150, 1), speeds(100, 1), "improved: median evaluations to success"},
		{"one more evaluation", withZero, speeds(100, 1), speeds(101, 1), "changed"},
		{"fewer successes", withZero, speeds(100, 1), mixed(35, speeds(100, 1), values(1, 0)), "regressed: success ratio 1.00 → 0.70"},
		{"faster, but less reliable", withZero, speeds(500, 1), mixed(35, speeds(100, 1), values(1, 0)), "regressed: success ratio"},
		{"misses become late successes", withZero, mixed(20, speeds(100, 1), values(1, 0)), mixed(20, speeds(100, 1), speeds(900, 1)), "improved: success ratio"},
		{"lower, but infeasible", minimizing, values(5, 0), mixed(30, values(5, 0), violations(0.1, 0)), "regressed: feasibility ratio 1.00 → 0.60"},
		{"further from feasible", minimizing, violations(1, 0.01), violations(2, 0.01), "regressed: median violation"},
		{"infinitely far from feasible", minimizing, violations(1, 0.01), violations(math.Inf(1), 0), "regressed: median violation"},
		{"one crash", withZero, values(1, 0), mixed(49, values(1, 0), crashes), "regressed: 1 of 50 runs failed (seed 50: panic)"},
	} {
		for _, shared := range []bool{false, true} {
			r := judged(t, oneCell(t, 50, c.problem), shared, c.old, c.now)
			got := r.Explain(r.Cells[0])
			if !strings.HasPrefix(got, "random on formula "+c.want) || (r.Err() != nil) != strings.HasPrefix(c.want, "regressed") {
				t.Errorf("%s, shared seeds %v: %s (%v)", c.name, shared, got, r.Err())
			}
		}
	}
}

func TestSharedSeedsShowWhatSpreadHides(t *testing.T) {
	e := oneCell(t, 30, withZero)
	for shared, want := range map[bool]Verdict{true: Regressed, false: Changed} {
		if got := judged(t, e, shared, speeds(100, 100), speeds(110, 110)).Cells[0].Verdict; got != want {
			t.Errorf("shared seeds %v: %s, want %s", shared, got, want)
		}
	}
}

func TestPIsFishers(t *testing.T) {
	// All ten misses fall on one side with the chance C(50, 10)/C(100, 10).
	const want = 2 * 10272278170.0 / 17310309456440
	r := judged(t, oneCell(t, 50, withZero), false, speeds(100, 0), mixed(40, speeds(100, 0), values(1, 0)))
	if got := r.Cells[0].Tests[0]; got.Measure != Success || math.Abs(got.P/want-1) > 1e-9 {
		t.Errorf("got %+v, want p = %v", got, want)
	}
}

func TestCorrectionCoversTheGrid(t *testing.T) {
	const cells, trials = 20, 100
	e := oneCell(t, 15, withZero)
	e.Cells = slices.Repeat(e.Cells, cells)
	rand := numeric.NewStream(1, "null")
	grid := func() *baseline.Baseline {
		b := &baseline.Baseline{}
		for i := range cells {
			c := madeUp(e.Seeds, rand.Uint64(), func(float64) baseline.Run { return baseline.Run{Best: rand.Float64()} }).Cells[0]
			c.Dim, b.Cells = i, append(b.Cells, c)
		}
		return b
	}
	alarms := 0
	for range trials {
		r, err := Judge(e, grid(), grid())
		if err != nil {
			t.Fatal(err)
		}
		alarms += min(1, len(r.Failing()))
	}
	if alarms > 5 { // about 25 without the correction
		t.Errorf("%d false alarms in %d grids", alarms, trials)
	}
}

func TestTooFewSeedsSaysHowManyWouldDo(t *testing.T) {
	gross := func(seeds int) *Result {
		return judged(t, oneCell(t, seeds, minimizing), true, values(1, 0.1), values(100, 0.1))
	}
	// Four runs above four others have p = 2/70, which is doubled for shared seeds.
	if r := gross(4); r.Err() != nil || len(r.Warnings) != 1 || !strings.Contains(r.Warnings[0], "With 5 seeds") {
		t.Errorf("4 seeds: %v, %q", r.Err(), r.Warnings)
	}
	if r := gross(5); r.Err() == nil || len(r.Warnings) != 0 {
		t.Errorf("5 seeds: %v, %q", r.Err(), r.Warnings)
	}
}

func TestWarnsWhenResolutionHidesAll(t *testing.T) {
	r := judged(t, oneCell(t, 20, minimizing), true, values(1e-30, 0), values(1e-20, 0))
	if len(r.Warnings) != 1 || !strings.Contains(r.Warnings[0], "`resolution`") {
		t.Errorf("warnings: %q", r.Warnings)
	}
}

// The problems' hashes and probes are part of the format, and outlive any algorithm's code.
func TestVersion1BaselineStillFits(t *testing.T) {
	e, err := manifest.Load("../baseline/testdata/version1.toml")
	if err != nil {
		t.Fatal(err)
	}
	r, err := Check(t.Context(), e, "../baseline/testdata/version1.baseline", Options{})
	if err != nil || r.Count(New) != 0 {
		t.Errorf("%+v, %v", r, err)
	}
}

func TestOwnGateHasEveryAlgorithm(t *testing.T) {
	e, err := manifest.Load("../../../algorithms/testdata/gate/algorithms.toml")
	if err != nil {
		t.Fatal(err)
	}
	for _, d := range algorithms.All() {
		if !slices.ContainsFunc(e.Algorithms, func(a *manifest.Algorithm) bool { return a.Settings.Name == d.Name }) {
			t.Errorf("add %q to algorithms/testdata/gate/algorithms.toml, and record its baseline again", d.Name)
		}
	}
}
