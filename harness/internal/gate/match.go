package gate

import (
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"

	"reprise/harness/internal/baseline"
	"reprise/results"
)

// mostListed limits the faults in one error.
const mostListed = 10

// match returns the old cell of each present one, or nil for one that is new. It is an
// error if an old cell is gone, or was run on another problem or budget.
func match(old, now *baseline.Baseline) ([]*baseline.CellRuns, error) {
	positions := map[baseline.Key]int{}
	for i, c := range now.Cells {
		positions[c.Key()] = i
	}
	matched := make([]*baseline.CellRuns, len(now.Cells))
	var faults []string
	for _, before := range old.Cells {
		i, found := positions[before.Key()]
		fault := fmt.Sprintf("%s on %s (D=%d) is in the baseline but missing from the experiment", before.Algorithm, before.Problem, before.Dim)
		if found {
			matched[i] = before
			fault = incompatibility(before, now.Cells[i])
		}
		if fault != "" && (len(faults) > mostListed || !slices.Contains(faults, fault)) {
			faults = append(faults, fault)
		}
	}
	if len(faults) == 0 {
		return matched, nil
	}
	if len(faults) > mostListed {
		faults = append(faults[:mostListed], "and more")
	}
	return nil, fmt.Errorf("the experiment cannot be compared with this baseline:\n  %s\nIf that is intended, record the baseline again", strings.Join(faults, "\n  "))
}

// incompatibility says why two cells with the same labels cannot be compared; "" if they can.
func incompatibility(old, now *baseline.CellRuns) string {
	problem := fmt.Sprintf("%s (D=%d)", now.Problem, now.Dim)
	before, after := describeBudget(old.Budget), describeBudget(now.Budget)
	switch {
	case old.Definition != now.Definition:
		return "the problem " + problem + " has changed: its definition, parameters, shift or optimum"
	case !sameProbe(old.Probe, now.Probe):
		return "the problem " + problem + " has changed: its code gives other values or bounds"
	case before != after:
		return fmt.Sprintf("the budget of %s on %s has changed from %s to %s", now.Algorithm, problem, before, after)
	}
	return ""
}

func describeBudget(b results.Budget) string {
	var parts []string
	if b.Evaluations > 0 {
		parts = append(parts, fmt.Sprint("evaluations = ", b.Evaluations))
	}
	if b.Iterations > 0 {
		parts = append(parts, fmt.Sprint("iterations = ", b.Iterations))
	}
	if b.Tolerance != nil {
		parts = append(parts, fmt.Sprint("tolerance = ", *b.Tolerance))
	}
	if b.StopOnSuccess {
		parts = append(parts, "stop_on_success = true")
	}
	return "{" + strings.Join(parts, ", ") + "}"
}

// changedParams lists the parameters that differ, as in "f 0.5 → 0.9".
func changedParams(old, now map[string]any) (changes []string) {
	show := func(params map[string]any, name string) string {
		text, err := json.Marshal(params[name])
		if err != nil || params[name] == nil {
			return "unset"
		}
		return string(text)
	}
	if before, after := show(old, "algorithm"), show(now, "algorithm"); before != after {
		return []string{"algorithm " + before + " → " + after}
	}
	all := map[string]any{}
	maps.Copy(all, old)
	maps.Copy(all, now)
	for _, name := range slices.Sorted(maps.Keys(all)) {
		if before, after := show(old, name), show(now, name); before != after {
			changes = append(changes, name+" "+before+" → "+after)
		}
	}
	return changes
}
