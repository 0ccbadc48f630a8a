package comparison

import (
	"fmt"
	"slices"
	"strings"

	"reprise/internal/manifest/layout"
	"reprise/internal/render/document"
)

// Part names a section of a comparison.
type Part = layout.Part

// A need is what a part asks of the grid. Each includes the one before.
type need int

const (
	needsRuns  need = iota
	needsRival      // it has nothing to say of one algorithm alone
	needsTests      // of every pair on every problem
)

type part struct {
	need     need
	section  func(*Comparison) (document.Section, error)
	findings func(*Comparison) []string
}

func neverFailing(section func(*Comparison) document.Section) func(*Comparison) (document.Section, error) {
	return func(c *Comparison) (document.Section, error) { return section(c), nil }
}

// parts makes each of [layout.Parts].
var parts = map[Part]part{
	layout.StandardPart:    {needsRuns, neverFailing((*Comparison).standardSection), nil},
	layout.ControlPart:     {needsTests, neverFailing((*Comparison).controlSection), (*Comparison).controlFindings},
	layout.SuccessPart:     {needsTests, neverFailing((*Comparison).successSection), nil},
	layout.RanksPart:       {needsRival, neverFailing((*Comparison).ranksSection), (*Comparison).ranksFindings},
	layout.BiasPart:        {needsRuns, neverFailing((*Comparison).biasSection), (*Comparison).biasFindings},
	layout.BoxesPart:       {needsRuns, neverFailing((*Comparison).boxesSection), nil},
	layout.ConvergencePart: {needsRuns, (*Comparison).convergenceSection, nil},
	layout.ECDFPart:        {needsRuns, (*Comparison).ecdfSection, nil},
	layout.ERTPart:         {needsRuns, (*Comparison).ertSection, nil},
	layout.IntervalsPart:   {needsRuns, neverFailing((*Comparison).intervalsSection), nil},
	layout.PairsPart:       {needsTests, neverFailing((*Comparison).pairsSection), nil},
	layout.SignedRanksPart: {needsRival, neverFailing((*Comparison).signedRanksSection), nil},
}

// PartNames lists the parts in the order of a report.
func PartNames() []string { return layout.Names(layout.Parts) }

// ParsePart checks the name of a part.
func ParsePart(name string) (Part, error) {
	if !slices.Contains(PartNames(), name) {
		return "", fmt.Errorf("unknown part %q; the parts are %s", name, strings.Join(PartNames(), ", "))
	}
	return Part(name), nil
}

func selected(wanted []Part) []Part {
	return slices.DeleteFunc(slices.Clone(layout.Parts), func(p Part) bool { return len(wanted) > 0 && !slices.Contains(wanted, p) })
}

func (c *Comparison) allows(p part) bool {
	return len(c.problems) > 0 && (p.need < needsRival || len(c.algorithms) > 1) && (p.need < needsTests || !c.untested)
}

// Sections gives the wanted parts, or all if none is named, leaving out those that the runs do not allow. Bulky
// tables are marked as detail unless they were asked for.
func (c *Comparison) Sections(wanted ...Part) ([]document.Section, error) {
	var sections []document.Section
	for _, name := range selected(wanted) {
		p := parts[name]
		if len(wanted) > 0 && p.need == needsTests && c.untested {
			return nil, fmt.Errorf("%w: the part %q needs more than %d tests; the parts standard and ranks do not", ErrTooLarge, name, mostTests)
		}
		if !c.allows(p) {
			continue
		}
		section, err := p.section(c)
		if err != nil {
			return nil, err
		}
		if len(section.Tables)+len(section.Figures) > 0 {
			section.Detail = section.Detail && (len(wanted) == 0 || len(section.Tables) == 0)
			section.Appended = section.Appended && len(wanted) == 0
			sections = append(sections, section)
		}
	}
	return sections, nil
}
