package design

import (
	"fmt"

	"reprise/internal/render/document"
	"reprise/internal/render/table"
)

// Answer opens the page of a design: whether it is feasible, and what it comes to.
func (v Report) Answer() document.Answer {
	state := "feasible"
	if !v.value.Feasible() {
		state = "not feasible"
	}
	answer := document.Answer{
		Headline:  fmt.Sprintf("This design is %s. Its objective is %s.", state, table.Float(v.value.Objective, 10).Text),
		LeadTable: v.Tables[0].ID,
	}
	if r := v.response; r != nil {
		ratio, what := governing(*r)
		answer.Headline = fmt.Sprintf("This design is %s. %s: %s.", state, withUnit("Weight", r.WeightUnit), table.Float(r.Weight, 8).Text)
		answer.Findings = []string{"It is governed by " + what + "."}
		if r.Mechanism == "" {
			answer.Findings = append(answer.Findings, "That is "+ratioCell(ratio).Text+" times its limit.")
		}
		answer.LeadFigure = v.Figures[0].ID
	}
	return answer
}
