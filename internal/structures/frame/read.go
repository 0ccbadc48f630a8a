package frame

import (
	"math"
	"slices"
	"strconv"

	"reprise/internal/input/suggest"
	"reprise/internal/input/tomlfile"
	"reprise/internal/structures/model"
	"reprise/numeric"
)

// Limits on size, far above the benchmarks'.
const (
	maxBays     = 40
	maxStories  = 200
	maxTables   = 5000 // of groups, and of each kind of load
	maxSegments = 100
)

// A definition is a frame as its file gives it, in kips and inches, with
// everything counted from 0.
type definition struct {
	lengthUnit   string
	inches, kips float64 // in the file's units of length and force
	steel        steel

	lines, stories int
	bays, heights  []float64
	members        []member // each story's columns, then its beams
	groups         []group
	lateral        []float64 // the force on each joint

	plastic, uniform bool // Mn = Fy·Zx; Cb = 1
	baseG            float64

	interaction float64
	driftLimits []float64 // of each story, or none
	swayLimit   float64   // of the roof, or 0
	byColumn    bool
}

type group struct {
	name     string
	sections []int // indices into shapes()
	length   float64
}

func readDefinition(root tomlfile.Value) *definition {
	root.Only(model.HeaderKeys("units", "material", "geometry", "design", "limits", "group", "beam_load", "lateral_load")...)
	d := &definition{}
	d.readMaterial(root.Get("units").Only("length", "force", "stress"), root.Get("material").Only("E", "Fy"))
	d.readGeometry(root.Get("geometry").Only("bays", "story_heights", "base"))
	if root.Failed() {
		return d
	}
	d.readDesign(root.Get("design").Only("beam_unbraced_fraction", "column_unbraced_fraction", "flexure", "Cb", "base_G"))
	d.readLimits(root.Get("limits").Only("interaction", "story_drift_divisor", "top_sway_divisor", "sway_measure"))
	d.readGroups(root.Get("group"))
	d.readLoads(root)
	return d
}

func (d *definition) readMaterial(units, material tomlfile.Value) {
	d.lengthUnit, d.inches = readUnit(units.Get("length"), lengthUnits)
	_, d.kips = readUnit(units.Get("force"), forceUnits)
	_, ksi := readUnit(units.Get("stress"), stressUnits)
	d.steel = steel{model.Positive(material.Get("E")) * ksi, model.Positive(material.Get("Fy")) * ksi}
	if fy := d.steel.fy; fy <= residualStress || fy >= d.steel.e {
		material.Get("Fy").Errorf("Fy is %.4g ksi, but must lie between the residual stress of %d ksi and E; check units.stress", fy, residualStress)
	}
}

func (d *definition) readGeometry(geometry tomlfile.Value) {
	lengths := func(key string, limit int) (inches []float64) {
		for _, v := range model.Items(geometry.Get(key), limit) {
			inches = append(inches, model.Positive(v)*d.inches)
		}
		return inches
	}
	d.bays, d.heights = lengths("bays", maxBays), lengths("story_heights", maxStories)
	d.lines, d.stories = len(d.bays)+1, len(d.heights)
	geometry.Get("base").Or("fixed").Choice("fixed")
}

// readDesign reads the rules of design, and makes the members.
func (d *definition) readDesign(design tomlfile.Value) {
	d.plastic = design.Get("flexure").Or("ltb").Choice("ltb", "plastic") == "plastic"
	if cb := design.Get("Cb").Or("moments"); cb.IsText() {
		cb.Choice("moments")
	} else {
		d.uniform = true
		if cb.Float() != 1 {
			cb.Errorf(`Cb must be "moments" or 1, not %v`, cb.Raw())
		}
	}
	d.baseG = design.Get("base_G").Or(1).FloatIn(0, 1000)
	columnParts, beamParts := readSegments(design.Get("column_unbraced_fraction")), readSegments(design.Get("beam_unbraced_fraction"))
	add := func(column bool, from, to int, s span) {
		d.members = append(d.members, member{column: column, group: -1, from: from, to: to, span: s, perLength: 1 / s.length})
	}
	for story, height := range d.heights {
		floor := (story + 1) * d.lines
		for joint := floor; joint < floor+d.lines; joint++ {
			add(true, joint-d.lines, joint, span{height, columnParts})
		}
		for bay, width := range d.bays {
			add(false, floor+bay, floor+bay+1, span{width, beamParts})
		}
	}
}

// readSegments reads an unbraced fraction 1/n, to two decimals or more, as n.
func readSegments(v tomlfile.Value) int {
	fraction := v.Or(1).FloatIn(1.0/maxSegments, 1)
	n := math.Round(1 / fraction)
	if math.Abs(fraction-1/n) > 0.005 {
		v.Errorf("%q must divide a member into equal parts, as 1, 0.5, 0.333 and 0.25 do; %v does not", v.Name(), fraction)
	}
	return int(n)
}

func (d *definition) readLimits(limits tomlfile.Value) {
	d.interaction = model.Positive(limits.Get("interaction").Or(1))
	if divisor := model.Optional(limits.Get("story_drift_divisor")); divisor > 0 {
		for _, height := range d.heights {
			d.driftLimits = append(d.driftLimits, height/divisor)
		}
	}
	if divisor := model.Optional(limits.Get("top_sway_divisor")); divisor > 0 {
		d.swayLimit = numeric.Sum(d.heights) / divisor
	}
	d.byColumn = limits.Get("sway_measure").Or("mean").Choice("mean", "column") == "column"
}

// readStories returns the stories from the first up to, but without, end.
func (d *definition) readStories(v tomlfile.Value) (first, end int) {
	first = model.Index(v.Get("from_story").Or(1), "story", d.stories)
	last := model.Index(v.Get("to_story").Or(d.stories), "story", d.stories)
	if last < first {
		v.Get("to_story").Errorf("to_story %d is below from_story %d", last+1, first+1)
	}
	return first, last + 1
}

// readMembers returns the columns or the beams that a table selects.
func (d *definition) readMembers(v tomlfile.Value, columns bool) (selected []*member) {
	key, other, thing, count, offset := "bays", "lines", "bay", len(d.bays), d.lines
	if columns {
		key, other, thing, count, offset = "lines", "bays", "column line", d.lines, 0
	}
	if v.Has(other) {
		v.Get(other).Errorf("these members are chosen by %q, not by %q", key, other)
	}
	across := model.Indices(v.Get(key), thing, count)
	for story, end := d.readStories(v); story < end && !v.Failed(); story++ {
		for _, i := range across {
			selected = append(selected, &d.members[story*(d.lines+len(d.bays))+offset+i])
		}
	}
	return selected
}

// readGroups puts each member in exactly one group.
func (d *definition) readGroups(list tomlfile.Value) {
	for g, v := range model.Items(list, maxTables) {
		v = v.About("group %d", g+1).Only("name", "members", "lines", "bays", "from_story", "to_story", "sections")
		added := group{name: v.Get("name").Or(strconv.Itoa(g + 1)).Text(), sections: readSections(v.Get("sections").Or("W"))}
		for _, m := range d.readMembers(v, v.Get("members").Choice("columns", "beams") == "columns") {
			if m.group >= 0 {
				v.Errorf("the %s is already in group %d", d.place(m), m.group+1)
			}
			m.group = g
			added.length += m.span.length
		}
		d.groups = append(d.groups, added)
	}
	if i := slices.IndexFunc(d.members, func(m member) bool { return m.group < 0 }); i >= 0 {
		list.Errorf("the %s is in no group", d.place(&d.members[i]))
	}
}

// readSections reads one or more names of a shape, of a depth, or "W" for all.
func readSections(list tomlfile.Value) (sections []int) {
	all := shapes()
	for _, v := range model.Items(list, len(all)) {
		name, before := SectionName(v.Text()), len(sections)
		for s := range all {
			if all[s].matches(name) {
				sections = append(sections, s)
			}
		}
		if len(sections) == before {
			var names []string
			for _, s := range all {
				names = append(names, s.name)
			}
			v.Errorf("unknown section %.40q%s", v.Text(), suggest.Hint(name, names))
		}
		if v.Failed() {
			return nil
		}
	}
	slices.Sort(sections)
	return slices.Compact(sections)
}

func (d *definition) readLoads(root tomlfile.Value) {
	beamLoads, lateralLoads := root.Get("beam_load").List(), root.Get("lateral_load").List()
	if len(beamLoads)+len(lateralLoads) == 0 || max(len(beamLoads), len(lateralLoads)) > maxTables {
		root.Errorf("a frame needs a [[beam_load]] or a [[lateral_load]], and at most %d of each", maxTables)
		return
	}
	for i, v := range beamLoads {
		v = v.About("beam load %d", i+1).Only("bays", "from_story", "to_story", "w")
		w := model.Number(v.Get("w")) * d.kips / d.inches
		for _, m := range d.readMembers(v, false) {
			m.load += float64(w * m.span.length)
		}
	}
	d.lateral = make([]float64, d.lines*(d.stories+1))
	for i, v := range lateralLoads {
		v = v.About("lateral load %d", i+1).Only("line", "from_story", "to_story", "force")
		line, force := model.Index(v.Get("line"), "column line", d.lines), float64(model.Number(v.Get("force"))*d.kips)
		for story, end := d.readStories(v); story < end; story++ {
			d.lateral[(story+1)*d.lines+line] += force
		}
	}
}
