package manifest

import (
	"errors"
	"strconv"
	"strings"

	"reprise/internal/formula"
	"reprise/internal/input/tomlfile"
	"reprise/internal/settings"
	"reprise/problems"
)

// unnamedFormula stands in for a formula's name, in its random streams too.
const unnamedFormula = "formula"

// maxFormulaWork limits the operations in all the formulas of a manifest.
const maxFormulaWork = 4 * formula.MaxWork

// A formulaReader reads the formula problems of one manifest.
type formulaReader struct{ work int }

// problem reads an entry whose objective is under the key sense. dim is one of
// the entry's dimensions, or 0 if it has none.
func (r *formulaReader) problem(entry tomlfile.Value, sense string, dim int) *Problem {
	entry = entry.About("problem %q", entry.Get("label").Or(unnamedFormula).Text())
	forbid(entry, sense, "params", "sweep")
	objective, constraints, definitions := entry.Get(sense), entry.Get("constraints"), entry.Get("definitions")
	variables, coordinates := readVariables(entry, dim)
	spec := formula.Spec{Objective: objective.Text(), Constraints: tomlfile.Each(constraints, tomlfile.Value.Text)}
	for _, v := range variables {
		spec.Variables = append(spec.Variables, formula.Variable(v))
	}
	places := map[formula.Part][]tomlfile.Value{
		formula.InVariables:   entry.Get("variables").List(),
		formula.InObjective:   {objective},
		formula.InConstraints: constraints.List(),
	}
	for _, name := range definitions.Keys() {
		spec.Definitions = append(spec.Definitions, formula.Definition{Name: name, Text: definitionText(definitions.Get(name))})
		places[formula.InDefinitions] = append(places[formula.InDefinitions], definitions.Get(name))
	}
	if entry.Failed() {
		return nil
	}

	program, err := formula.Compile(spec)
	if fault, ok := errors.AsType[*formula.Error](err); ok {
		places[fault.Part][fault.Index].Errorf("%w", fault)
		return nil
	}
	r.work += program.Work()
	if r.work > maxFormulaWork {
		objective.Errorf("the manifest's formulas come to more than %d operations with every sum written out", maxFormulaWork)
	}
	return &Problem{
		Label: unnamedFormula,
		Problem: &problems.Problem{
			Name: unnamedFormula, Variables: coordinates,
			Maximize: sense == "maximize", Constrained: program.Constraints() > 0, Start: program.Start,
		},
		Settings: settings.Problem{Definition: map[string]any{
			sense: spec.Objective, "constraints": spec.Constraints,
			"definitions": definitions.Raw(), "variables": entry.Get("variables").Raw(),
		}},
	}
}

// definitionText returns a formula, a number or a list of those as a formula.
func definitionText(v tomlfile.Value) string {
	switch {
	case v.IsText():
		return v.Text()
	case v.IsList():
		return "[" + strings.Join(tomlfile.Each(v, definitionText), ", ") + "]"
	}
	return strconv.FormatFloat(v.Float(), 'g', -1, 64)
}
