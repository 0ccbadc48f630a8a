package algorithms

import (
	"math"
	"slices"
	"testing"

	"reprise/numeric"
	"reprise/results"
)

func TestLSHADESolvesFourBBOBFunctions(t *testing.T) {
	for _, name := range []string{"bbob-f01", "bbob-f02", "bbob-f08", "bbob-f10"} {
		job := jobFor(t, "lshade", nil, builtInProblem(t, name, 10, nil), untilSuccess(1e-8, 100_000, 0))
		if n := len(successCounts(outcomesOf(t, job, 10))); n < 10 {
			t.Errorf("%s: %d of 10 runs succeeded", name, n)
		}
	}
}

func TestLSHADEShrinksLinearlyInEvaluations(t *testing.T) {
	const budget = 3000
	trace := outcomesOf(t, jobFor(t, "lshade", nil, offCentreBowl(3), results.Budget{Evaluations: budget}), 1)[0].Trace.Generations
	if trace[0].Evaluations != 54 || trace[1].Evaluations != 108 {
		t.Fatalf("the first generations end at %d and %d evaluations", trace[0].Evaluations, trace[1].Evaluations)
	}
	for i := 2; i < len(trace)-1; i++ {
		spent := trace[i-1].Evaluations
		if got, want := float64(trace[i].Evaluations-spent), 54-50*float64(spent)/budget; math.Abs(got-want) > 0.5 {
			t.Errorf("%v members after %d evaluations, want %v", got, spent, want)
		}
	}
}

func TestLSHADEMemoryLearnsWeightedLehmerMeans(t *testing.T) {
	for overwritten, lastCR := range map[bool]float64{false: 0, true: 0.25} {
		m := newLSHADEMemory(2, overwritten)
		expect := func(want ...float64) {
			t.Helper()
			if got := slices.Concat(m.f, m.cr); numeric.Distance(got, want) > 1e-15 {
				t.Errorf("F and CR are %v, want %v", got, want)
			}
		}
		m.learn(nil)
		expect(0.5, 0.5, 0.5, 0.5)
		m.learn([]deControl{{f: 0.2, cr: 1, gain: 1}, {f: 0.6, cr: 0.5, gain: 3}})
		expect(1.12/2, 0.5, 1.75/2.5, 0.5)
		m.learn([]deControl{{f: 1, cr: 0, gain: math.MaxFloat64}, {f: 1, cr: 0, gain: math.MaxFloat64}})
		expect(0.56, 1, 0.7, 0)
		for range 2 {
			m.learn([]deControl{{f: 0.75, cr: 0.25, gain: 2}})
		}
		expect(0.75, 0.75, 0.25, lastCR)
	}
}

func TestLSHADEDrawsNormalCRAndCauchyF(t *testing.T) {
	const draws = 40_000
	m, rand := &lshadeMemory{f: []float64{0.5, 0.5}, cr: []float64{0.9, 0}}, numeric.NewStream(1)
	var terminal, fullCR, fullF float64
	for range draws {
		c := m.draw(rand)
		if c.f <= 0 || c.f > 1 || c.cr < 0 || c.cr > 1 {
			t.Fatalf("drew %+v", c)
		}
		terminal, fullCR, fullF = terminal+1-math.Ceil(c.cr), fullCR+math.Floor(c.cr), fullF+math.Floor(c.f)
	}
	cauchyTail, normalTail := 0.5-math.Atan(5)/math.Pi, 0.158655
	got := []float64{terminal / draws, fullCR / draws, fullF / draws}
	if want := []float64{0.5, normalTail / 2, cauchyTail / (1 - cauchyTail)}; numeric.Distance(got, want) > 0.008 {
		t.Errorf("the shares of CR = 0, CR = 1 and F = 1 are %v, want %v", got, want)
	}
}

// With unit vectors for points, the mean mutant shows how often each had each role.
func TestLSHADEMutatesTowardsThePBest(t *testing.T) {
	const n, archived, draws, f = 6, 4, 40_000, 0.5
	points := NewPopulation(n+archived, n+archived)
	for i := range points {
		points[i].X[i] = 1
	}
	s := &pbestSearch{run: &Run{Rand: numeric.NewStream(1)}, members: points[:n], archive: pbestArchive(points[n:])}
	v, mean := make([]float64, n+archived), make([]float64, n+archived)
	for range draws {
		s.mutate(v, n-1, s.drawPBest(0.11), f, f)
		numeric.AddScaled(mean, mean, 1.0/draws, v)
	}
	const inArchive, other = -f / 8, f * (1.0/5 - 4.0/5/8)
	want := []float64{other + f/2, other + f/2, other, other, other, 1 - f, inArchive, inArchive, inArchive, inArchive}
	if numeric.Distance(mean, want) > 0.01 {
		t.Errorf("the mean mutant is %.3f, want %.3f", mean, want)
	}
}

func TestLSHADEArchiveKeepsToItsLimit(t *testing.T) {
	rand, archive := numeric.NewStream(1), pbestArchive(NewPopulation(3, 1)[:0])
	for i := range 5 {
		archive.add(rand, &Member{X: []float64{float64(i)}}, 3)
		if len(archive) != min(i+1, 3) || !slices.ContainsFunc(archive, func(m Member) bool { return m.X[0] == float64(i) }) {
			t.Fatalf("after adding %d the archive is %v", i, archive)
		}
	}
	archive.trim(rand, 2)
	if len(archive) != 2 || archive[0].X[0] == archive[1].X[0] {
		t.Errorf("trimmed to %v", archive)
	}
}
