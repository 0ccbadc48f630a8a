package comparison

import (
	"strconv"
	"strings"

	"reprise/internal/render/table"
)

// A level is the significance level of a comparison's tests.
type level float64

func (l level) passes(p float64) bool { return p < float64(l) }

// outOfReach reports whether not even the most extreme outcome would pass Holm's first step.
func (l level) outOfReach(smallestP float64, family int) bool {
	return !l.passes(smallestP * float64(family))
}

// String gives the level in percent.
func (l level) String() string { return strconv.FormatFloat(100*float64(l), 'g', 10, 64) + "%" }

// pText never rounds a significant p-value up to the level, or beyond.
func (l level) pText(p float64) string {
	text := table.PValue(p)
	for digits := 3; l.passes(p); digits++ {
		shown, err := strconv.ParseFloat(text, 64)
		if err != nil || l.passes(shown) {
			break
		}
		text = table.Sig(p, digits)
	}
	return text
}

// pPhrase is "p = 0.012", or "p < 1e-300" for a bound.
func (l level) pPhrase(p float64) string {
	return strings.Replace("p = "+l.pText(p), "= <", "<", 1)
}

func (l level) pCell(p float64) table.Cell { return table.Num(max(p, table.LeastP), l.pText(p)) }
