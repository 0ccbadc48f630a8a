package comparison

import (
	"fmt"
	"slices"
	"strings"

	"reprise/internal/render/document"
)

// Part names a section of a comparison.
type Part string

type part struct {
	name       Part
	needsRival bool // it has nothing to say of one algorithm alone
	section    func(*Comparison) (document.Section, error)
	findings   func(*Comparison) []string
}

func infallible(section func(*Comparison) document.Section) func(*Comparison) (document.Section, error) {
	return func(c *Comparison) (document.Section, error) { return section(c), nil }
}

// parts are in the order of a report.
var parts = []part{
	{"control", true, infallible((*Comparison).controlSection), (*Comparison).controlFindings},
	{"success", true, infallible((*Comparison).successSection), nil},
	{"ranks", true, infallible((*Comparison).ranksSection), (*Comparison).ranksFindings},
	{"bias", false, infallible((*Comparison).biasSection), (*Comparison).biasFindings},
	{"boxes", false, infallible((*Comparison).boxesSection), nil},
	{"convergence", false, (*Comparison).convergenceSection, nil},
	{"ecdf", false, (*Comparison).ecdfSection, nil},
	{"ert", false, (*Comparison).ertSection, nil},
	{"intervals", false, infallible((*Comparison).intervalsSection), nil},
	{"pairs", true, infallible((*Comparison).pairsSection), nil},
	{"signed-ranks", true, infallible((*Comparison).signedRanksSection), nil},
}

// PartNames lists the parts in the order of a report.
func PartNames() []string {
	names := make([]string, len(parts))
	for i, p := range parts {
		names[i] = string(p.name)
	}
	return names
}

// ParsePart checks the name of a part.
func ParsePart(name string) (Part, error) {
	if !slices.Contains(PartNames(), name) {
		return "", fmt.Errorf("unknown part %q; the parts are %s", name, strings.Join(PartNames(), ", "))
	}
	return Part(name), nil
}

func selected(wanted []Part) []part {
	return slices.DeleteFunc(slices.Clone(parts), func(p part) bool { return len(wanted) > 0 && !slices.Contains(wanted, p.name) })
}

func (c *Comparison) allows(p part) bool {
	return len(c.problems) > 0 && (len(c.algorithms) > 1 || !p.needsRival)
}

// Sections gives the wanted parts, or all if none is named, leaving out those that the runs do not allow. Bulky
// tables are marked as detail unless they were asked for.
func (c *Comparison) Sections(wanted ...Part) ([]document.Section, error) {
	var sections []document.Section
	for _, p := range selected(wanted) {
		if !c.allows(p) {
			continue
		}
		section, err := p.section(c)
		if err != nil {
			return nil, err
		}
		if len(section.Tables)+len(section.Figures) > 0 {
			section.Detail = section.Detail && (len(wanted) == 0 || len(section.Tables) == 0)
			sections = append(sections, section)
		}
	}
	return sections, nil
}
