package claims

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"reprise/internal/settings"
	"reprise/reports/internal/dataset"
	"reprise/reports/internal/verdict"
	"reprise/results"
)

// A source draws a run's value on the problem of an index. A value under 1 is a success.
type source func(random *rand.Rand, problem int) float64

func normal(mean, sd float64) source {
	return func(random *rand.Rand, _ int) float64 { return mean + sd*random.NormFloat64() }
}

func succeeding(share float64) source {
	return func(random *rand.Rand, _ int) float64 { return random.Float64() / share }
}

// A study has 30 runs of each algorithm on each of some problems.
type study struct {
	manifest   string
	problems   int
	algorithms map[string]source
}

func (s study) judge(t *testing.T, seed uint64) verdict.Row {
	t.Helper()
	d := &dataset.Dataset{Name: "study"}
	for _, label := range []string{"A", "B", "A [other]"} {
		random := rand.New(rand.NewPCG(seed, uint64(len(d.Algorithms))))
		for p := 0; p < max(1, s.problems) && s.algorithms[label] != nil; p++ {
			c := d.Place(dataset.Algorithm{Label: label}, dataset.Problem{Label: fmt.Sprint("f", p+1), Problem: settings.Problem{Optimum: new(0.0)}})
			c.Budget = results.Budget{Tolerance: new(1.0)}
			for range 30 {
				run := dataset.Run{Best: s.algorithms[label](random, p), Feasible: true, Evaluations: 100}
				if run.Best < 1 {
					run.EvaluationsToSuccess = 50
				}
				c.Runs = append(c.Runs, run)
			}
		}
	}
	d.TitleProblems()
	if err := d.UseManifest(settings.Source{Ref: "study", Text: s.manifest}); err != nil {
		t.Fatal(err)
	}
	r, err := Build(d, d.Layout.Claims)
	if err != nil {
		t.Fatal(err)
	}
	return r.Scorecard[0]
}

func claim(test string) string { return "[[claims]]\ntext = 'So it is.'\ntest = '" + test + "'\n" }

const (
	otherReading = "[[readings]]\nlabel = 'other'\nalgorithms = ['A']\nparams = { x = 1 }\n"
	openSettings = "[paper]\nname = 'p'\nopen.A = 'Its population is not given.'\n"
	printedBest  = "[[tables]]\nstatistics = ['best']\nalgorithms = ['Old']\nquoted = ['Old']\nmargin = 0\npublished = '545.16'\n"
)

func TestNothingIsRefutedByOurOwnGuess(t *testing.T) {
	always := claim(`success("A") >= 0.8`)
	failing, passing := succeeding(0.3), succeeding(1)
	for name, c := range map[string]struct {
		manifest       string
		ours, other    source
		want           verdict.Verdict
		readings, note string
	}{
		"stated settings":           {always, failing, nil, verdict.Refuted, "", ""},
		"guessed settings":          {openSettings + always, failing, nil, verdict.Inconclusive, "", "Its population is not given"},
		"loads from memory":         {"[paper]\nname = 'p'\nrecalled.f1 = 'From memory.'\n" + always, failing, nil, verdict.Inconclusive, "", "From memory"},
		"another reading passes":    {openSettings + otherReading + always, failing, passing, verdict.Inconclusive, "1/2", "holds under 1 of 2"},
		"every reading fails":       {otherReading + always, failing, failing, verdict.Refuted, "2/2", "holds under 0 of 2"},
		"two guesses fail":          {openSettings + otherReading + always, failing, failing, verdict.Inconclusive, "2/2", "not given"},
		"a reading without runs":    {otherReading + always, failing, nil, verdict.Inconclusive, "1/2", ""},
		"only ours passes":          {otherReading + always + "phrase = 'A succeeds in {} of its runs'", passing, normal(5, 0), verdict.Reproduced, "1/2", "A succeeds in 0 to 1 of its runs under 2 readings"},
		"a weaker wording passes":   {always + `readings.often = 'success("A") > 0.01'`, failing, nil, verdict.Inconclusive, "1/2", ""},
		"not significant":           {claim(`p_better("A", "B") < 0.05`), normal(10.1, 1), nil, verdict.Inconclusive, "", "seeds would settle it"},
		"within a rival's rounding": {printedBest + claim(`best("A") < published("best", "Old")`), normal(545.1627, 0), nil, verdict.Inconclusive, "", ""},
		"beyond a rival's rounding": {printedBest + claim(`best("A") < published("best", "Old")`), normal(545.18, 0), nil, verdict.Refuted, "", ""},
	} {
		r := study{c.manifest, 1, map[string]source{"A": c.ours, "B": normal(10, 1), "A [other]": c.other}}.judge(t, 1)
		if r.Verdict != c.want || r.Readings.String() != c.readings || !strings.Contains(r.Note, c.note) || (r.Finding != "") != (c.want == verdict.Refuted) {
			t.Errorf("%s: %+v", name, r)
		}
	}
}

// The values are 9 and 11 in turn, so the mean is 10 with a standard error of 1/√n. It is below
// 10.12 at one-sided 5% from n = (1.645/0.12)² = 188.
func TestAnOpenClaimSaysHowManySeedsWouldSettleIt(t *testing.T) {
	runs := 0
	inTurn := func(*rand.Rand, int) float64 {
		runs++
		return float64(9 + 2*(runs%2))
	}
	r := study{"[paper]\nname = 'p'\nfitted = ['A']\n" + claim(`mean("A") < 10.12`), 1, map[string]source{"A": inTurn}}.judge(t, 1)
	if r.Verdict != verdict.Inconclusive || !strings.Contains(r.Note, "about 300 seeds") || !slices.Equal(r.Basis, []verdict.Basis{verdict.Fitted}) {
		t.Errorf("%+v", r)
	}
}

// Each mean is set by its one worst run, which a third of the resamples lack.
func TestAMeanThousandsOfTimesARivalsIsSurelyAboveIt(t *testing.T) {
	stalling := func(scale float64) source {
		runs := 0
		return func(random *rand.Rand, _ int) float64 {
			runs++
			return scale * (1 + random.Float64() + 100*truthOf(runs%30 == 0))
		}
	}
	r := study{claim(`wins("mean", "A") > 2`), 5, map[string]source{"A": stalling(5000), "B": normal(1, 0.1)}}.judge(t, 1)
	if r.Verdict != verdict.Refuted {
		t.Errorf("%+v", r)
	}
}
