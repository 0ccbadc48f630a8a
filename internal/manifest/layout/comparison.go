package layout

import "reprise/internal/input/tomlfile"

// A Part is a section of a statistical comparison.
type Part string

// The parts. docs/statistics.md says what each shows.
const (
	ControlPart     Part = "control"
	SuccessPart     Part = "success"
	RanksPart       Part = "ranks"
	BiasPart        Part = "bias"
	BoxesPart       Part = "boxes"
	ConvergencePart Part = "convergence"
	ECDFPart        Part = "ecdf"
	ERTPart         Part = "ert"
	IntervalsPart   Part = "intervals"
	PairsPart       Part = "pairs"
	SignedRanksPart Part = "signed-ranks"
)

// Parts lists the parts in the order of a report.
var Parts = []Part{ControlPart, SuccessPart, RanksPart, BiasPart, BoxesPart, ConvergencePart, ECDFPart, ERTPart, IntervalsPart, PairsPart, SignedRanksPart}

// A Comparison chooses the statistical sections. Without Parts it has all.
type Comparison struct {
	Off     bool
	Control string
	Parts   []Part
	Groups  []Group
}

// A Group names some of the problems, on which the algorithms are also ranked apart.
type Group struct {
	Name     string
	Problems []string
}

func (r *reader) readComparison(v tomlfile.Value, paper bool) {
	v.Only("control", "parts", "groups")
	c := &r.Comparison
	if v.Has("control") {
		c.Control = choose(v.Get("control"), "algorithm", r.grid.Algorithms)
	}
	c.Parts = readChoices(v.Get("parts"), Parts)
	groups := v.Get("groups")
	for _, name := range groups.Keys() {
		c.Groups = append(c.Groups, Group{name, r.grid.problems(groups.Get(name))})
	}
	c.Off = paper && !v.Present() || v.Has("parts") && len(c.Parts) == 0
	if c.Off {
		v.Forbid(`needs some parts, such as ["ranks"]`, "groups")
	}
}
