package frame

import (
	"fmt"
	"math"

	"reprise/internal/structures/model"
)

func (a *analyzer) Respond(x []float64) model.Response {
	outcome := a.Evaluate(x)
	r := a.outline()
	r.Outcome = outcome
	if _, ok := a.solver.Factor(a.properties); !ok {
		r.Mechanism = "the members' stiffnesses are too far apart to analyse"
		return r
	}
	for i := range a.members {
		r.Strength.Checks = append(r.Strength.Checks, a.strengthCheck(i))
	}
	if a.driftLimits != nil {
		drifts := model.Quantity{Name: "Story drift", Unit: r.LengthUnit, Subject: "Story"}
		for story, limit := range a.driftLimits {
			drifts.Checks = append(drifts.Checks, a.driftCheck("drift", story, story+1, limit))
		}
		r.Movement = append(r.Movement, drifts)
	}
	if a.swayLimit > 0 {
		roof := a.driftCheck("roof sway", 0, a.stories, a.swayLimit)
		r.Movement = append(r.Movement, model.Quantity{Name: "Roof sway", Unit: r.LengthUnit, Subject: "Story", Checks: []model.Check{roof}})
	}
	return r
}

// outline returns the geometry and the chosen sections.
func (a *analyzer) outline() model.Response {
	r := model.Response{
		WeightUnit: "lb", LengthUnit: a.lengthUnit, SizeName: "Section", Cases: []string{"1"},
		Strength: model.Quantity{Name: "Interaction", Subject: "Member"},
	}
	edges := func(sizes []float64) []float64 {
		at := []float64{0}
		for i, size := range sizes {
			at = append(at, at[i]+size/a.inches)
		}
		return at
	}
	for _, y := range edges(a.heights) {
		for _, x := range edges(a.bays) {
			r.Nodes = append(r.Nodes, []float64{x, y})
		}
	}
	for base := range a.lines {
		r.Supports = append(r.Supports, base)
	}
	for g, group := range a.groups {
		s := a.shapes[a.chosen[g]]
		r.Groups = append(r.Groups, model.Group{
			Name: group.name, Section: s.name, Area: s.area, Weight: s.weight * group.length / inchesPerFoot,
		})
	}
	for _, m := range a.members {
		r.Groups[m.group].Members++
		r.Members = append(r.Members, model.Member{From: m.from, To: m.to, Group: m.group})
	}
	return r
}

func (a *analyzer) strengthCheck(i int) model.Check {
	axial, c, moments := a.demand(&a.members[i])
	bending := c.bending(moments, a.members[i].span.segments, a.uniform)
	mode, value := "tension", interaction(math.Abs(axial), bending)
	if axial < 0 {
		mode = "compression"
	}
	return model.Check{
		Number: i + 1, Case: 1, Place: a.place(&a.members[i]),
		Mode:  fmt.Sprintf("%s %.2f with bending %.2f", mode, math.Abs(axial), bending),
		Value: value, Lower: math.NaN(), Upper: a.interaction, Ratio: value * (1 / a.interaction),
	}
}

func (a *analyzer) driftCheck(mode string, lower, upper int, limit float64) model.Check {
	drift := a.drift(lower, upper)
	return model.Check{
		Number: upper, Case: 1, Mode: mode, Place: fmt.Sprintf("story %d", upper),
		Value: drift / a.inches, Lower: math.NaN(), Upper: limit / a.inches, Ratio: drift / limit,
	}
}
