package verdict

import (
	"fmt"
	"math"
	"strings"

	"reprise/internal/manifest/layout"
	"reprise/internal/render/table"
	"reprise/internal/render/words"
	"reprise/reports/internal/dataset"
	"reprise/reports/internal/design"
)

// JudgeDesign holds an analysed design to its limits and to its printed objective, which may be a gap.
func JudgeDesign(paper layout.Paper, t *layout.Table, p *dataset.Problem, f design.Finding, printed layout.Printed) Judgement {
	slack := t.Tolerance * math.Abs(f.Objective)
	j := Judgement{Measured: f.Objective, Low: f.Low - slack, High: f.High + slack, Verdict: Reproduced}
	var notes []string
	miss := 0.0 // the greater of the relative misses in objective and in limits
	if printed.Given() && (printed.High() < j.Low || printed.Low() > j.High) {
		j.Verdict, miss = Refuted, math.Abs(f.Objective/printed.Value-1)
		notes = append(notes, fmt.Sprintf("Its printed variables give %s, not %s", Like(f.Objective, printed), printed.Text))
	}
	switch f.Feasibility {
	case design.Infeasible:
		j.Verdict, miss = Refuted, max(miss, f.Violation)
		notes = append(notes, "It is infeasible: "+describeExcess(f))
	case design.Marginal:
		if j.Verdict == Reproduced {
			j.Verdict = Close
		}
		notes = append(notes, fmt.Sprintf("As printed it is %s%% over a limit. Rounding does not explain all of that, but leaves at most %g%%, a common tolerance",
			table.Sig(100*f.Violation, 2), 100*design.Margin))
	case design.WithinRounding:
		notes = append(notes, "It is feasible within its rounding")
	}
	if len(f.Outside) > 0 {
		notes = append(notes, "Analysed as printed, although "+strings.Join(f.Outside, "; "))
	}
	if Recalled(paper, p) {
		note := "The problem's data are reconstructed"
		if j.Verdict == Refuted && t.LeewayKnown {
			note += fmt.Sprintf(", which leaves %.3g%% open", 100*t.Leeway)
		}
		if j.Verdict == Refuted && (!t.LeewayKnown || miss <= t.Leeway) {
			j.Verdict = Inconclusive
		}
		notes = append(notes, note, paper.Recalled[p.Title])
	}
	j.Note = words.Sentences(notes...)
	return j
}

func describeExcess(f design.Finding) string {
	switch {
	case math.IsInf(f.Ratio, 1):
		return f.Governs
	case f.Governs == "":
		return "a constraint is violated by " + table.Sig(f.Violation, 3)
	}
	return fmt.Sprintf("%s is %s times its limit", f.Governs, Ratio(f.Ratio))
}

// Like writes a value with as many decimals as a printed one.
func Like(value float64, printed layout.Printed) string {
	if strings.ContainsAny(printed.Text, "eE") || !printed.Given() {
		return table.Sig(value, 7)
	}
	return table.Fixed(value, -printed.LastPlace)
}
