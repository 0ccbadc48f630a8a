package layout

import (
	"fmt"

	"reprise/internal/input/tomlfile"
)

// A Part is a section of a statistical comparison.
type Part string

// The parts. docs/statistics.md says what each shows.
const (
	StandardPart    Part = "standard"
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
var Parts = []Part{
	StandardPart, ControlPart, SuccessPart, RanksPart, BiasPart, BoxesPart, ConvergencePart, ECDFPart, ERTPart, IntervalsPart, PairsPart, SignedRanksPart,
}

// A Comparison chooses the statistical sections. Without Parts it has all.
type Comparison struct {
	Off     bool
	Control string
	// Alpha is the significance level, or 0 for the usual one.
	Alpha  float64
	Parts  []Part
	Groups []Group
}

// A Group names some of the problems, on which the algorithms are also ranked apart.
type Group struct {
	Name     string
	Problems []string
}

// CheckAlpha refuses what cannot be meant as a significance level, such as 5 or 0.95.
func CheckAlpha(alpha float64) error {
	if alpha > 0 && alpha <= 0.5 {
		return nil
	}
	return fmt.Errorf("a significance level is above 0 and at most 0.5, as in 0.01; got %v", alpha)
}

func (r *reader) readComparison(v tomlfile.Value, paper bool) {
	v.Only("control", "parts", "groups", "alpha")
	c := &r.Comparison
	if v.Has("control") {
		c.Control = choose(v.Get("control"), "algorithm", r.grid.Algorithms)
	}
	if v.Has("alpha") {
		c.Alpha = v.Get("alpha").Float()
		if err := CheckAlpha(c.Alpha); err != nil {
			v.Get("alpha").Errorf("%w", err)
		}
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
