package truss

import (
	"fmt"
	"math"
	"slices"

	"reprise/internal/structures/model"
)

func (a *analyzer) Respond(x []float64) model.Response {
	r := a.outline(x)
	r.Outcome = a.Evaluate(x)
	if unknown, ok := a.factor(x); !ok {
		_, r.Mechanism = a.motion(unknown)
		return r
	}
	displacements := model.Quantity{Name: "Displacement", Unit: r.LengthUnit, Subject: "Degree of freedom"}
	for c, load := range a.loads {
		a.solver.Solve(a.u, load)
		for i, m := range a.members {
			if x[m.group] != 0 {
				r.Strength.Checks = append(r.Strength.Checks, a.inCase(c, a.stressCheck(i)))
			}
		}
		for _, limited := range a.limited {
			if !a.dropped(limited.node) {
				displacements.Checks = append(displacements.Checks, a.inCase(c, a.displacementCheck(limited)))
			}
		}
	}
	if len(a.limited) > 0 {
		r.Movement = []model.Quantity{displacements}
	}
	return r
}

// dropped reports whether a node has left the truss in the last design.
func (a *analyzer) dropped(node int) bool {
	i, found := slices.BinarySearchFunc(a.droppable, node, func(d droppable, node int) int { return d.node - node })
	return found && a.weights[len(a.groups)+i] != 0
}

// outline returns the part of a response that needs no analysis.
func (t *Truss) outline(x []float64) model.Response {
	r := model.Response{
		WeightUnit: t.weightUnit, LengthUnit: t.lengthUnit, SizeName: "Area", Nodes: t.nodes, Supports: t.supports,
		Strength: model.Quantity{Name: "Stress", Unit: t.stressUnit, Subject: "Member"},
	}
	if t.lengthUnit != "" {
		r.SizeName += " (" + t.lengthUnit + "²)"
	}
	for _, c := range t.cases {
		r.Cases = append(r.Cases, c.name)
	}
	for g, group := range t.groups {
		r.Groups = append(r.Groups, model.Group{
			Name: group.name, Area: x[g], Weight: t.density * x[g] * t.lengths[g],
		})
	}
	for _, m := range t.members {
		r.Groups[m.group].Members++
		r.Members = append(r.Members, model.Member{From: m.from, To: m.to, Group: m.group})
	}
	return r
}

func (a *analyzer) stressCheck(i int) model.Check {
	m, stress, allowed := a.members[i], a.bars[i].stress(a.u), a.allowances[a.bars[i].class]
	mode := "tension"
	if stress < 0 {
		mode = "compression"
	}
	return model.Check{
		Number: i + 1, Mode: mode, Place: fmt.Sprintf("member %d (nodes %d-%d)", i+1, m.from+1, m.to+1),
		Value: stress, Lower: 1 / allowed[1], Upper: 1 / allowed[0], Ratio: allowed.ratio(stress),
	}
}

func (a *analyzer) displacementCheck(c component) model.Check {
	u, limit := a.u[c.unknown], a.displacement.limit
	return model.Check{
		Number: a.dim*c.node + c.axis + 1, Mode: "displacement", Place: fmt.Sprintf("node %d in %c", c.node+1, axisNames[c.axis]),
		Value: u, Lower: -limit, Upper: limit, Ratio: math.Abs(u) * a.displacement.perLimit,
	}
}

// inCase marks a check as belonging to load case c.
func (t *Truss) inCase(c int, check model.Check) model.Check {
	check.Case = c + 1
	if len(t.loads) > 1 {
		check.Place += ", load case " + t.cases[c].name
	}
	return check
}
