package gate

import "reprise/internal/render/table"

type jsonResult struct {
	Experiment string          `json:"experiment"`
	Passed     bool            `json:"passed"`
	Exact      bool            `json:"exact"`
	Summary    string          `json:"summary"`
	Alpha      float64         `json:"alpha"`
	MinEffect  float64         `json:"min_effect"`
	Family     int             `json:"family"`
	Counts     map[Verdict]int `json:"counts"`
	Warnings   []string        `json:"warnings"`
	Cells      []jsonCell      `json:"cells"`
}

type jsonCell struct {
	Algorithm   string       `json:"algorithm"`
	Problem     string       `json:"problem"`
	Dim         int          `json:"dim"`
	Verdict     Verdict      `json:"verdict"`
	Passed      bool         `json:"passed"`
	Explanation string       `json:"explanation"`
	Runs        int          `json:"runs"`
	Shared      int          `json:"shared_seeds"`
	Differing   int          `json:"differing"`
	Parting     *jsonParting `json:"parting,omitempty"`
	Tests       []jsonTest   `json:"tests"`
}

type jsonParting struct {
	Seed   uint64 `json:"seed"`
	From   int    `json:"from"`
	To     int    `json:"to"`
	Replay string `json:"replay"`
}

type jsonTest struct {
	Measure   Measure  `json:"measure"`
	Statistic string   `json:"statistic"`
	Baseline  *float64 `json:"baseline"`
	Now       *float64 `json:"now"`
	Worse     bool     `json:"worse"`
	Effect    *float64 `json:"effect"`
	P         float64  `json:"p"`
	Holm      float64  `json:"p_holm"`
	Verdict   Verdict  `json:"verdict"`
}

func (r *Result) json() jsonResult {
	e := r.Experiment
	out := jsonResult{
		Experiment: e.Name, Passed: r.Err() == nil, Exact: r.Exact, Summary: r.Summary(), Alpha: e.Gate.Alpha, MinEffect: e.Gate.MinEffect,
		Family: r.Family, Counts: map[Verdict]int{}, Warnings: append([]string{}, r.Warnings...),
	}
	for _, v := range verdicts {
		out.Counts[v] = r.Count(v)
	}
	for _, c := range r.Cells {
		cell := jsonCell{
			Algorithm: c.Algorithm.Label, Problem: c.Problem.Label, Dim: c.Problem.Settings.Dim, Verdict: c.Verdict, Passed: !r.Fails(c),
			Explanation: r.Explain(c), Runs: c.Runs, Shared: c.Shared, Differing: c.Differing, Tests: []jsonTest{},
		}
		if p := c.Divergence; p != nil {
			cell.Parting = &jsonParting{p.Seed, p.From, p.To, r.Replay(c)}
		}
		for _, t := range c.Tests {
			cell.Tests = append(cell.Tests, jsonTest{t.Measure, t.Statistic, table.JSONNumber(t.Before), table.JSONNumber(t.After), t.Worse, table.JSONNumber(t.Effect), t.P, t.Holm, t.Verdict})
		}
		out.Cells = append(out.Cells, cell)
	}
	return out
}
