package design

import (
	"reprise/internal/render/table"
	"reprise/internal/structures/model"
)

// A Record is a report in the form that scripts read. A number that is not finite is null.
type Record struct {
	Problem   string    `json:"problem"`
	X         []float64 `json:"x"`
	Sections  []string  `json:"sections,omitempty"`
	Objective *float64  `json:"objective"`
	Violation *float64  `json:"violation"`
	Feasible  bool      `json:"feasible"`

	Governs string        `json:"governs,omitempty"`
	Groups  []groupRecord `json:"groups,omitempty"`
	Limits  []limitRecord `json:"limits,omitempty"`
}

type groupRecord struct {
	Name    string   `json:"name"`
	Weight  *float64 `json:"weight"`
	Ratio   *float64 `json:"ratio"`
	Governs string   `json:"governs,omitempty"`
}

type limitRecord struct {
	Name    string   `json:"name"`
	Value   *float64 `json:"value"`
	Allowed *float64 `json:"allowed"`
	Ratio   *float64 `json:"ratio"`
	Where   string   `json:"where"`
}

// Record returns the report's figures, unrounded.
func (v Report) Record() Record {
	record := Record{
		Problem: v.problem, X: v.x,
		Objective: table.JSONNumber(v.value.Objective), Violation: table.JSONNumber(v.value.Violation), Feasible: v.value.Feasible(),
	}
	if v.response != nil {
		record.addStructure(*v.response)
	}
	return record
}

func (record *Record) addStructure(r model.Response) {
	_, record.Governs = governing(r)
	for g, worst := range worstByGroup(r) {
		group := r.Groups[g]
		added := groupRecord{Name: group.Name, Weight: table.JSONNumber(group.Weight)}
		if worst.Number > 0 {
			added.Ratio, added.Governs = table.JSONNumber(worst.Ratio), worst.String()
		}
		record.Groups = append(record.Groups, added)
		if group.Section != "" {
			record.Sections = append(record.Sections, group.Section)
		}
	}
	for _, q := range r.Quantities() {
		if worst := q.Worst(); worst.Number > 0 {
			record.Limits = append(record.Limits, limitRecord{q.Name, table.JSONNumber(worst.Value), table.JSONNumber(worst.Limit()), table.JSONNumber(worst.Ratio), worst.Place})
		}
	}
}
