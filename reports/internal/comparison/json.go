package comparison

import (
	"slices"

	"reprise/internal/render/table"
	"reprise/internal/stats"
)

// Statistics is a comparison for scripts, to be encoded as JSON.
type Statistics struct {
	Control  string   `json:"control"`
	Findings []string `json:"findings"`
	Warnings []string `json:"warnings"`
	// Friedman is null without two algorithms and a problem that all of them ran.
	Friedman *friedmanJSON `json:"friedman"`
	Wilcoxon []twoJSON     `json:"wilcoxon"`
	Totals   []totalJSON   `json:"totals"`
	Pairs    []pairJSON    `json:"pairs"`
	Bias     []biasJSON    `json:"bias,omitempty"`
	Alpha    float64       `json:"alpha"`
	Sign     []twoJSON     `json:"sign"`
}

type testJSON struct {
	Statistic *float64 `json:"statistic"`
	P         float64  `json:"p"`
	Method    string   `json:"method"`
	N         int      `json:"n"`
	Warnings  []string `json:"warnings,omitempty"`
}

type friedmanJSON struct {
	testJSON
	Ranks         map[string]float64 `json:"ranks"`
	ImanDavenport testJSON           `json:"iman_davenport"`
}

type adjustedJSON struct {
	testJSON
	PHolm  float64 `json:"p_holm"`
	Better string  `json:"better,omitempty"`
}

type twoJSON struct {
	A string `json:"a"`
	B string `json:"b"`
	adjustedJSON
}

type pairJSON struct {
	Problem string `json:"problem"`
	Dim     int    `json:"dim,omitempty"`
	twoJSON
	A12     float64       `json:"a12"`
	Success *adjustedJSON `json:"success,omitempty"`
}

type totalJSON struct {
	Algorithm string `json:"algorithm"`
	Better    int    `json:"better"`
	Alike     int    `json:"alike"`
	Worse     int    `json:"worse"`
}

type biasJSON struct {
	Algorithm string   `json:"algorithm"`
	Ratio     *float64 `json:"ratio"`
	Low       *float64 `json:"low"`
	High      *float64 `json:"high"`
	Flagged   bool     `json:"flagged"`
}

// Statistics gives every test, however many there are.
func (c *Comparison) Statistics() Statistics {
	s := Statistics{
		Control: c.algorithms[c.control], Findings: append([]string{}, c.Findings()...), Warnings: append([]string{}, c.Warnings()...),
		Wilcoxon: []twoJSON{}, Totals: []totalJSON{}, Pairs: []pairJSON{}, Alpha: float64(c.alpha), Sign: []twoJSON{},
	}
	if c.across != nil {
		f := c.across.friedman
		s.Friedman = &friedmanJSON{encodeTest(f.Test), map[string]float64{}, encodeTest(f.ImanDavenport)}
		for a, rank := range f.MeanRanks {
			s.Friedman.Ranks[c.algorithms[a]] = rank
		}
		for _, pr := range c.across.pairs {
			s.Sign = append(s.Sign, c.encodePair(pr.a, pr.b, pr.adjusted))
		}
		for _, pr := range c.across.signedRanks(c.alpha) {
			s.Wilcoxon = append(s.Wilcoxon, c.encodePair(pr.a, pr.b, pr.adjusted))
		}
	}
	for a, label := range c.algorithms {
		if n := c.against(a, c.control, onValue); a != c.control {
			s.Totals = append(s.Totals, totalJSON{label, n[better], n[alike], n[worse]})
		}
	}
	for _, p := range c.problems {
		for _, pr := range p.pairs {
			encoded := pairJSON{Problem: p.Label, Dim: p.Dim, twoJSON: c.encodePair(pr.a, pr.b, pr.value), A12: p.a12(pr)}
			encoded.Statistic = table.JSONNumber(p.u(pr))
			if pr.success != nil {
				encoded.Success = new(c.encodePair(pr.a, pr.b, *pr.success).adjustedJSON)
			}
			s.Pairs = append(s.Pairs, encoded)
		}
	}
	for _, row := range c.bias.rows {
		s.Bias = append(s.Bias, biasJSON{
			c.algorithms[row.algorithm], table.JSONNumber(row.overall.Value), table.JSONNumber(row.overall.Low), table.JSONNumber(row.overall.High), row.flagged(),
		})
	}
	return s
}

func (c *Comparison) encodePair(a, b int, test adjusted) twoJSON {
	return twoJSON{c.algorithms[a], c.algorithms[b], adjustedJSON{encodeTest(test.Test), max(test.holm, table.LeastP), c.winner(a, b, test)}}
}

func encodeTest(t stats.Test) testJSON {
	if t.P < table.LeastP {
		t.P = table.LeastP
		t.Warnings = append(slices.Clone(t.Warnings), "p is an upper bound")
	}
	return testJSON{table.JSONNumber(t.Statistic), t.P, t.Method, t.N, t.Warnings}
}
