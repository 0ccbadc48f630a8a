// Package truss analyses pin-jointed plane and space trusses: linear elastic,
// without self-weight, with every limit checked in every load case.
package truss

import (
	"fmt"
	"slices"

	"reprise/internal/input/tomlfile"
	"reprise/internal/structures/cholesky"
	"reprise/internal/structures/model"
	"reprise/numeric"
)

// axisNames names the coordinates.
const axisNames = "xyz"

// A Truss is a [model.Model] whose variables are the groups' areas.
type Truss struct {
	*definition
	lengths []float64 // of each group
	bars    []bar     // what the inner loop needs of each member
	classes []class   // of members with the same allowable stresses

	system *cholesky.System
	// unknown is the index of each node's first displacement. A support's lies
	// beyond the system, where the displacements stay zero.
	unknown []int
	loads   [][]float64 // for each case
	limited []component

	droppable []droppable // none unless an area can be zero
	heaviest  float64     // the weight of the largest areas
}

// A bar gives a member's stress as gain·(u[to:] − u[from:]).
type bar struct {
	gain            [3]float64
	from, to, class int32
}

// A class is the members of one group that are equally long, or all of them
// where the limits do not depend on length.
type class struct {
	group  int
	length float64
}

// A component is a displacement with a limit.
type component struct{ node, axis, unknown int }

// A droppable node has no load, and leaves the truss with the last of its groups.
type droppable struct {
	node   int
	groups []int
}

// Read checks the truss in a file and prepares its analysis. It returns nil
// after reporting a fault to the file.
func Read(root tomlfile.Value) *Truss {
	t := &Truss{definition: readDefinition(root)}
	if root.Failed() {
		return nil
	}
	if node := t.loneNode(); node >= 0 {
		root.Get("nodes").List()[node].Errorf("the truss is unstable: no member reaches node %d", node+1)
		return nil
	}
	if work := t.numberUnknowns(); work > maxWork {
		root.Get("nodes").Errorf("the truss is too large or too densely connected: "+
			"solving it takes %.2g steps, and the limit is %.2g", float64(work), float64(maxWork))
		return nil
	}
	t.addBars()
	t.addLoads()
	t.addDisplacementLimits()
	t.findDroppable()
	t.system = cholesky.NewSystem(t.unknowns(), t.stiffness())
	if unknown, ok := t.newAnalyzer().factor(slices.Repeat([]float64{1}, len(t.groups))); !ok {
		node, motion := t.motion(unknown)
		root.Get("nodes").List()[node].Errorf("the truss is unstable: %s; add a member or a support", motion)
		return nil
	}
	return t
}

// loneNode returns the first node that is no support and has no member, or −1.
func (t *Truss) loneNode() int {
	held := make([]bool, len(t.nodes))
	for _, support := range t.supports {
		held[support] = true
	}
	for _, m := range t.members {
		held[m.from], held[m.to] = true, true
	}
	return slices.Index(held, false)
}

func (t *Truss) unknowns() int { return t.dim * (len(t.nodes) - len(t.supports)) }

// ground is the index of a support's displacements: past any padding of the system.
func (t *Truss) ground() int { return cholesky.Len(t.unknowns()) }

func (t *Truss) free(node int) bool { return t.unknown[node] != t.ground() }

// numberUnknowns orders the nodes, and returns the work of solving in that order.
func (t *Truss) numberUnknowns() int64 {
	t.unknown = make([]int, len(t.nodes))
	for _, support := range t.supports {
		t.unknown[support] = t.ground()
	}
	var free []int
	vertex := make([]int, len(t.unknown))
	for node := range t.unknown {
		if t.free(node) {
			vertex[node] = len(free)
			free = append(free, node)
		}
	}
	graph := make(cholesky.Graph, len(free))
	for _, m := range t.members {
		if t.free(m.from) && t.free(m.to) {
			graph.Join(vertex[m.from], vertex[m.to])
		}
	}
	order, work := cholesky.Order(graph)
	for place, v := range order {
		t.unknown[free[v]] = t.dim * place
	}
	return work
}

// direction returns a member's unit vector and length.
func (t *Truss) direction(m member) (unit [3]float64, length float64) {
	from, to := t.nodes[m.from], t.nodes[m.to]
	length = numeric.Distance(from, to)
	for axis := range t.dim {
		unit[axis] = (to[axis] - from[axis]) / length
	}
	return unit, length
}

func (t *Truss) addBars() {
	t.lengths = make([]float64, len(t.groups))
	known := map[class]int{}
	for _, m := range t.members {
		unit, length := t.direction(m)
		t.lengths[m.group] += length
		c := class{group: m.group}
		if t.rule != nil {
			c.length = length
		}
		if _, ok := known[c]; !ok {
			known[c] = len(t.classes)
			t.classes = append(t.classes, c)
		}
		b := bar{from: int32(t.unknown[m.from]), to: int32(t.unknown[m.to]), class: int32(known[c])}
		numeric.Scale(b.gain[:], t.modulus/length, unit[:])
		t.bars = append(t.bars, b)
	}
	t.heaviest = t.density * t.areas.Max * numeric.Sum(t.lengths)
}

func (t *Truss) addLoads() {
	t.loads = numeric.Zeros(len(t.cases), t.ground()+t.dim)
	for c, loadCase := range t.cases {
		for _, load := range loadCase.loads {
			for _, node := range load.nodes {
				at := t.loads[c][t.unknown[node]:][:t.dim] // the ground takes a support's
				numeric.Add(at, at, load.force)
			}
		}
	}
}

func (t *Truss) addDisplacementLimits() {
	for _, node := range t.displacement.nodes {
		for axis := range t.dim {
			if t.free(node) && t.displacement.axes[axis] {
				t.limited = append(t.limited, component{node, axis, t.unknown[node] + axis})
			}
		}
	}
}

func (t *Truss) findDroppable() {
	if t.areas.Min > 0 {
		return
	}
	groups := make([][]int, len(t.unknown))
	for _, m := range t.members {
		groups[m.from], groups[m.to] = append(groups[m.from], m.group), append(groups[m.to], m.group)
	}
	for node, unknown := range t.unknown {
		loaded := func(load []float64) bool { return numeric.MaxAbs(load[unknown:][:t.dim]) > 0 }
		if t.free(node) && !slices.ContainsFunc(t.loads, loaded) {
			t.droppable = append(t.droppable, droppable{node, slices.Compact(groups[node])})
		}
	}
}

// stiffness returns the matrix as a sum over weights: each group's area, then a
// spring for each droppable node, which holds it once it has no members.
func (t *Truss) stiffness() []cholesky.Term {
	var terms []cholesky.Term
	for i, m := range t.members {
		unit, _ := t.direction(m)
		from, to := t.unknown[m.from], t.unknown[m.to]
		add := func(row, col int, k float64) {
			if row < t.ground() && col < t.ground() {
				terms = append(terms, cholesky.Term{Row: row, Col: col, Weight: m.group, Coefficient: k})
			}
		}
		for r := range t.dim {
			for c := range t.dim {
				k := t.bars[i].gain[r] * unit[c]
				add(from+r, to+c, -k)
				if c <= r {
					add(from+r, from+c, k)
					add(to+r, to+c, k)
				}
			}
		}
	}
	for i, d := range t.droppable {
		for axis := range t.dim {
			at := t.unknown[d.node] + axis
			terms = append(terms, cholesky.Term{Row: at, Col: at, Weight: len(t.lengths) + i, Coefficient: 1})
		}
	}
	return terms
}

// motion describes the mechanism that leaves an unknown free.
func (t *Truss) motion(unknown int) (node int, text string) {
	node = slices.Index(t.unknown, unknown-unknown%t.dim)
	return node, fmt.Sprintf("node %d can move in %c without straining a member", node+1, axisNames[unknown%t.dim])
}

// Variables returns each group's area.
func (t *Truss) Variables() []model.Variable {
	variables := slices.Repeat([]model.Variable{t.areas}, len(t.groups))
	for g := range variables {
		variables[g].Name = fmt.Sprintf("A%d", g+1)
	}
	return variables
}
