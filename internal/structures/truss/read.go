package truss

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"reprise/internal/input/tomlfile"
	"reprise/internal/structures/model"
	"reprise/numeric"
)

// Limits on size, far above the benchmarks', that keep an analysis within
// about a second and a few hundred megabytes.
const (
	maxNodes   = 5000
	maxMembers = 50_000
	maxGroups  = 5000
	maxCases   = 100
	maxAreas   = 2000
	maxChecks  = 500_000    // members times load cases
	maxWork    = 50_000_000 // as cholesky.Order counts it
)

// aisc names the stress rule that depends on slenderness.
const aisc = "aisc-asd-1989"

// A definition is a truss as its file gives it, with everything counted from 0.
type definition struct {
	lengthUnit, stressUnit, weightUnit string

	dim              int
	nodes            [][]float64
	supports         []int
	modulus, density float64
	rule             *bucklingRule // nil where allowable stresses are given
	displacement     displacementLimit
	areas            model.Variable
	cases            []loadCase
	groups           []group
	members          []member
}

// A bucklingRule takes the radius of gyration of an area A as factor·A^exponent.
type bucklingRule struct{ yield, factor, exponent float64 }

type displacementLimit struct {
	limit, perLimit float64
	axes            [len(axisNames)]bool
	nodes           []int // none where there is no limit
}

type loadCase struct {
	name  string
	loads []load
}

// A load acts in full on each of its nodes.
type load struct {
	nodes []int
	force []float64
}

type group struct {
	name    string
	allowed allowance // unless there is a rule
}

type member struct{ from, to, group int }

func readDefinition(root tomlfile.Value) *definition {
	root.Only(model.HeaderKeys("units", "nodes", "supports", "material", "limits", "areas", "load_case", "group")...)
	units := root.Get("units").Only("length", "force", "stress", "weight")
	material := root.Get("material").Only("E", "density", "yield")
	limits := root.Get("limits").Only("tension", "compression", "stress_rule", "radius_of_gyration",
		"displacement", "displacement_axes", "displacement_nodes")
	label := func(key string) string { return units.Get(key).Or("").Text() }
	d := &definition{lengthUnit: label("length"), stressUnit: label("stress"), weightUnit: label("weight")}
	d.readNodes(root)
	if root.Failed() {
		return d
	}
	d.modulus, d.density = model.Positive(material.Get("E")), model.Positive(material.Get("density"))
	d.readRule(limits, material)
	d.readDisplacementLimit(limits)
	d.readAreas(root.Get("areas").Only("min", "max", "set"))
	d.readLoadCases(root.Get("load_case"))
	d.readGroups(root.Get("group"), limits)
	return d
}

func (d *definition) readNodes(root tomlfile.Value) {
	for i, v := range model.Items(root.Get("nodes"), maxNodes) {
		node := tomlfile.Each(v.About("node %d", i+1), model.Number)
		d.dim = cmp.Or(d.dim, len(node))
		switch {
		case len(node) != 2 && len(node) != 3:
			v.Errorf("node %d needs 2 or 3 coordinates, as in [0.0, 1.5], not %d", i+1, len(node))
		case len(node) != d.dim:
			v.Errorf("node %d has %d coordinates, but node 1 has %d", i+1, len(node), d.dim)
		}
		d.nodes = append(d.nodes, node)
	}
	supports := root.Get("supports")
	d.supports = d.readNodeList(supports.About("supports"))
	if len(d.supports) == len(d.nodes) {
		supports.Errorf("every node is a support, so there is nothing to analyse")
	}
}

func (d *definition) readNodeList(list tomlfile.Value) []int {
	return model.Indices(list, "node", len(d.nodes))
}

func (d *definition) readRule(limits, material tomlfile.Value) {
	rule, radius := limits.Get("stress_rule"), limits.Get("radius_of_gyration")
	if !rule.Present() {
		if radius.Present() {
			radius.Errorf("radius_of_gyration has no effect without stress_rule = %q", aisc)
		}
		return
	}
	rule.Choice(aisc)
	if !radius.Present() {
		rule.Errorf("this stress_rule needs radius_of_gyration = { factor = ..., exponent = ... }")
	}
	radius.Only("factor", "exponent")
	d.rule = &bucklingRule{model.Positive(material.Get("yield")), model.Positive(radius.Get("factor")), radius.Get("exponent").FloatIn(0, 2)}
}

func (d *definition) readDisplacementLimit(limits tomlfile.Value) {
	limit, axes, nodes := limits.Get("displacement"), limits.Get("displacement_axes"), limits.Get("displacement_nodes")
	if !limit.Present() && !axes.Present() && !nodes.Present() {
		return
	}
	l := &d.displacement
	l.limit = model.Positive(limit)
	l.perLimit = 1 / l.limit
	known := axisNames[:d.dim]
	letters := strings.ToLower(strings.Join(tomlfile.Each(axes.Or(known), tomlfile.Value.Text), ""))
	if !strings.ContainsAny(letters, known) || strings.Trim(letters, known+", ") != "" {
		axes.Errorf("displacement_axes must be letters from %q, not %.20q", known, letters)
	}
	for axis, letter := range known {
		l.axes[axis] = strings.ContainsRune(letters, letter)
	}
	if nodes.Present() {
		l.nodes = slices.Sorted(slices.Values(d.readNodeList(nodes.About("displacement_nodes"))))
		return
	}
	for node := range d.nodes {
		l.nodes = append(l.nodes, node)
	}
}

func (d *definition) readAreas(areas tomlfile.Value) {
	area := func(v tomlfile.Value) float64 {
		if v.FloatIn(0, model.MaxMagnitude) == 0 {
			return 0
		}
		return model.Positive(v)
	}
	a := &d.areas
	switch {
	case areas.Has("set") == (areas.Has("min") || areas.Has("max")):
		areas.Errorf("[areas] needs either min and max, or set")
	case areas.Has("set"):
		for _, v := range model.Items(areas.Get("set"), maxAreas) {
			a.Values = append(a.Values, area(v))
		}
		slices.Sort(a.Values)
		if len(a.Values) > 0 {
			a.Min, a.Max = a.Values[0], a.Values[len(a.Values)-1]
		}
		if a.Max == 0 {
			areas.Get("set").Errorf("the set needs an area above zero")
		}
	default:
		a.Min, a.Max = area(areas.Get("min")), model.Positive(areas.Get("max"))
		if a.Min > a.Max {
			areas.Get("min").Errorf("the least area, %v, is above the greatest, %v", a.Min, a.Max)
		}
	}
}

func (d *definition) readLoadCases(list tomlfile.Value) {
	for c, v := range model.Items(list, maxCases) {
		v = v.About("load case %d", c+1).Only("name", "loads")
		added := loadCase{name: v.Get("name").Or(strconv.Itoa(c + 1)).Text()}
		for _, entry := range model.Items(v.Get("loads"), 3*maxNodes) {
			force := entry.Only("nodes", "force").Get("force")
			l := load{d.readNodeList(entry.Get("nodes")), tomlfile.Each(force, model.Number)}
			if len(l.force) != d.dim {
				force.Errorf("a force needs %d components, like the nodes, not %d", d.dim, len(l.force))
			}
			added.loads = append(added.loads, l)
		}
		d.cases = append(d.cases, added)
	}
}

func (d *definition) readGroups(list, limits tomlfile.Value) {
	groupOf := map[[2]int]int{}
	for g, v := range model.Items(list, maxGroups) {
		v = v.About("group %d", g+1).Only("name", "members", "tension", "compression")
		d.groups = append(d.groups, group{
			name:    v.Get("name").Or(strconv.Itoa(g + 1)).Text(),
			allowed: allowance{1 / d.readAllowable(v, limits, "tension"), -1 / d.readAllowable(v, limits, "compression")},
		})
		for _, entry := range model.Items(v.Get("members"), maxMembers) {
			from, to := d.readEnds(entry)
			pair := [2]int{min(from, to), max(from, to)}
			if earlier, ok := groupOf[pair]; ok {
				entry.Errorf("member [%d, %d] is already in group %d", from+1, to+1, earlier+1)
			}
			groupOf[pair], d.members = g, append(d.members, member{from, to, g})
			if len(d.members) > maxMembers || len(d.members)*len(d.cases) > maxChecks {
				entry.Errorf("too many members: the limit is %d, and %d counted over all load cases", maxMembers, maxChecks)
			}
			if entry.Failed() {
				return
			}
		}
	}
}

// readAllowable returns a group's own allowable stress, or else the common one.
func (d *definition) readAllowable(group, limits tomlfile.Value, key string) float64 {
	for _, v := range []tomlfile.Value{group.Get(key), limits.Get(key)} {
		if v.Present() && d.rule != nil {
			v.Errorf("%q cannot be given together with a stress_rule", key)
		}
	}
	allowed := cmp.Or(model.Optional(group.Get(key)), model.Optional(limits.Get(key)))
	if allowed == 0 && d.rule == nil {
		group.Errorf("no allowable %s: give %q here or under [limits], or a stress_rule", key, key)
	}
	return allowed
}

func (d *definition) readEnds(entry tomlfile.Value) (from, to int) {
	ends := entry.List()
	if len(ends) != 2 {
		entry.Errorf("a member is a pair of nodes, as in members = [[1, 2], [2, 3]]")
		return 0, 0
	}
	from, to = model.Index(ends[0], "node", len(d.nodes)), model.Index(ends[1], "node", len(d.nodes))
	if numeric.Distance(d.nodes[from], d.nodes[to]) < 1/model.MaxMagnitude {
		entry.Errorf("member [%d, %d] has zero length: both ends are at %v", from+1, to+1, d.nodes[from])
	}
	return from, to
}
