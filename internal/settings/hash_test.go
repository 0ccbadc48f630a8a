package settings

import (
	"testing"

	"reprise/results"
)

func TestKeysAreThoseOfHash(t *testing.T) {
	algorithms := []*Algorithm{{Name: "a"}, {Name: "<é\xff>", Params: map[string]any{"z": 1e21, "b": int64(1<<60 + 1), "c": []any{0.1, "x"}}}}
	problems := []*Problem{{Name: "p", Dim: 2}, {Name: "q", Penalty: &Penalty{"scaled", 10}, Optimum: new(-0.5), Definition: map[string]any{"k": "v"}}}
	rests := []Cell{{}, {Budget: results.Budget{Evaluations: 1e12, Tolerance: new(1e-8), StopOnSuccess: true}, Snapshots: []int{0, 5}}}
	keys := NewKeys()
	for _, algorithm := range algorithms {
		for _, problem := range problems {
			for _, cell := range rests {
				cell.Algorithm, cell.Problem = *algorithm, *problem
				if got, want := keys.Key(algorithm, problem, cell, "a+b"), Hash(cell, "a+b"); got != want {
					t.Errorf("%+v has the key %s, not %s", cell, got, want)
				}
			}
		}
	}
}
