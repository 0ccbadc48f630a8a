package design

import (
	"encoding/json"
	"math"

	"reprise/internal/structures/model"
)

// A number is null in JSON unless it is finite.
type number float64

func (n number) MarshalJSON() ([]byte, error) {
	if math.IsNaN(float64(n)) || math.IsInf(float64(n), 0) {
		return []byte("null"), nil
	}
	return json.Marshal(float64(n))
}

// A Record is a report in the form that scripts read.
type Record struct {
	Problem   string    `json:"problem"`
	X         []float64 `json:"x"`
	Sections  []string  `json:"sections,omitempty"`
	Objective number    `json:"objective"`
	Violation number    `json:"violation"`
	Feasible  bool      `json:"feasible"`

	Governs string        `json:"governs,omitempty"`
	Groups  []groupRecord `json:"groups,omitempty"`
	Limits  []limitRecord `json:"limits,omitempty"`
}

type groupRecord struct {
	Name    string `json:"name"`
	Weight  number `json:"weight"`
	Ratio   number `json:"ratio"`
	Governs string `json:"governs,omitempty"`
}

type limitRecord struct {
	Name    string `json:"name"`
	Value   number `json:"value"`
	Allowed number `json:"allowed"`
	Ratio   number `json:"ratio"`
	Where   string `json:"where"`
}

// Record returns the report's figures, unrounded.
func (v Report) Record() Record {
	record := Record{
		Problem: v.problem, X: v.x,
		Objective: number(v.value.Objective), Violation: number(v.value.Violation), Feasible: v.value.Feasible(),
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
		added := groupRecord{Name: group.Name, Weight: number(group.Weight), Ratio: number(math.NaN())}
		if worst.Number > 0 {
			added.Ratio, added.Governs = number(worst.Ratio), worst.String()
		}
		record.Groups = append(record.Groups, added)
		if group.Section != "" {
			record.Sections = append(record.Sections, group.Section)
		}
	}
	for _, q := range r.Quantities() {
		if worst := q.Worst(); worst.Number > 0 {
			record.Limits = append(record.Limits, limitRecord{q.Name, number(worst.Value), number(worst.Limit()), number(worst.Ratio), worst.Place})
		}
	}
}
