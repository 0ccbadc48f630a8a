package verdict

import (
	"math"
	"testing"

	"reprise/internal/manifest/layout"
	"reprise/internal/settings"
	"reprise/reports/internal/dataset"
)

// errorTable prints a mean and an SD of 30 runs, beside another column's errors with exponents.
func errorTable(t *testing.T, mean, sd string) *layout.Table {
	t.Helper()
	return &layout.Table{
		Statistics: []layout.Statistic{layout.Mean, layout.SD}, Margins: map[layout.Statistic]float64{layout.Mean: 1, layout.SD: 1},
		Published: map[layout.Place]layout.Entry{
			{Statistic: layout.Mean}:                  {Printed: printed(t, mean)},
			{Statistic: layout.SD}:                    {Printed: printed(t, sd)},
			{Statistic: layout.Mean, Column: "other"}: {Printed: printed(t, "1.2E-05")},
		},
	}
}

func TestTablesOfErrors(t *testing.T) {
	scaled := func(factor float64) func(float64) float64 { return func(v float64) float64 { return v * factor } }
	overDecades := func(factor float64) func(float64) float64 {
		return func(v float64) float64 { return factor * math.Pow(10, (v-100)/3) }
	}
	for name, c := range map[string]struct {
		mean string
		ours func(normal float64) float64
		want Verdict
	}{
		"a zero, and errors under the floor":  {"0.00E+00", scaled(1e-16), Reproduced},
		"a zero is no rounded 0.003":          {"0.00E+00", scaled(3e-5), Worse},
		"a bare zero is no rounded 0.3":       {"0", scaled(3e-3), Worse},
		"tiny errors that agree":              {"1.01E-200", scaled(1e-202), Reproduced},
		"tiny errors that do not":             {"1.0E-100", scaled(1e-202), Better},
		"an interval of many decades":         {"3.0E+02", overDecades(1), Inconclusive},
		"one of many decades that are solved": {"3.0E-28", overDecades(1e-30), Reproduced},
	} {
		values := normal(30)
		for i := range values {
			values[i] = c.ours(values[i])
		}
		cell, table := cellOf(values), errorTable(t, c.mean, "-")
		cell.Budget.Tolerance = nil
		j := Judge(Case{Table: table, Column: layout.Column{Runs: 30}, Statistic: layout.Mean, Published: layout.Entry{Printed: printed(t, c.mean)}, Cell: cell})
		if j.Verdict != c.want {
			t.Errorf("%s: %s, want %s: %+v", name, j.Verdict, c.want, j)
		}
	}
}

func TestOnlyANegativeSDIsImpossibleInATableOfErrors(t *testing.T) {
	p := &dataset.Problem{Problem: settings.Problem{Optimum: new(0.0)}}
	for sd, impossible := range map[string]bool{"-4087.44": true, "0": false, "0.00E+00": false, "4.9E-201": false} {
		faults := Contradictions(layout.Paper{}, errorTable(t, "1.4E-200", sd), layout.Column{Runs: 30}, p)
		if (faults[layout.SD] != "") != impossible || faults[layout.Mean] != "" {
			t.Errorf("an SD of %s: %v", sd, faults)
		}
	}
}

func TestOneCauseIsOneFinding(t *testing.T) {
	s := Summarise([]Row{
		{Paper: "a", Verdict: Worse, Origin: Own, Finding: "slow"},
		{Paper: "a", Verdict: Refuted, Origin: Copied, Finding: "caption"},
		{Paper: "a", Verdict: Refuted, Origin: Own, Finding: "vessel", Sentence: "Its best."},
		{Paper: "b", Verdict: Refuted, Origin: Own, Finding: "vessel", Sentence: "Its design.", Statistic: Design},
		{Paper: "a", Verdict: Reproduced, Origin: Own},
		{Paper: "a", Verdict: Reproduced, Origin: Own, Basis: []Basis{Fitted}},
	})
	if f := s.Findings; len(f) != 3 || f[0].Sentence != "Its design." || len(f[0].Papers) != 2 || f[1].ID != "caption" || f[2].ID != "slow" {
		t.Errorf("%+v", f)
	}
	if own := s.Own; own.Rows[Refuted] != 2 || own.Findings[Refuted] != 1 || own.PlainHits != 1 || own.QualifiedHits != 1 || s.Copied.Findings[Refuted] != 1 {
		t.Errorf("%+v", s)
	}
}
