// Package frame analyses plane steel frames of W-shapes on a rectangular grid,
// with rigid joints and fixed bases: first-order and linear elastic, checked for
// strength by AISC-LRFD and for drift. It computes in kips and inches.
package frame

import (
	"fmt"

	"reprise/internal/input/tomlfile"
	"reprise/internal/structures/cholesky"
	"reprise/internal/structures/model"
)

// The unknowns of a joint.
const (
	sway = iota
	rise
	turn
	perJoint
)

// A Frame is a [model.Model] whose variables choose the groups' sections. Its
// joints are numbered along each floor, from the ground up.
type Frame struct {
	*definition

	system  *cholesky.System
	unknown []int // each joint's first; a base's lies beyond the system
	load    []float64
}

// A member runs upward or to the right.
type member struct {
	column     bool
	group      int
	from, to   int // joints
	span       span
	perLength  float64
	load       float64    // uniform, downward, in all
	capacities []capacity // for each of shapes()
}

// Read checks the frame in a file and prepares its analysis. It returns nil
// after reporting a fault to the file.
func Read(root tomlfile.Value) *Frame {
	f := &Frame{definition: readDefinition(root)}
	if root.Failed() {
		return nil
	}
	f.addCapacities()
	f.numberUnknowns()
	f.system = cholesky.NewSystem(f.unknowns(), f.stiffness())
	f.addLoads()
	return f
}

func (f *Frame) unknowns() int { return perJoint * f.lines * f.stories }

func (f *Frame) ground() int { return cholesky.Len(f.unknowns()) }

// place names a member as the file does.
func (f *definition) place(m *member) string {
	if m.column {
		return fmt.Sprintf("column, story %d, line %d", m.to/f.lines, m.to%f.lines+1)
	}
	return fmt.Sprintf("beam, story %d, bay %d", m.to/f.lines, m.to%f.lines)
}

func (f *Frame) addCapacities() {
	all, known := shapes(), map[span][]capacity{}
	for i := range f.members {
		m := &f.members[i]
		if known[m.span] == nil {
			known[m.span] = make([]capacity, len(all))
			for s := range all {
				known[m.span][s] = newCapacity(f.steel, &all[s], m.span, f.plastic)
			}
		}
		m.capacities = known[m.span]
	}
}

// numberUnknowns goes across the frame's narrower side first.
func (f *Frame) numberUnknowns() {
	f.unknown = make([]int, f.lines*(f.stories+1))
	for joint := range f.unknown {
		switch story, line := joint/f.lines-1, joint%f.lines; {
		case story < 0:
			f.unknown[joint] = f.ground()
		case f.lines <= f.stories:
			f.unknown[joint] = perJoint * (story*f.lines + line)
		default:
			f.unknown[joint] = perJoint * (line*f.stories + story)
		}
	}
}

// axes returns the unknowns of a joint that lie along and across a member, and
// the sign that turns the second a quarter anticlockwise from the first.
func (m *member) axes() (along, across int, sign float64) {
	if m.column {
		return rise, sway, -1
	}
	return sway, rise, 1
}

// stiffness returns the matrix as a sum over weights: each group's A and Ix.
func (f *Frame) stiffness() []cholesky.Term {
	var terms []cholesky.Term
	add := func(weight, row, col int, k float64) {
		if row < f.ground() && col < f.ground() {
			terms = append(terms, cholesky.Term{Row: row, Col: col, Weight: weight, Coefficient: k})
		}
	}
	for i := range f.members {
		m := &f.members[i]
		a, b, area, inertia := f.unknown[m.from], f.unknown[m.to], 2*m.group, 2*m.group+1
		along, across, sign := m.axes()
		k := float64(f.steel.e * m.perLength)
		shear, coupling := 12*k*m.perLength*m.perLength, sign*6*k*m.perLength
		for _, end := range []int{a, b} {
			add(area, end+along, end+along, k)
			add(inertia, end+across, end+across, shear)
			add(inertia, end+turn, end+turn, 4*k)
			add(inertia, a+across, end+turn, coupling)
			add(inertia, b+across, end+turn, -coupling)
		}
		add(area, a+along, b+along, -k)
		add(inertia, a+across, b+across, -shear)
		add(inertia, a+turn, b+turn, 2*k)
	}
	return terms
}

// addLoads gives each beam's load to its joints, as if its ends were fixed.
func (f *Frame) addLoads() {
	f.load = make([]float64, f.ground()+perJoint)
	for joint, force := range f.lateral {
		f.load[f.unknown[joint]+sway] += force
	}
	for _, m := range f.members {
		half, fixing := float64(m.load/2), m.load*m.span.length/12
		left, right := f.load[f.unknown[m.from]:], f.load[f.unknown[m.to]:]
		left[rise], right[rise] = left[rise]-half, right[rise]-half
		left[turn], right[turn] = left[turn]-fixing, right[turn]+fixing
	}
}

// Variables returns each group's choice of section, lightest first. A value is the
// section's number in the table of all shapes, from 1.
func (f *Frame) Variables() []model.Variable {
	variables := make([]model.Variable, len(f.groups))
	for g, group := range f.groups {
		variables[g] = model.Variable{Name: fmt.Sprintf("group%d", g+1)}
		for _, s := range group.sections {
			variables[g].Values = append(variables[g].Values, float64(s+1))
			variables[g].Sections = append(variables[g].Sections, shapes()[s].name)
		}
	}
	return variables
}
